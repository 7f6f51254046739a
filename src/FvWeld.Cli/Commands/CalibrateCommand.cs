using System.CommandLine;
using FvWeld.IO;
using FvWeld.IO.Measurements;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Settings;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class CalibrateCommand : WeldCommand
{
    /// <summary>A longer table would fill the terminal, and is left to the report.</summary>
    private const int RowsShown = 40;

    /// <summary>Far more than a fit can determine, and few enough to read in fitted.toml.</summary>
    private const int FittedDigits = 6;

    private readonly Argument<string[]> files = new("MEASUREMENTS")
    {
        Description = "Tables of welds, and thermocouple records; none, to fit to the case's own traced outline",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> fit = new("--fit")
    {
        Description = "A key to fit, with its bounds, such as \"source.sigma=2..8 mm\"; repeatable",
        HelpName = "KEY=LOW..HIGH",
    };

    private readonly Option<string[]> probe =
        new("--probe") { Description = "The column of a record that belongs to a probe; repeatable", HelpName = "PROBE=COLUMN" };
    private readonly Option<string> offset = new("--time-offset")
    {
        Description = "What the logger's clock read when the arc was at x = 0, such as \"12 s\"; or fit",
        HelpName = "TIME",
    };

    private readonly Option<string> solver = StudyOutput.SolverOption(), sheet = StudyOutput.SheetOption();

    public CalibrateCommand()
        : base("calibrate", "Fit inputs to bead dimensions, traced fusion lines and thermocouple records")
    {
        Arguments.Add(files);
        Array.ForEach<Option>([fit, probe, offset, solver, sheet], Options.Add);
    }

    public override int Run(CommandContext context)
    {
        var (parsed, document) = (context.Parsed, context.Document);
        var chosen = StudyOutput.Solver(parsed.GetValue(solver));
        var free = Array.ConvertAll(parsed.GetValue(fit) ?? [], range => RangeText.Free(fit.Name, range, document));
        InputKey[] keys = Array.ConvertAll(free, one => one.Key);
        double? timeOffset = parsed.GetValue(offset) switch
        {
            null => null,
            "fit" => double.NaN,
            var text => Quantity.Parse(offset.Name, text, Dimension.Time),
        };
        var measurements = new MeasurementFiles(document, keys, parsed.GetValue(probe) ?? [], timeOffset);
        string[] paths = parsed.GetValue(files) ?? [];
        measurements.Read(paths, parsed.GetValue(sheet));
        if (paths.Length == 0 && measurements.Welds.Count == 0)
        {
            throw new InvalidCaseException(
                "MEASUREMENTS", "there is nothing to fit to", "Name a table of welds or a record, or give the case a macrograph.outline");
        }

        if (free.Length == 0 && timeOffset is not double.NaN)
        {
            throw new InvalidCaseException(
                "--fit", "no input is named to fit", "Name each with its bounds, such as --fit \"efficiency=0.4..0.9\"");
        }

        measurements.Warnings.ForEach(context.Warn);
        using var folder = context.OpenResults();
        FreeInput[] inputs = Array.ConvertAll(free, one => one.Input);
        var idle = new IdleSettings(chosen, context.Threads)
            .Warnings(measurements.Rows(inputs), inputs, measurements.Welds, context.Cancellation);
        idle.ForEach(context.Warn);
        var result = context.WithProgress(progress =>
            Calibration.Fit(inputs, measurements.Welds, chosen.Solve, context.Options(progress), context.Cancellation));
        var fitted = measurements.FittedCase([.. keys.Zip(result.Inputs, (key, input) => key.Rounded(input.Value, FittedDigits))]);
        string[] warnings = [.. measurements.Warnings, .. idle, .. fitted.Warnings, .. result.Warnings];
        Array.ForEach(warnings, context.Warn);

        var report = new CalibrationReport(result, keys);
        string title = fitted.Case.Title, fittedText = CaseFile.Format(fitted.Case);
        folder.WriteText("fitted.toml", fittedText);
        TextGrid[] grids = [report.Inputs, report.Correlations, report.Values, report.Outlines, report.Records];
        context.Show(Array.FindAll(grids, grid => grid.Rows.Count <= RowsShown));
        context.Say(report.Verdict);
        var page = report.Page(title, chosen.Name, warnings, fittedText);
        page.Settings = "The fitted case: " + SettingsLine.Of(fitted.Case);
        context.Finish(
            folder,
            page,
            "calibration.json",
            stream => report.WriteJson(stream, title, chosen.Name, warnings));
        return ExitCode.Done;
    }
}
