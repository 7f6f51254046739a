using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A solver: <c>FiniteVolumeSolver.Solve</c> or <c>AnalyticalSolver.Solve</c>.</summary>
/// <param name="weld">The case.</param>
/// <param name="options">How to run.</param>
/// <param name="cancellation">Stops the solve.</param>
public delegate WeldSolution WeldSolver(WeldCase weld, SolveOptions? options, CancellationToken cancellation);
