using System.Text;
using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>One way to read a header: a name, and the text of its unit (empty if there is none).</summary>
internal readonly record struct Heading(string Name, string Unit)
{
    /// <summary>Whether the unit may as well be part of the name, as the last letter of "TC F" or "Type K" may.</summary>
    public bool IsInDoubt { get; init; }
}

/// <summary>A column of a table.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Header">As written.</param>
/// <param name="UnitBelow">What a units row gives, without its brackets.</param>
internal sealed record Column(int Index, string Header, string UnitBelow = "")
{
    /// <summary>The header without its unit.</summary>
    public string Name => Headings()
        .Where(heading => !heading.IsInDoubt && UnitText.Read(heading.Unit) is not null)
        .Select(heading => heading.Name)
        .FirstOrDefault(Header);

    /// <summary>The name as words and numbers in lower case: "CH1 (°C)" gives "ch" and "1".</summary>
    public string[] Words => WordsOf(Name);

    public bool HasUnit => UnitBelow.Length > 0 || Headings().Any(heading => UnitText.Read(heading.Unit) is not null);

    /// <summary>The header or, if there is none, the column's number.</summary>
    public string Title => Header.Length > 0 ? Header : Invariant($"column {Index + 1}");

    // A thermocouple that has a number has no letter, and type C is for furnaces: "TC1_C".
    private bool IsNumberedCelsius => Header is [.., >= '0' and <= '9', '_', 'C'];

    /// <summary>The ways to read the header, likeliest first: "Current (A)", "current_A", "Current / A", "Current in A".</summary>
    public IEnumerable<Heading> Headings()
    {
        bool bracketed = false;
        for (int open = 0; open < Header.Length; open++)
        {
            if (Header[open] is '(' or '[' or '{' && Closing(Header, open) is > 0 and int close)
            {
                bracketed = true;
                string inside = Header[(open + 1)..close].Trim();
                if (inside is "-" or "" || UnitText.Read(inside) is not null)
                {
                    yield return new($"{Header[..open].Trim()} {Header[(close + 1)..].Trim()}".Trim(), inside == "-" ? "" : inside);
                }

                open = close;
            }
        }

        yield return new(Header, "");
        for (int at = Header.Length - 2; at > 0; at--)
        {
            if (Header[at] is '_' or ' ' or '/' or ',' && UnitText.OfSuffix(Header[(at + 1)..].Trim()) is { } unit)
            {
                string name = Header[..at].TrimEnd(' ', '/', ',');
                bool followsIn = name.EndsWith(" in", StringComparison.OrdinalIgnoreCase);
                bool isSetApart = followsIn || Header[name.Length..(at + 1)].AsSpan().ContainsAny('/', ',');
                yield return new(followsIn ? name[..^3] : name, unit) { IsInDoubt = !isSetApart && MayBeLabel(name, unit) && !IsNumberedCelsius };
            }
        }

        // A unit that is not known still leaves a name, so that the fault is found in the unit.
        if (bracketed && Header.AsSpan().IndexOfAny("([{") is int first && Closing(Header, first) is > 0 and int last)
        {
            yield return new(Header[..first].Trim(), Header[(first + 1)..last].Trim());
        }
    }

    /// <summary>The first reading whose name, in plain form, passes a test.</summary>
    public Heading? HeadingNamed(Func<string, bool> accepts) =>
        Headings().Select(heading => (Heading?)heading).FirstOrDefault(heading => accepts(Plain(heading!.Value.Name)));

    /// <summary>Whether the header is a name that the user gave: with or without its unit, or up to its first bracket.</summary>
    public bool IsCalled(string name)
    {
        string wanted = Plain(name);
        if (wanted.Length == 0)
        {
            return Header == name;
        }

        int bracket = Header.AsSpan().IndexOfAny("([{");
        if (bracket > 0 && Plain(Header[..bracket]) == wanted)
        {
            return !Vocabulary.NamesSomethingElse(this with { Header = Header[bracket..] });
        }

        return HeadingNamed(plain => plain == wanted) is not null;
    }

    /// <summary>Whether the header or the units row leaves no doubt of a unit of this dimension.</summary>
    public bool Measures(Dimension dimension) => Headings().Where(heading => !heading.IsInDoubt).Select(heading => heading.Unit)
        .Append(UnitBelow).Any(unit => UnitText.Read(unit, dimension) is not null);

    /// <summary>The title in quotes, for a message.</summary>
    public override string ToString() => Quantity.Quoted(Title);

    /// <summary>A name's letters and digits in lower case, so that "Travel speed" equals "travel_speed".</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>"[K]" as "K"; a dash, which stands for no unit, as nothing.</summary>
    public static string Unbracketed(string text)
    {
        string inside = text.Length > 1 && text[0] is '(' or '[' or '{' && Closing(text, 0) == text.Length - 1 ? text[1..^1].Trim() : text;
        return inside == "-" ? "" : inside;
    }

    // Thermocouples are lettered, and so are their types. Only after a word for temperature is a lone C, F or K surely its scale.
    private static bool MayBeLabel(string name, string unit) => unit.Length == 1 && char.IsAsciiLetter(unit[0])
        && UnitText.Read(unit, Dimension.Temperature) is not null
        && !(WordsOf(name).LastOrDefault(word => !char.IsDigit(word[0])) is "t" or ['t', 'e', 'm', 'p', ..]);

    private static string[] WordsOf(string name)
    {
        var spaced = new StringBuilder();
        foreach (char letter in name)
        {
            bool startsWord = spaced.Length > 0 && char.IsDigit(letter) != char.IsDigit(spaced[^1]);
            spaced.Append(startsWord ? " " : "").Append(char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static int Closing(string text, int open)
    {
        for (int at = open, depth = 0; at < text.Length; at++)
        {
            depth += text[at] is '(' or '[' or '{' ? 1 : text[at] is ')' or ']' or '}' ? -1 : 0;
            if (depth == 0)
            {
                return at;
            }
        }

        return -1;
    }
}
