using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using FvWeld.Cli.Terminal;
using FvWeld.IO;

namespace FvWeld.Cli.Pipe;

/// <summary>
/// `fvweld pipe`, the process that the Python package keeps alive. It prints a greeting, then a reply to each request, all as lines of
/// JSON. It ends when its input closes, even in mid-solve, so it cannot outlive its caller. Only the package may rely on any of this.
/// </summary>
internal sealed class PipeServer(Streams streams)
{
    public const string Command = "pipe";

    /// <summary>Rises with any change to requests or replies, here and in the package's _process.py.</summary>
    private const int Protocol = 1;

    /// <summary>How long cancelled work may take to tidy up. A solver stops within a step, but a writer finishes its file.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private volatile string? scratch;

    public static int Run(Streams streams, CancellationToken signal) => new PipeServer(streams).Serve(signal);

    private int Serve(CancellationToken signal)
    {
        Send(new() { ["protocol"] = Protocol, ["version"] = BuiltIn.Version });
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(signal);
        var (requests, cancellation) = (new BlockingCollection<PipeRequest>(), ending.Token);
        var reading = Background.Start(() => Read(requests));
        var answering = Background.Start(() => Answer(requests, cancellation));
        var firstToEnd = Task.WhenAny(reading, answering, Task.Delay(Timeout.Infinite, cancellation)).Result;
        ending.Cancel();
        Task.WaitAny([answering], Grace);
        RemoveScratch();
        if (firstToEnd.Exception?.InnerException is { } fault and not OperationCanceledException)
        {
            streams.Fail($"a request could not be served: {fault.Message} `fvweld {Command}` is only for the Python package.");
            return ExitCode.Failed;
        }

        return signal.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Done;
    }

    private void Read(BlockingCollection<PipeRequest> requests)
    {
        using var input = new StreamReader(streams.OpenInput(), Encoding.UTF8);
        while (input.ReadLine() is { } line)
        {
            var request = PipeRequest.Parse(line);
            scratch = request.Scratch;
            requests.Add(request);
        }
    }

    private void Answer(BlockingCollection<PipeRequest> requests, CancellationToken cancellation)
    {
        var last = new LastWeld();
        foreach (var request in requests.GetConsumingEnumerable(cancellation))
        {
            var reply = request.Answer(last, cancellation);

            // A caller that got a reply would send its next request to a process that is ending.
            cancellation.ThrowIfCancellationRequested();
            Send(reply);
        }
    }

    private void Send(JsonObject message)
    {
        streams.Out.Write(message.ToJsonString() + "\n");
        streams.Out.Flush();
    }

    /// <summary>A caller that was killed cannot remove its temporary folder.</summary>
    private void RemoveScratch()
    {
        try
        {
            if (Directory.Exists(scratch))
            {
                Directory.Delete(scratch, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The caller is alive, and is removing it too.
        }
    }
}
