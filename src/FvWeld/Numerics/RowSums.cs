using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>Sums over rows of any length.</summary>
internal static class RowSums
{
    [MethodImpl(Jit.Hot)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vec> left = MemoryMarshal.Cast<double, Vec>(a), right = MemoryMarshal.Cast<double, Vec>(b);
        var sums = Vec.Zero;
        for (int n = 0; n < left.Length; n++)
        {
            sums += left[n] * right[n];
        }

        double sum = Vector.Sum(sums);
        for (int n = left.Length * Vec.Count; n < a.Length; n++)
        {
            sum += a[n] * b[n];
        }

        return sum;
    }

    [MethodImpl(Jit.HotInline)]
    public static void Add(ReadOnlySpan<double> values, Span<double> sums)
    {
        var from = MemoryMarshal.Cast<double, Vec>(values);
        var to = MemoryMarshal.Cast<double, Vec>(sums);
        for (int n = 0; n < to.Length; n++)
        {
            to[n] += from[n];
        }

        for (int n = to.Length * Vec.Count; n < sums.Length; n++)
        {
            sums[n] += values[n];
        }
    }

    /// <summary>
    /// Adds to <paramref name="sums"/> each weight times its row; the rows follow one another in <paramref name="rows"/>.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static void AddWeighted(ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, Span<double> sums)
    {
        var to = MemoryMarshal.Cast<double, Vec>(sums);
        for (int row = 0; row < weights.Length; row++)
        {
            var values = rows.Slice(row * sums.Length, sums.Length);
            var from = MemoryMarshal.Cast<double, Vec>(values);
            var weight = new Vec(weights[row]);
            for (int n = 0; n < to.Length; n++)
            {
                to[n] += weight * from[n];
            }

            for (int n = to.Length * Vec.Count; n < sums.Length; n++)
            {
                sums[n] += weights[row] * values[n];
            }
        }
    }
}
