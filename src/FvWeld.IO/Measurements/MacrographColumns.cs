using FvWeld.IO.Cases;
using FvWeld.IO.Macrographs;
using FvWeld.IO.Settings;
using FvWeld.IO.Tables;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Measurements;

/// <summary>
/// The columns of a table of welds that give each row its own [macrograph]. Words such as "Picture" and "Rotation" head notes too, so they
/// count only beside a column of outlines.
/// </summary>
internal static class MacrographColumns
{
    private static readonly string[] OutlineHeaders = ["outline", "tracedoutline", "fusionline", Column.Plain(MacrographKeys.Outline)];

    public static bool NamesOutlines(Column column) => column.HeadingNamed(OutlineHeaders.Contains) is not null;

    /// <summary>Takes those columns out of <paramref name="rest"/>. The outlines' setting comes first; without it there are none.</summary>
    public static List<Setting> Take(Table table, List<Column> rest)
    {
        if (rest.Find(column => NamesOutlines(column) && !table.IsEmpty(column)) is not { } outlines)
        {
            return [];
        }

        var settings = new List<Setting>();
        foreach (var key in MacrographKeys.Table.Keys)
        {
            bool IsNamed(string name) => name == Column.Plain(key.Word) || name == Column.Plain(key.Name);
            if ((key is OutlineKey ? outlines : rest.Find(other => other.HeadingNamed(IsNamed) is not null)) is not { } column)
            {
                continue;
            }

            rest.Remove(column);
            table.Use(column, key.Name);
            var input = new InputKey(key.Name, key.IsNumeric, key.Dimension);
            string Text(Cell cell) => cell.IsMissing ? "" : key is FlagKey ? cell.Text : Beside(table, cell.Text);
            Setting setting = key.IsNumeric
                ? new(input, table.Values(column, key.Dimension, column.HeadingNamed(IsNamed)), null)
                : new(input, null, [.. table.Rows.Select(row => Text(row[column.Index]))]);
            settings.Add(setting with { Origin = table.Path, Lines = [.. table.Rows.Select(row => row.Line)] });
        }

        // A study reads its cases without passing on what their tables have to say.
        foreach (string path in settings[0].Texts!.Where(File.Exists).Distinct())
        {
            table.Warnings.AddRange(OutlineFile.Read(path).Table.Warnings);
        }

        return settings;
    }

    private static string Beside(Table table, string name) =>
        Path.GetFullPath(Path.Combine(Path.GetDirectoryName(table.Path) ?? "", name.Replace('\\', '/')));
}
