using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>A vector of puffs, the youngest first. A puff is the heat that a source gave over one node of the time integral.</summary>
internal struct PuffLanes
{
    public const int Fields = 10;

    /// <summary>The heat over ρc, K m³.</summary>
    public Vec Strength;

    /// <summary>What diffusion has added in each direction, 2ατ, m².</summary>
    public Vec Variance;

    /// <summary>Where the source was, and the cosine and sine of its heading.</summary>
    public Vec X, Y, Cos, Sin;

    /// <summary>1/√(σ² + variance) for the source's front, rear, side and depth.</summary>
    public Vec Front, Rear, Side, Deep;

    public readonly double Youngest => Variance[0];

    public readonly double Oldest => Variance[Vec.Count - 1];
}

/// <summary>The puffs that make up a field at one time, in order of age. It is reused from one time to the next.</summary>
internal sealed class Puffs
{
    private readonly int width = VectorWidth();
    private double[] values = new double[64 * PuffLanes.Fields];
    private int blocks, lane;

    /// <summary>Whether every puff points along x, one way or the other.</summary>
    public bool IsAligned { get; private set; }

    /// <summary>The least and greatest y that the heat has reached.</summary>
    public (double From, double To) Breadth { get; set; }

    public Span<PuffLanes> Blocks
    {
        [MethodImpl(Lanes.Inline)]
        get => MemoryMarshal.Cast<double, PuffLanes>(values.AsSpan(0, blocks * Vec.Count * PuffLanes.Fields));
    }

    public void Clear() => (blocks, lane, IsAligned, Breadth) = (0, 0, true, (double.MaxValue, double.MinValue));

    public void Add(double strength, double variance, double x, double y, double cos, double sin)
    {
        if (lane == 0 && ++blocks * width * PuffLanes.Fields > values.Length)
        {
            Array.Resize(ref values, 2 * blocks * width * PuffLanes.Fields);
        }

        int at = (blocks - 1) * width * PuffLanes.Fields + lane;
        (values[at], values[at + width], values[at + 2 * width]) = (strength, variance, x);
        (values[at + 3 * width], values[at + 4 * width], values[at + 5 * width]) = (y, cos, sin);
        IsAligned &= Math.Abs(sin) < 1e-12;
        lane = (lane + 1) & (width - 1);
    }

    /// <summary>Fills the last vector with empty puffs, and works out each puff's spread.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Complete(Kernel kernel)
    {
        while (lane != 0)
        {
            int last = (blocks - 1) * width * PuffLanes.Fields + lane - 1;
            Add(0, values[last + width], values[last + 2 * width], values[last + 3 * width], values[last + 4 * width],
                values[last + 5 * width]);
        }

        var shape = kernel.Shape;
        foreach (ref var puff in Blocks)
        {
            puff.Front = InverseSpread(shape.FrontSigma, puff.Variance);
            puff.Rear = shape.RearSigma == shape.FrontSigma ? puff.Front : InverseSpread(shape.RearSigma, puff.Variance);
            puff.Side = shape.SideSigma == shape.FrontSigma ? puff.Front : InverseSpread(shape.SideSigma, puff.Variance);
            puff.Deep = InverseSpread(kernel.DepthSigma, puff.Variance);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static Vec InverseSpread(double sigma, Vec variance) => Vec.One / Vector.SquareRoot(variance + new Vec(sigma * sigma));

    // Apart, so that the scalar methods here do not depend on the processor and can be compiled ahead of time.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int VectorWidth() => Vec.Count;
}
