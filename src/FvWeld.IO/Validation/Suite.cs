using FvWeld.IO.Cases;

namespace FvWeld.IO.Validation;

/// <summary>The published cases in a folder laid out like validation/; without a folder, the built-in ones.</summary>
internal sealed class Suite(string? folder)
{
    public const string Claims = "claims.toml", Recorded = "recorded.toml";

    private const string Root = "validation/";

    /// <summary>The built-in files, by their paths inside validation/.</summary>
    public static IEnumerable<(string Name, string Text)> BuiltInFiles =>
        BuiltIn.Names(Root).Select(name => (name[Root.Length..], BuiltIn.Text(name)));

    /// <summary>Reads the named cases, or all if none is named.</summary>
    /// <exception cref="InvalidCaseException">A name is not known, or a case is wrong.</exception>
    public List<PublishedCase> Read(IReadOnlyList<string> wanted)
    {
        string[] names = [.. Names().Order(StringComparer.Ordinal)];
        if (names.Length == 0)
        {
            throw new InvalidCaseException("--from", $"no folder in {folder} holds a {Claims}", "Give a folder laid out like validation/");
        }

        return wanted.FirstOrDefault(name => !names.Contains(name)) is { } unknown
            ? throw new InvalidCaseException("", $"there is no published case \"{unknown}\"", $"Give any of {string.Join(", ", names)}")
            : [.. names.Where(name => wanted.Count == 0 || wanted.Contains(name)).Select(name => ClaimsFile.Read(this, name))];
    }

    public string PathOf(string name, string file) => folder is null ? $"{Root}{name}/{file}" : Path.Combine(folder, name, file);

    public bool Holds(string name, string file) =>
        folder is null ? BuiltIn.Find(PathOf(name, file)) is not null : File.Exists(PathOf(name, file));

    public string Text(string name, string file) =>
        folder is null ? BuiltIn.Text(PathOf(name, file)) : TextFile.Read(PathOf(name, file), CaseDocument.MaxBytes);

    public CaseDocument Case(string name, string file) =>
        folder is null ? CaseDocument.Parse(Text(name, file), PathOf(name, file)) : CaseDocument.Load(PathOf(name, file));

    private IEnumerable<string> Names() =>
        (folder is null
            ? BuiltIn.Names(Root).Select(name => name.Split('/')[1]).Distinct()
            : Directory.Exists(folder) ? Directory.GetDirectories(folder).Select(path => Path.GetFileName(path)) : [])
        .Where(name => Holds(name, Claims));
}
