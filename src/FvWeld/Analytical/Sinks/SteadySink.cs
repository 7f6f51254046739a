using System.Runtime.CompilerServices;
using FvWeld.Analytical.Kernels;
using FvWeld.Model;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Sinks;

/// <summary>The loss of a quasi-steady weld: one map of flux that travels with the arc.</summary>
internal sealed class SteadySink : SurfaceSink
{
    private readonly double speed;
    private readonly double[] flux;

    public SteadySink(WeldCase weld, Evaluator sources, double detail)
        : base(weld, sources.Model.Body, Along(sources.Model, detail), Across(sources.Model, detail), detail)
    {
        speed = weld.Process.TravelSpeed;
        double[] insulated = new double[Cells], change = new double[Cells];
        sources.FillRows(CentresX, Surface, 0, 0, insulated);
        double[] rises = [.. insulated];

        // rise = insulated − drop is iterated as rise = insulated/(1 + drop/rise), which cannot overshoot however strong the loss.
        for (int round = 0; round < 500; round++)
        {
            flux = FluxAt(rises);
            Array.Clear(change);
            sources.Cancellation.ThrowIfCancellationRequested();
            Subtract(CentresX, Surface, 0, change, CentresX.Length);
            double worst = 0, relaxation = round < 2 ? 1 : 0.7;
            for (int n = 0; n < Cells; n++)
            {
                double step = rises[n] > 0 ? insulated[n] * rises[n] / (rises[n] - change[n]) - rises[n] : 0;
                worst = Math.Max(worst, Math.Abs(step) / (rises[n] + 100));
                rises[n] += relaxation * step;
            }

            if (worst < 1e-4)
            {
                return;
            }
        }

        throw new NoSolutionException(
            FailureReason.NotConverged, "The surface loss did not settle. Use `fvweld run` for a loss this strong.");
    }

    // The map's front passed the point half this long ago; heat diffuses back to the point from somewhat further on.
    protected override double OldestFelt(double leastX, double time) =>
        2 * (Math.Max(EdgesX[^1] - leastX + speed * time, 0) + EdgesX[^1]) / speed;

    protected override double[] MapOf(in AgeSpan ages, double leastX, double mostX) => flux;

    [MethodImpl(Lanes.Hot)]
    protected override (int First, int Last) SharesAlong(double x, in AgeSpan ages, double[] shares)
    {
        // Over the span the place slides through the map from `late` to `early`; Φ integrates over the slide to zΦ(z) + φ(z).
        double late = x - speed * (ages.Time - ages.Youngest), early = x - speed * (ages.Time - ages.Oldest), w = ages.Spread;
        var (first, last) = Window(EdgesX, late - Cutoff * w, early + Cutoff * w);
        EdgesX.AsSpan(first..(last + 1)).CopyTo(shares);
        for (int n = 0; n <= last - first; n += Vec.Count)
        {
            var edges = new Vec(shares, n);
            ((Ramp((edges - new Vec(late)) * (1 / w)) - Ramp((edges - new Vec(early)) * (1 / w))) * (w / speed)).CopyTo(shares, n);
        }

        for (int n = 0; n < last - first; n++)
        {
            shares[n] = shares[n + 1] - shares[n];
        }

        return (first, last);
    }

    [MethodImpl(Lanes.Hot)]
    private static Vec Ramp(Vec z) => z * Lanes.NormalBelow(z) + Lanes.Bell(z * z) * Lanes.NormalPeak;

    private static double[] Along(Superposition model, double detail)
    {
        var shape = model.Arc.Shape;
        double speed = model.Route.Legs[0].VelocityX, front = 4 * shape.FrontSigma + 6 * model.Body.Diffusivity / speed;
        return Edges(-speed * Horizon - front, -2 * shape.RearSigma, shape.FrontSigma, front, detail / 2, 1.12);
    }

    private static double[] Across(Superposition model, double detail)
    {
        double y = model.Route.Legs[0].Y, half = Math.Max(model.Arc.Shape.SideSigma, detail);
        return EdgesAcross(model.Body, y - half, y + half, half / 3);
    }
}
