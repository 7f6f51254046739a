using FvWeld.IO.Cases;

namespace FvWeld.Cli.Commands;

internal sealed class SchemaCommand() : WeldCommand("schema", "Print a JSON Schema of the case file, for editors", takesCase: false)
{
    public override int Run(CommandContext context)
    {
        if (context.GivenOutput is not null || context.Overrides.Count > 0)
        {
            throw new InvalidCaseException(
                context.GivenOutput is null ? "--set" : "-o", "the schema is only printed, and is the same for every case",
                "Save it with `fvweld schema > fvweld.schema.json`");
        }

        context.Out.WriteLine(CaseSchema.Text());
        return ExitCode.Done;
    }
}
