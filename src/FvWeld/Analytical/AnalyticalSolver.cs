using System.Diagnostics;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.Analytical;

/// <summary>Solves a weld by Green's functions: conduction with constant properties, in a body whose surface does not move.</summary>
public static class AnalyticalSolver
{
    private const string Name = "the analytical solver";

    /// <summary>Solves and measures a weld. The summary's warnings name each part of the case that the model leaves out.</summary>
    /// <param name="weld">The case.</param>
    /// <param name="options">Threads, progress and frames.</param>
    /// <param name="cancellation">Stops the solve. The field is worked out on demand, so this also stops its later use.</param>
    /// <exception cref="InvalidCaseException">The case is wrong, or has a source, a joint or passes that it cannot treat.</exception>
    public static WeldSolution Solve(WeldCase weld, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        long start = Stopwatch.GetTimestamp();
        options ??= new();
        ArgumentNullException.ThrowIfNull(weld);
        weld = weld.OnlyPass(Name);
        var field = Field(weld, options, cancellation);
        (var given, weld) = (weld, ProcessModel.Complete(weld));
        if (options.OnFrame is not null && weld.Path is not null)
        {
            field.Blocks(options.OnFrame, options.Progress);
        }

        options.Progress?.Report(new("Measuring", 0.9, "isotherms, cooling times and probes"));
        var solution = Measure.Solution(weld, field, new()
        {
            Solver = "analytical",
            Warnings = [.. ProcessWarnings.OfSettings(given, weld), .. Assumptions.Warnings(weld, field.Model)],
            Process = ProcessModel.Summary(weld, weld.Bead is null ? 0 : weld.FillerPower),
            Energy = new(MeanArcPower(field.Model.Route)) { Filler = weld.Bead is null ? null : weld.FillerPower },
            Numerics = new(0),
        });
        options.Progress?.Report(new("Measuring", 1, "done"));

        // Measuring is where this solver does its work.
        solution = OutlineMatch.AddTo(Measure.WithSection(new(given, field, solution.Summary)));
        return solution.With(solution.Summary with { Numerics = new(Stopwatch.GetElapsedTime(start).TotalSeconds) });
    }

    /// <summary>The field alone, with nothing measured and no warnings.</summary>
    /// <param name="weld">The case.</param>
    /// <param name="options">The threads that boxes and scattered points may use.</param>
    /// <param name="cancellation">Stops any later evaluation of the field.</param>
    /// <exception cref="InvalidCaseException">The case is wrong, or has a source, a joint or passes that it cannot treat.</exception>
    public static AnalyticalField Field(WeldCase weld, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(weld);
        weld = weld.OnlyPass(Name).ReadyToSolve();
        cancellation.ThrowIfCancellationRequested();
        return new(weld, options ?? new(), cancellation);
    }

    private static double MeanArcPower(Route route)
    {
        double energy = 0, burning = 0;
        foreach (var leg in route.Line)
        {
            double duration = route.IsSteady ? 1 : leg.Power > 0 ? leg.End - leg.Start : 0;
            (energy, burning) = (energy + leg.Power * duration, burning + duration);
        }

        return energy / burning;
    }
}
