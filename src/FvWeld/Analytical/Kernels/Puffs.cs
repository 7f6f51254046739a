using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>A vector of puffs, the youngest first. A puff is the heat that a source gave over one node of the time integral.</summary>
internal struct PuffLanes
{
    /// <summary>The places of the fields below that a puff is given, and then the number of all.</summary>
    public const int StrengthAt = 0, VarianceAt = 1, XAt = 2, YAt = 3, CosAt = 4, SinAt = 5, Given = 6, Fields = 10;

    /// <summary>The heat over ρc, K m³.</summary>
    public Vec Strength;

    /// <summary>What diffusion has added in each direction, 2ατ, m².</summary>
    public Vec Variance;

    /// <summary>Where the source was, and the cosine and sine of its heading.</summary>
    public Vec X, Y, Cos, Sin;

    /// <summary>1/√(σ² + variance) for the source's front, rear, side and depth.</summary>
    public Vec Front, Rear, Side, Deep;

    public readonly double Youngest => Variance[0];

    public readonly double Oldest => Variance.Last();
}

/// <summary>The puffs that make up a field at one time, in order of age. It is reused from one time to the next.</summary>
internal sealed class Puffs
{
    /// <summary>The sine of a heading of π is not quite zero.</summary>
    private const double Rounding = 1e-12;

    private readonly PackedRecords records = new(PuffLanes.Fields);

    /// <summary>Whether every puff points along x, one way or the other.</summary>
    public bool IsAligned { get; private set; }

    /// <summary>The least and greatest y that the heat has reached.</summary>
    public (double From, double To) Breadth { get; set; }

    public Span<PuffLanes> Blocks
    {
        [MethodImpl(Jit.HotInline)]
        get => records.Blocks<PuffLanes>();
    }

    public void Clear()
    {
        records.Clear();
        IsAligned = true;
        Breadth = (double.MaxValue, double.MinValue);
    }

    public void Add(double strength, double variance, double x, double y, double cos, double sin)
    {
        var puff = records.Add();
        puff.Set(PuffLanes.StrengthAt, strength);
        puff.Set(PuffLanes.VarianceAt, variance);
        puff.Set(PuffLanes.XAt, x);
        puff.Set(PuffLanes.YAt, y);
        puff.Set(PuffLanes.CosAt, cos);
        puff.Set(PuffLanes.SinAt, sin);
        IsAligned &= Math.Abs(sin) < Rounding;
    }

    /// <summary>Ends the list, and works out each puff's spread.</summary>
    [MethodImpl(Jit.Hot)]
    public void Complete(Kernel kernel)
    {
        records.Complete(PuffLanes.Given);
        var shape = kernel.Shape;
        foreach (ref var puff in Blocks)
        {
            puff.Front = InverseSpread(shape.FrontSigma, puff.Variance);
            puff.Rear = shape.RearSigma == shape.FrontSigma ? puff.Front : InverseSpread(shape.RearSigma, puff.Variance);
            puff.Side = shape.SideSigma == shape.FrontSigma ? puff.Front : InverseSpread(shape.SideSigma, puff.Variance);
            puff.Deep = InverseSpread(kernel.DepthSigma, puff.Variance);
        }
    }

    [MethodImpl(Jit.HotInline)]
    private static Vec InverseSpread(double sigma, Vec variance) => Vec.One / Vector.SquareRoot(variance + new Vec(sigma * sigma));
}
