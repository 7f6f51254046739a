namespace FvWeld.Cli.Commands;

internal sealed class RunCommand() : WeldCommand("run", "Solve a case by finite volumes")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
