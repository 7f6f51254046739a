using System.CommandLine;
using FvWeld.Cli.Commands;
using FvWeld.IO.Cases;

namespace FvWeld.Cli;

internal static class Usage
{
    /// <summary>What is wrong with a command line; nothing if it can run.</summary>
    public static List<string> Faults(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is WeldCommand && parsed.Errors.Count == 0)
        {
            return [];
        }

        string help = command is WeldCommand ? $"See `fvweld {command.Name} --help`." : "See `fvweld --help`.";
        string[] known = [.. command.Subcommands.Select(other => other.Name), .. command.Options.Concat(parsed.RootCommandResult.Command.Options).Select(option => option.Name)];

        // A misspelt option may have been taken for the case, so every word is looked at.
        var strays = parsed.Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
        if ((strays.FirstOrDefault()?.Value ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null)) is not { } word)
        {
            return [.. parsed.Errors.Select(error => $"{error.Message} {help}").DefaultIfEmpty($"a command is missing. {help}")];
        }

        string nearest = known.MinBy(name => Spelling.Distance(word, name))!;
        string hint = Spelling.Distance(word, nearest) <= 2 ? $"Did you mean {nearest}? "
            : parsed.Tokens.Any(token => token.Value == "--set") && !word.StartsWith('-') ? "A value with a space needs quotes: --set process.current=\"362 A\". "
            : "";
        return [$"\"{word}\" is not a known {(command is WeldCommand ? "option or argument" : "command")}. {hint}{help}"];
    }
}
