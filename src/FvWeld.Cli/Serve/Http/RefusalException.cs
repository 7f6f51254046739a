using System.Net;

namespace FvWeld.Cli.Serve.Http;

/// <summary>A request that the page would never send. The message repeats nothing of it.</summary>
internal sealed class RefusalException(HttpStatusCode status, string message) : Exception(message)
{
    public HttpStatusCode Status => status;
}
