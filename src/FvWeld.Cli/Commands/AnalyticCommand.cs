namespace FvWeld.Cli.Commands;

internal sealed class AnalyticCommand() : WeldCommand("analytic", "Solve a case by Green's functions")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
