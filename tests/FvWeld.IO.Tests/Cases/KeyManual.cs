using System.Text.RegularExpressions;
using FvWeld.IO.Cases;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Tests.Cases;

/// <summary>Writes the manual's tables of keys. Each stands between two comments, of which the first names its table.</summary>
internal static partial class KeyManual
{
    public static string Heading(KeyTable table) =>
        table.Name.Length == 0 ? "the top" : table.MostMembers > 0 ? $"[[{table.Name[..^2]}]]" : $"[{table.Name}]";

    public static string Opening(KeyTable table) => $"<!-- Keys of {Heading(table)}: written by tools/manual/key-tables -->";

    public static string Updated(string page) => Marked().Replace(page, found =>
    {
        var table = CaseTables.All.Single(table => Heading(table) == found.Groups["heading"].Value);
        return $"{Opening(table)}\n\n{string.Join("\n\n", Paragraphs(table))}\n\n<!-- End of keys -->";
    });

    private static IEnumerable<string> Paragraphs(KeyTable table)
    {
        if (table.MostMembers > 0)
        {
            yield return FormattableString.Invariant($"A case may have up to {table.MostMembers:N0} `{Heading(table)}` tables.");
        }

        yield return CaseKeys.IsElement(table.Name) ? RowOfElements(table) : Rows(table.Keys, table.Blank);
        foreach (var alike in (table.Type?.Choices ?? []).GroupBy(type => type.Keys))
        {
            yield return string.Join("\n\n", alike.Select(type => $"**`type = \"{type.Word}\"`**: {type.Help}"));
            if (alike.Key.Length > 0)
            {
                if (alike.Count() > 1)
                {
                    yield return $"{string.Join(" and ", alike.Select(type => $"`{type.Word}`"))} take the same keys:";
                }

                yield return Rows(alike.Key, alike.First().Value);
            }
        }
    }

    private static string Rows(Key[] keys, object blank)
    {
        string Default(Key key) => key.IsRequired ? "**required**" : KeyNotes.Default(key, blank);
        var rows = keys.Select(key => $"| `{key.Word}` | {key.Help} | {KeyNotes.Values(key)} | {Default(key)} |");
        return string.Join('\n', ["| Key | Meaning | Values | Default |", "|---|---|---|---|", .. rows]);
    }

    // A row for each would say the same some fifty times.
    private static string RowOfElements(KeyTable table)
    {
        string symbols = string.Join(", ", table.Keys.Select(key => $"`{key.Word}`"));
        string usual = table == CompositionKeys.OfWire ? "0" : "the alloy's, or else not known";
        return "| Key | Meaning | Values | Default |\n|---|---|---|---|\n"
            + $"| {symbols} | The element's share of the mass. | {KeyNotes.Values(table.Keys[0])} | {usual} |";
    }

    [GeneratedRegex("<!-- Keys of (?<heading>[^:]+):.*?<!-- End of keys -->", RegexOptions.Singleline)]
    private static partial Regex Marked();
}
