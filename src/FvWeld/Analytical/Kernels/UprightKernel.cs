using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// Point, line, Gaussian, and Goldak's source or an ellipsoid under an upright torch. With its mirror image the source is
/// Gaussian in depth, so diffusion only adds to each variance.
/// </summary>
internal sealed class UprightKernel(SourceShape shape, Mirrors plate) : Kernel(shape, plate)
{
    private const double TwoOverRootOfTwoPiCubed = 2 * Gaussian.Peak * Gaussian.Peak * Gaussian.Peak;

    /// <summary>Heat this many diffusion lengths away is 2e-8 of its peak, which is the error of a panel.</summary>
    private const double Unfelt = 6;

    /// <summary>As a share of the source. It bounds the number of panels for a point just under the surface.</summary>
    private const double LeastPanel = 1e-7;

    /// <summary>A σ in thicknesses whose square is past <see cref="Mirrors.MixedVariance"/>.</summary>
    private const double UniformDepth = 3;

    public override double DepthSigma => Shape.DepthScale;

    /// <summary>Rosenthal's point: a Gaussian without width.</summary>
    public static UprightKernel Point(Mirrors plate) => new(new(0, 0, 0.5, 0, 0, 0, DepthLaw.Surface, 0), plate);

    /// <summary>Rosenthal's line: a point so deep that, folded into the plate, it is uniform.</summary>
    public static UprightKernel Line(Mirrors plate) => new(new(0, 0, 0.5, 0, 0, 0, DepthLaw.Gaussian, UniformDepth * plate.Gap), plate);

    public override double FirstPanel(double distance, double depth)
    {
        if (Shape.SideSigma == 0)
        {
            return distance / Gaussian.Cutoff;
        }

        // A surface flux is felt below the surface only after a delay.
        return Shape.Law == DepthLaw.Surface ? Math.Clamp(depth / Unfelt, LeastPanel * Narrowest, Narrowest)
            : Math.Min(Narrowest, Shape.DepthScale) * (IsLopsided ? KinkPanel : 1);
    }

    [MethodImpl(Jit.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth)
    {
        Vec x = along * Vector.MinNative(puff.Front, puff.Rear), y = across * puff.Side, square = x * x + y * y;
        if (Gaussian.IsNegligible(square))
        {
            return Vec.Zero;
        }

        var scale = puff.Side * Gaussian.Peak * (IsLopsided ? Halves(puff, along) : puff.Front * Gaussian.Peak);
        square = IsLopsided ? y * y : square;
        double own = Shape.DepthScale * Shape.DepthScale, period = 2 * Plate.Gap;
        if (own + puff.Youngest > Plate.MixedVariance)
        {
            return scale * Gaussian.Bell(square) * (1 / Plate.Gap);
        }

        // The source and its mirror image are one Gaussian, which repeats every two thicknesses.
        double reach = Gaussian.Cutoff * Math.Sqrt(own + puff.Oldest);
        var sum = Vec.Zero;
        for (double image = depth - period * Math.Floor((depth + reach) / period); image < reach; image += period)
        {
            var z = puff.Deep * image;
            sum += Gaussian.Bell(square + z * z);
        }

        return scale * sum * puff.Deep * (2 * Gaussian.Peak);
    }

    /// <summary>In a half-space, a source with like halves costs one exponential a puff.</summary>
    [MethodImpl(Jit.Hot)]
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
            sum += puff.Strength * puff.Front * puff.Side * puff.Deep * Gaussian.Bell(along * along + across * across + below * below);
        }

        return Vector.Sum(sum) * TwoOverRootOfTwoPiCubed;
    }
}
