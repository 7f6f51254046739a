using System.CommandLine;
using System.CommandLine.Parsing;
using FvWeld.Cli.Commands;
using FvWeld.IO.Cases;

namespace FvWeld.Cli;

internal static class Usage
{
    /// <summary>What is wrong with a command line; nothing if it can run.</summary>
    public static List<InputProblem> Faults(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is WeldCommand && parsed.Errors.Count == 0)
        {
            return [];
        }

        string help = command is WeldCommand ? $"See `fvweld {command.Name} --help`" : "See `fvweld --help`";

        // A misspelt option may have been taken for the case, so every word is looked at.
        var stray = parsed.Tokens.FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', '-', ..] });
        if ((stray?.Value ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null)) is not { } word)
        {
            var causes = parsed.Errors.Select(error => error.Message.TrimEnd('.')).DefaultIfEmpty("a command is missing");
            return [.. causes.Select(cause => new InputProblem("", cause, help))];
        }

        Symbol[] known = [.. command.Subcommands, .. command.Options, .. parsed.RootCommandResult.Command.Options];
        string nearest = known.MinBy(symbol => Spelling.Distance(word, symbol.Name))!.Name;
        bool followsSet = parsed.Tokens.Any(token => token.Value == "--set") && !word.StartsWith('-');
        string hint = followsSet && command is WeldCommand ? "A value with a space needs quotes: --set process.voltage=\"29 V\". "
            : Spelling.Distance(word, nearest) <= 2 ? $"Did you mean {nearest}? "
            : "";
        return [new("", $"\"{word}\" is not a known {(command is WeldCommand ? "option or argument" : "command")}", hint + help)];
    }
}
