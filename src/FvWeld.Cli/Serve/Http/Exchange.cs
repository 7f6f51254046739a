using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FvWeld.Cli.Serve.Http;

/// <summary>One request and its answer, which ends with the connection. So a page cancels its work by closing that.</summary>
internal sealed class Exchange(Socket socket, CancellationToken stop) : IDisposable
{
    /// <summary>A browser adds the cookies of every other program on 127.0.0.1.</summary>
    private const int MostHeadBytes = 32 * 1024;

    private const string Headers =
        "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'\r\n"
        + "Referrer-Policy: no-referrer\r\nX-Content-Type-Options: nosniff\r\nCross-Origin-Resource-Policy: same-origin\r\n"
        + "Cross-Origin-Opener-Policy: same-origin\r\nCache-Control: no-store\r\nConnection: close\r\n";

    /// <summary>For a client to send its request or take a part of the answer; ample also through a tunnel.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>For a refused client to stop sending. Closing on unread bytes resets the connection, which loses the refusal.</summary>
    private static readonly TimeSpan Lingering = TimeSpan.FromSeconds(1);

    // The lines are parsed as JSON and never placed in HTML, so a figure's brackets need no escapes.
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly NetworkStream stream = new(socket);
    private readonly CancellationTokenSource left = CancellationTokenSource.CreateLinkedTokenSource(stop);
    private readonly Lock writing = new();
    private RequestHead? head;
    private ReadOnlyMemory<byte> startOfBody;
    private Task watching = Task.CompletedTask;

    public string Method => head!.Method;

    /// <summary>What follows the token.</summary>
    public string Path { get; private set; } = "";

    /// <summary>Set when the client leaves or the server stops.</summary>
    public CancellationToken Cancellation => left.Token;

    /// <summary>Reads the request's head, and has it answered if the gate admits it.</summary>
    public void Conduct(Gate gate, Action<Exchange> answer)
    {
        socket.NoDelay = true;
        left.CancelAfter(Patience);
        try
        {
            head = ReadHead();
            Path = gate.Admit(head);
            answer(this);
        }
        catch (RefusalException refusal)
        {
            Send(refusal.Status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(refusal.Message + "\n"));
            socket.Shutdown(SocketShutdown.Send);
            left.CancelAfter(Lingering);
            stream.CopyToAsync(Stream.Null, left.Token).GetAwaiter().GetResult();
        }
    }

    /// <exception cref="RefusalException">The body is longer than the limit. It is then not read.</exception>
    public byte[] ReadBody(int mostBytes)
    {
        if (head!.Length > mostBytes)
        {
            throw new RefusalException(HttpStatusCode.RequestEntityTooLarge, Invariant($"The limit of this request is {mostBytes} bytes."));
        }

        byte[] body = new byte[head.Length];
        int held = Math.Min(startOfBody.Length, body.Length);
        startOfBody[..held].CopyTo(body);
        stream.ReadExactlyAsync(body.AsMemory(held), left.Token).AsTask().GetAwaiter().GetResult();
        return body;
    }

    public void Send(HttpStatusCode status, string type, byte[] body)
    {
        WriteHead(status, Invariant($"Content-Type: {type}\r\nContent-Length: {body.Length}\r\n"));
        Write(body);
    }

    /// <summary>Starts an answer of JSON lines, which may take any time.</summary>
    public void OpenEvents()
    {
        left.CancelAfter(Timeout.InfiniteTimeSpan);
        watching = Watch();
        WriteHead(HttpStatusCode.OK, "Content-Type: application/x-ndjson\r\n");
    }

    /// <summary>Sends one line, from any thread. If the client has left, that sets <see cref="Cancellation"/>.</summary>
    public void SendEvent(string name, JsonObject members)
    {
        members["event"] = name;
        try
        {
            Write(Encoding.UTF8.GetBytes(members.ToJsonString(Compact) + "\n"));
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            left.Cancel();
        }
    }

    public void Dispose()
    {
        left.Cancel();
        watching.Wait(CancellationToken.None);
        stream.Dispose();
        left.Dispose();
    }

    private RequestHead ReadHead()
    {
        var end = "\r\n\r\n"u8;
        byte[] bytes = new byte[MostHeadBytes];
        for (int count = 0; count < bytes.Length;)
        {
            count += stream.ReadAtLeastAsync(bytes.AsMemory(count), 1, cancellationToken: left.Token).AsTask().GetAwaiter().GetResult();
            if (bytes.AsSpan(0, count).IndexOf(end) is >= 0 and int length)
            {
                startOfBody = bytes.AsMemory((length + end.Length)..count);
                return new(Encoding.Latin1.GetString(bytes, 0, length));
            }
        }

        throw new RefusalException(HttpStatusCode.RequestHeaderFieldsTooLarge, "The request's headers are too long.");
    }

    /// <summary>A client sends nothing after its body, so a read ends when the client leaves.</summary>
    private async Task Watch()
    {
        Task reading = stream.ReadAsync(new byte[1], left.Token).AsTask();
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        left.Cancel();
    }

    private void WriteHead(HttpStatusCode status, string own) =>
        Write(Encoding.ASCII.GetBytes(Invariant($"HTTP/1.1 {(int)status} {status}\r\n{Headers}{own}\r\n")));

    private void Write(byte[] bytes)
    {
        lock (writing)
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(left.Token);
            limit.CancelAfter(Patience);
            stream.WriteAsync(bytes, limit.Token).AsTask().GetAwaiter().GetResult();
        }
    }
}
