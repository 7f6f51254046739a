using System.Globalization;

namespace FvWeld.IO.Units;

/// <summary>A number with its unit, as people type it: "4.2 mm/s", "25cm/min", "4,2 mm/s", "1 1/2 in".</summary>
internal static class Quantity
{
    /// <summary>The value in SI.</summary>
    /// <exception cref="InvalidCaseException">Names <paramref name="key"/>: there is no number, or no unit of that dimension.</exception>
    public static double Parse(string key, string text, Dimension dimension) =>
        Read(key, text, dimension, out double si) is { } problem ? throw new InvalidCaseException([problem]) : si;

    /// <summary>As <see cref="Parse"/>, but gives the problem back; null if there is none.</summary>
    public static InputProblem? Read(string key, string text, Dimension dimension, out double si)
    {
        si = double.NaN;
        string plain = text.Replace('−', '-').Trim();
        var fraction = Fraction.Starting(plain);
        int length = fraction?.Length ?? NumberLength(plain);
        string digits = plain[..length], symbol = plain[length..].Trim();
        string Example(string number) => dimension == Dimension.None ? number : $"\"{number} {dimension.UsualUnit}\"";

        if (CouldBeThousands(digits))
        {
            return new(key, $"the comma in {Quoted(text)} could mark thousands or decimals",
                $"Write {digits.Replace(",", "")} or {digits.Replace(',', '.')}");
        }

        if ((fraction?.Value ?? Number(digits)) is not { } value)
        {
            return new(key, $"{Quoted(text)} is not a finite number{(dimension == Dimension.None ? "" : " with a unit")}",
                $"Give {dimension.Name}, such as {Example("0.5")}");
        }

        if (symbol.Length == 0 && Unit.OfBareNumber(dimension) is null)
        {
            return new(key, $"{digits} has no unit", $"Give {dimension.Name} with its unit, such as {Example(digits)}");
        }

        bool known = Unit.TryParse(symbol, out var unit);
        if ((symbol.Length == 0 ? Unit.OfBareNumber(dimension) : known ? unit.Measuring(dimension) : null) is not { } fitting)
        {
            return new(key, known ? $"{Quoted(text)} is {unit.Dimension.Name}" : $"the unit {Quoted(symbol)} is not known",
                $"Give {dimension.Name}, such as {Example(digits)}");
        }

        si = fitting.ToSi(value);
        return null;
    }

    /// <summary>Text that <see cref="Parse"/> reads back to the same bits, in the usual unit where that can be done.</summary>
    public static string Format(double si, Dimension dimension)
    {
        if (Unit.TryParse(dimension.UsualUnit, out var usual))
        {
            string digits = usual.FromSi(si).ToString("G15", CultureInfo.InvariantCulture);
            if (Number(digits) is { } value && usual.ToSi(value) == si)
            {
                return $"{digits} {dimension.UsualUnit}".TrimEnd();
            }
        }

        return Invariant($"{si:R} {dimension.SiUnit}").TrimEnd();
    }

    /// <summary>A user's text for a message, cut to a readable length.</summary>
    public static string Quoted(string text) => $"\"{(text.Length > 60 ? text[..57] + "..." : text)}\"";

    private static int NumberLength(string text)
    {
        bool DigitAt(int n) => n < text.Length && char.IsAsciiDigit(text[n]);
        bool SignAt(int n) => n < text.Length && text[n] is '+' or '-';
        int at = SignAt(0) ? 1 : 0;
        while (DigitAt(at) || (at < text.Length && text[at] is '.' or ',') || (DigitAt(at + 1) && text[at] == '/'))
        {
            at++;
        }

        if (at > 0 && at < text.Length && text[at] is 'e' or 'E' && DigitAt(at + (SignAt(at + 1) ? 2 : 1)))
        {
            for (at += 2; DigitAt(at);)
            {
                at++;
            }
        }

        return at;
    }

    private static bool CouldBeThousands(string digits) =>
        digits.TrimStart('+', '-').Split(',') is [{ Length: >= 1 and <= 3 } whole, { Length: 3 } rest]
        && whole[0] != '0' && (whole + rest).All(char.IsAsciiDigit);

    private static double? Number(string digits)
    {
        if (digits.Split('/') is [var above, var below])
        {
            return Number(above) / Number(below) is { } ratio && double.IsFinite(ratio) ? ratio : null;
        }

        return double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value : null;
    }
}
