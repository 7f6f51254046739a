using FvWeld.IO;
using FvWeld.IO.ParaView;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class CompareCommand() : WeldCommand("compare", "Both solvers, and where they differ")
{
    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        using var folder = context.OpenResults();
        var comparison = Solve(context);

        List<string> warnings = [.. loaded.Warnings, .. comparison.Warnings()];
        string caseText = CaseFile.Format(loaded.Case);
        string summary = StudyResults.Write(
            folder,
            comparison.FiniteVolume.WithWarnings(before: loaded.Warnings),
            caseText,
            json => ComparisonFiles.WriteMembers(json, comparison),
            ComparisonReport.Files(comparison, warnings, caseText));
        folder.Write("compare.csv", stream => ComparisonFiles.WriteValues(stream, comparison));
        folder.Write("ladder.csv", stream => ComparisonFiles.WriteLadder(stream, comparison));
        if (comparison.Conduction is not null)
        {
            folder.Write("conduction.csv", stream => ConductionFiles.WriteTable(stream, comparison.Conduction));
        }

        if (!context.NoFields)
        {
            FieldFiles.Write(folder, comparison.FiniteVolume, comparison.MapsOn);
        }

        context.Say(SettingsLine.UnderTitle(loaded.Case));
        context.Table("", ComparisonReport.ValueHeaders, ComparisonReport.ValueRows(comparison));
        Print(context, comparison.Ladder);
        if (comparison.Conduction is not null)
        {
            context.Show(ConductionReport.Table(comparison.Conduction));
            ConductionReport.Notes(comparison.Conduction).ForEach(context.Say);
        }

        return StudyResults.Finish(context, folder, warnings, summary);
    }

    private static SolverComparison Solve(CommandContext context)
    {
        List<Rung>? reached = null;
        try
        {
            var weld = context.LoadCase().Case;
            return context.WithProgress(progress => SolverComparison.Run(
                weld, new() { Threads = context.Threads, Progress = progress }, rungs => reached = rungs, context.Cancellation));
        }
        catch (NoSolutionException) when (reached is not null)
        {
            Print(context, reached);
            throw;
        }
    }

    private static void Print(CommandContext context, List<Rung> ladder)
    {
        var units = context.LoadCase().Case.Units;
        context.Table("What each assumption costs", ComparisonReport.LadderHeaders(units), ComparisonReport.LadderRows(ladder, units));
    }
}
