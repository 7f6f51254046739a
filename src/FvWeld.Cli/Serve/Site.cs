using System.Net;
using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.IO;
using FvWeld.IO.Macrographs;

namespace FvWeld.Cli.Serve;

/// <summary>
/// What the page can ask. Each request holds all of its page's edits to the starting case, so tabs share nothing and cannot disturb
/// each other.
/// </summary>
internal sealed class Site : IDisposable
{
    /// <summary>Room for a long table typed into a field.</summary>
    public const int MostRequestBytes = 256 * 1024;

    /// <summary>Base64 writes three bytes as four.</summary>
    public const int MostBytesWithPicture = MostRequestBytes + PictureFile.MaxBytes / 3 * 4;

    private readonly CommandContext context;
    private readonly FileFence fence = new();
    private readonly Welds welds;

    /// <exception cref="InvalidCaseException">The starting case is not valid.</exception>
    public Site(CommandContext context)
    {
        this.context = context;
        var document = context.Document;
        welds = new(fence.Admitting(() => new StartingCase(document, context.LoadCase())), context.Threads);
    }

    public void Answer(Exchange exchange)
    {
        switch (exchange.Method, exchange.Path)
        {
            case ("GET", var name) when PageFiles.Find(name) is var (type, bytes):
                exchange.Send(HttpStatusCode.OK, type, bytes);
                break;
            case ("POST", "solve"):
                Stream(exchange, MostRequestBytes, request => SolveJob.Run(welds, request, exchange));
                break;
            case ("POST", "start"):
                Stream(exchange, MostRequestBytes, _ => PictureJob.SendStarting(welds.Start.Loaded.Case, exchange));
                break;
            case ("POST", "picture"):
                Stream(exchange, MostBytesWithPicture, request => PictureJob.Check(request, exchange));
                break;
            case ("POST", "fit"):
                Stream(exchange, MostRequestBytes, request => FitJob.Run(welds, request, exchange));
                break;
            case ("POST", "files"):
                Stream(exchange, MostBytesWithPicture, request => FilesJob.Run(welds, request, exchange));
                break;
            default:
                throw new RefusalException(HttpStatusCode.NotFound, "There is no such page.");
        }
    }

    public void Dispose() => welds.Dispose();

    /// <summary>Runs a job behind the fence. Its last event is "done" or "failure".</summary>
    private void Stream(Exchange exchange, int mostBytes, Action<PageRequest> job)
    {
        var request = PageRequest.Parse(exchange.ReadBody(mostBytes));
        exchange.OpenEvents();
        try
        {
            fence.Confining(() =>
            {
                job(request);
                return true;
            });
            exchange.SendEvent("done", []);
        }
        catch (Exception error)
        {
            exchange.SendEvent("failure", JsonOf(Failure.Of(error, context)));
        }
    }

    // The starting file's line would point at a value that the page has replaced.
    private static JsonObject JsonOf(Failure failure)
    {
        var problems = failure.Problems.Count > 0
            ? failure.Problems.Select(problem => (problem.Key, Text: $"{problem.Cause}. {problem.Remedy}."))
            : failure.Messages.Select(message => (Key: "", Text: message));
        return new() { ["problems"] = problems.ToJson(problem => new JsonObject { ["key"] = problem.Key, ["text"] = problem.Text }) };
    }
}
