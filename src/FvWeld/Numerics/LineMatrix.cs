namespace FvWeld.Numerics;

/// <summary>
/// A x = Diagonal x − Behind x[i − 1] − Ahead x[i + 1] − Σ c x[other lines], with Gauss–Seidel relaxation by whole lines.
/// Coarser levels are made from the two parts of the diagonal and from the terms that couple equal places of two lines.
/// </summary>
internal sealed unsafe class LineMatrix
{
    private readonly Tridiagonal factors;
    private readonly Stencil earlier, later;

    // A line for each slab, with a line of zeros between them.
    private readonly Lines<float> scratch;
    private readonly Workers workers;

    public LineMatrix(Arena arena, Workers workers, int rows, Stencil across)
    {
        this.workers = workers;
        Rows = rows;
        Across = across;
        Behind = arena.Lines<float>(rows);
        Ahead = arena.Lines<float>(rows);
        Diagonal = arena.Lines<float>(rows);
        DiagonalAlong = arena.Lines<float>(rows);
        DiagonalAcross = arena.Lines<float>(rows);
        factors = new(arena, rows);
        Slabs = CountSlabs(arena.Stride);
        scratch = arena.Lines<float>(2 * Slabs);

        // A row's turn in a sweep: the even slabs come first.
        var turn = new int[rows];
        for (int row = 0; row < rows; row++)
        {
            turn[row] = row + ((row + 1) * Slabs - 1) / rows % 2 * rows;
        }

        (earlier, later) =
            (across.Where(arena, (row, read) => turn[read] < turn[row]), across.Where(arena, (row, read) => turn[read] > turn[row]));
    }

    public int Rows { get; }

    /// <summary>Runs of rows that touch only the next run, so every other one can be relaxed at the same time.</summary>
    public int Slabs { get; }

    /// <summary>Runs of rows for work in which rows are independent.</summary>
    public int Ranges => Slabs > 1 ? Slabs : Rows >= 24 ? 2 : 1;

    public Stencil Across { get; }

    public Lines<float> Behind { get; }

    public Lines<float> Ahead { get; }

    public Lines<float> Diagonal { get; }

    /// <summary>The diagonal's part from transport along the line, and from sinks.</summary>
    public Lines<float> DiagonalAlong { get; }

    /// <summary>The diagonal's part from the unshifted terms of <see cref="Across"/>.</summary>
    public Lines<float> DiagonalAcross { get; }

    /// <summary>Prepares rows whose coefficients have changed.</summary>
    public void Factor(int first, int end) => factors.Factor(Behind, Diagonal, Ahead, first, end);

    /// <summary>One sweep from x = 0, which need not be set. It reads only the lines that it has already relaxed.</summary>
    public void RelaxFromZero(Lines<float> x, Lines<float> b) => Sweep(earlier, x, b, reversed: false);

    /// <summary>b − A x just after <see cref="RelaxFromZero"/>, for some rows: all that is left is the terms which that skipped.</summary>
    public void Residual(Lines<float> x, Lines<float> residual, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            later.AddProducts(row, x.Start, scratch[1], residual[row]);
        }
    }

    /// <summary>One sweep in the opposite order.</summary>
    public void RelaxBack(Lines<float> x, Lines<float> b) => Sweep(Across, x, b, reversed: true);

    private void Sweep(Stencil terms, Lines<float> x, Lines<float> b, bool reversed)
    {
        for (int phase = 0; phase < Math.Min(2, Slabs); phase++)
        {
            int parity = Slabs == 1 ? 0 : reversed ? 1 - phase : phase;
            workers.For((Slabs + 1 - parity) / 2, pair => RelaxSlab(terms, 2 * pair + parity, x, b, reversed));
        }
    }

    private void RelaxSlab(Stencil terms, int slab, Lines<float> x, Lines<float> b, bool reversed)
    {
        int first = Rows * slab / Slabs, end = Rows * (slab + 1) / Slabs;
        float* rhs = scratch[2 * slab];
        for (int n = first; n < end; n++)
        {
            int row = reversed ? first + end - 1 - n : n;
            terms.AddProducts(row, x.Start, b[row], rhs);
            factors.Solve(row, rhs, x[row]);
        }
    }

    private int CountSlabs(int stride)
    {
        const int FewestNodes = 1000;
        int reach = 1;
        for (int row = 0; row < Rows; row++)
        {
            foreach (var term in Across.Row(row))
            {
                reach = Math.Max(reach, Math.Abs(term.Source / stride - row) + 1);
            }
        }

        int slabs = Math.Min(Math.Min(Rows / reach, Rows * stride / FewestNodes), 16);
        return slabs >= 4 ? slabs / 4 * 4 : slabs == 3 ? 3 : 1;
    }
}
