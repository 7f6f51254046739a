using System.Text.RegularExpressions;

namespace FvWeld.IO.Tables;

/// <summary>
/// Finds a factor in a header. It cannot be applied: under "k × 10²", some authors have multiplied by 100 and others mean the reader to.
/// </summary>
internal static partial class ScaleFactor
{
    /// <summary>The factor as written; null if there is none.</summary>
    public static string? In(string text) => Pattern().Match(text) is { Success: true } found ? found.Value.Trim() : null;

    /// <summary>Whether a text beside the header gives a factor. There "x10" is one, while a column of that name is a place.</summary>
    public static bool IsIn(Row remark) => In("values " + remark.Start) is not null;

    /// <summary>Whether a title may say how to read the numbers: by a factor, an offset or a unit of its own.</summary>
    public static bool MayRescale(Row title) => IsIn(title) || Calibration().IsMatch(title.Start);

    [GeneratedRegex(
        @"\b(gain|offset|slope|scale|scaling|factor)\b\W*\d | ^\W*units?\b | \bin\s+(deg\w*\s*|°)?(fahrenheit|kelvin|F)\b",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Calibration();

    [GeneratedRegex(
        """
        (?: [x×*·⋅]\s* )? (?<![\d.]) 10 \s* (?: (?:\^|\*\*) \s* [({]? [-+–]? \d+ | [⁻⁺]?[⁰¹²³⁴-⁹]+ )   # 10^2, ×10⁻³
        | (?<![\w./:-]) 10[-–]\d \b                                                                 # 10-3, its superscript lost
        | (?<![\w.]) 1(?:\.0*|0)? e [-+]? \d+ \b | (?<=[\s(\[]) e[-+]\d+ \b                         # 1e-3, E-03
        | (?<=\S\s*) (?<!\d\s*(?:mm|in)?\s*) (?: (?<!\p{L}) (?!(?-i:X)(?!10+\b)\d) x | [×*·⋅÷] ) \s* \d[\d.,]*   # x 100; not 50 x 100, X70
        | (?: (?<=\S)(?<![aeiou])x | (?<!\d)/ ) \s* (?: 10+ | 0[.,]0*1 ) (?![\d/]|\s*mm)            # kx100, /1000, but not Aux10
        | (?<![\w.]) (?: 10+ | 0[.,]0*1 ) \s* [x×*·⋅] (?!\s*\d)                                     # 100·k
        | ^ (?: 10+\s+(?!mm|cm|in)(?=\p{L}) | 10*\s*/\s*(?=\p{L}) )                                 # 100 k, 1000/T
        | \( \s* (?: 100+ | 0[.,]0*1 | 1/10+ | '?000 ) s? \s* \)                                    # (1000s), (0.1)
        | \b (?: (?:ten|hundred|thousand|million)(?:th)?s | times\s+\d+ | scaled | scale\s+factor | multiplier | (?:multipl|divid)\w+\s+by ) \b
        | \b (?: factor | per | in | units\s+of ) [\s:=]+ (?: 10+ | 0[.,]0*1 ) s? \b (?!\s*(?:mm|cm|in|%))           # per 100
        | 10 \s* (?: <sup> | \+\d ) | (?<=[)\]]\s*) 10+ (?:\s\d)? $                                 # 10+2, (W/mK) 100
        | \b T \s* [-–+] \s* (?: 273 | T_?(?:0|amb|ref) ) | (?<=\p{L}) / \p{L}{1,2} _?0 \b | \b half \b (?=\W*$)   # T-273, k/k0, (half)
        | ^ (?: log(?:10)? | ln | lg ) [\s(] \s* (?=\p{L}{1,2}\b|cond|therm|spec|temp)              # log k
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
