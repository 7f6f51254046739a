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
    public const int MostAtOnce = 4;

    /// <summary>The shown and the pinned weld of two tabs. A weld that has been forgotten is solved again.</summary>
    private const int MostKept = 4;

    private readonly SemaphoreSlim free = new(MostAtOnce);
    private readonly List<(string Name, WeldSolution Solution)> kept = [];

    public StartingCase Start => start;

    public int Threads => threads;

    /// <summary>Held during a fit, which takes every core.</summary>
    public SemaphoreSlim Fitting { get; } = new(1);

    /// <summary>Whether the full solve is at hand.</summary>
    public bool Remembers(EditedCase edited) => Find(NameOf(edited)) is not null;

    /// <summary>The solution that <c>fvweld run</c> or <c>fvweld analytic</c> gives, but without a macrograph.</summary>
    public WeldSolution Full(EditedCase edited, IProgress<SolveProgress> progress, CancellationToken cancellation)
    {
        string name = NameOf(edited);
        var solution = Find(name) ?? Solve(edited.Solver, edited.Weld, new() { Threads = threads, Progress = progress }, cancellation);
        lock (kept)
        {
            kept.RemoveAll(entry => entry.Name == name);
            kept.Add((name, solution));
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
        }

        return solution.WithWarnings(before: edited.Warnings);
    }

    /// <summary>It leaves out the macrograph, which changes no temperature, so that tracing needs no new solve.</summary>
    public WeldSolution Solve(NamedSolver solver, WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        free.Wait(cancellation);
        try
        {
            return solver.Solve(weld with { Macrograph = null }, options with { MostNodes = MostNodes }, cancellation);
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose()
    {
        free.Dispose();
        Fitting.Dispose();
    }

    private static string NameOf(EditedCase edited) => edited.Solver.Name + CaseFile.Format(edited.Weld with { Macrograph = null });

    private WeldSolution? Find(string name)
    {
        lock (kept)
        {
            return kept.Find(entry => entry.Name == name).Solution;
        }
    }
}
