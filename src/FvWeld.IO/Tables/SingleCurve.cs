namespace FvWeld.IO.Tables;

/// <summary>Makes sure that a property's rows are one curve. Sorted by temperature, two alloys' curves would make a saw-tooth.</summary>
internal static class SingleCurve
{
    /// <summary>So many rows in order of temperature are a curve, and no chance of shuffling.</summary>
    private const int ShortestCurve = 3;

    private static readonly string[] AlloyWords = ["material", "alloy", "steel", "grade", "series", "werkstoff"];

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

        if (remark is not null && !table.Rows.Any(row => row.Line == remark.Line - 1))
        {
            throw SecondCurve(table, remark, "a second block starts here, under its own title");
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

    // Any column without a unit may sort the rows into curves. Labels that follow one another may be one alloy's phases.
    private static void CheckLabels(Table table, List<CurvePoint> points)
    {
        foreach (var column in table.Columns.Where(column => !column.HasUnit))
        {
            var groups = points.Where(point => !point.Row[column.Index].IsBlank)
                .GroupBy(point => Column.Plain(point.Row[column.Index].Text)).Select(group => group.ToList()).ToList();
            bool namesAlloy = column.Words.Any(AlloyWords.Contains);
            if (groups is [var first, var second, ..] && (namesAlloy || groups.TrueForAll(group => group.Count > 1)))
            {
                string cause = $"column {column} names more than one: {Table.Listed([first[0].Row[column.Index].Text, second[0].Row[column.Index].Text])}";
                if (namesAlloy || groups.Zip(groups.Skip(1), Overlap).Contains(true))
                {
                    throw SecondCurve(table, second[0].Row, cause);
                }

                table.Warn(second[0].Row.Line, cause + "; the rows are read as one curve");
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
