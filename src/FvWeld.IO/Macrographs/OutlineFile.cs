using FvWeld.IO.Tables;
using FvWeld.IO.Units;

namespace FvWeld.IO.Macrographs;

/// <summary>Reads a traced outline from a table with the columns y and z. A new line starts wherever a column "line" changes.</summary>
internal static class OutlineFile
{
    private static readonly string[] LineHeaders = ["line", "side", "part"];

    /// <summary>The lines, and the table for its warnings and its account.</summary>
    /// <exception cref="InvalidCaseException">Names the file and the line.</exception>
    public static (List<IReadOnlyList<(double Y, double Z)>> Lines, Table Table) Read(string path)
    {
        var table = Table.Read(path, column => Role(column) is not null, sheetOption: "a workbook of that sheet alone");
        double[] y = Coordinates(table, "y"), z = Coordinates(table, "z");
        var labels = table.Columns.Where(column => Role(column) == "line").ToList();
        labels.ForEach(column => table.Use(column, "the line that a point is on"));
        HashSet<int> starts = [0, .. labels.SelectMany(column => Changes(table, column))];
        WarnOfOtherBreaks(table, starts);

        var lines = new List<(int Start, List<(double Y, double Z)> Points)>();
        foreach (var (n, row) in table.Rows.Index())
        {
            if (double.IsNaN(y[n] + z[n]))
            {
                throw table.Problem(row.Line, $"the point has no {(double.IsNaN(y[n]) ? "y" : "z")}", "Give both, or remove the row");
            }

            if (starts.Contains(n))
            {
                lines.Add((row.Line, []));
            }

            lines[^1].Points.Add((y[n], z[n]));
        }

        return lines.FindIndex(line => line.Points.Distinct().Count() < 2) is >= 0 and int lone
            ? throw table.Problem(lines[lone].Start, "the line that starts here has only one point", "Give each line two or more, in order")
            : ([.. lines.Select(line => line.Points)], table);
    }

    /// <summary>The rows, after the first, in which a column has a new label. One may stand in its line's first row alone.</summary>
    private static IEnumerable<int> Changes(Table table, Column column)
    {
        string label = "";
        foreach (var (n, row) in table.Rows.Index().Where(one => !one.Item[column.Index].IsBlank))
        {
            string own = row[column.Index].Text.Normalize().TrimEnd('.');
            if (n > 0 && !own.Equals(label, StringComparison.OrdinalIgnoreCase))
            {
                yield return n;
            }

            label = own;
        }
    }

    // People also part lines by an empty row, or by a column of another name. Joined, they have a step that nobody traced.
    private static void WarnOfOtherBreaks(Table table, HashSet<int> starts)
    {
        void Check(List<int> breaks, string sign)
        {
            bool leavesLines = breaks.Append(table.Rows.Count).Zip(breaks.Prepend(0), (end, start) => end - start).All(count => count > 1);
            foreach (int n in breaks.Where(n => leavesLines && !starts.Contains(n)).Take(1))
            {
                table.Warn(
                    table.Rows[n].Line,
                    $"{sign}, but the point is joined to the one before; if a new line starts here, number the lines in a column \"line\"");
            }
        }

        var afterGaps = Enumerable.Range(1, table.Rows.Count - 1).Where(n => table.Rows[n].Line > table.Rows[n - 1].Line + 1);
        Check([.. afterGaps], "the row above holds no point");
        foreach (var column in table.Columns.Where(column => Role(column) is null))
        {
            Check([.. Changes(table, column)], $"column {column} changes");
        }
    }

    private static double[] Coordinates(Table table, string axis)
    {
        if (table.Columns.Where(column => Role(column) == axis).ToList() is not [var only])
        {
            throw table.Problem(
                table.HeaderLine,
                $"there is not exactly one column named {axis}",
                "Give the columns y [mm], across the weld, and z [mm], up from the joint's root");
        }

        table.Use(only, $"the outline's {axis}");
        return table.Values(only, Dimension.Length);
    }

    private static string? Role(Column column) =>
        column.HeadingNamed(name => name == "y") is not null ? "y"
        : column.HeadingNamed(name => name == "z") is not null ? "z"
        : column.HeadingNamed(LineHeaders.Contains) is not null ? "line"
        : null;
}
