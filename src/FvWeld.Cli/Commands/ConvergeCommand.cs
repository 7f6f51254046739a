using FvWeld.IO;
using FvWeld.IO.ParaView;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class ConvergeCommand() : WeldCommand("converge", "Three grids: observed order and an error bar on each result")
{
    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        using var folder = context.OpenResults();
        var study = context.WithProgress(
            progress => GridStudy.Run(loaded.Case, new() { Threads = context.Threads, Progress = progress }, context.Cancellation));

        var solution = study.Solution.WithWarnings(before: [.. loaded.Warnings, .. study.Warnings()]);
        string caseText = CaseFile.Format(loaded.Case);
        var report = ConvergenceReport.Files(study, solution.Summary.Warnings, caseText);
        string summary = StudyResults.Write(folder, solution, caseText, json => ConvergenceFiles.WriteMembers(json, study), report);
        folder.Write("converge.csv", stream => ConvergenceFiles.WriteTable(stream, study));
        if (!context.NoFields)
        {
            FieldFiles.Write(folder, solution);
        }

        context.Say(SettingsLine.UnderTitle(loaded.Case));
        context.Table("", ConvergenceReport.Headers, ConvergenceReport.Rows(study));
        context.Say(ConvergenceReport.Grids(study));
        return StudyResults.Finish(context, folder, [.. solution.Summary.Warnings], summary);
    }
}
