using FvWeld.IO.Units;
using Tomlyn.Syntax;

namespace FvWeld.IO.Cases;

/// <summary>Words the TOML parser's complaints for someone who has never seen TOML.</summary>
internal static class SyntaxFaults
{
    private const int Most = 10;

    /// <summary>One problem a line, since a parser that has lost its place complains of every token after.</summary>
    public static List<InputProblem> Of(DiagnosticsBag diagnostics, string text, string file)
    {
        string[] lines = text.Split('\n');
        return [.. diagnostics.DistinctBy(fault => fault.Span.Start.Line).Take(Most).Select(fault =>
        {
            int line = Math.Clamp(fault.Span.Start.Line, 0, lines.Length - 1);
            return Explain(lines, line, fault.Message) with { File = file, Line = line + 1 };
        })];
    }

    private static InputProblem Explain(string[] lines, int line, string complaint)
    {
        string[] sides = lines[line].Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [var word, var rest] || word.Length is 0 or > 60 || !word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.'))
        {
            return new("", $"{Quantity.Quoted(lines[line].Trim())} is not TOML ({Short(complaint)})", "Write [table] or key = \"value\", one on each line");
        }

        string? heading = lines.Take(line).Select(other => other.Split('#')[0].Trim())
            .LastOrDefault(other => other.StartsWith('[') && other.EndsWith(']') && !other.Contains(','));
        string key = heading is null ? word : $"{heading.Trim('[', ']', ' ')}.{word}", value = rest.Split('#')[0].Trim();
        return value switch
        {
            "" => new(key, "the value is missing", "Give one, or remove the line"),
            ['“' or '”' or '„' or '‘', ..] => new(key, "the quotes are typographic ones", "Use straight quotes, \""),
            ['"', ..] when value.Contains('\\') => new(key, "a backslash in double quotes starts an escape", "Use / in a path, or single quotes"),
            ['"' or '\'' or '[' or '{', ..] => new(key, $"the value is not TOML ({Short(complaint)})", "Check its quotes, commas and brackets"),
            _ => new(key, $"{Quantity.Quoted(value)} needs quotes", $"Write {word} = {Quantity.Quoted(value)}"),
        };
    }

    private static string Short(string complaint) => (complaint.Length > 120 ? complaint[..120] : complaint).ReplaceLineEndings(" ").TrimEnd('.');
}
