using FvWeld.IO.Macrographs;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>
/// A case as it was typed, before it is checked. It is immutable and safe to share between threads; an override is cheap, and its
/// faults are reported by <see cref="Read"/> with all the others.
/// </summary>
internal sealed class CaseDocument
{
    /// <summary>Room for the most segments that a path may have, written out in full.</summary>
    public const long MaxBytes = 2_000_000;

    /// <summary>A picture that is written into the case comes on top; base64 takes four letters for three bytes.</summary>
    public const long MaxBytesWithPicture = MaxBytes + 4 * (PictureFile.MaxBytes / 3 + 1);

    private readonly Dictionary<string, Entry> entries;

    private CaseDocument(string file, string folder, Dictionary<string, Entry> entries, IReadOnlyList<InputProblem> faults)
    {
        File = file;
        Folder = folder;
        Faults = faults;
        this.entries = entries;
    }

    /// <summary>The path as the user gave it, for messages.</summary>
    public string File { get; }

    /// <summary>Where the files that the case names are looked for.</summary>
    public string Folder { get; }

    public IReadOnlyDictionary<string, Entry> Entries => entries;

    /// <summary>Repeated keys and malformed overrides.</summary>
    public IReadOnlyList<InputProblem> Faults { get; }

    /// <summary>Told, from any thread, how each table was read that this case or one made from it names.</summary>
    public Action<string>? OnTableRead { get; private init; }

    /// <exception cref="InvalidCaseException">The file cannot be read, or is not TOML.</exception>
    public static CaseDocument Load(string path) =>
        Parse(TextFile.ReadBytes(path, MaxBytesWithPicture), path, Path.GetDirectoryName(path) ?? "");

    /// <exception cref="InvalidCaseException">The file is too large, or is not TOML.</exception>
    public static CaseDocument Parse(byte[] file, string name, string folder = "")
    {
        string text = TextFile.Decode(file);
        int picture = text.IndexOf(PictureFile.DataPrefix, StringComparison.Ordinal);
        int pictureLength = picture < 0 ? 0 : Math.Max(text.AsSpan(picture).IndexOfAny("\"'\n"), 0);
        return file.Length - pictureLength > MaxBytes ? throw TextFile.TooLarge(name, MaxBytes) : Parse(text, name, folder);
    }

    /// <exception cref="InvalidCaseException">The text is not TOML.</exception>
    public static CaseDocument Parse(string text, string name = "case", string folder = "")
    {
        // Text copied from a web page holds no-break spaces, which TOML refuses.
        var toml = new TomlEntries(text.TrimStart('\uFEFF').Replace('\u00A0', ' '), name);
        return new(name, folder, toml.Entries, toml.Problems);
    }

    public CaseDocument Telling(Action<string> onTableRead) => new(File, Folder, entries, Faults) { OnTableRead = onTableRead };

    public CaseDocument With(IEnumerable<string> assignments) => assignments.Aggregate(this, (document, next) => document.With(next));

    /// <summary>Applies "key=value".</summary>
    public CaseDocument With(string assignment) => assignment.Split('=', 2) is [var key, var value] && key.Trim().Length > 0
        ? With(key, value)
        : WithFault(new("", $"{Quantity.Quoted(assignment)} is not key=value", "Write it like --set process.voltage=\"29 V\""));

    /// <summary>Sets a numeric key to a value in SI, exactly.</summary>
    public CaseDocument With(string key, double si) =>
        With(key, Quantity.Format(si, CaseKeys.Find(Resolve(key))?.Dimension ?? Dimension.None));

    /// <summary>Sets a key to a value written as in the file, its quotes optional. No value at all removes the key or table.</summary>
    public CaseDocument With(string key, string value)
    {
        if (key.Length > TomlEntries.LongestKey)
        {
            return WithFault(TomlEntries.TooLong(key));
        }

        (key, value) = (Resolve(key), value.Trim());
        if (value.Length == 0 && (CaseKeys.Find(key) is not null || CaseKeys.IsTable(key) || entries.ContainsKey(key)))
        {
            return Without(key);
        }

        if (key.StartsWith("path.segment.", StringComparison.Ordinal) && entries.ContainsKey("path.file"))
        {
            const string Remedy = "Edit the table, or change the case.toml of its results, which lists the segments";
            return WithFault(new(key, "the route comes from the table path.file", Remedy));
        }

        var changed = new Dictionary<string, Entry>(entries);
        bool FromFile(string other) => !entries[other].IsOverride;
        foreach (string[] set in CaseKeys.AlternativesAround(key))
        {
            if (Array.Find(set, member => CaseKeys.IsWithin(key, member)) is { } chosen)
            {
                Remove(
                    changed, other => FromFile(other) && Array.Exists(set, member => member != chosen && CaseKeys.IsWithin(other, member)));
            }
        }

        Remove(changed, other => CaseKeys.IsWithin(other, key) || (key == other + ".file" && CaseKeys.Find(other) is not null));
        foreach (var (name, entry) in OverrideValue.Entries(key, value))
        {
            changed[name] = entry;
        }

        return Changed(changed, Faults);
    }

    /// <summary>Removes a key, or a table with all that it holds.</summary>
    public CaseDocument Without(string keyOrTable)
    {
        string name = Resolve(keyOrTable);
        var changed = new Dictionary<string, Entry>(entries);
        Remove(changed, key => CaseKeys.IsWithin(key, name));
        return Changed(changed, Faults);
    }

    /// <exception cref="InvalidCaseException">Lists everything wrong, with file and line.</exception>
    public LoadedCase Read() => CaseReader.Read(this);

    /// <summary>A numeric key's value in SI, given or by default; null if it has none, or is a table against the temperature.</summary>
    /// <exception cref="InvalidCaseException">The value is a default, and the case is not valid.</exception>
    public double? ValueOf(string key)
    {
        key = Resolve(key);
        if (CaseKeys.Find(key) is not { IsNumeric: true } known)
        {
            return null;
        }

        return entries.GetValueOrDefault(key)?.Text is { } text && Quantity.Read(key, text, known.Dimension, out double si) is null
            ? si
            : DefaultOf(key);
    }

    /// <summary>The key in its plain form: probe[0].y, and probe.toe.y for a first probe named "toe", are both probe.0.y.</summary>
    public string Resolve(string key)
    {
        key = key.Trim().Replace('[', '.').Replace("]", "");
        if (!CaseKeys.IsWithin(key, "probe") || CaseKeys.Find(key) is not null)
        {
            return key;
        }

        foreach (var (name, entry) in entries)
        {
            if (name.Split('.') is ["probe", var index, "name"] && entry.Text is { } label && CaseKeys.IsWithin(key, "probe." + label))
            {
                return "probe." + index + key[("probe." + label).Length..];
            }
        }

        return key;
    }

    /// <summary>Adds file and line to a solver's problems.</summary>
    public InvalidCaseException Locate(InvalidCaseException error) => new([.. error.Problems.Select(Locate)]);

    /// <summary>
    /// Places a problem at its key, or else at the nearest table around it. One that is not about a case key is left alone.
    /// </summary>
    public InputProblem Locate(InputProblem problem)
    {
        string key = Resolve(problem.Key);
        if (problem.File is not null || !(entries.ContainsKey(key) || CaseKeys.Find(key) is not null || CaseKeys.IsTable(key)))
        {
            return problem;
        }

        for (; key.Length > 0; key = key[..Math.Max(key.LastIndexOf('.'), 0)])
        {
            var inside = entries.Where(pair => CaseKeys.IsWithin(pair.Key, key)).Select(pair => pair.Value);
            if ((entries.GetValueOrDefault(key) ?? inside.MinBy(entry => entry.Line ?? int.MaxValue)) is { } found)
            {
                return found.Place(problem);
            }
        }

        return problem with { File = File };
    }

    private double? DefaultOf(string key)
    {
        var weld = Read().Case;
        if (key.Split('.') is ["pass", var index, var word])
        {
            int n = new KeyReader(this).Members("pass").IndexOf("pass." + index);
            if (n < 0 || word == PassKeys.Wait)
            {
                return null;
            }

            (weld, key) = (weld.Pass(n), PassKeys.InCase(word == PassKeys.Interpass ? PassKeys.Preheat : word));
        }

        return CaseValues.Of(weld.WithoutPasses().ReadyToSolve()).Find(value => value.Key == key)?.Value as double?;
    }

    private CaseDocument WithFault(InputProblem fault) => Changed(entries, [.. Faults, Entry.Override.Place(fault)]);

    private CaseDocument Changed(Dictionary<string, Entry> changed, IReadOnlyList<InputProblem> faults) =>
        new(File, Folder, changed, faults) { OnTableRead = OnTableRead };

    private void Remove(Dictionary<string, Entry> from, Func<string, bool> unwanted)
    {
        foreach (string key in entries.Keys.Where(unwanted))
        {
            from.Remove(key);
        }
    }
}
