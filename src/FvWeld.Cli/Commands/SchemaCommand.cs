using FvWeld.IO.Cases;

namespace FvWeld.Cli.Commands;

internal sealed class SchemaCommand() : WeldCommand("schema", "Print a JSON Schema of the case file, for editors", takesCase: false)
{
    public override int Run(CommandContext context)
    {
        context.Out.WriteLine(CaseSchema.Text());
        return ExitCode.Done;
    }
}
