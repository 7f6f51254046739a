using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FvWeld.Analytical.Kernels;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical;

/// <summary>
/// The field on rows that share their x. At one depth each puff is a function of x times a function of y, so a layer is a matrix
/// product, with no exponential at each point. A factor that does not change with the depth is worked out once.
/// </summary>
internal sealed class BoxProduct
{
    private const int RowsAtOnce = 4;

    /// <summary>By puff, then x.</summary>
    private double[] alongs = [];

    /// <summary>By row, then puff.</summary>
    private double[] acrosses = [], rows = [];

    private double[] tile = [];

    /// <summary>Whether the puffs factor in this way.</summary>
    public static bool Suits(Kernel kernel, Puffs puffs) => puffs.IsAligned && !(kernel.Leads && kernel.Drifts);

    /// <summary>
    /// Adds the puffs' rise on each layer's rows to <paramref name="rises"/>, in which rows are <paramref name="stride"/> apart.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Add(
        Kernel kernel, Puffs puffs, Mirrors edges, ReadOnlySpan<double> x, ReadOnlySpan<Layer> layers, Span<double> rises, int stride)
    {
        int count = puffs.Blocks.Length * Vec.Count, width = (x.Length + 2 * Vec.Count - 1) / (2 * Vec.Count) * (2 * Vec.Count), done = 0;
        Reserve(ref alongs, count * width);
        Reserve(ref rows, count * RowsAtOnce);
        Reserve(ref tile, width * RowsAtOnce);
        for (int k = 0; k < layers.Length && count > 0; k++)
        {
            var (depth, y) = layers[k];
            if (k == 0 || kernel.Leads)
            {
                FillAlongs(kernel, puffs, x, depth, width);
            }

            if (k == 0 || kernel.Drifts || y != layers[k - 1].Y)
            {
                FillAcrosses(kernel, puffs, edges, y, depth);
            }

            AddLayer(kernel, puffs, layers[k], x.Length, width, rises[(done * stride)..], stride);
            done += y.Length;
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void FillAlongs(Kernel kernel, Puffs puffs, ReadOnlySpan<double> x, double depth, int width)
    {
        int first = 0;
        foreach (ref readonly var puff in puffs.Blocks)
        {
            for (int i = 0; i < width; i++)
            {
                var along = (new Vec(x[Math.Min(i, x.Length - 1)]) - puff.X) * puff.Cos;
                var values = kernel.Leads ? kernel.Density(puff, along, Vec.Zero, depth) : kernel.AlongRatio(puff, along);
                for (int lane = 0; lane < Vec.Count; lane++)
                {
                    alongs[(first + lane) * width + i] = values[lane];
                }
            }

            first += Vec.Count;
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void FillAcrosses(Kernel kernel, Puffs puffs, Mirrors edges, double[] y, double depth)
    {
        var blocks = puffs.Blocks;
        Reserve(ref acrosses, y.Length * blocks.Length * Vec.Count);
        var values = MemoryMarshal.Cast<double, Vec>(acrosses.AsSpan());
        int first = edges.FoldOf(puffs.Breadth.From), last = edges.FoldOf(puffs.Breadth.To);
        for (int j = 0; j < y.Length; j++)
        {
            for (int b = 0; b < blocks.Length; b++)
            {
                var sum = Vec.Zero;
                for (int fold = first; fold <= last; fold++)
                {
                    var across = (new Vec(edges.Image(y[j], fold)) - blocks[b].Y) * blocks[b].Cos;
                    sum += kernel.Drifts ? kernel.Density(blocks[b], Vec.Zero, across, depth) : Kernel.AcrossRatio(blocks[b], across);
                }

                values[j * blocks.Length + b] = sum * blocks[b].Strength;
            }
        }
    }

    [MethodImpl(Lanes.Hot)]
    private void AddLayer(Kernel kernel, Puffs puffs, Layer layer, int columns, int width, Span<double> rises, int stride)
    {
        var blocks = puffs.Blocks;
        Span<Vec> atDepth = blocks.Length <= 256 ? stackalloc Vec[blocks.Length] : new Vec[blocks.Length];
        for (int b = 0; b < blocks.Length; b++)
        {
            atDepth[b] = kernel.Leads || kernel.Drifts ? Vec.One : kernel.Density(blocks[b], Vec.Zero, Vec.Zero, layer.Depth);
        }

        Span<Vec> across = MemoryMarshal.Cast<double, Vec>(acrosses.AsSpan()), scaled = MemoryMarshal.Cast<double, Vec>(rows.AsSpan());
        for (int j = 0; j < layer.Y.Length; j += RowsAtOnce)
        {
            int here = Math.Min(RowsAtOnce, layer.Y.Length - j);
            for (int row = 0; row < RowsAtOnce; row++)
            {
                for (int b = 0; b < blocks.Length; b++)
                {
                    scaled[row * blocks.Length + b] = row < here ? across[(j + row) * blocks.Length + b] * atDepth[b] : Vec.Zero;
                }
            }

            Multiply(blocks.Length * Vec.Count, width);
            for (int row = 0; row < here; row++)
            {
                Accumulate(tile.AsSpan(row * width, columns), rises.Slice((j + row) * stride, columns));
            }
        }
    }

    /// <summary>tile = rows · alongs, four rows by two vectors at a time: eight sums in flight keep the multipliers busy.</summary>
    [MethodImpl(Lanes.Hot | MethodImplOptions.NoInlining)]
    private unsafe void Multiply(int count, int width)
    {
        fixed (double* along = alongs, row = rows, result = tile)
        {
            double* row1 = row + count, row2 = row1 + count, row3 = row2 + count;
            for (int i = 0; i < width; i += 2 * Vec.Count)
            {
                Vec a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
                double* column = along + i;
                for (nint n = 0; n < count; n++, column += width)
                {
                    Vec left = Vector.Load(column), right = Vector.Load(column + Vec.Count);
                    Vec a = new(row[n]), b = new(row1[n]), c = new(row2[n]), d = new(row3[n]);
                    a0 = Vector.MultiplyAddEstimate(a, left, a0);
                    a1 = Vector.MultiplyAddEstimate(a, right, a1);
                    b0 = Vector.MultiplyAddEstimate(b, left, b0);
                    b1 = Vector.MultiplyAddEstimate(b, right, b1);
                    c0 = Vector.MultiplyAddEstimate(c, left, c0);
                    c1 = Vector.MultiplyAddEstimate(c, right, c1);
                    d0 = Vector.MultiplyAddEstimate(d, left, d0);
                    d1 = Vector.MultiplyAddEstimate(d, right, d1);
                }

                Store(a0, a1, result + i);
                Store(b0, b1, result + width + i);
                Store(c0, c1, result + 2 * width + i);
                Store(d0, d1, result + 3 * width + i);
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static unsafe void Store(Vec left, Vec right, double* at)
    {
        left.Store(at);
        right.Store(at + Vec.Count);
    }

    [MethodImpl(Lanes.Inline)]
    private static void Accumulate(ReadOnlySpan<double> values, Span<double> sums)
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

    private static void Reserve(ref double[] buffer, int length) =>
        buffer = buffer.Length < length ? new double[length + length / 2] : buffer;
}
