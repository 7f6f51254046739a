namespace FvWeld.Cli.Commands;

internal sealed class ConvergeCommand() : WeldCommand("converge", "Three grids: the observed order and an error bar on each result")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
