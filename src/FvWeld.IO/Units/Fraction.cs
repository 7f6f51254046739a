using System.Globalization;

namespace FvWeld.IO.Units;

/// <summary>A fraction at the start of a text, as inch sizes are written: "3/8", "1 1/2", "1-1/2", "1½".</summary>
/// <param name="Value">With its sign and its whole part.</param>
/// <param name="Length">How many letters it takes.</param>
internal readonly record struct Fraction(double Value, int Length)
{
    public static Fraction? Starting(string text)
    {
        int start = text is ['+' or '-', ..] ? 1 : 0;
        var unsigned = Simple(text, start) ?? Mixed(text, start);
        return unsigned is { } found && text[0] == '-' ? found with { Value = -found.Value } : unsigned;
    }

    private static Fraction? Mixed(string text, int start)
    {
        int wholeEnd = DigitsEnd(text, start);
        int partStart = wholeEnd < text.Length && text[wholeEnd] is ' ' or '-' or '\u00A0' ? wholeEnd + 1 : wholeEnd;
        return wholeEnd > start && Simple(text, partStart) is { Value: < 1 } part
            ? part with { Value = Whole(text, start, wholeEnd) + part.Value }
            : null;
    }

    private static Fraction? Simple(string text, int start)
    {
        if (start < text.Length && text[start] is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞'))
        {
            return new(char.GetNumericValue(text[start]), start + 1);
        }

        int slash = DigitsEnd(text, start);
        if (slash == start || slash == text.Length || text[slash] is not ('/' or '⁄'))
        {
            return null;
        }

        // What goes on with another slash or a decimal mark is a date, or a ratio of decimals.
        int end = DigitsEnd(text, slash + 1);
        if (end == slash + 1 || (end < text.Length && text[end] is '/' or '.' or ','))
        {
            return null;
        }

        double value = Whole(text, start, slash) / Whole(text, slash + 1, end);
        return double.IsFinite(value) ? new(value, end) : null;
    }

    private static double Whole(string text, int start, int end) => double.Parse(text.AsSpan(start..end), CultureInfo.InvariantCulture);

    private static int DigitsEnd(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is >= 0 and int length ? start + length : text.Length;
}
