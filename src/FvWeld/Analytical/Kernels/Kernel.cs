using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>A source of unit integral after it has diffused for a time in an insulated plate: the space integrals of the field.</summary>
internal abstract class Kernel(SourceShape shape, Mirrors plate)
{
    /// <summary>The first panel, as a share of the source, where Goldak's halves meet in a kink or a step.</summary>
    protected const double KinkPanel = 0.01;

    /// <summary>A smaller lead or drift is the rounding of an upright torch's angles.</summary>
    private const double NoLean = 1e-12;

    public SourceShape Shape { get; } = shape;

    public Mirrors Plate { get; } = plate;

    /// <summary>Whether x and depth are bound together, so that the density is not <see cref="AlongRatio"/> times the rest.</summary>
    public bool Leads => Shape.Lead != 0;

    /// <summary>Whether y and depth are bound together, so that the density is not <see cref="AcrossRatio"/> times the rest.</summary>
    public virtual bool Drifts => Shape.Drift != 0;

    /// <summary>Whether the source looks the same from every heading.</summary>
    public bool IsRound => !Leads && !Drifts && !IsLopsided && Shape.FrontSigma == Shape.SideSigma;

    /// <summary>How far from the torch the centres of the source's parts lie, m.</summary>
    public virtual double Radius => double.Hypot(Shape.Lead, Shape.Drift) * Shape.Reach;

    /// <summary>The σ of <see cref="PuffLanes.Deep"/>.</summary>
    public virtual double DepthSigma => 0;

    /// <summary>The least σ in the plane of the surface, m.</summary>
    public double Narrowest { get; } = Math.Min(Math.Min(shape.FrontSigma, shape.RearSigma), shape.SideSigma);

    /// <summary>The greatest σ in the plane of the surface, m.</summary>
    public double Widest { get; } = Math.Max(Math.Max(shape.FrontSigma, shape.RearSigma), shape.SideSigma);

    /// <summary>Whether the front and the rear differ.</summary>
    public bool IsLopsided { get; } = shape.FrontSigma != shape.RearSigma || shape.FrontFraction != 0.5;

    /// <summary>The closed form of a distributed source.</summary>
    public static Kernel Of(SourceShape shape, Mirrors plate)
    {
        bool upright = Math.Abs(shape.Lead) + Math.Abs(shape.Drift) < NoLean || shape.Law == DepthLaw.Surface;
        shape = upright ? shape with { Lead = 0, Drift = 0 } : shape;
        return upright && shape.Law != DepthLaw.Parabolic ? new UprightKernel(shape, plate) : new ShearedKernel(shape, plate);
    }

    /// <summary>The density, 1/m³, at a point given from each puff's centre in the frame of its heading.</summary>
    public abstract Vec Density(in PuffLanes puff, Vec along, Vec across, double depth);

    /// <summary>
    /// The diffusion length √(2ατ) up to which one panel of the time integral will do, for points no nearer the torch than
    /// <paramref name="distance"/> and no nearer the surface than <paramref name="depth"/> (unless they are on it).
    /// </summary>
    public abstract double FirstPanel(double distance, double depth);

    /// <summary>The temperature rise that the puffs give at a point, K.</summary>
    [MethodImpl(Jit.Hot)]
    public virtual double Sum(Puffs puffs, double x, double y, double depth)
    {
        var sum = Vec.Zero;
        foreach (ref readonly var puff in puffs.Blocks)
        {
            Vec dx = new Vec(x) - puff.X, dy = new Vec(y) - puff.Y;
            sum += puff.Strength * Density(puff, dx * puff.Cos + dy * puff.Sin, dy * puff.Cos - dx * puff.Sin, depth);
        }

        return Vector.Sum(sum);
    }

    /// <summary>The density at <paramref name="along"/> over that at 0.</summary>
    [MethodImpl(Jit.Hot)]
    public Vec AlongRatio(in PuffLanes puff, Vec along) => IsLopsided
        ? Halves(puff, along) / ((puff.Front * Shape.FrontFraction + puff.Rear * (1 - Shape.FrontFraction)) * Gaussian.Peak)
        : Gaussian.Bell(along * along * puff.Front * puff.Front);

    /// <summary>The density at <paramref name="across"/> over that at 0.</summary>
    [MethodImpl(Jit.HotInline)]
    public static Vec AcrossRatio(in PuffLanes puff, Vec across) => Gaussian.Bell(across * across * puff.Side * puff.Side);

    /// <summary>Goldak's two half-Gaussians, diffused: each is 2 share · N(x; σ² + v) · Φ(±x σ/√(v (σ² + v))).</summary>
    [MethodImpl(Jit.Hot)]
    protected Vec Halves(in PuffLanes puff, Vec along)
    {
        Vec ahead = along * puff.Front, behind = along * puff.Rear, sharpness = Vec.One / Vector.SquareRoot(puff.Variance);
        var front = puff.Front * Gaussian.Bell(ahead * ahead) * Gaussian.Below(ahead * sharpness * Shape.FrontSigma);
        var rear = puff.Rear * Gaussian.Bell(behind * behind) * Gaussian.Below(behind * sharpness * -Shape.RearSigma);
        return (front * Shape.FrontFraction + rear * (1 - Shape.FrontFraction)) * (2 * Gaussian.Peak);
    }
}
