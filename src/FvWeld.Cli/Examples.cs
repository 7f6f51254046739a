using FvWeld.IO;
using FvWeld.IO.Cases;

namespace FvWeld.Cli;

/// <summary>The cases of examples/, which are built in.</summary>
internal static class Examples
{
    public static IEnumerable<string> Names => BuiltIn.CaseNames("examples/");

    public static string? Text(string name) => BuiltIn.Find($"examples/{name}.toml");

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
