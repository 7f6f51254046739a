using System.Text;

namespace FvWeld.IO.Tables;

/// <summary>What a spreadsheet cell's format adds to its number: a percent sign, a unit, or a division by a thousand.</summary>
internal static class NumberFormat
{
    public static Cell Apply(double number, string? format)
    {
        var (codes, shown) = Parts(format ?? "");
        if (format is not null && format.Contains('%') && ((string[])["[<", "[>", "[="]).Any(format.Contains))
        {
            return new(Invariant($"{number:G15}, in a format that is a percentage only for some values"));
        }

        if (codes.Contains('%'))
        {
            return new(Invariant($"{number * 100:G15} %"), IsExact: true);
        }

        // The header's unit may be that of the number shown or of the number stored, so the cell is refused where it is used.
        if (codes.TrimEnd() is [.., '0' or '#' or ',', ','])
        {
            return new(Invariant($"{number:G15}, shown in thousands"));
        }

        // A bare degree sign leaves the scale to the header.
        bool showsUnit = shown is not ("°" or "-") && UnitText.Read(shown) is not null;
        return new(showsUnit ? Invariant($"{number:G15} {shown}") : Invariant($"{number:G15}"), IsExact: true);
    }

    /// <summary>The format for positive numbers, as the codes that act on the number and the text that is only shown.</summary>
    private static (string Codes, string Shown) Parts(string format)
    {
        StringBuilder codes = new(), shown = new();
        int Next(char closing, int after) => format.IndexOf(closing, after + 1) is >= 0 and int found ? found : format.Length;
        for (int at = 0; at < format.Length && format[at] != ';'; at++)
        {
            switch (format[at])
            {
                case '"':
                    int end = Next('"', at);
                    shown.Append(format.AsSpan((at + 1)..end));
                    at = end;
                    break;
                case '\\' when at + 1 < format.Length:
                    shown.Append(format[++at]);
                    break;
                case '[': // A colour, a condition or a locale.
                    at = Next(']', at);
                    break;
                case '_' or '*': // Padding as wide as the next letter.
                    at++;
                    break;
                case 'C' or 'F' when shown is [.., '°']:
                    shown.Append(format[at]);
                    break;
                default:
                    codes.Append(format[at]);
                    break;
            }
        }

        return (codes.ToString(), shown.ToString().Trim());
    }
}
