using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>Runs a study's solves side by side, counts them, and reports progress.</summary>
internal sealed class StudyRunner(WeldSolver solver, SolveOptions? options, CancellationToken cancellation)
{
    /// <summary>A grid is sized from the case, so its nodes move with the inputs, and an isotherm falls differently between them.</summary>
    private const double GridNoise = 2e-3;

    /// <summary>Without a grid, only the tolerances of the quadratures and of the measurement's searches remain.</summary>
    private const double QuadratureNoise = 1e-5;

    private readonly int threads = (options ?? new()).Threads;
    private int solves;
    private volatile bool onGrid;

    public int Solves => solves;

    /// <summary>The share by which a result jitters as the inputs move. Known after the first solve.</summary>
    public double Noise => onGrid ? GridNoise : QuadratureNoise;

    /// <summary>
    /// The share by which to move an input for a central difference, whose error is least near the cube root of the noise.
    /// </summary>
    public double DifferenceStep => Math.Cbrt(Noise) / 2;

    /// <summary>Why the last solve that failed did so.</summary>
    public Exception? LastFailure { get; private set; }

    /// <summary>The weld on the cheapest grid, for a search that needs no better.</summary>
    public static WeldCase OnCoarseGrid(WeldCase weld) =>
        weld with { Grid = weld.Grid with { Resolution = Resolution.Coarse, Cells = null, Refinement = 1 } };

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

    public T[] Map<T>(int count, Func<int, T> work) => Batch.Map(count, threads, work, cancellation);

    public void Report(string stage, double fraction) => options?.Progress?.Report(new(stage, fraction, Invariant($"{solves} solves")));
}
