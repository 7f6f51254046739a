using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>
/// Σ weight · f(row) · g(column) over many terms, at every row and column of a table: a matrix product. The terms come in blocks, a
/// vector of them each. Factors stay until they are set again, and the buffers serve one sum after another.
/// </summary>
internal sealed class SeparableSum
{
    private const int RowsAtOnce = 4, VectorsAtOnce = 2;

    /// <summary>By term, then column. What the padding holds reaches no result.</summary>
    private double[] ofColumns = [];

    /// <summary>By row, then term: the factors of all rows, and those of a tile's rows times the weights.</summary>
    private double[] ofRows = [], scaled = [];

    private double[] weights = [], tile = [];
    private int blocks, rows, columns, paddedColumns;

    /// <summary>By block.</summary>
    public Span<Vec> Weights
    {
        [MethodImpl(Jit.HotInline)]
        get => Vectors(weights)[..blocks];
    }

    [MethodImpl(Jit.HotInline)]
    public void Start(int blocks, int columns)
    {
        int terms = blocks * Vec.Count, step = VectorsAtOnce * Vec.Count;
        (this.blocks, this.columns) = (blocks, columns);
        paddedColumns = (columns + step - 1) / step * step;
        Reserve(ref ofColumns, terms * paddedColumns);
        Reserve(ref weights, terms);
        Reserve(ref scaled, terms * RowsAtOnce);
        Reserve(ref tile, paddedColumns * RowsAtOnce);
    }

    [MethodImpl(Jit.HotInline)]
    public void SetColumn(int column, int block, Vec factors)
    {
        int width = paddedColumns, first = block * Vec.Count * width + column;
        double[] all = ofColumns;
        for (int lane = 0; lane < Vec.Count; lane++)
        {
            all[first + lane * width] = factors[lane];
        }
    }

    /// <summary>Gives the table this many rows, whose factors are then to be set.</summary>
    [MethodImpl(Jit.HotInline)]
    public void StartRows(int count)
    {
        rows = count;
        Reserve(ref ofRows, rows * blocks * Vec.Count);
    }

    /// <summary>A row's factors, by block.</summary>
    [MethodImpl(Jit.HotInline)]
    public Span<Vec> Row(int row) => Vectors(ofRows).Slice(row * blocks, blocks);

    /// <summary>Adds the sum to a table whose rows are <paramref name="stride"/> apart.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddTo(Span<double> table, int stride)
    {
        Span<Vec> weight = Weights, factors = Vectors(ofRows), weighted = Vectors(scaled);
        for (int first = 0; first < rows; first += RowsAtOnce)
        {
            int here = Math.Min(RowsAtOnce, rows - first);
            for (int row = 0; row < RowsAtOnce; row++)
            {
                for (int b = 0; b < weight.Length; b++)
                {
                    weighted[row * weight.Length + b] = row < here ? factors[(first + row) * weight.Length + b] * weight[b] : Vec.Zero;
                }
            }

            Multiply();
            for (int row = 0; row < here; row++)
            {
                RowSums.Add(tile.AsSpan(row * paddedColumns, columns), table.Slice((first + row) * stride, columns));
            }
        }
    }

    /// <summary>tile = scaled · ofColumns, four rows by two vectors at a time: eight sums in flight keep the multipliers busy.</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private unsafe void Multiply()
    {
        int count = blocks * Vec.Count, width = paddedColumns;
        fixed (double* first = ofColumns, row = scaled, result = tile)
        {
            double* row1 = row + count, row2 = row1 + count, row3 = row2 + count;
            for (int i = 0; i < width; i += VectorsAtOnce * Vec.Count)
            {
                Vec a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
                double* column = first + i;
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

    [MethodImpl(Jit.HotInline)]
    private static unsafe void Store(Vec left, Vec right, double* at)
    {
        left.Store(at);
        right.Store(at + Vec.Count);
    }

    [MethodImpl(Jit.HotInline)]
    private static Span<Vec> Vectors(double[] buffer) => MemoryMarshal.Cast<double, Vec>(buffer.AsSpan());

    // With half as much to spare, a sum that grows a little each time seldom allocates.
    private static void Reserve(ref double[] buffer, int length) =>
        buffer = buffer.Length < length ? new double[length + length / 2] : buffer;
}
