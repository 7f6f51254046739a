namespace FvWeld.Cli.Commands;

internal sealed class CompareCommand() : WeldCommand("compare", "Both solvers, and where they differ")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
