using System.CommandLine;
using FvWeld.IO;
using FvWeld.IO.Abaqus;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class EquivalentCommand : WeldCommand
{
    private readonly Option<string> liquid = new("--liquid-conductivity")
    {
        Description = "The melt's conductivity in the model that will use the source, such as \"30 W/(m K)\" [default: the case's]",
        HelpName = "VALUE",
    };

    public EquivalentCommand()
        : base("equivalent", "Fit a Goldak source to the full model, and write it for Abaqus and CalculiX") => Options.Add(liquid);

    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        double? conductivity = context.Parsed.GetValue(liquid) is { } text ? Quantity.Parse(liquid.Name, text, Dimension.Conductivity) : null;
        if (conductivity <= 0)
        {
            throw new InvalidCaseException(liquid.Name, "the conductivity is not positive", "Give one above zero");
        }

        using var folder = context.OpenResults();
        var fit = context.WithProgress(
            progress => EquivalentSource.Fit(loaded.Case, conductivity, context.Options(progress), context.Cancellation));
        string[] warnings = [.. loaded.Warnings, .. fit.Full.Summary.Warnings, .. fit.Warnings];
        Array.ForEach(warnings, context.Warn);

        var report = new EquivalentReport(fit);
        folder.WriteText("equivalent.toml", CaseFile.Format(fit.Fitted.Case));
        folder.WriteText("dflux.f", DfluxRoutine.Of(fit));
        context.Show(report.Source, report.Elements, report.Agreement, report.Temperatures);
        context.Finish(folder, report.Page(warnings), "equivalent.json", stream => report.WriteJson(stream, warnings));
        return ExitCode.Done;
    }
}
