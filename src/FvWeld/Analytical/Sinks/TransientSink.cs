using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Analytical.Sinks;

/// <summary>
/// The loss of a weld with a path: cells fixed in the work, marched through time, each keeping the heat that it has lost so far.
/// </summary>
internal sealed class TransientSink : SurfaceSink
{
    // A long weld gets longer cells. The time steps still resolve the hot spot, so each cell loses the right heat in all.
    private const int MostAlong = 100, MostAcross = 60, MostSteps = 600;

    /// <summary>From one cell to the next, beyond the ends of the path.</summary>
    private const double GrowthAlong = 1.3;

    /// <summary>The temperature changes ever more slowly after a leg starts, so a step grows by this share of the time since.</summary>
    private const double StepOverAge = 0.15;

    [ThreadStatic]
    private static double[]? threadMap;

    private readonly List<double> times = [0];

    /// <summary>J/m², by column and then row, at each of the <see cref="times"/>.</summary>
    private readonly List<double[]> totals;

    public TransientSink(WeldCase weld, Evaluator sources, double detail, IProgress<SolveProgress>? progress)
        : base(weld, sources.Model.Body, Along(sources.Model, detail), Across(sources.Model, detail), detail)
    {
        var route = sources.Model.Route;
        totals = [new double[Cells]];
        double[] flux = new double[Cells], rises = new double[Cells];
        double first = detail * detail / sources.Model.Body.Diffusivity / 4;
        foreach (var leg in (Leg[])[.. route.Line, new(route.End, route.End + Horizon, 0, 0, 0, 0, 0, 0)])
        {
            double longest = leg.Power > 0 ? Math.Max(detail / leg.Speed, route.End / MostSteps) : double.MaxValue;
            for (double time = leg.Start; time < leg.End; time = times[^1])
            {
                // The step's flux is that at its middle, with the last step's standing in for its own first half.
                double end = Math.Min(time + Math.Min(first + StepOverAge * (time - leg.Start), longest), leg.End);
                times.Add(end);
                totals.Add(new double[Cells]);
                SetLastStep(flux, end - time);
                (sources with { Sink = this }).FillRows(CentresX, Surface, (time + end) / 2, 0, rises);
                flux = FluxAt(rises);
                SetLastStep(flux, end - time);
                progress?.Report(new("Surface loss", 0, Invariant($"t = {end:G4} s")));
            }
        }
    }

    protected override double YoungestFelt(double time) => Math.Max(time - times[^1], 0);

    protected override double OldestFelt(double leastX, double time) => time;

    protected override double[] MapOf(in AgeSpan ages, double leastX, double mostX)
    {
        var (first, last) = Window(EdgesX, leastX - Cutoff * ages.Spread, mostX + Cutoff * ages.Spread);
        double[] map = threadMap = threadMap?.Length >= Cells ? threadMap : new double[Cells];
        var near = map.AsSpan((first * Rows)..(last * Rows));
        near.Clear();
        AddLostBy(ages.Time - ages.Youngest, 1, first * Rows, near);
        AddLostBy(ages.Time - ages.Oldest, -1, first * Rows, near);
        return map;
    }

    protected override ReadOnlySpan<double> SharesAlong(double x, in AgeSpan ages, CellShares shares, out int first)
    {
        (first, int last) = Window(EdgesX, x - Cutoff * ages.Spread, x + Cutoff * ages.Spread);
        return shares.Of(new NormalDistribution(x, ages.Spread), EdgesX.AsSpan(first..(last + 1)));
    }

    private static double[] Along(Superposition model, double detail)
    {
        var (from, to, _, _) = model.Route.Bounds;
        double reach = Reach(model.Body);
        return Edges(from - reach, from - detail, to + detail, to + reach, Math.Max(detail, (to - from) / MostAlong), GrowthAlong);
    }

    private static double[] Across(Superposition model, double detail)
    {
        var (_, _, from, to) = model.Route.Bounds;
        double half = Math.Max(model.Arc.Shape.SideSigma, detail);
        return EdgesAcross(model.Body, from - half, to + half, Math.Max(half / 2, (to - from) / MostAcross));
    }

    private void SetLastStep(double[] flux, double duration)
    {
        for (int n = 0; n < flux.Length; n++)
        {
            totals[^1][n] = totals[^2][n] + flux[n] * duration;
        }
    }

    private void AddLostBy(double time, double sign, int start, Span<double> lost)
    {
        int found = times.BinarySearch(time), step = Math.Clamp(found < 0 ? ~found : found, 1, times.Count - 1);
        double share = Math.Clamp((time - times[step - 1]) / (times[step] - times[step - 1]), 0, 1);
        RowSums.AddWeighted([sign * (1 - share)], totals[step - 1].AsSpan(start), lost);
        RowSums.AddWeighted([sign * share], totals[step].AsSpan(start), lost);
    }
}
