using System.Text;
using FvWeld.IO.Macrographs;
using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>Writes values as the TOML of a case file.</summary>
internal static class CaseText
{
    public static string Of(List<CaseValue> values)
    {
        var text = new StringBuilder();
        string table = "";
        foreach (var (key, value) in values)
        {
            if (value == CaseValue.Heading)
            {
                table = key;
                text.Append(Heading(table));
                continue;
            }

            int dot = key.LastIndexOf('.');
            if (dot > 0 && key[..dot] != table)
            {
                table = key[..dot];
                text.Append(Heading(table));
            }

            text.Append(key[(dot + 1)..]).Append(" = ").Append(Value(value, CaseKeys.Find(key)!.Dimension)).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>A case's text without the line that holds its picture's bytes, for a listing or a file's attribute.</summary>
    public static string WithoutPicture(string text)
    {
        int start = text.IndexOf("\npicture = \"" + PictureFile.DataPrefix, StringComparison.Ordinal);
        return start < 0 ? text : $"{text[..start]}\n# The picture's bytes are left out here.{text[text.IndexOf('\n', start + 1)..]}";
    }

    private static string Heading(string table) =>
        char.IsAsciiDigit(table[^1]) ? $"\n[[{table[..table.LastIndexOf('.')]}]]\n" : $"\n[{table}]\n";

    private static string Value(object value, Dimension dimension) => value switch
    {
        double number => Number(number, dimension),
        bool flag => flag ? "true" : "false",
        CellCounts cells => Invariant($"[{cells.X}, {cells.Y}, {cells.Z}]"),
        IReadOnlyList<double> numbers => List(numbers, dimension),
        string[] words => $"[{string.Join(", ", words.Select(Quoted))}]",
        PropertyCurve curve =>
            Pairs(curve.Values.Count, n => Pair(curve.Temperatures[n], Dimension.Temperature, curve.Values[n], dimension)),
        Profile profile =>
            Pairs(profile.Points.Count, n => Pair(profile.Points[n].Y, dimension, profile.Points[n].Z, dimension)),
        IReadOnlyList<(double Y, double Z)> line => Pairs(line.Count, n => Pair(line[n].Y, dimension, line[n].Z, dimension)),
        IReadOnlyList<IReadOnlyList<(double Y, double Z)>> lines =>
            lines is [var only] ? Value(only, dimension) : $"[{string.Join(", ", lines.Select(line => Value(line, dimension)))}]",
        Picture picture => $"\"{PictureFile.DataUri(picture)}\"",
        _ => Quoted((string)value),
    };

    private static string Number(double si, Dimension dimension) =>
        dimension == Dimension.None ? Quantity.Format(si, dimension) : $"\"{Quantity.Format(si, dimension)}\"";

    private static string List(IReadOnlyList<double> numbers, Dimension dimension)
    {
        string[] items = new string[numbers.Count];
        for (int n = 0; n < items.Length; n++)
        {
            items[n] = Number(numbers[n], dimension);
        }

        return $"[{string.Join(", ", items)}]";
    }

    private static string Pair(double first, Dimension ofFirst, double second, Dimension ofSecond) =>
        $"[{Number(first, ofFirst)}, {Number(second, ofSecond)}]";

    private static string Pairs(int count, Func<int, string> pair)
    {
        var text = new StringBuilder("[\n");
        for (int n = 0; n < count; n++)
        {
            text.Append("  ").Append(pair(n)).Append(",\n");
        }

        return text.Append(']').ToString();
    }

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
        {
            bool invisible = char.IsControl(letter) || letter == '\u00A0';
            quoted.Append(letter is '"' or '\\' ? "\\" + letter : invisible ? Invariant($"\\u{(int)letter:X4}") : letter.ToString());
        }

        return quoted.Append('"').ToString();
    }
}
