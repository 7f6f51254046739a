namespace FvWeld.Numerics;

/// <summary>
/// The next coarser matrix, with fewer lines of the same length. Coupling across the lines is Galerkin's product Pᵀ A P; coupling
/// along them is lumped, which keeps each line tridiagonal and every other term unshifted. What one line gains across the
/// section the others lose, so the diagonal is a column's sum: the product itself would cancel away on very flat cells.
/// </summary>
internal sealed unsafe class CoarseLevel
{
    private readonly LineMatrix fine;
    private readonly LineSums products, columnSums;
    private readonly Lines<float> coefficients;

    /// <summary>
    /// Plans the level from <paramref name="fineLinks"/>, one plain number for each of the fine matrix's unshifted terms.
    /// </summary>
    public CoarseLevel(Arena arena, Workers workers, LineMatrix fine, SparseMatrix fineLinks)
    {
        this.fine = fine;
        var (interpolation, rows) = Coarsening.Of(fineLinks);
        var restriction = interpolation.Transposed(rows);
        Interpolation = LineSums.Of(arena, interpolation);
        Restriction = LineSums.Of(arena, restriction);
        (Links, products) = GalerkinProduct.Plan(arena, fine, fineLinks, interpolation, restriction);

        columnSums = LineSums.Of(arena, LinksInto(Links));
        coefficients = arena.Lines<float>(Links.Columns.Length);
        Term* terms = arena.Array<Term>(Links.Columns.Length);
        for (int n = 0; n < Links.Columns.Length; n++)
        {
            terms[n] = new(coefficients[n].Start, Links.Columns[n], Links.Columns[n] * arena.Stride);
        }

        Matrix = new(arena, workers, new(arena, Links.RowStart, terms));
        Solution = arena.Lines<float>(rows);
        RightSide = arena.Lines<float>(rows);
    }

    public LineMatrix Matrix { get; }

    public SparseMatrix Links { get; }

    public LineSums Interpolation { get; }

    public LineSums Restriction { get; }

    public Lines<float> Solution { get; }

    public Lines<float> RightSide { get; }

    /// <summary>Takes some rows' links to other lines from the fine matrix.</summary>
    public void UpdateLinks(int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            for (int n = Links.RowStart[row]; n < Links.RowStart[row + 1]; n++)
            {
                products.Sum(n, null, coefficients[n]);
            }

            Matrix.Prune(row);
        }
    }

    /// <summary>Takes some rows' coefficients along their lines from the fine matrix, once all the links are up to date.</summary>
    public void UpdateLines(int first, int end, bool linksChanged)
    {
        for (int row = first; row < end; row++)
        {
            if (linksChanged)
            {
                Matrix.DiagonalAcross[row].Clear();
                columnSums.Sum(row, coefficients.Start, Matrix.DiagonalAcross[row], add: true);
            }

            Restriction.Sum(row, fine.Behind.Start, Matrix.Behind[row]);
            Restriction.Sum(row, fine.Ahead.Start, Matrix.Ahead[row]);
            Restriction.Sum(row, fine.DiagonalAlong.Start, Matrix.DiagonalAlong[row]);
        }
    }

    // For each row, the links by which other rows read it.
    private static SparseMatrix LinksInto(SparseMatrix links)
    {
        var ones = new float[links.Columns.Length];
        var starts = new int[links.Columns.Length + 1];
        for (int n = 0; n < ones.Length; n++)
        {
            (ones[n], starts[n + 1]) = (1, n + 1);
        }

        return new SparseMatrix(starts, links.Columns, ones).Transposed(links.Rows);
    }
}
