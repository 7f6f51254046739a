using System.Runtime.CompilerServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>A distribution along a line. A struct that implements it is inlined into <see cref="CellShares"/>.</summary>
internal interface IDistribution
{
    /// <summary>How much of it lies below each place, give or take a constant.</summary>
    Vec Below(Vec place);
}

internal readonly struct NormalDistribution(double centre, double sigma) : IDistribution
{
    [MethodImpl(Jit.HotInline)]
    public Vec Below(Vec place) => Gaussian.Below((place - new Vec(centre)) * (1 / sigma));
}

/// <summary>How much of a distribution lies in each cell of a line.</summary>
internal readonly struct CellShares(int mostEdges)
{
    /// <summary>Room past the last edge for a whole vector of any width.</summary>
    private const int Padding = 32;

    private readonly double[] shares = new double[mostEdges + Padding];

    /// <summary>A share for each cell between the edges. The next call overwrites them.</summary>
    [MethodImpl(Jit.Hot)]
    public ReadOnlySpan<double> Of<T>(T distribution, ReadOnlySpan<double> edges)
        where T : struct, IDistribution
    {
        double[] values = shares;
        edges.CopyTo(values);
        for (int n = 0; n < edges.Length; n += Vec.Count)
        {
            distribution.Below(new Vec(values, n)).CopyTo(values, n);
        }

        for (int n = 0; n < edges.Length - 1; n++)
        {
            values[n] = values[n + 1] - values[n];
        }

        return values.AsSpan(0, edges.Length - 1);
    }
}
