using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace FvWeld.Cli.Serve.Http;

/// <summary>
/// Admits only requests to the server's own address, with its token. The token is the first folder of every path. A cookie would also
/// be sent to any other program's port on this machine.
/// </summary>
internal sealed class Gate(int port)
{
    /// <summary>128 bits.</summary>
    private const int TokenDigits = 32;

    // As a browser writes it, which leaves out port 80.
    private readonly string host = new Uri(Invariant($"http://{IPAddress.Loopback}:{port}")).Authority;
    private readonly string folder = $"/{RandomNumberGenerator.GetHexString(TokenDigits, lowercase: true)}/";

    public string Address => $"http://{host}{folder}";

    /// <summary>The request's path after the token.</summary>
    /// <exception cref="RefusalException">It is not admitted.</exception>
    public string Admit(RequestHead head)
    {
        // Another site can point its own name at 127.0.0.1, or post from its own page.
        if (head["Host"] != host || (head["Origin"] is { } origin && origin != "http://" + host))
        {
            throw new RefusalException(HttpStatusCode.Forbidden, "This server answers only its own address and page.");
        }

        string given = head.Target[..Math.Min(folder.Length, head.Target.Length)];
        return CryptographicOperations.FixedTimeEquals(Encoding.Latin1.GetBytes(given), Encoding.Latin1.GetBytes(folder))
            ? head.Target[folder.Length..]
            : throw new RefusalException(HttpStatusCode.Forbidden, "Open the whole address that `fvweld serve` printed.");
    }
}
