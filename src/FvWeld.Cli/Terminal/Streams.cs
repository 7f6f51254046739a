namespace FvWeld.Cli.Terminal;

/// <summary>Standard output and standard error. Tests put their own in.</summary>
internal sealed record Streams(TextWriter Out, TextWriter Error)
{
    public bool OutIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>Opens standard input, which holds a case named "-" or the Python package's requests.</summary>
    public Func<Stream> OpenInput { get; init; } = Console.OpenStandardInput;

    /// <summary>Also told of each warning.</summary>
    public Action<string>? OnWarning { get; init; }

    public static Streams OfConsole()
    {
        bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.Out, Console.Error)
        {
            OutIsTerminal = capable && !Console.IsOutputRedirected,
            ErrorIsTerminal = capable && !Console.IsErrorRedirected,
        };
    }

    /// <summary>A user's text without the control characters that would steer a terminal.</summary>
    public static string Printable(string text)
    {
        char[] letters = text.ToCharArray();
        for (int n = 0; n < letters.Length; n++)
        {
            letters[n] = char.IsControl(letters[n]) && letters[n] != '\n' ? ' ' : letters[n];
        }

        return new(letters);
    }

    public void Note(string text) => Error.WriteLine($"{Coloured("read:", 36)} {Printable(text)}");

    public void Tell(string text) => Error.WriteLine($"{Coloured("note:", 36)} {Printable(text)}");

    public void Warn(string text)
    {
        OnWarning?.Invoke(text);
        Error.WriteLine($"{Coloured("warning:", 33)} {Printable(text)}");
    }

    public void Fail(string text) => Error.WriteLine($"{Coloured("error:", 31)} {Printable(text)}");

    private string Coloured(string word, int colour) =>
        ErrorIsTerminal && !OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
            ? Invariant($"\e[1;{colour}m{word}\e[0m")
            : word;
}
