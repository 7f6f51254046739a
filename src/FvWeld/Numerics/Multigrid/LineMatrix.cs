namespace FvWeld.Numerics;

/// <summary>
/// A x = diagonal x − Behind x[i − 1] − Ahead x[i + 1] − Σ c x[other lines], with Gauss–Seidel relaxation by whole lines. The diagonal
/// is its two parts plus the shifted terms' coefficients. Coarser levels are made from those two parts and the unshifted terms.
/// </summary>
internal sealed unsafe class LineMatrix
{
    private const int Batch = Tridiagonal.Batch;

    // Fewer rows than this are not worth a second thread.
    private const int FewestShared = 24;
    private readonly Tridiagonal factors;
    private readonly Workers workers;

    // Two batches of lines for each slab.
    private readonly Lines<float> scratch;
    private readonly Line<float> zeros;

    public LineMatrix(Arena arena, Workers workers, Stencil across)
    {
        this.workers = workers;
        Across = across;
        Behind = arena.Lines<float>(Rows);
        Ahead = arena.Lines<float>(Rows);
        DiagonalAlong = arena.Lines<float>(Rows);
        DiagonalAcross = arena.Lines<float>(Rows);
        Order = new(across, arena.Stride);
        factors = new(arena, Order.Batches);
        scratch = arena.Lines<float>(2 * Batch * Order.Slabs);
        zeros = arena.Lines<float>(1)[0];
    }

    public int Rows => Across.Rows;

    /// <summary>Runs of rows for work in which rows are independent.</summary>
    public int Ranges => Order.Slabs > 1 ? Order.Slabs : Rows >= FewestShared ? 2 : 1;

    public Stencil Across { get; }

    public SweepOrder Order { get; }

    public Lines<float> Behind { get; }

    public Lines<float> Ahead { get; }

    /// <summary>The diagonal's part from transport along the line, and from sinks.</summary>
    public Lines<float> DiagonalAlong { get; }

    /// <summary>The diagonal's part from the unshifted terms of <see cref="Across"/>.</summary>
    public Lines<float> DiagonalAcross { get; }

    /// <summary>Follows a row whose links to other lines have changed.</summary>
    public void Prune(int row) => Across.Prune(row, Order.Turn);

    /// <summary>Prepares the sweeps, once the coefficients have changed.</summary>
    public void Factor() => workers.For(Order.Slabs, FactorSlab);

    /// <summary>One sweep from x = 0, which need not be set. It reads only the lines that it has already relaxed.</summary>
    public void RelaxFromZero(Lines<float> x, Lines<float> b) => Sweep(Reach.Earlier, x, b);

    /// <summary>b − A x just after <see cref="RelaxFromZero"/>: all that is left is the terms which that skipped.</summary>
    public void Residual(Lines<float> x, Lines<float> residual) => workers.For(Order.Slabs, slab =>
    {
        foreach (int row in Order.RowsOfSlab(slab))
        {
            Across.AddProducts(row, Reach.Later, x.Start, zeros.Start, residual[row].Start);
        }
    });

    /// <summary>One sweep. It too runs forwards: the processor fetches ahead only along rising addresses.</summary>
    public void Relax(Lines<float> x, Lines<float> b) => Sweep(Reach.Both, x, b);

    private void Sweep(Reach reach, Lines<float> x, Lines<float> b)
    {
        workers.For((Order.Slabs + 1) / 2, pair => RelaxSlab(2 * pair, reach, x, b));
        workers.For(Order.Slabs / 2, pair => RelaxSlab(2 * pair + 1, reach, x, b));
    }

    private void RelaxSlab(int slab, Reach reach, Lines<float> x, Lines<float> b)
    {
        Lines<float> rightSides = Scratch(2 * slab), turned = Scratch(2 * slab + 1);
        int* lines = stackalloc int[2 * Batch], scratchLines = lines + Batch;
        for (int batch = Order.FirstBatch(slab); batch < Order.FirstBatch(slab + 1); batch++)
        {
            var rows = Order.RowsOfBatch(batch);
            for (int k = 0; k < rows.Length; k++)
            {
                Across.AddProducts(rows[k], reach, x.Start, b[rows[k]].Start, rightSides[k].Start);
            }

            Locate(rows, lines, scratchLines);
            factors.Solve(batch, rightSides, scratchLines, x, lines, turned);
        }
    }

    private void FactorSlab(int slab)
    {
        var diagonals = Scratch(2 * slab);
        int* lines = stackalloc int[2 * Batch], scratchLines = lines + Batch;
        for (int batch = Order.FirstBatch(slab); batch < Order.FirstBatch(slab + 1); batch++)
        {
            var rows = Order.RowsOfBatch(batch);
            for (int k = 0; k < rows.Length; k++)
            {
                int row = rows[k];
                Line<float> diagonal = diagonals[k], along = DiagonalAlong[row], across = DiagonalAcross[row];
                foreach (var i in diagonal.Packs)
                {
                    diagonal[i] = along[i] + across[i];
                }

                Across.AddCoefficients(row, shifted: true, diagonal);
            }

            Locate(rows, lines, scratchLines);
            factors.Factor(batch, Behind, Ahead, lines, diagonals, scratchLines);
        }
    }

    private Lines<float> Scratch(int index) => scratch.Part(index * Batch, Batch).NumberedFrom(0);

    // The offsets of a batch's lines in a field, and in a scratch batch. A short batch repeats its last line.
    private void Locate(ReadOnlySpan<int> rows, int* lines, int* scratchLines)
    {
        for (int lane = 0; lane < Batch; lane++)
        {
            int k = Math.Min(lane, rows.Length - 1);
            lines[lane] = rows[k] * scratch.Stride;
            scratchLines[lane] = k * scratch.Stride;
        }
    }
}
