namespace FvWeld.Cli.Commands;

internal sealed class DesignCommand() : WeldCommand("design", "Find settings that give a wanted weld")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
