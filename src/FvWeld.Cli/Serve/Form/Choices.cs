using FvWeld.IO.Cases;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The menu of a key that takes one of some words.</summary>
internal static class Choices
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["gmaw"] = "MIG, MAG",
        ["fcaw"] = "flux-cored",
        ["mcaw"] = "metal-cored",
        ["gtaw"] = "TIG",
        ["saw"] = "submerged",
        ["smaw"] = "stick",
        ["PA"] = "flat",
        ["PB"] = "horizontal fillet",
        ["PC"] = "horizontal",
        ["PD"] = "overhead fillet",
        ["PE"] = "overhead",
        ["PF"] = "vertical up",
        ["PG"] = "vertical down",
    };

    /// <summary>The chosen word and all of them, each with its text; null for any other kind of key.</summary>
    public static (string Chosen, List<(string Word, string Text)> All)? Of(string name, Key key, EditedCase edited, object? used)
    {
        string[]? words = key switch
        {
            ChoiceKey choices => choices.Words,
            FlagKey => ["true", "false"],
            _ => name == Selection.AlloyKey ? [.. MaterialLibrary.All.Select(alloy => alloy.Name)] : null,
        };
        if (words is null)
        {
            return null;
        }

        var all = words.Select(word => (word, TextOf(word)));
        if (Selection.Keys.Contains(name))
        {
            // Only a case that started without a process type or an alloy has the values that stand for one.
            bool hasOwn = edited.Start.Selection.WordOf(name).Length == 0;
            return (edited.Selection.WordOf(name), hasOwn ? [("", "the case's own"), .. all] : [.. all]);
        }

        string? given = edited.Document.Entries.GetValueOrDefault(name)?.Text;
        string usual = (given, used) switch
        {
            (null, bool flag) => flag ? "default: true" : "default: false",
            (null, string word) => "default: " + word,
            _ => "default",
        };
        return (given is null ? "" : WordFor(given, key, words, edited.Selection), [("", usual), .. all]);
    }

    private static string TextOf(string word) =>
        Meanings.TryGetValue(word, out string? meaning) ? $"{word.ToUpperInvariant()} ({meaning})" : word;

    /// <summary>A case may say "2F" for PB.</summary>
    private static string WordFor(string given, Key key, string[] words, Selection selection)
    {
        object? meant = key.Word switch
        {
            "type" => ProcessNames.Type(given)?.Type,
            "transfer" => ProcessNames.Transfer(given),
            "position" => ProcessNames.Position(given, selection.IsFillet),
            _ => null,
        };
        return meant is not null
            ? ((ChoiceKey)key).WordOf(meant)
            : Array.Find(words, word => word.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase)) ?? "";
    }
}
