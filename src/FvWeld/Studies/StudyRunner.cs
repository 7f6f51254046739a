using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A solver: <c>FiniteVolumeSolver.Solve</c> or <c>AnalyticalSolver.Solve</c>.</summary>
/// <param name="weld">The case.</param>
/// <param name="options">How to run.</param>
/// <param name="cancellation">Stops the solve.</param>
public delegate WeldSolution WeldSolver(WeldCase weld, SolveOptions? options, CancellationToken cancellation);

/// <summary>Runs a study's solves side by side, counts them, and reports progress.</summary>
internal sealed class StudyRunner(WeldSolver solver, SolveOptions? options, CancellationToken cancellation)
{
    private readonly int threads = (options ?? new()).Threads;
    private int solves;
    private volatile bool onGrid;

    public int Solves => solves;

    /// <summary>
    /// The share by which a result jitters as the inputs move. A grid is sized from the case, so its nodes move with them.
    /// Known after the first solve.
    /// </summary>
    public double Noise => onGrid ? 2e-3 : 1e-5;

    /// <summary>The share by which to move an input for a central difference, whose error is least near the cube root of the noise.</summary>
    public double DifferenceStep => Math.Cbrt(Noise) / 2;

    /// <summary>Why the last solve that failed did so.</summary>
    public Exception? LastFailure { get; private set; }

    /// <summary>The solution; null if the case is invalid or has none.</summary>
    public WeldSolution? TrySolve(Func<WeldCase> build)
    {
        try
        {
            return Solve(build());
        }
        catch (Exception error) when (error is NoSolutionException or InvalidCaseException)
        {
            LastFailure = error;
            return null;
        }
    }

    public WeldSolution Solve(WeldCase weld)
    {
        cancellation.ThrowIfCancellationRequested();
        Interlocked.Increment(ref solves);
        var solution = solver(weld, new() { Threads = 1 }, cancellation);
        onGrid = solution.Summary.Numerics.Cells is not null;
        return solution;
    }

    public T[] Map<T>(int count, Func<int, T> work)
    {
        var results = new T[count];
        Batch.Run(count, threads, n => results[n] = work(n), cancellation);
        return results;
    }

    public void Report(string stage, double fraction) => options?.Progress?.Report(new(stage, fraction, Invariant($"{solves} solves")));
}
