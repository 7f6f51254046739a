namespace FvWeld.Cli.Commands;

internal sealed class SweepCommand() : WeldCommand("sweep", "Solve many welds")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
