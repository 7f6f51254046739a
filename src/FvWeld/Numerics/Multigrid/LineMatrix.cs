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
    private readonly SweepOrder order;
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
        order = new(across, arena.Stride);
        factors = new(arena, order.Batches);
        scratch = arena.Lines<float>(2 * Batch * order.Slabs);
        zeros = arena.Lines<float>(1)[0];
    }

    public int Rows => Across.Rows;

    /// <summary>Runs of rows for work in which rows are independent.</summary>
    public int Ranges => order.Slabs > 1 ? order.Slabs : Rows >= FewestShared ? 2 : 1;

    public Stencil Across { get; }

    public Lines<float> Behind { get; }

    public Lines<float> Ahead { get; }

    /// <summary>The diagonal's part from transport along the line, and from sinks.</summary>
    public Lines<float> DiagonalAlong { get; }

    /// <summary>The diagonal's part from the unshifted terms of <see cref="Across"/>.</summary>
    public Lines<float> DiagonalAcross { get; }

    /// <summary>Follows a row whose links to other lines have changed.</summary>
    public void Prune(int row) => Across.Prune(row, order.Turn);

    /// <summary>Prepares the sweeps, once the coefficients have changed.</summary>
    public void Factor() => workers.For(order.Slabs, FactorSlab);

    /// <summary>One sweep from x = 0, which need not be set. It reads only the lines that it has already relaxed.</summary>
    public void RelaxFromZero(Lines<float> x, Lines<float> b) => Sweep(x, b, reversed: false);

    /// <summary>b − A x just after <see cref="RelaxFromZero"/>, for some rows: all that is left is the terms which that skipped.</summary>
    public void Residual(Lines<float> x, Lines<float> residual, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            Across.AddProducts(row, Reach.Later, x.Start, zeros.Start, residual[row].Start);
        }
    }

    /// <summary>One sweep in the opposite order.</summary>
    public void RelaxBack(Lines<float> x, Lines<float> b) => Sweep(x, b, reversed: true);

    private void Sweep(Lines<float> x, Lines<float> b, bool reversed)
    {
        int slabs = order.Slabs;
        for (int phase = 0; phase < Math.Min(2, slabs); phase++)
        {
            int parity = slabs == 1 ? 0 : reversed ? 1 - phase : phase;
            workers.For((slabs + 1 - parity) / 2, pair => RelaxSlab(2 * pair + parity, x, b, reversed));
        }
    }

    private void RelaxSlab(int slab, Lines<float> x, Lines<float> b, bool reversed)
    {
        int first = order.FirstBatch(slab), end = order.FirstBatch(slab + 1);
        Lines<float> rightSides = Scratch(2 * slab), turned = Scratch(2 * slab + 1);
        int* lines = stackalloc int[2 * Batch], scratchLines = lines + Batch;
        for (int n = first; n < end; n++)
        {
            int batch = reversed ? first + end - 1 - n : n;
            Locate(batch, lines, scratchLines);
            for (int k = 0; k < order.Size(batch); k++)
            {
                int row = order.Rows[batch * Batch + k];
                Across.AddProducts(row, reversed ? Reach.Both : Reach.Earlier, x.Start, b[row].Start, rightSides[k].Start);
            }

            factors.Solve(batch, rightSides, scratchLines, x, lines, turned);
        }
    }

    private void FactorSlab(int slab)
    {
        var diagonals = Scratch(2 * slab);
        int* lines = stackalloc int[2 * Batch], scratchLines = lines + Batch;
        for (int batch = order.FirstBatch(slab); batch < order.FirstBatch(slab + 1); batch++)
        {
            Locate(batch, lines, scratchLines);
            for (int k = 0; k < order.Size(batch); k++)
            {
                int row = order.Rows[batch * Batch + k];
                Line<float> diagonal = diagonals[k], along = DiagonalAlong[row], across = DiagonalAcross[row];
                foreach (var i in diagonal.Packs)
                {
                    diagonal[i] = along[i] + across[i];
                }

                Across.AddCoefficients(row, shifted: true, diagonal);
            }

            factors.Factor(batch, Behind, Ahead, lines, diagonals, scratchLines);
        }
    }

    private Lines<float> Scratch(int index) => scratch.Part(index * Batch, Batch).NumberedFrom(0);

    // The offsets of a batch's lines in a field, and in a scratch batch.
    private void Locate(int batch, int* lines, int* scratchLines)
    {
        for (int k = 0; k < Batch; k++)
        {
            lines[k] = order.Rows[batch * Batch + k] * scratch.Stride;
            scratchLines[k] = Math.Min(k, order.Size(batch) - 1) * scratch.Stride;
        }
    }
}
