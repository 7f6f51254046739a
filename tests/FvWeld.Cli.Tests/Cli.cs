using System.Text;
using FvWeld.Cli.Terminal;

namespace FvWeld.Cli.Tests;

internal sealed record Outcome(int Exit, string Out, string Error);

/// <summary>Runs fvweld in this process.</summary>
internal static class Cli
{
    public static Outcome Run(params string[] arguments) => Run(arguments, CancellationToken.None);

    public static Outcome Run(string[] arguments, CancellationToken cancellation) => Run(arguments, "", cancellation);

    /// <summary>Runs with a text on standard input.</summary>
    public static Outcome Pipe(string input, string[] arguments) => Run(arguments, input, CancellationToken.None);

    private static Outcome Run(string[] arguments, string input, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        Streams streams = new(output, TextWriter.Synchronized(error)) { OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)) };
        int exit = Program.Run(arguments, streams, cancellation);
        return new(exit, output.ToString(), error.ToString());
    }
}
