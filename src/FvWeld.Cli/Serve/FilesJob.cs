using System.Text;
using FvWeld.Cli.Serve.Http;
using FvWeld.IO;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;

namespace FvWeld.Cli.Serve;

/// <summary>Gives the case, the summary and the report of a full solve, as <c>fvweld run</c> writes them.</summary>
internal static class FilesJob
{
    public static void Run(Welds welds, PageRequest request, Exchange exchange)
    {
        var solution = welds.Full(new(welds.Start, request.Edits), new EventProgress(exchange, "Full solve"), exchange.Cancellation);
        string caseText = CaseFile.Format(solution.Case);
        using var summary = new MemoryStream();
        SummaryJson.Write(summary, solution);
        exchange.SendEvent("files", new()
        {
            ["case.toml"] = caseText,
            ["summary.json"] = Encoding.UTF8.GetString(summary.ToArray()),
            ["report.html"] = WeldReport.Files(solution, caseText)[0].Text,
        });
    }
}
