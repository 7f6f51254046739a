namespace FvWeld.Cli.Commands;

internal sealed class ValidateCommand() : WeldCommand("validate", "Run the published cases", takesCase: false)
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
