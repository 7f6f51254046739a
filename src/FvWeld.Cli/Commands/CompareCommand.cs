using FvWeld.IO;
using FvWeld.IO.ParaView;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class CompareCommand() : WeldCommand("compare", "Both solvers, and where they differ")
{
    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        using var folder = context.OpenResults();
        var comparison = context.WithProgress(
            progress => SolverComparison.Run(loaded.Case, new() { Threads = context.Threads, Progress = progress }, context.Cancellation));

        List<string> warnings = [.. loaded.Warnings, .. comparison.Warnings()];
        string caseText = CaseFile.Format(loaded.Case);
        string summary = StudyResults.Write(
            folder,
            SolveAndWrite.WithWarnings(comparison.FiniteVolume, loaded.Warnings),
            caseText,
            json => ComparisonFiles.WriteMembers(json, comparison),
            ComparisonReport.Files(comparison, warnings, caseText));
        folder.Write("compare.csv", stream => ComparisonFiles.WriteValues(stream, comparison));
        folder.Write("ladder.csv", stream => ComparisonFiles.WriteLadder(stream, comparison));
        if (!context.NoFields)
        {
            FieldFiles.Write(folder, comparison.FiniteVolume, comparison.MapsOn);
        }

        context.Table(loaded.Case.Title, ComparisonReport.ValueHeaders, ComparisonReport.ValueRows(comparison));
        context.Table("What each assumption costs", ComparisonReport.LadderHeaders, ComparisonReport.LadderRows(comparison));
        return StudyResults.Finish(context, folder, warnings, summary);
    }
}
