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

    // Each link's line among the coefficients.
    private readonly int[] places;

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

        // The order of the sweeps follows from the pattern, and the coefficients' places from that order.
        Term* terms = arena.Array<Term>(Links.Columns.Length);
        for (int n = 0; n < Links.Columns.Length; n++)
        {
            terms[n] = new(null, Links.Columns[n], Links.Columns[n] * arena.Stride);
        }

        Matrix = new(arena, workers, new(arena, Links.RowStart, terms));
        coefficients = arena.Lines<float>(Links.Columns.Length);
        places = PlacesInSweep(Links, Matrix.Order);
        for (int n = 0; n < places.Length; n++)
        {
            terms[n] = new(coefficients[places[n]].Start, terms[n].Row, terms[n].Source);
        }

        columnSums = LineSums.Of(arena, LinesInto(Links, places));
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
                products.Sum(n, null, coefficients[places[n]]);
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

    // The links to earlier rows, then those to later ones, each as the sweep meets them: so it reads memory straight through.
    private static int[] PlacesInSweep(SparseMatrix links, SweepOrder order)
    {
        var places = new int[links.Columns.Length];
        int next = 0;
        for (var reach = Reach.Earlier; reach <= Reach.Later; reach++)
        {
            foreach (int row in order.Rows)
            {
                for (int n = links.RowStart[row]; n < links.RowStart[row + 1]; n++)
                {
                    if (order.Turn[links.Columns[n]] < order.Turn[row] == (reach == Reach.Earlier))
                    {
                        places[n] = next++;
                    }
                }
            }
        }

        return places;
    }

    // For each row, the lines of coefficients by which other rows read it.
    private static SparseMatrix LinesInto(SparseMatrix links, int[] places)
    {
        int[] starts = new int[places.Length + 1], read = new int[places.Length];
        var ones = new float[places.Length];
        for (int n = 0; n < places.Length; n++)
        {
            read[places[n]] = links.Columns[n];
            (ones[n], starts[n + 1]) = (1, n + 1);
        }

        return new SparseMatrix(starts, read, ones).Transposed(links.Rows);
    }
}
