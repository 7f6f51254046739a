using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// Ghosh's tilted ellipsoid, Winczek's source, and Goldak's under a leaning torch. The slice at depth δ′ gives a product of
/// Gaussians in x − Lead δ′, y − Drift δ′ and δ − δ′, which is one Gaussian in δ′. Its integral against the depth law closes in
/// erf; for one of Goldak's halves, which the surface and a leaning plane both cut, in the bivariate normal distribution.
/// </summary>
internal sealed class ShearedKernel(SourceShape shape, Mirrors plate) : Kernel(shape, plate)
{
    /// <summary>The first panel, as a share of the source. The surface cuts it at a slant, so its mirror image leaves a kink.</summary>
    private const double CutPanel = 0.03;

    /// <summary>A parabola has no inverse variance of its own; this trace of one keeps their sum from vanishing.</summary>
    private const double Trace = 1e-14;

    // The parabola's closed form cancels as s³, so a Gaussian this many source depths wide is summed instead, by a rule of this order.
    private const double Wide = 3;
    private const int WideOrder = 6;

    private readonly GaussRule parabolaRule = GaussRule.OfOrder(WideOrder);

    public override double FirstPanel(double distance, double depth) =>
        Math.Min(Narrowest, Shape.DepthScale) * (IsLopsided ? KinkPanel : CutPanel);

    [MethodImpl(Jit.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth) => IsLopsided
        ? Part(puff, along, across, depth, Shape.FrontSigma) * (2 * Shape.FrontFraction)
            + Part(puff, along, across, depth, -Shape.RearSigma) * (2 - 2 * Shape.FrontFraction)
        : Part(puff, along, across, depth, 0);

    /// <summary>The whole source if <paramref name="half"/> is zero; otherwise the half with that σ, negative for the rear.</summary>
    [MethodImpl(Jit.Hot)]
    private Vec Part(in PuffLanes puff, Vec along, Vec across, double depth, double half)
    {
        bool gaussian = Shape.Law == DepthLaw.Gaussian, mixed = puff.Youngest > Plate.MixedVariance;
        double scale = Shape.DepthScale, lead = Shape.Lead, drift = Shape.Drift;

        // The inverse variances of the four factors.
        var inverse = half < 0 ? puff.Rear : puff.Front;
        Vec ofX = inverse * inverse, ofY = puff.Side * puff.Side, ofDepth = mixed ? Vec.Zero : puff.Deep * puff.Deep;
        double ofLaw = (gaussian ? 1 : Trace) / (scale * scale);
        var variance = Vec.One / (ofX * (lead * lead) + ofY * (drift * drift) + ofDepth + new Vec(ofLaw));
        Vec spread = Vector.SquareRoot(variance), sharpness = Vec.One / spread, pull = along * ofX * lead + across * ofY * drift;

        double blur = Gaussian.Cutoff * Math.Sqrt(puff.Oldest);
        int first = mixed ? 0 : Plate.FoldOf(-blur), last = mixed ? 0 : Plate.FoldOf(Shape.Reach + blur);
        var sum = Vec.Zero;
        for (int fold = first; fold <= last; fold++)
        {
            double image = Plate.Image(depth, fold);
            var mean = (pull + ofDepth * image) * variance;
            Vec x = along - mean * lead, y = across - mean * drift, z = new Vec(image) - mean;
            var square = x * x * ofX + y * y * ofY + z * z * ofDepth + mean * mean * ofLaw;
            var outside = Vector.MaxNative(Vector.MaxNative(-mean, mean - new Vec(Shape.Reach)), Vec.Zero) * sharpness;
            if (Gaussian.IsNegligible(square + outside * outside))
            {
                continue;
            }

            // A half is its Gaussian times Φ(cut · x).
            var cut = inverse * puff.Deep * half;
            sum += Gaussian.Bell(square) * (!gaussian ? OverParabola(mean, spread)
                : half == 0 ? spread * Gaussian.Below(mean * sharpness) * (2 / scale)
                : spread * Gaussian.BelowBoth(mean * sharpness, cut * x, cut * spread * -lead) * (2 / scale));
        }

        return sum * inverse * puff.Side * (mixed ? new Vec(1 / Plate.Gap) : puff.Deep * Gaussian.Peak) * (1 / (2 * Math.PI));
    }

    /// <summary>∫ (3/2)(1 − t²) exp(−(t − m)²/2s²) dt over [0, 1], with m and s in units of the source's depth.</summary>
    [MethodImpl(Jit.Hot)]
    private Vec OverParabola(Vec mean, Vec spread)
    {
        Vec m = mean * (1 / Shape.DepthScale), s = spread * (1 / Shape.DepthScale), step = Vec.One / s, from = -m * step, to = from + step;
        Vec closed = Vec.Zero, summed = Vec.Zero;

        var wide = Vector.GreaterThan(s, new Vec(Wide));
        if (!Vector.AllWhereAllBitsSet(wide))
        {
            var inside = (Vec.One - m * m - s * s) * Gaussian.Between(from, to) * (1 / Gaussian.Peak);
            closed = s * (inside + s * ((Vec.One + m) * Gaussian.Bell(to * to) - m * Gaussian.Bell(from * from)));
        }

        for (int n = Vector.AnyWhereAllBitsSet(wide) ? 0 : parabolaRule.Nodes.Length; n < parabolaRule.Nodes.Length; n++)
        {
            double t = parabolaRule.Nodes[n];
            var z = from + step * t;
            summed += Gaussian.Bell(z * z) * (parabolaRule.Weights[n] * (1 - t * t));
        }

        return Vector.ConditionalSelect(wide, summed, closed) * 1.5;
    }
}
