using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Finds the declared keys by name. Repeated tables count from 0: probe.0.y, path.segment.1.speed.</summary>
internal static class CaseKeys
{
    private static readonly Dictionary<string, Key> ByName = Catalogue();

    public static IReadOnlyCollection<Key> All => ByName.Values;

    /// <summary>Sets of keys of which a case gives one. An override of one takes the place of the file's others.</summary>
    public static string[][] Alternatives { get; } =
    [
        ["process.arc_efficiency", "process.total_efficiency", "process.power"],
        ["path.length", "path.segment", "path.file"],
        ["grid.resolution", "grid.cells", "grid.file"],
        ["joint.file", "joint.top"],
        ["joint.file", "joint.bottom"],
    ];

    /// <summary>The <see cref="Alternatives"/> that may hold a key: in a pass, that pass's own.</summary>
    public static string[][] AlternativesAround(string key) => key.Split('.') is ["pass", var index, _]
        ? [.. new[] { PassInheritance.Powers, PassKeys.Starts }.Select(set => Array.ConvertAll(set, word => $"pass.{index}.{word}"))]
        : Alternatives;

    extension(Key key)
    {
        public Dimension Dimension => Unit.TryParse(key.Unit.Symbol, out var unit)
            ? unit.Dimension
            : throw new InvalidOperationException($"The unit of {key.Name}, {key.Unit.Symbol}, is not known.");
    }

    public static Key? Find(string key) => key.Contains('#') ? null : ByName.GetValueOrDefault(Pattern(key));

    /// <summary>Whether there is a table of this name, such as "wire", "probe" or "probe.0".</summary>
    public static bool IsTable(string name)
    {
        string prefix = Pattern(name) + ".";
        return ByName.Keys.Any(key => key.StartsWith(prefix, StringComparison.Ordinal));
    }

    /// <summary>Whether a key is <paramref name="table"/> itself or lies in it.</summary>
    public static bool IsWithin(string key, string table) =>
        key.StartsWith(table, StringComparison.Ordinal) && (key.Length == table.Length || key[table.Length] == '.');

    /// <summary>The known key that was most likely meant: one spelt nearly the same, or the same word in another table.</summary>
    public static string Nearest(string key)
    {
        string pattern = Pattern(key.ToLowerInvariant());
        int dot = pattern.LastIndexOf('.');
        string table = pattern[..(dot + 1)], word = pattern[(dot + 1)..];
        if (NearestElement(table, word) is { } element)
        {
            return element;
        }

        double Distance(string known)
        {
            int end = known.LastIndexOf('.') + 1;
            string knownWord = known[end..];
            bool partly = Math.Min(word.Length, knownWord.Length) > 2 && (knownWord.Contains(word) || word.Contains(knownWord));
            double spelling = Spelling.Distance(word, knownWord);
            return (partly ? Math.Min(spelling, 1 + spelling / 100) : spelling) + Math.Min(Spelling.Distance(table, known[..end]), 3) * 0.8;
        }

        // A pass repeats the case's keys, which are the likelier ones anywhere else.
        bool IsCandidate(string known) => !IsWithin(known, "pass") || table.StartsWith("pas", StringComparison.Ordinal)
            || known.Split('.')[^1] is PassKeys.Interpass or PassKeys.Wait;
        return ByName.Keys.Where(known => !IsElement(known) && IsCandidate(known)).MinBy(Distance)!
            .Replace("#", Array.Find(key.Split('.'), IsIndex) ?? "0");
    }

    public static bool IsIndex(string word) => word.Length is > 0 and < 7 && word.All(char.IsAsciiDigit) && (word == "0" || word[0] != '0');

    public static bool IsElement(string key) => IsWithin(key, CompositionKeys.Table.Name) || IsWithin(key, CompositionKeys.OfWire.Name);

    // Symbols are so short that by its spelling any short word would be near one.
    private static string? NearestElement(string table, string word)
    {
        const int MostSlips = 3, LongestSymbol = 2;
        string prefix = (table.StartsWith("wire.", StringComparison.Ordinal) ? CompositionKeys.OfWire : CompositionKeys.Table).Name + ".";
        string? symbol = Elements.Meant(word);
        bool isInTable = table == "composition." || Spelling.Distance(table, prefix) <= MostSlips;
        return isInTable ? prefix + (symbol ?? "S") : symbol is not null && word.Length > LongestSymbol ? prefix + symbol : null;
    }

    private static string Pattern(string key) =>
        ByName.ContainsKey(key) ? key : string.Join('.', Array.ConvertAll(key.Split('.'), word => IsIndex(word) ? "#" : word));

    private static Dictionary<string, Key> Catalogue()
    {
        // Keys of one name in several types of a table have the same kind and unit, so the first stands for all.
        var keys = new Dictionary<string, Key>();
        foreach (var table in CaseTables.All)
        {
            table.AllKeys.ForEach(key => keys.TryAdd(key.Name, key));
        }

        return keys;
    }
}
