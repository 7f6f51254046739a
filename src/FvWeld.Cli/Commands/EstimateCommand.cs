namespace FvWeld.Cli.Commands;

internal sealed class EstimateCommand() : WeldCommand("estimate", "Handbook formulas for a case")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
