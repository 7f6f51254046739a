using System.CommandLine;

namespace FvWeld.Cli.Commands;

/// <summary>A command of fvweld. It reports a failure by throwing; <see cref="Failure"/> gives the message and the exit code.</summary>
internal abstract class WeldCommand : Command
{
    protected WeldCommand(string name, string description, bool takesCase = true)
        : base(name, description)
    {
        if (takesCase)
        {
            Case = new("CASE") { Description = "A case file, the name of a built-in example, or - for standard input" };
            Arguments.Add(Case);
        }
    }

    public Argument<string>? Case { get; }

    /// <summary>Does the work, and gives the exit code.</summary>
    public abstract int Run(CommandContext context);
}
