using System.CommandLine;
using System.Globalization;

namespace FvWeld.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class SharedOptions
{
    private const int MostThreads = 1024;

    public Option<string> Output { get; } = new("--output", "-o")
    {
        Description = "The results folder [default: results/<case name>]",
        HelpName = "DIR",
    };

    public Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a key of the case, such as process.voltage=\"29 V\"; repeatable",
        HelpName = "KEY=VALUE",
    };

    public Option<bool> Json { get; } = Flag("--json", "Print the summary or the error as JSON, and nothing else, on standard output");

    public Option<string> Threads { get; } = new("--threads") { Description = "The most threads to use [default: all cores]", HelpName = "N" };

    public Option<bool> NoFields { get; } = Flag("--no-fields", "Write no HDF5 and ParaView files");

    public Option<bool> Quiet { get; } = Flag("--quiet", "Print only warnings and errors");

    public Option<bool> Verbose { get; } = Flag("--verbose", "Print the log as it is written");

    public Option<bool> Version { get; } = Flag("--version", "Print the version");

    public static int? ThreadCount(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count is >= 1 and <= MostThreads ? count : null;

    public void AddTo(RootCommand root)
    {
        Threads.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && ThreadCount(token.Value) is null)
            {
                result.AddError(Invariant($"--threads needs a whole number from 1 to {MostThreads}, not \"{token.Value}\"."));
            }
        });
        Output.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && string.IsNullOrWhiteSpace(token.Value))
            {
                result.AddError("-o needs the name of a folder.");
            }
        });

        // The parser's own --version works only before a command.
        root.Options.Remove(root.Options.First(option => option is VersionOption));
        foreach (var option in (Option[])[Output, Set, Json, Threads, NoFields, Quiet, Verbose, Version])
        {
            option.Recursive = true;
            root.Options.Add(option);
        }
    }

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };
}
