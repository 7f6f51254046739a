using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads the value of an override, from which a shell may have taken the quotes.</summary>
internal static class OverrideValue
{
    public static Dictionary<string, Entry> Entries(string key, string value)
    {
        var known = CaseKeys.Find(key);
        bool structured = known is not (TextKey or ChoiceKey) && value is ['[' or '{', ..];
        if ((structured || value is ['"' or '\'', ..]) && AsToml(key, value) is { } entries)
        {
            return entries;
        }

        if (value is ['"', .., '"'] or ['\'', .., '\''])
        {
            value = value[1..^1];
        }

        bool isList = known is ListKey or CellsKey or ProfileKey;
        return new() { [key] = isList && !structured ? Bare($"[{value}]", 0) : structured ? Bare(value, 0) : Text(value) };
    }

    private static Entry Text(string text) => Entry.Override with { Text = text };

    private static Entry Unplaced(Entry entry) => Entry.Override with { Text = entry.Text, Items = entry.Items?.Select(Unplaced).ToList() };

    private static Dictionary<string, Entry>? AsToml(string key, string value)
    {
        try
        {
            var toml = new TomlEntries($"{key} = {value}", Entry.Override.File);
            return toml.Problems.Count > 0 ? null : toml.Entries.ToDictionary(pair => pair.Key, pair => Unplaced(pair.Value));
        }
        catch (InvalidCaseException)
        {
            return null;
        }
    }

    /// <summary>A list without quotes, such as [[20 C, 50 W/mK], [800 C, 27 W/mK]].</summary>
    private static Entry Bare(string text, int nesting)
    {
        if (text is not ['[', .., ']'] || nesting > 3)
        {
            return Text(text.Trim('"', '\''));
        }

        var items = new List<Entry>();
        for (int at = 1, start = 1, depth = 0; at < text.Length; at++)
        {
            depth += text[at] == '[' ? 1 : text[at] == ']' ? -1 : 0;
            if (at == text.Length - 1 || (text[at] == ',' && depth == 0))
            {
                if (text[start..at].Trim() is { Length: > 0 } item)
                {
                    items.Add(Bare(item, nesting + 1));
                }

                start = at + 1;
            }
        }

        return Entry.Override with { Items = items };
    }
}
