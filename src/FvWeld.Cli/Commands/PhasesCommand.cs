using System.CommandLine;
using FvWeld.FiniteVolume;
using FvWeld.IO;
using FvWeld.IO.Measurements;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Results;
using FvWeld.IO.Tables;
using FvWeld.Metallurgy;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class PhasesCommand : WeldCommand
{
    private readonly Argument<string> record = new("RECORD")
    {
        Description = "A table of times and temperatures, for each curve of which the phases and the hardness are wanted",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> sheet = StudyOutput.SheetOption();

    public PhasesCommand()
        : base("phases", "A steel's CCT diagram with the weld's cooling curves, and its hardness against t8/5")
    {
        Arguments.Add(record);
        Options.Add(sheet);
    }

    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        var (weld, steel) = (loaded.Case, PhaseStudy.SteelOf(loaded.Case));
        List<string> warnings = [.. loaded.Warnings, .. SteelWarnings.OfPlates(weld.Material)];
        var records = ReadRecord(context, weld, warnings).ConvertAll(curve => curve.On(steel, weld.Process.InitialTemperature, warnings));

        using var folder = context.OpenResults();
        var cycles = CyclesOf(context, weld, warnings);
        var study = new PhaseStudy(weld, new(steel, weld.Material.Solidus), cycles, records, [.. warnings.Distinct()]);
        var report = new PhasesReport(study);
        string caseText = CaseFile.Format(weld);
        folder.WriteText("case.toml", caseText);
        folder.Write("phases.csv", stream => PhasesFiles.WriteTable(stream, study.Diagram));
        context.Show(report.Temperatures, report.Hardness, report.Cycles, report.Records);
        warnings.ForEach(context.Warn);
        context.Finish(folder, report.Page(caseText), "summary.json", stream => PhasesFiles.WriteJson(stream, study));
        return ExitCode.Done;
    }

    private static List<RecordedCurve> CyclesOf(CommandContext context, WeldCase weld, List<string> warnings)
    {
        try
        {
            var solution = context.WithProgress(
                progress => FiniteVolumeSolver.Solve(weld, context.Options(progress), context.Cancellation));
            warnings.AddRange(solution.Summary.Warnings);
            var cycles = new List<RecordedCurve>();
            foreach (var cycle in NamedCycle.AllOf(solution))
            {
                int[] inMetal = [.. Enumerable.Range(0, cycle.Times.Length).Where(n => double.IsFinite(cycle.Temperatures[n]))];
                double[] Kept(double[] values) => Array.ConvertAll(inMetal, n => values[n]);
                string name = cycle.Pass is { } pass ? Invariant($"{cycle.Name}, pass {pass}") : cycle.Name;
                cycles.AddRange(inMetal.Length > 1 ? [new(name, Kept(cycle.Times), Kept(cycle.Temperatures))] : []);
            }

            return cycles;
        }
        catch (NoSolutionException failure)
        {
            warnings.Add("The weld has no solution, so its cooling curves are not drawn. " + failure.Message);
            return [];
        }
    }

    private List<RecordedCurve> ReadRecord(CommandContext context, WeldCase weld, List<string> warnings)
    {
        string? sheetName = context.Parsed.GetValue(sheet);
        if (context.Parsed.GetValue(record) is not { } path)
        {
            return sheetName is null ? [] : throw new InvalidCaseException(sheet.Name, "there is no RECORD", "Give the workbook too");
        }

        var thermocouples = new ThermocoupleTable(new([.. weld.Probes.Select(probe => probe.Name)], []));
        var table = Table.Read(path, thermocouples.Knows, sheetName, sheet.Name);
        var curves = thermocouples.ReadCurves(table);
        context.Document.OnTableRead?.Invoke(table.Account);
        warnings.AddRange(table.Warnings);
        return curves;
    }
}
