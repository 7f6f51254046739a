namespace FvWeld.Cli.Tests;

internal sealed record Outcome(int Exit, string Out, string Error);

/// <summary>Runs fvweld in this process.</summary>
internal static class Cli
{
    public static Outcome Run(params string[] arguments) => Run(arguments, CancellationToken.None);

    public static Outcome Run(string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int exit = Program.Run(arguments, new(output, TextWriter.Synchronized(error)), cancellation);
        return new(exit, output.ToString(), error.ToString());
    }
}
