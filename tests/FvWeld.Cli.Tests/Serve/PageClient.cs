using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FvWeld.Cli.Terminal;

namespace FvWeld.Cli.Tests;

/// <summary>Runs `fvweld serve` in this process on a free port, and talks to it as its page does.</summary>
internal sealed class PageClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly CancellationTokenSource interruption = new();
    private readonly Task<int> server;

    public PageClient(string caseName, string input = "")
    {
        System.IO.Pipelines.Pipe output = new();
        var streams = new Streams(new StreamWriter(output.Writer.AsStream()), TextWriter.Null)
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)),
        };
        server = Task.Factory.StartNew(
            () => Program.Run(["serve", caseName, "--port", "0"], streams, interruption.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        using var lines = new StreamReader(output.Reader.AsStream());
        Address = new(lines.ReadLineAsync().WaitAsync(Patience).Result!);
    }

    public Uri Address { get; }

    /// <summary>Each edit is "key=value".</summary>
    public static object[] Edits(params string[] edits) =>
        [.. edits.Select(edit => edit.Split('=', 2)).Select(parts => new { key = parts[0], value = parts[1] })];

    /// <summary>Sends a request's text, and gives the answer as it comes.</summary>
    public StreamReader Send(string request)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.ReceiveTimeout = (int)Patience.TotalMilliseconds;
        socket.Connect(IPAddress.Loopback, Address.Port);
        socket.Send(Encoding.UTF8.GetBytes(request));
        return new(new NetworkStream(socket, ownsSocket: true));
    }

    public string Post(string path, string body) =>
        $"POST {Address.AbsolutePath}{path} HTTP/1.1\r\nHost: {Address.Authority}\r\nOrigin: http://{Address.Authority}\r\n"
        + $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    /// <summary>The events of a request. Leaving the loop early closes the connection.</summary>
    public IEnumerable<JsonNode> Ask(string path, object request)
    {
        using var answer = Send(Post(path, JsonSerializer.Serialize(request)));
        Assert.Equal("HTTP/1.1 200 OK", answer.ReadLine());
        while (answer.ReadLine() is { } line)
        {
            if (line.StartsWith('{'))
            {
                yield return JsonNode.Parse(line)!;
            }
        }
    }

    public List<JsonNode> Solve(params string[] edits) => [.. Ask("solve", new { edits = Edits(edits) })];

    /// <summary>Stops the server as Ctrl+C does, and gives its exit code.</summary>
    public int Interrupt()
    {
        interruption.Cancel();
        return server.WaitAsync(Patience).Result;
    }

    public void Dispose()
    {
        Interrupt();
        interruption.Dispose();
    }
}
