using System.Text;
using System.Text.Json;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;

namespace FvWeld.Cli;

/// <summary>What `compare` and `converge` share: the files of `run`, with more members in summary.json and their own report.</summary>
internal static class StudyResults
{
    /// <summary>Writes all but the fields, and returns the text of summary.json.</summary>
    public static string Write(
        ResultsFolder folder, WeldSolution solution, string caseText, Action<Utf8JsonWriter> members, IReadOnlyList<ReportFile> report)
    {
        using var summary = new MemoryStream();
        SummaryJson.WriteDocument(summary, solution.Case.Title, json =>
        {
            SummaryJson.WriteMembers(json, solution);
            members(json);
        });
        folder.Write("summary.json", summary.WriteTo);
        folder.WriteText("case.toml", caseText);
        folder.Write("cycles.csv", stream => CyclesCsv.Write(stream, solution));
        folder.Write("section.csv", stream => SectionCsv.Write(stream, solution));
        HardnessCsv.AddTo(folder, solution);
        foreach (var file in report)
        {
            folder.WriteText(file.Name, file.Text);
        }

        return Encoding.UTF8.GetString(summary.ToArray());
    }

    /// <summary>The summary is printed after the commit, so that a failed command prints none.</summary>
    public static int Finish(CommandContext context, ResultsFolder folder, List<string> warnings, string summary)
    {
        warnings.ForEach(context.Warn);
        context.Commit(folder);
        context.Out.Write(context.Json ? summary : "");
        return ExitCode.Done;
    }
}
