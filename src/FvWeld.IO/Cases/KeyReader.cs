using FvWeld.IO.Units;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>
/// Gives a document's values by key and collects what is wrong with them. A bad or missing number reads as NaN, so that reading
/// goes on and every fault is found in one go.
/// </summary>
internal sealed class KeyReader(CaseDocument document)
{
    private readonly HashSet<string> used = [];

    public CaseDocument Document => document;

    public List<InputProblem> Problems { get; } = [.. document.Faults];

    public List<string> Warnings { get; } = [];

    public HashSet<string> Silenced { get; } = [];

    public Entry? this[string key] => document.Entries.GetValueOrDefault(key);

    public bool Has(string keyOrTable) => document.Entries.Keys.Any(key => CaseKeys.IsWithin(key, keyOrTable));

    public void Fail(string key, string cause, string remedy) => Problems.Add(document.Locate(new InputProblem(key, cause, remedy)));

    /// <summary>Keeps the model's rules quiet about keys whose values stand in for ones that could not be read.</summary>
    public void Silence(params string[] keys) => Silenced.UnionWith(keys);

    /// <summary>The key's entry, which now counts as used.</summary>
    public Entry? Take(string key)
    {
        used.Add(key);
        return this[key] is { IsTable: false } entry ? entry : null;
    }

    /// <summary>The known keys of a table that nothing has read.</summary>
    public List<string> Unused(string table) =>
        [.. document.Entries.Keys.Where(key => CaseKeys.IsWithin(key, table) && !used.Contains(key) && CaseKeys.Find(key) is not null)];

    /// <summary>The names of a repeated table's members, in order: "probe.0", "probe.1".</summary>
    public List<string> Members(string table)
    {
        var names = new HashSet<string>();
        foreach (string key in document.Entries.Keys)
        {
            if (key.Length > table.Length && CaseKeys.IsWithin(key, table)
                && key[(table.Length + 1)..].Split('.')[0] is var index && CaseKeys.IsIndex(index))
            {
                names.Add($"{table}.{index}");
            }
        }

        List<string> ordered = [.. names];
        ordered.Sort((a, b) => a.Length == b.Length ? string.CompareOrdinal(a, b) : a.Length - b.Length);
        return ordered;
    }

    /// <summary>A table's part, with every key that its declaration can set. For a repeated table, name the member.</summary>
    public T Read<T>(KeyTable table, string? member = null)
        where T : class => Over((T)table.Blank, table.Keys, member);

    /// <summary>As <see cref="Read"/>, starting from a part that has values of its own.</summary>
    public T Over<T>(T part, Key[] keys, string? member = null)
        where T : class
    {
        foreach (var key in keys)
        {
            if (key.Set is { } set && Value(key, key.NameIn(member)) is { } value)
            {
                part = (T)set(part, value);
            }
        }

        return part;
    }

    public double? Number(string key) => Take(key) is { } entry ? Number(key, entry, CaseKeys.Find(key)!.Dimension) : null;

    public double Number(string key, Entry entry, Dimension dimension)
    {
        double si = double.NaN;
        var problem = entry.Text is null
            ? new(key, "a list stands where one value belongs", $"Give {dimension.Name}")
            : Quantity.Read(key, entry.Text, dimension, out si);
        if (problem is not null)
        {
            Problems.Add(entry.Place(problem));
        }

        return si;
    }

    public double Missing(string key, string? remedy = null)
    {
        int dot = key.LastIndexOf('.');
        var dimension = CaseKeys.Find(key)!.Dimension;
        string table = CaseKeys.IsIndex(key.Split('.')[^2]) ? "this table" : $"[{key[..dot]}]";
        Fail(key, "it is missing", remedy ?? $"Add {key[(dot + 1)..]} = \"... {dimension.UsualUnit}\" to {table}");
        return double.NaN;
    }

    /// <summary>A list of quantities; one alone counts as a list.</summary>
    public double[]? Numbers(string key)
    {
        if (Take(key) is not { } entry)
        {
            return null;
        }

        var items = entry.Items ?? [entry];
        double[] numbers = new double[items.Count];
        for (int n = 0; n < numbers.Length; n++)
        {
            numbers[n] = Number(key, items[n], CaseKeys.Find(key)!.Dimension);
        }

        return numbers;
    }

    /// <summary>A list of pairs of quantities; null if it has a fault.</summary>
    public List<(double, double)>? Pairs(string key, Entry entry, Dimension first, Dimension second)
    {
        int before = Problems.Count;
        var pairs = new List<(double, double)>();
        foreach (var item in entry.Items is { Count: > 0 } items ? items : [entry])
        {
            if (item.Items is not [var a, var b])
            {
                string form = $"[\"... {first.UsualUnit}\", \"... {second.UsualUnit}\"]";
                Problems.Add(item.Place(new(key, "this is not a list of pairs", $"Write [{form}, {form}]")));
                return null;
            }

            pairs.Add((Number(key, a, first), Number(key, b, second)));
        }

        return Problems.Count == before ? pairs : null;
    }

    public string? Text(string key)
    {
        var entry = Take(key);
        if (entry is { Text: null })
        {
            Fail(key, "a list stands where a text belongs", "Give a text in quotes");
        }

        return entry?.Text;
    }

    /// <summary>What the key's word stands for; null if the key is absent or has another.</summary>
    public Choice? Choice(string key, ChoiceKey declared) =>
        Word(key, declared.Words) is { } word ? Array.Find(declared.Choices, choice => choice.Word == word) : null;

    /// <summary>What a name stands for; the default if the key is absent, or <paramref name="find"/> does not know its name.</summary>
    public T? Named<T>(string key, Func<string, T?> find, string remedy)
    {
        if (Text(key) is not { } text)
        {
            return default;
        }

        var found = find(text);
        if (found is null)
        {
            Fail(key, $"{Quantity.Quoted(text)} is not known", remedy);
        }

        return found;
    }

    /// <summary>The path of a file that a key names: beside the case, or for an override first in the current folder.</summary>
    public string PathOf(string key, string name)
    {
        name = FileFence.Exists(Path.Combine(document.Folder, name)) ? name : name.Replace('\\', '/');
        return this[key] is { IsOverride: true } && FileFence.Exists(name) ? name : Path.Combine(document.Folder, name);
    }

    /// <summary>Reads another file, and keeps its faults with the case's.</summary>
    public T? FromFile<T>(string key, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InvalidCaseException error)
        {
            foreach (var problem in error.Problems)
            {
                // A fault of the file as a whole is shown at the line that names it.
                Problems.Add(problem is { Line: null, File: { } file }
                    ? document.Locate(new InputProblem(key, $"{file}: {problem.Cause}", problem.Remedy))
                    : document.Locate(problem.Key.Length == 0 ? problem with { Key = key } : problem));
            }

            return null;
        }
    }

    private object? Value(Key key, string name)
    {
        if (Take(name) is null)
        {
            return key.IsRequired ? Lacking(key, name) : null;
        }

        return key switch
        {
            NumberKey => Number(name),
            ListKey => Numbers(name),
            ChoiceKey choices => Choice(name, choices)?.Value,
            SubsetKey subset => Subset(name, subset),
            FlagKey => Word(name, "true", "false") is { } word ? word == "true" : null,
            _ => Label(name),
        };
    }

    private double? Lacking(Key key, string name)
    {
        Missing(name, key is NumberKey { Unit.Symbol.Length: > 0 } ? null : $"Give {key.Word}");
        return key is NumberKey ? double.NaN : null;
    }

    /// <summary>A list of words, or one text of them with commas between; null if it has a fault.</summary>
    private int? Subset(string key, SubsetKey declared)
    {
        var entry = Take(key)!;
        var items = entry.Items ?? [entry];
        if (items.Any(item => string.IsNullOrWhiteSpace(item.Text)))
        {
            Fail(key, "this is neither a word nor a list of words", declared.Remedy);
            return null;
        }

        string[] words = [.. items.SelectMany(item => item.Text!.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))];
        if (Array.Find(words, word => declared.BitsOf(word) is null) is { } unknown)
        {
            Fail(key, $"{Quantity.Quoted(unknown)} is not known", declared.Remedy);
            return null;
        }

        int bits = words.Aggregate(0, (sum, word) => sum | declared.BitsOf(word)!.Value);
        if (bits != 0 && words.Contains(SubsetKey.None))
        {
            Fail(key, $"\"{SubsetKey.None}\" is listed with others", declared.Remedy);
            return null;
        }

        return bits;
    }

    /// <summary>One of some words, in any letter case; null if the key is absent or has another.</summary>
    private string? Word(string key, params string[] words)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        static string Plain(string word) => word.Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-');
        if (Array.Find(words, word => Plain(word) == Plain(text)) is { } found)
        {
            return found;
        }

        Fail(key, $"{Quantity.Quoted(text)} is not known", "Give one of " + string.Join(", ", words));
        return null;
    }

    /// <summary>
    /// A text for people. Cyrillic or Greek in an old code page reads as runs of accented letters, which no Western word has.
    /// </summary>
    private string? Label(string key)
    {
        string? text = Text(key);
        int run = 0;
        if (text is not null && Array.Exists(text.ToCharArray(), letter => (run = letter is >= 'À' and <= 'ÿ' ? run + 1 : 0) > 3))
        {
            Warnings.Add($"{key} looks garbled when read as Windows-1252. If it is, save the case as UTF-8; no number is affected.");
        }

        return text;
    }
}
