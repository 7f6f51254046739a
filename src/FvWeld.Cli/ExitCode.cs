namespace FvWeld.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A file could not be written, or a check failed.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;

    public const int NoSolution = 3;

    public const int Interrupted = 130;
}
