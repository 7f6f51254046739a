using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>
/// Reads a joint's section from a table with the columns y, top and bottom. A blank cell leaves that profile straight there.
/// </summary>
internal static class ProfileFile
{
    public static ProfileJoint Read(string path, KeyReader keys)
    {
        var table = Table.Read(path, column => Role(column) is not null, sheetOption: "a workbook of that sheet alone");
        double[] Values(string role)
        {
            if (table.Columns.Where(column => Role(column) == role).ToList() is not [var only])
            {
                throw table.Problem(
                    table.HeaderLine, $"there is not exactly one column named {role}", "Give the columns y [mm], top [mm] and bottom [mm]");
            }

            table.Use(only, $"the profile's {role}");
            return table.Values(only, Dimension.Length);
        }

        double[] y = Values("y");
        Profile Side(string role)
        {
            double[] z = Values(role);
            int[] rows = [.. Enumerable.Range(0, z.Length).Where(row => !double.IsNaN(z[row]))];
            return Through(
                [.. rows.Select(row => (y[row], z[row]))],
                (point, cause, remedy) => table.Problem(
                    point < rows.Length ? table.Rows[rows[point]].Line : table.HeaderLine, $"{role}: {cause}", remedy));
        }

        var joint = new ProfileJoint(Side("top"), Side("bottom"));
        keys.Warnings.AddRange(table.Warnings);
        keys.Document.OnTableRead?.Invoke(table.Account);
        return joint;
    }

    /// <summary>
    /// A profile through points that run in either direction. A fault is given the index of its point, a cause and a remedy.
    /// </summary>
    public static Profile Through(List<(double Y, double Z)> points, Func<int, string, string, InvalidCaseException> fault)
    {
        if (points.Count < 2)
        {
            throw fault(0, "the profile has fewer than two points", "Give at least its two ends");
        }

        if (points.FindIndex(point => !double.IsFinite(point.Y + point.Z)) is >= 0 and int blank)
        {
            throw fault(blank, "a height has no y", "Give the y, or remove the point");
        }

        int direction = points[^1].Y < points[0].Y ? -1 : 1;
        for (int n = 1; n < points.Count; n++)
        {
            if (direction * (points[n].Y - points[n - 1].Y) <= 0)
            {
                throw fault(
                    n,
                    Invariant($"the profile stands upright or turns back at y = {points[n].Y * 1e3:G6} mm"),
                    "Give one height for each y, in order");
            }
        }

        return new(direction > 0 ? points : Enumerable.Reverse(points));
    }

    private static string? Role(Column column) =>
        column.HeadingNamed(name => name == "y") is not null ? "y"
        : column.HeadingNamed(name => name is "top" or "ztop" or "topz") is not null ? "top"
        : column.HeadingNamed(name => name is "bottom" or "zbottom" or "bottomz") is not null ? "bottom"
        : null;
}
