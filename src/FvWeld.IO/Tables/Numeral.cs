using System.Globalization;
using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>
/// A number as people write it: with a point or a comma for decimals, and the other, a space or an apostrophe between thousands.
/// </summary>
internal static class Numeral
{
    /// <summary>Splits "4,2 mm/s" into "4,2" and "mm/s". The first part is empty if the text does not start with a number.</summary>
    public static (string Number, string Unit) Split(string text)
    {
        if (Fraction.Starting(text) is { Length: var length })
        {
            return (text[..length], text[length..].Trim());
        }

        bool Digit(int at) => at < text.Length && char.IsAsciiDigit(text[at]);
        int end = text.Length > 0 && text[0] is '+' or '-' ? 1 : 0;
        if (!Digit(end) && !(Digit(end + 1) && text[end] is '.' or ','))
        {
            return ("", text);
        }

        // The 1 of "1/K" is the unit's.
        bool Groups(int at) => text[at] is ' ' or '\'' && Digit(at + 1) && !(text.AsSpan(at + 1).StartsWith("1/") && !Digit(at + 3));
        while (end < text.Length && (Digit(end) || text[end] is '.' or ',' || Groups(end)))
        {
            end++;
        }

        if (end < text.Length && text[end] is 'e' or 'E')
        {
            int exponent = end + 1 < text.Length && text[end + 1] is '+' or '-' ? end + 2 : end + 1;
            while (Digit(exponent))
            {
                end = ++exponent;
            }
        }

        return (text[..end], text[end..].Trim());
    }

    /// <summary>Whether the text is a number, alone or with a unit.</summary>
    public static bool IsQuantity(string text)
    {
        var (number, unit) = Split(text);
        return (Read(number, '.') ?? Read(number, ',')) is not null && (unit.Length == 0 || Unit.TryParse(unit, out _));
    }

    /// <summary>The decimal mark that the number proves, if it can be read in one way only.</summary>
    public static char? ProvenMark(string number) => !number.AsSpan().ContainsAny('.', ',')
        ? null
        : (Read(number, '.'), Read(number, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    /// <summary>The value if <paramref name="mark"/> is the decimal mark; null if the number cannot be read so.</summary>
    public static double? Read(string number, char mark)
    {
        if (Fraction.Starting(number) is { } fraction && fraction.Length == number.Length)
        {
            return fraction.Value;
        }

        int wholeEnd = number.AsSpan().IndexOfAny(mark, 'e', 'E') is >= 0 and int found ? found : number.Length;
        ReadOnlySpan<char> between = [mark == '.' ? ',' : '.', ' ', '\''];
        if (number.AsSpan(wholeEnd).ContainsAny(between))
        {
            return null;
        }

        if (number.AsSpan().ContainsAny(between))
        {
            string[] groups = number[..wholeEnd].TrimStart('+', '-').Split(between);
            bool grouped = groups[0].Length is >= 1 and <= 3 && groups[0][0] != '0' && groups.Skip(1).All(group => group.Length == 3);
            if (!grouped || number.AsSpan().ContainsAny('e', 'E'))
            {
                return null;
            }

            number = (number[0] == '-' ? "-" : "") + string.Concat(groups) + number[wholeEnd..];
        }

        return double.TryParse(number.Replace(mark, '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value : null;
    }
}
