using System.Globalization;
using FvWeld.IO.Units;
using Tomlyn.Syntax;

namespace FvWeld.IO.Cases;

/// <summary>Words the TOML parser's complaints for someone who has never seen TOML.</summary>
internal static class SyntaxFaults
{
    private const int Most = 20;

    /// <summary>A parser that has lost its place complains of good lines, so after the first fault only plainly bad ones are named.</summary>
    public static List<InputProblem> Of(DiagnosticsBag diagnostics, string text, string file)
    {
        string[] lines = text.Split('\n');
        var problems = new List<InputProblem>();
        foreach (var fault in diagnostics.DistinctBy(fault => fault.Span.Start.Line).OrderBy(fault => fault.Span.Start.Line).Take(Most))
        {
            int line = Math.Clamp(fault.Span.Start.Line, 0, lines.Length - 1);
            string complaint = fault.Message[..Math.Min(fault.Message.Length, 120)].ReplaceLineEndings(" ").TrimEnd('.');
            if (Explain(lines, line, problems.Count == 0 ? complaint : null) is { } problem)
            {
                problems.Add(problem with { File = file, Line = line + 1 });
            }
        }

        return problems;
    }

    private static InputProblem? Explain(string[] lines, int line, string? complaint)
    {
        string[] sides = lines[line].Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 and < 60 } word, var rest]
            || !word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.'))
        {
            return complaint is null
                ? null
                : new(
                    "",
                    $"{Quantity.Quoted(lines[line].Trim())} is not TOML ({complaint})",
                    "Write [table] or key = \"value\", one on each line");
        }

        string? heading = lines.Take(line).Select(other => other.Split('#')[0].Trim())
            .LastOrDefault(other => other.StartsWith('[') && other.EndsWith(']') && !other.Contains(','));
        string key = heading is null or { Length: > TomlEntries.LongestKey } ? word : $"{heading.Trim('[', ']', ' ')}.{word}";
        string value = rest.Split('#')[0].Trim();
        bool mayBeRight = value is ['"' or '\'' or '[' or '{', ..] or "true" or "false"
            || (value is [>= '0' and <= '9' or '-', ..] && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _));
        return value switch
        {
            "" => new(key, "the value is missing", "Give one, or remove the line"),
            ['“' or '”' or '„' or '‘', ..] => new(key, "the quotes are typographic ones", "Use straight quotes, \""),
            _ when !mayBeRight => new(key, $"{Quantity.Quoted(value)} needs quotes", $"Write {word} = {Quantity.Quoted(value)}"),
            _ when complaint is null => null,
            ['"', ..] when value.Contains('\\') => new(
                key, "a backslash in double quotes starts an escape", "Use / in a path, or single quotes"),
            _ => new(key, $"the value is not TOML ({complaint})", "Check its quotes, commas and brackets"),
        };
    }
}
