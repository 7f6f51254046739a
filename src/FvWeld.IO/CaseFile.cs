using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO;

/// <summary>A valid case, and what its reader had to say.</summary>
/// <param name="Case">The case.</param>
/// <param name="Warnings">What was ignored or assumed in reading it.</param>
public sealed record LoadedCase(WeldCase Case, IReadOnlyList<string> Warnings);

/// <summary>Reads and writes TOML case files. An override is "key=value", such as "process.current=362 A".</summary>
public static class CaseFile
{
    /// <summary>Reads a case file. The files that it names are looked for beside it.</summary>
    /// <exception cref="InvalidCaseException">Lists everything wrong, with file and line.</exception>
    public static LoadedCase Load(string path, params IEnumerable<string> overrides) => CaseDocument.Load(path).With(overrides).Read();

    /// <summary>Reads a case from text. The files that it names are looked for in the current folder.</summary>
    /// <exception cref="InvalidCaseException">Lists everything wrong, with its line.</exception>
    public static LoadedCase Parse(string text, params IEnumerable<string> overrides) => CaseDocument.Parse(text).With(overrides).Read();

    /// <summary>The text of a case file that names no other file, has every default filled in, and reads back to the same numbers.</summary>
    /// <exception cref="InvalidCaseException">A pass has a wire of its own that differs in more than its feed.</exception>
    public static string Format(WeldCase weld) => PassValues.Unwritable(weld) is { Count: > 0 } problems
        ? throw new InvalidCaseException(problems)
        : CaseText.Of(CaseValues.Of(weld));
}
