using FvWeld.Cli.Serve.Form;
using FvWeld.IO;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve;

/// <summary>Solves the pages' welds within the server's limits, and remembers the last few.</summary>
internal sealed class Welds(StartingCase start, int threads) : IDisposable
{
    /// <summary>Under a gigabyte, and some twenty times the default grid.</summary>
    public const double MostNodes = 2e6;

    /// <summary>Enough that a slow weld in one tab does not hold up another's.</summary>
    private const int MostAtOnce = 4;

    /// <summary>The shown and the pinned weld of two tabs. A weld that has been forgotten is solved again.</summary>
    private const int MostKept = 4;

    private readonly SemaphoreSlim free = new(MostAtOnce);
    private readonly List<(string Name, WeldSolution Solution)> kept = [];

    public StartingCase Start => start;

    public int Threads => threads;

    /// <summary>The full solve, if it is remembered.</summary>
    public WeldSolution? Find(EditedCase edited)
    {
        string name = NameOf(edited);
        lock (kept)
        {
            var found = kept.Find(entry => entry.Name == name).Solution;
            return found is null ? null : Keep(name, found).WithWarnings(before: edited.Warnings);
        }
    }

    /// <summary>The solution that <c>fvweld run</c> or <c>fvweld analytic</c> gives.</summary>
    public WeldSolution Full(EditedCase edited, IProgress<SolveProgress> progress, CancellationToken cancellation) => Find(edited)
        ?? Keep(NameOf(edited), Solve(edited.Solver, edited.Weld, new() { Threads = threads, Progress = progress }, cancellation))
            .WithWarnings(before: edited.Warnings);

    public WeldSolution Solve(NamedSolver solver, WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        free.Wait(cancellation);
        try
        {
            return solver.Solve(weld, options with { MostNodes = MostNodes }, cancellation);
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();

    private static string NameOf(EditedCase edited) => edited.Solver.Name + CaseFile.Format(edited.Weld);

    private WeldSolution Keep(string name, WeldSolution solution)
    {
        lock (kept)
        {
            kept.RemoveAll(entry => entry.Name == name);
            kept.Add((name, solution));
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
        }

        return solution;
    }
}
