using System.Numerics;
using static System.Numerics.Vector;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>Weighted sums of lines: each row adds up the lines that lie at given offsets from an origin.</summary>
internal sealed unsafe class LineSums(int[] rowStart, long* offsets, float* weights, int stride)
{
    /// <summary>The rows of a matrix, as sums over the lines of a field.</summary>
    public static LineSums Of(Arena arena, SparseMatrix matrix)
    {
        long* offsets = arena.Array<long>(matrix.Columns.Length);
        float* weights = arena.Array<float>(matrix.Columns.Length);
        for (int n = 0; n < matrix.Columns.Length; n++)
        {
            (offsets[n], weights[n]) = ((long)matrix.Columns[n] * arena.Stride, matrix.Values[n]);
        }

        return new(matrix.RowStart, offsets, weights, arena.Stride);
    }

    /// <summary>sums = Σ w x, or sums += Σ w x.</summary>
    public void Sum(int row, float* origin, Line<float> sums, bool add = false)
    {
        float* result = sums.Start;
        nint length = stride;
        var kept = add ? Vector<float>.AllBitsSet : Vector<float>.Zero;
        int end = rowStart[row + 1];
        for (int n = rowStart[row]; n < end; n += 4, kept = Vector<float>.AllBitsSet)
        {
            // A short last group repeats its first line with no weight.
            int n1 = n + 1 < end ? n + 1 : n, n2 = n + 2 < end ? n + 2 : n, n3 = n + 3 < end ? n + 3 : n;
            float* x0 = origin + offsets[n], x1 = origin + offsets[n1], x2 = origin + offsets[n2], x3 = origin + offsets[n3];
            Vector<float> w0 = new(weights[n]), w1 = new(n1 > n ? weights[n1] : 0);
            Vector<float> w2 = new(n2 > n ? weights[n2] : 0), w3 = new(n3 > n ? weights[n3] : 0);
            for (nint i = 0; i < length; i += Vector<float>.Count)
            {
                var sum = MultiplyAdd(w0, Load(x0 + i), Load(result + i) & kept);
                sum = MultiplyAdd(w1, Load(x1 + i), sum);
                sum = MultiplyAdd(w2, Load(x2 + i), sum);
                MultiplyAdd(w3, Load(x3 + i), sum).Store(result + i);
            }
        }
    }
}
