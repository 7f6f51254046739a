using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.IO;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.Model;

namespace FvWeld.Cli.Serve;

/// <summary>Gives one file of a full solve, as <c>fvweld run</c> writes it.</summary>
internal static class FilesJob
{
    public static void Run(Welds welds, PageRequest request, Exchange exchange)
    {
        var edited = new EditedCase(welds.Start, request.Edits);
        var macrograph = Tracing.Of(request, edited.Weld);
        var solution = welds.Full(edited, new EventProgress(exchange, "Full solve"), exchange.Cancellation).Against(macrograph);
        string caseText = string.Concat(edited.Origins.Select(Comment)) + CaseFile.Format(solution.Case);
        string? text = request.Wanted switch
        {
            "case.toml" => caseText,
            "summary.json" => SummaryJson.Text(solution),
            "outline.csv" => macrograph is { Outline.Count: > 0 } ? Outline(macrograph) : null,
            var name => WeldReport.Files(solution, caseText).FirstOrDefault(file => file.Name == name)?.Text,
        };
        exchange.SendEvent("file", new JsonObject
        {
            ["text"] = text ?? throw new InvalidCaseException("", "this weld has no such file", "Place and trace a macrograph first"),
        });
    }

    /// <summary>A warning may quote the user, and a comment cannot hold a control character.</summary>
    private static string Comment(string text) => $"# {string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter))}\n";

    /// <summary>As <c>macrograph.outline</c> and <c>fvweld calibrate</c> read it.</summary>
    private static string Outline(Macrograph macrograph) => "line,y [mm],z [mm]\n" + string.Concat(macrograph.Outline.SelectMany(
        (line, n) => line.Select(point => Invariant($"{n + 1},{1e3 * point.Y:0.######},{1e3 * point.Z:0.######}\n"))));
}
