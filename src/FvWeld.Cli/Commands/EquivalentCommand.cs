namespace FvWeld.Cli.Commands;

internal sealed class EquivalentCommand() : WeldCommand("equivalent", "Fit a Goldak source to a full solution")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
