using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>One way to read a header: a name, and the text of its unit (empty if there is none).</summary>
internal readonly record struct Heading(string Name, string Unit);

/// <summary>A column of a table.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Header">As written.</param>
/// <param name="UnitBelow">What a units row gives, without its brackets.</param>
internal sealed record Column(int Index, string Header, string UnitBelow = "")
{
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
                    yield return new(Header[..open].Trim(), inside == "-" ? "" : inside);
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
                yield return new(name.EndsWith(" in", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name, unit);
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

    /// <summary>Whether the header is this name, with or without its unit.</summary>
    public bool IsCalled(string name) => Plain(name).Length == 0 ? Header == name : HeadingNamed(plain => plain == Plain(name)) is not null;

    /// <summary>Whether the header or the units row gives a unit of this dimension.</summary>
    public bool Measures(Dimension dimension) =>
        Headings().Select(heading => heading.Unit).Append(UnitBelow).Any(unit => UnitText.Read(unit, dimension) is not null);

    /// <summary>A name's letters and digits in lower case, so that "Travel speed" equals "travel_speed".</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>"[K]" as "K"; a dash, which stands for no unit, as nothing.</summary>
    public static string Unbracketed(string text)
    {
        string inside = text.Length > 1 && text[0] is '(' or '[' or '{' && Closing(text, 0) == text.Length - 1 ? text[1..^1].Trim() : text;
        return inside == "-" ? "" : inside;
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
