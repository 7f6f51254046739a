using System.Net;
using System.Net.Sockets;

namespace FvWeld.Cli.Serve.Http;

/// <summary>
/// Listens on 127.0.0.1, and answers each connection's one request on a thread of its own.
/// It is a plain socket, which no setting or environment variable can widen. Naming ASP.NET Core adds only about 1 ms to a start of 50,
/// but then no command starts where it is not installed. HttpListener cannot take a free port or tell that a client has left, and on
/// Windows shares the system's listener on every interface.
/// </summary>
internal sealed class LoopbackServer : IDisposable
{
    /// <summary>A browser opens six at a time.</summary>
    private const int MostConnections = 64;

    private readonly Socket listener = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly SemaphoreSlim free = new(MostConnections);
    private readonly Gate gate;

    /// <exception cref="InvalidCaseException">The port cannot be had.</exception>
    public LoopbackServer(int port)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                // Otherwise another program could take the port over.
                listener.ExclusiveAddressUse = true;
            }

            listener.Bind(new IPEndPoint(IPAddress.Loopback, port));
            listener.Listen();
        }
        catch (SocketException error)
        {
            Dispose();
            string cause = error.SocketErrorCode == SocketError.AddressAlreadyInUse ? "is in use" : $"cannot be opened ({error.Message})";
            throw new InvalidCaseException("--port", Invariant($"port {port} {cause}"), "Give another, or 0 for a free one");
        }

        gate = new(((IPEndPoint)listener.LocalEndPoint!).Port);
    }

    /// <summary>With its token.</summary>
    public string Address => gate.Address;

    /// <summary>Answers until it is stopped, and returns when every answer has ended.</summary>
    public void Run(Action<Exchange> answer, CancellationToken stop)
    {
        while (Next(stop) is { } socket)
        {
            new Thread(() => Serve(socket, answer, stop)) { IsBackground = true }.Start();
        }

        listener.Close();
        for (int n = 0; n < MostConnections; n++)
        {
            free.Wait(CancellationToken.None);
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        free.Dispose();
    }

    /// <summary>The next connection, which holds one of the free places; null after a stop.</summary>
    private Socket? Next(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            free.Wait(CancellationToken.None);
            try
            {
                return listener.AcceptAsync(stop).AsTask().GetAwaiter().GetResult();
            }
            catch (Exception error) when (error is OperationCanceledException or SocketException)
            {
                free.Release();
            }
        }

        return null;
    }

    private void Serve(Socket socket, Action<Exchange> answer, CancellationToken stop)
    {
        try
        {
            using (socket)
            using (var exchange = new Exchange(socket, stop))
            {
                exchange.Conduct(gate, answer);
            }
        }
        catch (Exception error) when (error is IOException or SocketException or OperationCanceledException or ObjectDisposedException)
        {
            // The client has left, or the server is stopping.
        }
        finally
        {
            free.Release();
        }
    }
}
