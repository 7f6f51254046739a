using System.Globalization;
using FvWeld.IO.Cases;

namespace FvWeld.IO.Validation;

/// <summary>The lists and texts of claims.toml and recorded.toml, with each fault at its line.</summary>
internal sealed class TomlFile
{
    private readonly Dictionary<string, Entry> entries;
    private readonly HashSet<string> used = [];
    private readonly string file;

    /// <exception cref="InvalidCaseException">The text is not TOML, or repeats a key.</exception>
    public TomlFile(string text, string file)
    {
        var toml = new TomlEntries(text, file);
        (entries, this.file) = (toml.Problems.Count == 0 ? toml.Entries : throw new InvalidCaseException(toml.Problems), file);
    }

    public static InvalidCaseException Fault(Entry entry, string cause, string remedy) => new([entry.Place(new("", cause, remedy))]);

    /// <summary>A text on one line.</summary>
    public static string Text(Entry entry) => string.Join(' ',
        (entry.Text ?? throw Fault(entry, "this is not a text", "Give one in quotes"))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static double Number(Entry entry, string text, NumberStyles styles = NumberStyles.Float) =>
        double.TryParse(text, styles, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw Fault(entry, $"\"{text}\" is not a plain number", "Give digits and a decimal point, with no unit");

    /// <summary>The texts of a list that has from <paramref name="least"/> to <paramref name="most"/> of them.</summary>
    public static string[] Cells(Entry entry, int least, int most, string form) =>
        entry.Items is { } items && items.Count >= least && items.Count <= most
            ? [.. items.Select(Text)]
            : throw Fault(entry, "this list has the wrong form", $"Give {form}");

    public Entry? Find(string key)
    {
        used.Add(key);
        return entries.GetValueOrDefault(key);
    }

    public Entry Get(string key) => Find(key) ?? throw Fault(new(file, null), $"the key {key} is missing", "Add it");

    /// <summary>Empty if the key is not given.</summary>
    public IReadOnlyList<Entry> List(string key) =>
        Find(key) is not { } entry ? [] : entry.Items ?? throw Fault(entry, $"{key} is not a list", "Put it in square brackets");

    /// <summary>The keys of a table, in the file's order.</summary>
    public List<(string Name, Entry Entry)> Members(string table) =>
    [
        .. entries.Keys.Where(key => key.StartsWith(table + ".", StringComparison.Ordinal))
            .Select(key => (Name: key[(table.Length + 1)..], Entry: Get(key)))
            .OrderBy(member => member.Entry.Line),
    ];

    /// <summary>A misspelt key would otherwise drop its claims, or score a fitted value, in silence.</summary>
    public void RefuseUnusedKeys()
    {
        foreach (var (key, entry) in entries.Where(pair => !pair.Value.IsTable && !used.Contains(pair.Key)))
        {
            throw Fault(entry, $"the key {key} is not known", "Correct or remove it");
        }
    }
}
