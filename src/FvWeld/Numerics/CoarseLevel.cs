using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>
/// The next coarser matrix, with fewer lines of the same length. Coupling across the lines is Galerkin's product Pᵀ A P; coupling
/// along them is lumped, which keeps each line tridiagonal and every other term unshifted.
/// </summary>
internal sealed unsafe class CoarseLevel
{
    private readonly LineMatrix fine;
    private readonly LineSums products;
    private readonly Lines<float> coefficients;

    /// <summary>Plans the level from <paramref name="fineLinks"/>, one plain number for each of the fine matrix's unshifted terms.</summary>
    public CoarseLevel(Arena arena, Workers workers, LineMatrix fine, SparseMatrix fineLinks)
    {
        this.fine = fine;
        var (interpolation, rows) = Coarsening.Of(fineLinks);
        var restriction = interpolation.Transposed(rows);
        Interpolation = LineSums.Of(interpolation, arena.Stride);
        Restriction = LineSums.Of(restriction, arena.Stride);
        (Links, products) = PlanProduct(fineLinks, interpolation, restriction, arena.Stride);

        coefficients = arena.Lines<float>(Links.Columns.Length);
        var terms = new Term[Links.Columns.Length];
        for (int n = 0; n < terms.Length; n++)
        {
            terms[n] = new(coefficients[n], Links.Columns[n] * arena.Stride);
        }

        Matrix = new(arena, workers, rows, new(Links.RowStart, terms, arena.Stride));
        Solution = arena.Lines<float>(rows);
        RightSide = arena.Lines<float>(rows);
    }

    public LineMatrix Matrix { get; }

    public SparseMatrix Links { get; }

    public LineSums Interpolation { get; }

    public LineSums Restriction { get; }

    public Lines<float> Solution { get; }

    public Lines<float> RightSide { get; }

    /// <summary>Takes some rows' coefficients from the fine matrix.</summary>
    [MethodImpl(Hot)]
    public void Update(int first, int end, bool acrossChanged)
    {
        for (int row = first; row < end; row++)
        {
            float* along = Matrix.DiagonalAlong[row], across = Matrix.DiagonalAcross[row], diagonal = Matrix.Diagonal[row];
            if (acrossChanged)
            {
                products.Sum(Links.RowStart[row] + row, null, across);
                for (int n = Links.RowStart[row]; n < Links.RowStart[row + 1]; n++)
                {
                    products.Sum(n + row + 1, null, coefficients[n]);
                }
            }

            Restriction.Sum(row, fine.Behind.Start, Matrix.Behind[row]);
            Restriction.Sum(row, fine.Ahead.Start, Matrix.Ahead[row]);
            Restriction.Sum(row, fine.DiagonalAlong.Start, along);
            for (nint i = 0; i < coefficients.Stride; i += Vector<float>.Count)
            {
                (Load(along + i) + Load(across + i)).Store(diagonal + i);
            }
        }

        Matrix.Factor(first, end);
    }

    // Lists, for each coarse row's diagonal and then each of its links, the fine lines (by address) and weights that sum to it.
    [MethodImpl(Hot)]
    private (SparseMatrix Links, LineSums Products) PlanProduct(SparseMatrix fineLinks, SparseMatrix interpolation, SparseMatrix restriction, int stride)
    {
        var links = new SparseMatrix.Builder();
        var row = new ProductRow(restriction.Rows);
        for (int coarse = 0; coarse < restriction.Rows; coarse++)
        {
            row.Begin(coarse);
            for (int r = restriction.RowStart[coarse]; r < restriction.RowStart[coarse + 1]; r++)
            {
                int from = restriction.Columns[r], link = fineLinks.RowStart[from];
                float weight = restriction.Values[r], diagonal = 0;
                foreach (var term in fine.Across.Row(from))
                {
                    if (term.Source % stride == 0)
                    {
                        diagonal += fineLinks.Values[link];
                        row.Spread(interpolation, fineLinks.Columns[link], term.Coefficients, weight, fineLinks.Values[link++]);
                    }
                }

                row.Spread(interpolation, from, fine.DiagonalAcross[from], -weight, diagonal);
            }

            row.End(links);
        }

        return (links.Build(), row.Sums(stride));
    }

    private sealed class ProductRow(int coarseCount)
    {
        private readonly int[] slotOf = new int[coarseCount];
        private readonly List<Slot> slots = [];
        private readonly List<int> sumStart = [0];
        private readonly List<long> lines = [];
        private readonly List<float> weights = [];
        private int used;

        public void Begin(int coarse)
        {
            used = 0;
            SlotFor(coarse);
        }

        [MethodImpl(Hot)]
        public void Spread(SparseMatrix interpolation, int fineColumn, float* line, float weight, float plainValue)
        {
            for (int n = interpolation.RowStart[fineColumn]; n < interpolation.RowStart[fineColumn + 1]; n++)
            {
                var slot = SlotFor(interpolation.Columns[n]);
                slot.Add((long)line / sizeof(float), weight * interpolation.Values[n]);
                slot.Value += weight * interpolation.Values[n] * plainValue;
            }
        }

        [MethodImpl(Hot)]
        public void End(SparseMatrix.Builder links)
        {
            for (int n = 0; n < used; n++)
            {
                var slot = slots[n];
                for (int m = 0; m < slot.Lines.Count; m++)
                {
                    lines.Add(slot.Lines[m]);
                    weights.Add(n == 0 ? -slot.Weights[m] : slot.Weights[m]);
                }

                sumStart.Add(lines.Count);
                if (n > 0)
                {
                    links.Add(slot.Column, slot.Value);
                }
            }

            links.EndRow();
        }

        public LineSums Sums(int stride) => new(sumStart.ToArray(), lines.ToArray(), weights.ToArray(), stride);

        [MethodImpl(Inline)]
        private Slot SlotFor(int column)
        {
            if (slotOf[column] < used && slots[slotOf[column]].Column == column)
            {
                return slots[slotOf[column]];
            }

            if (used == slots.Count)
            {
                slots.Add(new());
            }

            var slot = slots[slotOf[column] = used++];
            (slot.Column, slot.Value) = (column, 0);
            slot.Lines.Clear();
            slot.Weights.Clear();
            return slot;
        }
    }

    private sealed class Slot
    {
        public int Column { get; set; }

        public float Value { get; set; }

        public List<long> Lines { get; } = [];

        public List<float> Weights { get; } = [];

        [MethodImpl(Inline)]
        public void Add(long line, float weight)
        {
            Lines.Add(line);
            Weights.Add(weight);
        }
    }
}
