using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Studies;

/// <summary>Seeks the Goldak source that gives a full solution's peak temperatures at some points, and the length of its pool.</summary>
/// <param name="full">The full model's solution.</param>
/// <param name="plain">The case that is to get the source.</param>
/// <param name="height">Of that case's origin above the root, m.</param>
/// <param name="points">Where the temperatures are matched.</param>
/// <param name="runner">Solves.</param>
internal sealed class GoldakSearch(WeldSolution full, WeldCase plain, double height, List<MatchedPoint> points, StudyRunner runner)
{
    /// <summary>A section says little of the front, so it is not fitted.</summary>
    private const double RearOverFront = 2;

    /// <summary>
    /// As a share of the pool's half-width. A smaller source may fit better, but the usual ten or so elements across a pool would miss it.
    /// </summary>
    private const double LeastSemiAxis = 0.5;

    // As shares of the pool's own sizes. The search starts from a source that about fills the pool, and may go far beyond it.
    private const double FirstRear = 0.5, FirstDepth = 0.8, MostRear = 2, MostHalfWidth = 3, MostDepth = 3;

    // A Goldak source never fits exactly, so the search stops early: at a gain of this share of the misfit.
    private const double WorthwhileShare = 0.01;
    private const int MostIterations = 10;

    // The progress at which the search starts, and the iterations in which it shows half of its own.
    private const double Starts = 0.1, UsualIterations = 2;

    private readonly List<FreeInput> inputs = Bounds(full, points);

    /// <summary>The case with the best source, on its own grid.</summary>
    public WeldCase BestCase()
    {
        double[]? MisfitAt(double[] position) => runner.TrySolve(() => Coarse(position)) is { } solution ? Misfit(solution) : null;
        double[] steps = [.. inputs.Select(input => input.Step(runner.DifferenceStep))];
        var descent = new BoundedLeastSquares(positions => runner.Map(positions.Length, n => MisfitAt(positions[n])), steps)
        {
            MaxIterations = MostIterations,
            WorthwhileGain = cost => WorthwhileShare * cost + points.Count * runner.Noise * runner.Noise,
            OnIteration = n => runner.Report("Fitting the source", Starts + (1 - Starts) * n / (n + UsualIterations)),
        };
        double[] start = FreeInput.StartPosition(inputs);
        var first = runner.Solve(Coarse(start));
        return CaseAt(descent.Minimise(start, Misfit(first)).Position);
    }

    /// <summary>The peak potential at a point, in a solution with a Goldak source.</summary>
    public double PeakAt(MatchedPoint point, WeldSolution solution) => solution.Field.PeakPotentialAt(point.Y, point.Z - height);

    private WeldCase CaseAt(double[] position)
    {
        var values = inputs.Select(input => input.Name).Zip(FreeInput.Values(inputs, position)).ToDictionary();
        return plain with
        {
            Source = new GoldakSource(values["rear"] / RearOverFront, values["rear"], values["half_width"], values["depth"]),
            Process = plain.Process with { Offset = values.GetValueOrDefault("offset") },
        };
    }

    // The source's own misfit is far larger than the coarse grid's error, so the search runs on that grid.
    private WeldCase Coarse(double[] position) => StudyRunner.OnCoarseGrid(CaseAt(position));

    private double[] Misfit(WeldSolution solution) =>
    [
        .. points.Select(point => Math.Log(PeakAt(point, solution) / solution.Field.PotentialOf(point.Wanted))),
        EquivalentSource.PoolLength(solution) / EquivalentSource.PoolLength(full) - 1,
    ];

    private static List<FreeInput> Bounds(WeldSolution full, List<MatchedPoint> points)
    {
        var fusion = points.FindAll(point => point.Line == MatchedPoint.FusionLine);
        double half = (fusion.Max(point => point.Y) - fusion.Min(point => point.Y)) / 2;
        double middle = fusion.Min(point => point.Y) + half;
        double depth = full.Field.FaceAt(middle) - fusion.Min(point => point.Z);
        double length = Math.Max(EquivalentSource.PoolLength(full), 2 * half);
        double least = LeastSemiAxis * half;
        List<FreeInput> inputs =
        [
            new("rear", RearOverFront * least, MostRear * length, FirstRear * length),
            new("half_width", least, MostHalfWidth * half, half),
            new("depth", least, MostDepth * Math.Max(depth, least), FirstDepth * depth),
        ];
        if (!AsWelded.IsSymmetric(full.Completed))
        {
            inputs.Add(new("offset", middle - half, middle + half, middle) { IsLinear = true });
        }

        return inputs;
    }
}
