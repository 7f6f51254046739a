using System.Globalization;
using System.Net;

namespace FvWeld.Cli.Serve.Http;

/// <summary>The first line and the headers of a request, in the plain form of HTTP/1.1 that browsers send. Any other is refused.</summary>
internal sealed class RequestHead
{
    private readonly Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="RefusalException">The text is not such a head.</exception>
    public RequestHead(string text)
    {
        string[] lines = text.Split("\r\n");
        (Method, Target) = lines[0].Split(' ') is [var method, var target, "HTTP/1.1"] ? (method, target) : throw Malformed();
        foreach (string line in lines[1..])
        {
            if (line.Split(':', 2) is not [var name, var value] || name.Any(char.IsWhiteSpace) || !headers.TryAdd(name, value.Trim()))
            {
                throw Malformed();
            }
        }

        if (this["Transfer-Encoding"] is not null)
        {
            throw new RefusalException(HttpStatusCode.LengthRequired, "A request must give its length.");
        }

        Length = long.TryParse(this["Content-Length"] ?? "0", NumberStyles.None, CultureInfo.InvariantCulture, out long length)
            ? length
            : throw Malformed();
    }

    public string Method { get; }

    public string Target { get; }

    /// <summary>Of the body, in bytes.</summary>
    public long Length { get; }

    public string? this[string name] => headers.GetValueOrDefault(name);

    private static RefusalException Malformed() => new(HttpStatusCode.BadRequest, "The request is malformed.");
}
