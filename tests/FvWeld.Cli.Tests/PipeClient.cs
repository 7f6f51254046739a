using System.Text.Json;
using System.Text.Json.Nodes;
using FvWeld.Cli.Terminal;

namespace FvWeld.Cli.Tests;

/// <summary>Talks to `fvweld pipe` in this process, as the Python package does.</summary>
internal sealed class PipeClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly StreamWriter requests;
    private readonly StreamReader replies;
    private readonly Task<int> server;

    public PipeClient(CancellationToken signal = default)
    {
        System.IO.Pipelines.Pipe input = new(), output = new();
        (requests, replies) = (new(input.Writer.AsStream()) { AutoFlush = true }, new(output.Reader.AsStream()));
        var streams = new Streams(new StreamWriter(output.Writer.AsStream()), TextWriter.Null)
        {
            OpenInput = () => input.Reader.AsStream(),
        };
        server = Task.Factory.StartNew(
            () => Program.Run(["pipe"], streams, signal), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Greeting = Receive();
    }

    public JsonNode Greeting { get; }

    /// <summary>Waits for the command to end.</summary>
    public int Exit => server.WaitAsync(Patience).Result;

    public void Send(string[] arguments, Dictionary<string, string>? files = null, string? scratch = null) =>
        requests.WriteLine(JsonSerializer.Serialize(new { arguments, files = files ?? [], folder = (string?)null, scratch }));

    public JsonNode Ask(string[] arguments, Dictionary<string, string>? files = null)
    {
        Send([.. arguments, "--json"], files);
        return Receive();
    }

    public void Dispose() => requests.Dispose();

    private JsonNode Receive() => JsonNode.Parse(replies.ReadLineAsync().WaitAsync(Patience).Result!)!;
}
