using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// Ghosh's tilted ellipsoid, Winczek's source, and Goldak's under a leaning torch. The slice at depth δ′ gives a product of
/// Gaussians in x − Lead δ′, y − Drift δ′ and δ − δ′, which is one Gaussian in δ′. Its integral against the depth law closes in
/// erf; for one of Goldak's halves, which the surface and a leaning plane both cut, in the bivariate normal distribution.
/// </summary>
internal sealed class ShearedKernel(SourceShape shape, Mirrors plate) : Kernel(shape, plate)
{
    private readonly GaussRule parabolaRule = GaussRule.OfOrder(6);

    public override double FirstPanel(double distance, double depth) => Math.Min(Narrowest, Shape.DepthScale) * (IsLopsided ? 0.01 : 0.03);

    [MethodImpl(Lanes.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth) => IsLopsided
        ? Part(puff, along, across, depth, Shape.FrontSigma) * (2 * Shape.FrontFraction)
            + Part(puff, along, across, depth, -Shape.RearSigma) * (2 - 2 * Shape.FrontFraction)
        : Part(puff, along, across, depth, 0);

    /// <summary>The whole source if <paramref name="half"/> is zero; otherwise the half with that σ, negative for the rear.</summary>
    [MethodImpl(Lanes.Hot)]
    private Vec Part(in PuffLanes puff, Vec along, Vec across, double depth, double half)
    {
        bool gaussian = Shape.Law == DepthLaw.Gaussian, mixed = puff.Youngest > Plate.MixedVariance;
        double scale = Shape.DepthScale, lead = Shape.Lead, drift = Shape.Drift;

        // The inverse variances of the four factors. A parabola has none of its own; a trace keeps the sum from vanishing.
        var inverse = half < 0 ? puff.Rear : puff.Front;
        Vec ofX = inverse * inverse, ofY = puff.Side * puff.Side, ofDepth = mixed ? Vec.Zero : puff.Deep * puff.Deep;
        double ofLaw = (gaussian ? 1 : 1e-14) / (scale * scale);
        var variance = Vec.One / (ofX * (lead * lead) + ofY * (drift * drift) + ofDepth + new Vec(ofLaw));
        Vec spread = Vector.SquareRoot(variance), sharpness = Vec.One / spread, pull = along * ofX * lead + across * ofY * drift;

        double blur = Lanes.Cutoff * Math.Sqrt(puff.Oldest);
        int first = mixed ? 0 : Plate.FoldOf(-blur), last = mixed ? 0 : Plate.FoldOf(Shape.Reach + blur);
        var sum = Vec.Zero;
        for (int fold = first; fold <= last; fold++)
        {
            double image = Plate.Image(depth, fold);
            var mean = (pull + ofDepth * image) * variance;
            Vec x = along - mean * lead, y = across - mean * drift, z = new Vec(image) - mean;
            var square = x * x * ofX + y * y * ofY + z * z * ofDepth + mean * mean * ofLaw;
            var outside = Vector.MaxNative(Vector.MaxNative(-mean, mean - new Vec(Shape.Reach)), Vec.Zero) * sharpness;
            if (Lanes.IsNegligible(square + outside * outside))
            {
                continue;
            }

            // A half is its Gaussian times Φ(cut · x).
            var cut = inverse * puff.Deep * half;
            sum += Lanes.Bell(square) * (!gaussian ? OverParabola(mean, spread)
                : half == 0 ? spread * Lanes.NormalBelow(mean * sharpness) * (2 / scale)
                : spread * Lanes.NormalBelowBoth(mean * sharpness, cut * x, cut * spread * -lead) * (2 / scale));
        }

        return sum * inverse * puff.Side * (mixed ? new Vec(1 / Plate.Gap) : puff.Deep * Lanes.NormalPeak) * (1 / (2 * Math.PI));
    }

    /// <summary>∫ (3/2)(1 − t²) exp(−(t − m)²/2s²) dt over [0, 1], with m and s in units of the source's depth.</summary>
    [MethodImpl(Lanes.Hot)]
    private Vec OverParabola(Vec mean, Vec spread)
    {
        Vec m = mean * (1 / Shape.DepthScale), s = spread * (1 / Shape.DepthScale), step = Vec.One / s, from = -m * step, to = from + step;
        Vec closed = Vec.Zero, summed = Vec.Zero;

        // The closed form cancels as s³, so a Gaussian much wider than the source is summed instead.
        var wide = Vector.GreaterThan(s, new Vec(3));
        if (!Vector.AllWhereAllBitsSet(wide))
        {
            var inside = (Vec.One - m * m - s * s) * Lanes.NormalBetween(from, to) * (1 / Lanes.NormalPeak);
            closed = s * (inside + s * ((Vec.One + m) * Lanes.Bell(to * to) - m * Lanes.Bell(from * from)));
        }

        for (int n = Vector.AnyWhereAllBitsSet(wide) ? 0 : parabolaRule.Nodes.Length; n < parabolaRule.Nodes.Length; n++)
        {
            double t = parabolaRule.Nodes[n];
            var z = from + step * t;
            summed += Lanes.Bell(z * z) * (parabolaRule.Weights[n] * (1 - t * t));
        }

        return Vector.ConditionalSelect(wide, summed, closed) * 1.5;
    }
}
