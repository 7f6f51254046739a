using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A solver, by the name that summaries give it.</summary>
internal sealed record NamedSolver(string Name, WeldSolver Solve)
{
    public static NamedSolver FiniteVolume => new("finite-volume", FiniteVolumeSolver.Solve);

    public static NamedSolver Analytical => new("analytical", AnalyticalSolver.Solve);

    /// <summary>For welds that are solved side by side, each of which has a core to itself.</summary>
    public WeldSolution SolveOnOneThread(WeldCase weld, CancellationToken cancellation) => Solve(weld, new() { Threads = 1 }, cancellation);
}
