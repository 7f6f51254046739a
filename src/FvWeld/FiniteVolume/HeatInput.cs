using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>A source's share of its power in each control volume. Only the lines that it reaches are ever touched.</summary>
internal sealed unsafe class HeatInput(Arena arena, int nodes)
{
    private readonly Lines<float> shares = arena.Lines<float>(nodes);
    private readonly bool[] reached = new bool[nodes];

    /// <summary>The sum of the shares.</summary>
    public double Total { get; private set; }

    public void Clear()
    {
        for (int node = 0; node < reached.Length; node++)
        {
            if (reached[node])
            {
                shares.Span(node).Clear();
            }
        }

        Array.Clear(reached);
        Total = 0;
    }

    [MethodImpl(Simd.Inline)]
    public void Add(int node, int station, double share)
    {
        if (Math.Abs(share) > 1e-14)
        {
            shares[node][station] += (float)share;
            reached[node] = true;
            Total += share;
        }
    }

    /// <summary>Adds <paramref name="power"/> times the shares to what a column's nodes gain, which starts at its first node.</summary>
    public void AddTo<T>(Column column, T power, T* gain)
        where T : unmanaged
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++, gain += shares.Stride)
        {
            for (nint i = 0; reached[node] && i < shares.Stride; i += Vector<T>.Count)
            {
                (Load(gain + i) + power * Simd.Coefficients<T>(shares[node] + i)).Store(gain + i);
            }
        }
    }
}
