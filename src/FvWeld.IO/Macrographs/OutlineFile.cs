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
        var labels = table.Columns.FirstOrDefault(column => Role(column) == "line");
        if (labels is not null)
        {
            table.Use(labels, "the line that a point is on");
        }

        var lines = new List<(int Start, List<(double Y, double Z)> Points)>();
        string label = "";
        foreach (var (n, row) in table.Rows.Index())
        {
            if (double.IsNaN(y[n] + z[n]))
            {
                throw table.Problem(row.Line, $"the point has no {(double.IsNaN(y[n]) ? "y" : "z")}", "Give both, or remove the row");
            }

            // A label may stand in its line's first row alone.
            string own = labels is null || row[labels.Index].IsBlank ? label : row[labels.Index].Text.Normalize().TrimEnd('.');
            if (n == 0 || !own.Equals(label, StringComparison.OrdinalIgnoreCase))
            {
                lines.Add((row.Line, []));
            }

            label = own;
            lines[^1].Points.Add((y[n], z[n]));
        }

        return lines.FindIndex(line => line.Points.Distinct().Count() < 2) is >= 0 and int lone
            ? throw table.Problem(lines[lone].Start, "the line that starts here has only one point", "Give each line two or more, in order")
            : ([.. lines.Select(line => line.Points)], table);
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
