using FvWeld.IO;
using FvWeld.IO.Cases;

namespace FvWeld.Cli;

/// <summary>The cases of examples/, which are built in.</summary>
internal static class Examples
{
    public static IEnumerable<string> Names => BuiltIn.CaseNames("examples/");

    public static string? Text(string name) => BuiltIn.Find($"examples/{name}.toml");

    /// <summary>The file names and texts of the tables that go with an example, such as fillet-welds.csv.</summary>
    public static IEnumerable<(string Name, string Text)> Tables(string name) => BuiltIn.Names($"examples/{name}-")
        .Where(file => file.EndsWith(".csv", StringComparison.Ordinal))
        .Select(file => (Path.GetFileName(file), BuiltIn.Text(file)));

    /// <summary>The case file at a path; failing that, the example of that bare name.</summary>
    public static CaseDocument Open(string path)
    {
        if (File.Exists(path) || Text(path) is not { } text)
        {
            return CaseDocument.Load(path);
        }

        // Whoever has made fillet.toml and edited it does not mean the original.
        return File.Exists(path + ".toml") ? CaseDocument.Load(path + ".toml") : CaseDocument.Parse(text, $"example {path}");
    }
}
