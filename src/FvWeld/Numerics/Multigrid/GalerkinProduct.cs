namespace FvWeld.Numerics;

/// <summary>
/// Works out Pᵀ A P once, as lists of the fine matrix's lines and their weights, so that each update is a few vector sums.
/// </summary>
internal static unsafe class GalerkinProduct
{
    /// <summary>
    /// The coarse links as plain numbers, and the sums, over lines by their address, that give each link's line.
    /// Even the weakest link is kept: it is what carries the smooth error between stretched cells.
    /// </summary>
    public static (SparseMatrix Links, LineSums Sums) Plan(
        Arena arena, LineMatrix fine, SparseMatrix fineLinks, SparseMatrix interpolation, SparseMatrix restriction)
    {
        var (rows, lineOf) = WithDiagonal(fine, fineLinks);
        int products = CountProducts(rows, interpolation);
        long* lines = arena.Array<long>(products);
        float* weights = arena.Array<float>(products);
        var (links, sumStart) = (new SparseMatrix.Builder(), new List<int> { 0 });
        int[] counts = new int[restriction.Rows], next = new int[restriction.Rows], columns = new int[restriction.Rows];
        var values = new float[restriction.Rows];
        for (int coarse = 0; coarse < restriction.Rows; coarse++)
        {
            // The first pass counts each column's products, and the second files them.
            int found = 0;
            for (int pass = 0; pass < 2; pass++)
            {
                for (int r = restriction.RowStart[coarse]; r < restriction.RowStart[coarse + 1]; r++)
                {
                    int end = rows.RowStart[restriction.Columns[r] + 1];
                    for (int entry = rows.RowStart[restriction.Columns[r]]; entry < end; entry++)
                    {
                        float scale = entry + 1 < end ? restriction.Values[r] : -restriction.Values[r];
                        for (int n = interpolation.RowStart[rows.Columns[entry]]; n < interpolation.RowStart[rows.Columns[entry] + 1]; n++)
                        {
                            int column = interpolation.Columns[n];
                            if (column == coarse)
                            {
                                continue;
                            }

                            if (pass == 1)
                            {
                                float weight = scale * interpolation.Values[n];
                                (lines[next[column]], weights[next[column]++]) = (lineOf[entry], weight);
                                values[column] += weight * rows.Values[entry];
                            }
                            else if (counts[column]++ == 0)
                            {
                                columns[found++] = column;
                            }
                        }
                    }
                }

                for (int k = 0; pass == 0 && k < found; k++)
                {
                    next[columns[k]] = sumStart[^1];
                    sumStart.Add(sumStart[^1] + counts[columns[k]]);
                    (counts[columns[k]], values[columns[k]]) = (0, 0);
                }
            }

            for (int k = 0; k < found; k++)
            {
                links.Add(columns[k], values[columns[k]]);
            }

            links.EndRow();
        }

        return (links.Build(), new(sumStart.ToArray(), lines, weights, arena.Stride));
    }

    // Each row's unshifted terms and, last, its diagonal.
    private static (SparseMatrix Rows, long[] Lines) WithDiagonal(LineMatrix fine, SparseMatrix links)
    {
        int entries = links.Columns.Length + links.Rows;
        var (rows, lines) = (new SparseMatrix(new int[links.Rows + 1], new int[entries], new float[entries]), new long[entries]);
        for (int row = 0, entry = 0; row < links.Rows; rows.RowStart[++row] = entry)
        {
            float diagonal = 0;
            foreach (var term in fine.Across.Row(row))
            {
                if (fine.Across.IsUnshifted(term))
                {
                    diagonal += rows.Values[entry] = links.Values[entry - row];
                    (rows.Columns[entry], lines[entry++]) = (term.Row, (long)term.Coefficients / sizeof(float));
                }
            }

            (rows.Columns[entry], rows.Values[entry]) = (row, diagonal);
            lines[entry++] = (long)fine.DiagonalAcross[row].Start / sizeof(float);
        }

        return (rows, lines);
    }

    private static int CountProducts(SparseMatrix rows, SparseMatrix interpolation)
    {
        int products = 0;
        for (int row = 0; row < rows.Rows; row++)
        {
            for (int entry = rows.RowStart[row]; entry < rows.RowStart[row + 1]; entry++)
            {
                products += interpolation.Count(row) * interpolation.Count(rows.Columns[entry]);
            }
        }

        return products;
    }
}
