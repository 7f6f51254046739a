using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace FvWeld.IO.Tests.Tables;

/// <summary>A column to write. A null name leaves it out of the header, and null values leave it out of the rows.</summary>
internal sealed record Series(string? Name, string Unit, double[]? Values);

/// <summary>One of the ways to save a table that the reader supports, chosen by chance.</summary>
internal sealed class Layout(Random random)
{
    private static readonly string[] HeaderForms = ["{0} ({1})", "{0} [{1}]", "{0} / {1}", "{0} in {1}"];

    private readonly Format format = Pick(random, Enum.GetValues<Format>());
    private readonly UnitPlace place = Pick(random, Enum.GetValues<UnitPlace>());
    private readonly string headerForm = Pick(random, HeaderForms), newLine = Pick(random, "\n", "\r\n");
    private readonly Encoding encoding = Pick(random, new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.Latin1);
    private readonly bool hasTitle = random.Next(2) == 0, isQuoted = random.Next(3) == 0, prefersComma = random.Next(2) == 0;

    private enum Format
    {
        Commas,
        Semicolons,
        Tabs,
        Spaces,
        Workbook,
        LabView,
    }

    private enum UnitPlace
    {
        Header,
        Row,
        Cell,
    }

    public static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Writes the columns. LabVIEW's format is used only if the first is a time.</summary>
    public string Write(string path, List<Series> columns)
    {
        if (format == Format.Workbook)
        {
            return Xlsx.Write(path, ("Data", [.. Rows(columns, place, headerForm)]));
        }

        bool isLabView = format == Format.LabView && columns[0] is { Name: "Time", Values: not null };
        File.WriteAllText(path, string.Join(newLine, isLabView ? LabViewLines(columns) : Lines(columns)) + newLine, encoding);
        return path;
    }

    private IEnumerable<string> Lines(List<Series> columns)
    {
        // Spaces cannot separate names or units that hold spaces themselves.
        bool canSpace = columns.TrueForAll(column => !$"{column.Name}".Contains(' '));
        if (format == Format.Spaces && canSpace)
        {
            return Rows(columns, UnitPlace.Header, HeaderForms[1]).Select(row => string.Join("  ", row.Select(Text)));
        }

        char separator = format switch { Format.Commas => ',', Format.Semicolons => ';', _ => '\t' };
        string Written(object? cell) => isQuoted ? $"\"{Text(cell)}\"" : Text(cell);
        return Rows(columns, place, headerForm).Select(row => string.Join(separator, row.Select(Written)));
    }

    private IEnumerable<string> LabViewLines(List<Series> columns)
    {
        var named = columns.Skip(1).Where(column => column.Name is not null).ToList();
        string[] header =
        [
            "LabVIEW Measurement\t", "Separator\tTab", $"Decimal_Separator\t{(prefersComma ? ',' : '.')}", "***End_of_Header***",
            string.Join('\t', named.Select(column => column.Unit).Prepend("Y_Unit_Label")),
            string.Join('\t', named.Select(_ => columns[0].Unit).Prepend("X_Unit_Label")),
            "***End_of_Header***",
            string.Join('\t', named.Select(column => column.Name).Prepend("X_Value")),
        ];
        return header.Concat(Data(columns, withUnits: false).Select(row => string.Join('\t', row.Select(Text))));
    }

    private IEnumerable<object?[]> Rows(List<Series> columns, UnitPlace units, string form)
    {
        var named = columns.FindAll(column => column.Name is not null);
        object?[][] title = hasTitle ? [["Trial", "plate"], []] : [];
        object?[] names =
            [.. named.Select(column => units == UnitPlace.Header ? string.Format(null, form, column.Name, column.Unit) : column.Name)];
        object?[][] below = units == UnitPlace.Row ? [[.. named.Select(column => column.Unit)]] : [];
        return [.. title, names, .. below, .. Data(columns, units == UnitPlace.Cell)];
    }

    private IEnumerable<object?[]> Data(List<Series> columns, bool withUnits)
    {
        var filled = columns.FindAll(column => column.Values is not null);
        return filled[0].Values!.Select((_, row) =>
            filled.Select(object? (column) => withUnits ? $"{Text(column.Values![row])} {column.Unit}" : column.Values![row]).ToArray());
    }

    // Four decimals cannot be taken for a group of thousands.
    private string Text(object? cell) => cell is double number
        ? number.ToString("0.0000####", CultureInfo.InvariantCulture).Replace('.', prefersComma && format != Format.Commas ? ',' : '.')
        : Invariant($"{cell}");
}
