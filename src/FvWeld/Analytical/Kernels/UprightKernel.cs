using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// Point, line, Gaussian, and Goldak's source or an ellipsoid under an upright torch. With its mirror image the source is
/// Gaussian in depth, so diffusion only adds to each variance.
/// </summary>
internal sealed class UprightKernel(SourceShape shape, Mirrors plate) : Kernel(shape, plate)
{
    private const double TwoOverRootOfTwoPiCubed = 2 * Lanes.NormalPeak * Lanes.NormalPeak * Lanes.NormalPeak;

    public override double DepthSigma => Shape.DepthScale;

    /// <summary>Rosenthal's point: a Gaussian without width.</summary>
    public static UprightKernel Point(Mirrors plate) => new(new(0, 0, 0.5, 0, 0, 0, DepthLaw.Surface, 0), plate);

    /// <summary>Rosenthal's line: a point so deep that, folded into the plate, it is uniform.</summary>
    public static UprightKernel Line(Mirrors plate) => new(new(0, 0, 0.5, 0, 0, 0, DepthLaw.Gaussian, 3 * plate.Gap), plate);

    public override double FirstPanel(double distance, double depth)
    {
        if (Shape.SideSigma == 0)
        {
            return distance / Lanes.Cutoff;
        }

        // A surface flux is felt below the surface only after a delay; Goldak's halves meet in a kink or a step.
        return Shape.Law == DepthLaw.Surface ? Math.Clamp(depth / 6, 1e-7 * Narrowest, Narrowest)
            : Math.Min(Narrowest, Shape.DepthScale) * (IsLopsided ? 0.01 : 1);
    }

    [MethodImpl(Lanes.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth)
    {
        Vec x = along * Vector.MinNative(puff.Front, puff.Rear), y = across * puff.Side, square = x * x + y * y;
        if (Lanes.IsNegligible(square))
        {
            return Vec.Zero;
        }

        var scale = puff.Side * Lanes.NormalPeak * (IsLopsided ? Halves(puff, along) : puff.Front * Lanes.NormalPeak);
        square = IsLopsided ? y * y : square;
        double own = Shape.DepthScale * Shape.DepthScale, period = 2 * Plate.Gap;
        if (own + puff.Youngest > Plate.MixedVariance)
        {
            return scale * Lanes.Bell(square) * (1 / Plate.Gap);
        }

        // The source and its mirror image are one Gaussian, which repeats every two thicknesses.
        double reach = Lanes.Cutoff * Math.Sqrt(own + puff.Oldest);
        var sum = Vec.Zero;
        for (double image = depth - period * Math.Floor((depth + reach) / period); image < reach; image += period)
        {
            var z = puff.Deep * image;
            sum += Lanes.Bell(square + z * z);
        }

        return scale * sum * puff.Deep * (2 * Lanes.NormalPeak);
    }

    /// <summary>In a half-space, a source with like halves costs one exponential a puff.</summary>
    [MethodImpl(Lanes.Hot)]
    public override double Sum(Puffs puffs, double x, double y, double depth)
    {
        if (IsLopsided || !Plate.IsOpen || !puffs.IsAligned)
        {
            return base.Sum(puffs, x, y, depth);
        }

        var sum = Vec.Zero;
        foreach (ref readonly var puff in puffs.Blocks)
        {
            Vec along = (new Vec(x) - puff.X) * puff.Front, across = (new Vec(y) - puff.Y) * puff.Side, below = puff.Deep * depth;
            sum += puff.Strength * puff.Front * puff.Side * puff.Deep * Lanes.Bell(along * along + across * across + below * below);
        }

        return Vector.Sum(sum) * TwoOverRootOfTwoPiCubed;
    }
}
