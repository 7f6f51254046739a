namespace FvWeld.Cli.Commands;

internal sealed class CalibrateCommand() : WeldCommand("calibrate", "Fit inputs to measurements")
{
    public override int Run(CommandContext context) => throw new InvalidCaseException("", "this version cannot do that yet", "Use another command");
}
