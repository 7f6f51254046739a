namespace FvWeld.Cli.Pipe;

/// <summary>The one solution that is kept, since its picture or field is often the next thing that is asked for.</summary>
internal sealed class LastWeld
{
    private (string Command, string StoredCase, WeldSolution Solution)? kept;

    public WeldSolution? Find(string command, string storedCase) =>
        kept is { } weld && weld.Command == command && weld.StoredCase == storedCase ? weld.Solution : null;

    public WeldSolution Replace(string command, string storedCase, Func<WeldSolution> solve)
    {
        // Two large fields need not fit in memory together.
        kept = null;
        kept = (command, storedCase, solve());
        return kept.Value.Solution;
    }
}
