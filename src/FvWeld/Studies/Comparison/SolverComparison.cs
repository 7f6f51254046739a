using FvWeld.Analytical;
using FvWeld.Fields;
using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>One result from both solvers, in its key's unit. <paramref name="Analytical"/> is null where it does not apply.</summary>
internal sealed record ComparedValue(SummaryValue FiniteVolume, double? Analytical)
{
    /// <summary>Analytical less finite-volume: the cheap model's error, if the full one is right.</summary>
    public double Difference => (Analytical ?? double.NaN) - FiniteVolume.Value;

    public double Share => Difference == 0 ? 0 : Difference / Math.Abs(FiniteVolume.Value);
}

/// <summary>Both solvers on one case, and the ladder of assumptions between them.</summary>
internal sealed record SolverComparison(WeldSolution FiniteVolume, WeldSolution Analytical, List<ComparedValue> Values, List<Rung> Ladder)
{
    // The progress at which the stages start, by their usual costs.
    private const double FiniteVolumeStarts = 0.05, LadderStarts = 0.4, ConductionStarts = 0.6;

    /// <summary>What conduction alone makes of the weld; null unless it has flow.</summary>
    public ConductionComparison? Conduction { get; private init; }

    /// <summary>
    /// Compares the solvers. If the whole case has no solution, <paramref name="onFailure"/> still gets the ladder up to it.
    /// </summary>
    /// <exception cref="InvalidCaseException">Either solver cannot treat the case.</exception>
    /// <exception cref="NoSolutionException">The whole case has no finite-volume solution.</exception>
    public static SolverComparison Run(WeldCase weld, SolveOptions options, Action<List<Rung>>? onFailure, CancellationToken cancellation)
    {
        weld = weld.OnlyPass("a comparison with the analytical solver");
        var completed = weld.ReadyToSolve();
        var analytical = SolveAnalytically(weld, StageProgress.Within(options, "Analytical solution", 0, FiniteVolumeStarts), cancellation);
        double ladderEnds = weld.Flow is null ? 1 : ConductionStarts;
        List<Rung> Ladder(Func<WeldSolution> top) =>
            AssumptionLadder.Climb(completed, top, analytical, options, LadderStarts, ladderEnds, cancellation);
        WeldSolution finiteVolume;
        try
        {
            var stage = StageProgress.Within(options, "Finite-volume solution", FiniteVolumeStarts, LadderStarts);
            finiteVolume = FiniteVolumeSolver.Solve(weld, stage, cancellation);
        }
        catch (NoSolutionException error) when (onFailure is not null)
        {
            onFailure(Ladder(() => throw new NoSolutionException(error.Reason, error.Message)));
            throw;
        }

        var theirs = analytical.Summary.Values().ToDictionary(value => value.Key);
        var results = finiteVolume.Summary.Values().Where(value => value.IsResult);
        var values = results.Select(value => new ComparedValue(value, theirs.GetValueOrDefault(value.Key)?.Value));
        return new(finiteVolume, analytical, [.. values], Ladder(() => finiteVolume))
        {
            Conduction = weld.Flow is null ? null : ConductionComparison.Run(
                finiteVolume, FiniteVolumeSolver.Solve, StageProgress.Within(options, "Conduction alone", ladderEnds, 1), cancellation),
        };
    }

    /// <summary>Each solver's warnings, under its name unless they give it.</summary>
    public List<string> Warnings() =>
    [
        .. FiniteVolume.Summary.Warnings.Select(warning => "Finite-volume: " + warning),
        .. Analytical.Summary.Warnings.Select(
            warning => warning.Contains("analytical", StringComparison.Ordinal) ? warning : "Analytical: " + warning),
    ];

    /// <summary>
    /// The analytical temperature at a finite-volume block's nodes, and its excess there. A node in the deposit takes the surface's.
    /// </summary>
    public FieldMap[] MapsOn(FieldBlock block)
    {
        int count = block.Z.Length, layer = block.X.Length * block.Y.Length;
        float[] temperature = new float[count], difference = new float[count];
        double[] x = new double[layer], y = new double[layer], z = new double[layer];
        for (int start = 0; start < count; start += layer)
        {
            for (int n = 0; n < layer; n++)
            {
                (x[n], y[n], z[n]) = (block.X.Span[n % block.X.Length], block.Y.Span[n / block.X.Length], block.Z.Span[start + n]);
            }

            double[] values = ((AnalyticalField)Analytical.Field).ClampedTemperaturesAt(x, y, z, Analytical.Field.Moment.Time);
            for (int n = 0; n < layer; n++)
            {
                temperature[start + n] = (float)values[n];
                difference[start + n] = (float)(values[n] - block.Temperature.Span[start + n]);
            }
        }

        return [new("analytical_temperature", "K", temperature), new("temperature_difference", "K", difference)];
    }

    /// <summary>A probe in a deposit that the analytical model lacks keeps its place in the summary, without values.</summary>
    private static WeldSolution SolveAnalytically(WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        var section = weld.Joint.Section();
        bool IsInMetal(Probe probe) => weld.Bead is not null || section.Contains(probe.Y, probe.Z);
        var plain = weld with { Grid = new(), Probes = [.. weld.Probes.Where(IsInMetal)] };
        var solution = AnalyticalSolver.Solve(plain, options, cancellation);
        var measured = new Queue<ProbeSummary>(solution.Summary.Probes);
        ProbeSummary SummaryOf(Probe probe) => IsInMetal(probe)
            ? measured.Dequeue()
            : new(probe.Name, double.NaN, double.NaN, [.. probe.Times.Select(time => new ProbeSample(time, double.NaN))]);
        return new(solution.Case, solution.Field, solution.Summary with { Probes = [.. weld.Probes.Select(SummaryOf)] });
    }
}
