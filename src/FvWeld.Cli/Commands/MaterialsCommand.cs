namespace FvWeld.Cli.Commands;

internal sealed class MaterialsCommand() : WeldCommand("materials", "List the library's alloys", takesCase: false)
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
