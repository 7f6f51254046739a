namespace FvWeld.IO.Tables;

/// <summary>Makes sure that a property's rows are one curve. Sorted by temperature, two alloys' curves would make a saw-tooth.</summary>
internal static class SingleCurve
{
    /// <summary>So many rows in order of temperature are a curve, and no chance of shuffling.</summary>
    private const int ShortestCurve = 3;

    private static readonly string[] AlloyHeaders = ["material", "alloy", "steel", "grade", "name", "condition", "series", "werkstoff"];

    /// <param name="table">The file.</param>
    /// <param name="points">The rows that hold a value, in the file's order.</param>
    public static void Check(Table table, List<CurvePoint> points)
    {
        CheckLabels(table, points);
        bool IsInside(Row row) => row.Line > points[0].Row.Line && row.Line < points[^1].Row.Line;
        var header = table.Body.RepeatedHeaders.Find(IsInside);
        var remark = table.Body.Remarks.Find(IsInside);
        if (header is not null && remark is not null)
        {
            throw SecondCurve(table, header, "a second table starts here, under its own title");
        }

        if (Runs(points) is [var first, [var turn, ..] second, ..] runs)
        {
            bool isSetApart = (header ?? remark) is not null || turn.Row.Line > table.Rows.Last(row => row.Line < turn.Row.Line).Line + 1;
            bool areCurves = runs.TrueForAll(run => run.Count >= ShortestCurve) && Overlap(first, second);
            if (isSetApart || areCurves || Roughness(points.OrderBy(point => point.Temperature)) > Roughness(points) * (1 + 1e-9))
            {
                throw SecondCurve(table, turn.Row, "the temperatures start again here, so the table seems to hold a second curve");
            }

            table.Warn(turn.Row.Line, "the rows are not in order of temperature; they are sorted, and read as one curve");
        }
        else if (header is not null)
        {
            table.Warn(header.Line, "the header is repeated; the rows below it are read as the same curve");
        }
    }

    private static void CheckLabels(Table table, List<CurvePoint> points)
    {
        foreach (var column in table.Columns.Where(column => column.HeadingNamed(AlloyHeaders.Contains) is not null))
        {
            var labelled = points.Select(point => point.Row).Where(row => !row[column.Index].IsBlank);
            if (labelled.DistinctBy(row => Column.Plain(row[column.Index].Text)).Take(2).ToList() is [var first, var second])
            {
                string labels = Table.Listed([first[column.Index].Text, second[column.Index].Text]);
                throw SecondCurve(table, second, $"column {column} names more than one: {labels}");
            }
        }
    }

    /// <summary>The stretches in which the temperature keeps the direction that it mostly has.</summary>
    private static List<List<CurvePoint>> Runs(List<CurvePoint> points)
    {
        int direction = points.Zip(points.Skip(1), (before, point) => Math.Sign(point.Temperature - before.Temperature)).Sum() < 0 ? -1 : 1;
        List<List<CurvePoint>> runs = [[points[0]]];
        foreach (var (before, point) in points.Zip(points.Skip(1)))
        {
            if (direction * (point.Temperature - before.Temperature) < 0)
            {
                runs.Add([]);
            }

            runs[^1].Add(point);
        }

        return runs;
    }

    private static bool Overlap(List<CurvePoint> first, List<CurvePoint> second) =>
        first.Min(point => point.Temperature) < second.Max(point => point.Temperature)
        && second.Min(point => point.Temperature) < first.Max(point => point.Temperature);

    /// <summary>The sum of all rises and falls. Sorting lessens that of one shuffled curve, and adds to that of two.</summary>
    private static double Roughness(IEnumerable<CurvePoint> points) =>
        points.Zip(points.Skip(1), (before, point) => Math.Abs(point.Value - before.Value)).Sum();

    private static InvalidCaseException SecondCurve(Table table, Row row, string cause) =>
        table.Problem(row.Line, cause, "Give each curve a file or a column of its own; if this is one curve, list it in one block, in order");
}

/// <summary>A row of a property's table, in SI units.</summary>
internal readonly record struct CurvePoint(double Temperature, double Value, Row Row);
