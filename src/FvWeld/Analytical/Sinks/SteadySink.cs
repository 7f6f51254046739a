using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Sinks;

/// <summary>The loss of a quasi-steady weld: one map of flux that travels with the arc.</summary>
internal sealed class SteadySink : SurfaceSink
{
    // The first rounds are taken in full. Later ones are damped, since each cell also answers its neighbours' changes.
    private const int FullRounds = 2, MostRounds = 500;
    private const double Relaxation = 0.7;

    // The loss has settled when no rise moves by this share of itself plus a small rise (K), which keeps cold cells from deciding.
    private const double Settled = 1e-4, SmallRise = 100;

    /// <summary>From one cell to the next, behind the arc. It is small, since the tail loses most of the heat.</summary>
    private const double GrowthAlong = 1.12;

    // The map starts this many σ and this many lengths α/v ahead of the arc, where e⁻⁸ and e⁻⁶ of the heat are left.
    private const double SigmasAhead = 4, DecaysAhead = 6;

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
        for (int round = 0; round < MostRounds; round++)
        {
            flux = FluxAt(rises);
            Array.Clear(change);
            sources.Cancellation.ThrowIfCancellationRequested();
            Subtract(CentresX, Surface, 0, change, CentresX.Length);
            double worst = 0, relaxation = round < FullRounds ? 1 : Relaxation;
            for (int n = 0; n < Cells; n++)
            {
                double step = rises[n] > 0 ? insulated[n] * rises[n] / (rises[n] - change[n]) - rises[n] : 0;
                worst = Math.Max(worst, Math.Abs(step) / (rises[n] + SmallRise));
                rises[n] += relaxation * step;
            }

            if (worst < Settled)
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

    protected override ReadOnlySpan<double> SharesAlong(double x, in AgeSpan ages, CellShares shares, out int first)
    {
        double late = x - speed * (ages.Time - ages.Youngest), early = x - speed * (ages.Time - ages.Oldest), w = ages.Spread;
        (first, int last) = Window(EdgesX, late - Cutoff * w, early + Cutoff * w);
        return shares.Of(new SlidingGaussian(late, early, w, speed), EdgesX.AsSpan(first..(last + 1)));
    }

    private static double[] Along(Superposition model, double detail)
    {
        var shape = model.Arc.Shape;
        double speed = model.Route.Legs[0].VelocityX;
        double front = SigmasAhead * shape.FrontSigma + DecaysAhead * model.Body.Diffusivity / speed;
        return Edges(-speed * Horizon - front, -2 * shape.RearSigma, shape.FrontSigma, front, detail / 2, GrowthAlong);
    }

    private static double[] Across(Superposition model, double detail)
    {
        double y = model.Route.Legs[0].Y, half = Math.Max(model.Arc.Shape.SideSigma, detail);
        return EdgesAcross(model.Body, y - half, y + half, half / 3);
    }

    /// <summary>
    /// Over a span of ages, s, a place slides through the map from <paramref name="late"/> to <paramref name="early"/>.
    /// Φ integrates over the slide to zΦ(z) + φ(z).
    /// </summary>
    private readonly struct SlidingGaussian(double late, double early, double sigma, double speed) : IDistribution
    {
        [MethodImpl(Jit.HotInline)]
        public Vec Below(Vec place) =>
            (Ramp((place - new Vec(late)) * (1 / sigma)) - Ramp((place - new Vec(early)) * (1 / sigma))) * (sigma / speed);

        [MethodImpl(Jit.Hot)]
        private static Vec Ramp(Vec z) => z * Gaussian.Below(z) + Gaussian.Bell(z * z) * Gaussian.Peak;
    }
}
