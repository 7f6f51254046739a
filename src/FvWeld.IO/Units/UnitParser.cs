using System.Text;

namespace FvWeld.IO.Units;

/// <summary>Reads a product of symbols with powers. All that follows a slash divides, so "J/kg K" is J/(kg K), as its writer meant.</summary>
internal ref struct UnitParser(string text)
{
    private const int LongestUnit = 60;

    private int at;
    private int symbols;
    private double offset;

    public static bool TryParse(string text, out Unit unit)
    {
        unit = Unit.One;
        if (text.Length > LongestUnit)
        {
            return false;
        }

        string plain = Plain(text);
        if (plain is "" or "-" or "1")
        {
            return true;
        }

        // The 10 of HV10 is the indenter's load, not a power.
        bool namesLoad = plain.StartsWith("HV", StringComparison.OrdinalIgnoreCase) && plain.Skip(2).All(IsOfLoad);
        plain = namesLoad ? plain[..2] : plain;

        var parser = new UnitParser(plain);
        if (parser.Product() is not { } product || parser.at < plain.Length)
        {
            return false;
        }

        unit = parser.symbols == 1 && product.Dimension == Dimension.Temperature ? product with { Offset = parser.offset } : product;
        return true;
    }

    private static string Plain(string text)
    {
        var plain = new StringBuilder();
        foreach (char letter in text)
        {
            plain.Append(letter switch
            {
                '¹' => "1",
                '²' => "2",
                '³' => "3",
                '⁻' or '−' or '–' => "-",
                'º' or '˚' => "°",
                '℃' => "°C",
                '℉' => "°F",
                '[' => "(",
                ']' => ")",
                '{' or '}' => "",
                '·' or '⋅' or '∙' or '•' or '×' or '.' or '_' => " ",
                _ => char.IsWhiteSpace(letter) ? " " : letter.ToString(),
            });
        }

        string result = plain.Replace("**", "^").Replace('*', ' ').Replace(" per ", "/").ToString();
        foreach (string degrees in (ReadOnlySpan<string>)["degrees ", "degree ", "deg ", "grad ", "° "])
        {
            result = result.Replace(degrees, "°", StringComparison.OrdinalIgnoreCase);
        }

        return result.Trim();
    }

    private static bool IsOfLoad(char letter) => char.IsAsciiDigit(letter) || letter is ',' or ' ';

    private static bool IsSymbolLetter(char letter) => char.IsLetter(letter) || letter is '°' or '%' or '"' or '″';

    private static Unit? Symbol(string symbol) => UnitSymbols.Exact(symbol) ?? UnitSymbols.AnyCase(symbol);

    private readonly char Next(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private Unit? Product()
    {
        var product = Unit.One;
        int sign = 1;
        bool wantsFactor = true;
        while (at < text.Length && Next() != ')')
        {
            if (Next() == ' ' || (Next() == '-' && !wantsFactor && IsSymbolLetter(Next(1))))
            {
                at++;
            }
            else if (Next() == '/' || (Next() == '1' && Next(1) == '/' && wantsFactor))
            {
                at += Next() == '/' ? 1 : 2;
                (sign, wantsFactor) = (-1, true);
            }
            else if (Factor() is { } factor)
            {
                (product, wantsFactor) = (product.Times(factor, sign), false);
            }
            else
            {
                return null;
            }
        }

        return wantsFactor ? null : product;
    }

    private Unit? Factor()
    {
        if (Next() == '(')
        {
            at++;
            if (Product() is not { } inner || Next() != ')')
            {
                return null;
            }

            at++;
            return Unit.One.Times(inner, Power());
        }

        int start = at;
        while (IsSymbolLetter(Next()))
        {
            at++;
        }

        // Two symbols may run together, as in "kgK"; a power then belongs to the second. "ms-1" is metres a second.
        string word = text[start..at];
        int power = Power();
        for (int split = word is "ms" or "msec" && power < 0 ? 1 : 0; split < word.Length; split++)
        {
            // No one runs milliseconds into another symbol: "mms" is mm s, not m ms.
            bool endsInMilliseconds = split > 0 && word[split..].ToLowerInvariant() is "ms" or "msec";
            if (!endsInMilliseconds && (split == 0 ? Unit.One : Symbol(word[..split])) is { } first && Symbol(word[split..]) is { } second)
            {
                symbols += split == 0 ? 1 : 2;
                offset = second.Offset;
                return first.Times(second, power);
            }
        }

        return null;
    }

    private int Power()
    {
        int skip = Next() == '^' ? 1 : 0, sign = Next(skip) == '-' ? -1 : 1;
        skip += sign < 0 ? 1 : 0;
        if (Next(skip) is < '1' or > '4')
        {
            return 1;
        }

        at += skip + 1;
        return sign * (text[at - 1] - '0');
    }
}
