namespace FvWeld.Numerics;

/// <summary>
/// Ruge and Stüben's choice of coarse points and interpolation, on a network of conductances. It coarsens only along strong links,
/// so stretched, skewed, branched and cut sections need no rules of their own.
/// </summary>
internal static class Coarsening
{
    // Of a point's strongest link, and of its greatest interpolation weight.
    private const float StrongShare = 0.4f, SmallestWeight = 0.2f;

    /// <summary>The interpolation from the coarse points, which keep their order, and their number.</summary>
    public static (SparseMatrix Interpolation, int CoarseCount) Of(SparseMatrix links)
    {
        var strong = StrongLinks(links);
        int[] coarseIndex = CoarsePoints(strong, out int coarseCount);
        var interpolation = new SparseMatrix.Builder();
        var weight = new float[links.Rows];
        for (int row = 0; row < links.Rows; row++)
        {
            if (coarseIndex[row] >= 0)
            {
                interpolation.Add(coarseIndex[row], 1);
            }
            else
            {
                Interpolate(row, links, strong, coarseIndex, weight, interpolation);
            }

            interpolation.EndRow();
        }

        return (interpolation.Build(), coarseCount);
    }

    private static SparseMatrix StrongLinks(SparseMatrix links)
    {
        var strong = new SparseMatrix.Builder();
        for (int row = 0; row < links.Rows; row++)
        {
            float largest = float.Epsilon;
            for (int n = links.RowStart[row]; n < links.RowStart[row + 1]; n++)
            {
                largest = Math.Max(largest, links.Values[n]);
            }

            for (int n = links.RowStart[row]; n < links.RowStart[row + 1]; n++)
            {
                if (links.Values[n] > StrongShare * largest)
                {
                    strong.Add(links.Columns[n], links.Values[n]);
                }
            }

            strong.EndRow();
        }

        return strong.Build();
    }

    // The point on which most others depend turns coarse and makes those fine, which raises the claim of their other neighbours.
    private static int[] CoarsePoints(SparseMatrix strong, out int coarseCount)
    {
        const int Open = -2, Fine = -1, Claims = 64;
        var dependants = strong.Transposed(strong.Rows);
        int[] state = new int[strong.Rows], claim = new int[strong.Rows], served = new int[Claims];
        var waiting = new List<int>[Claims];
        int highest = 0;
        void Enqueue(int point, int newClaim)
        {
            claim[point] = Math.Min(newClaim, Claims - 1);
            (waiting[claim[point]] ??= []).Add(point);
            highest = Math.Max(highest, claim[point]);
        }

        for (int point = 0; point < strong.Rows; point++)
        {
            state[point] = Open;
            Enqueue(point, dependants.Count(point));
        }

        while (highest >= 0)
        {
            if (waiting[highest] is not { } queue || served[highest] == queue.Count)
            {
                highest--;
                continue;
            }

            int point = queue[served[highest]++];
            if (state[point] != Open)
            {
                continue;
            }

            state[point] = 0;
            for (int n = dependants.RowStart[point]; n < dependants.RowStart[point + 1]; n++)
            {
                int fine = dependants.Columns[n];
                if (state[fine] != Open)
                {
                    continue;
                }

                state[fine] = Fine;
                for (int m = strong.RowStart[fine]; m < strong.RowStart[fine + 1]; m++)
                {
                    if (state[strong.Columns[m]] == Open)
                    {
                        Enqueue(strong.Columns[m], claim[strong.Columns[m]] + 1);
                    }
                }
            }
        }

        coarseCount = 0;
        for (int point = 0; point < state.Length; point++)
        {
            state[point] = state[point] == Fine ? Fine : coarseCount++;
        }

        return state;
    }

    // A fine point takes its strong coarse neighbours' values. A link to a fine neighbour is shared among those that it touches too.
    private static void Interpolate(
        int row, SparseMatrix links, SparseMatrix strong, int[] coarseIndex, float[] weight, SparseMatrix.Builder result)
    {
        int first = strong.RowStart[row], end = strong.RowStart[row + 1];
        for (int n = first; n < end; n++)
        {
            weight[strong.Columns[n]] = coarseIndex[strong.Columns[n]] >= 0 ? strong.Values[n] : 0;
        }

        for (int n = first; n < end; n++)
        {
            int neighbour = strong.Columns[n];
            if (coarseIndex[neighbour] >= 0)
            {
                continue;
            }

            float shared = 0;
            for (int m = links.RowStart[neighbour]; m < links.RowStart[neighbour + 1]; m++)
            {
                shared += weight[links.Columns[m]] > 0 ? Math.Max(links.Values[m], 0) : 0;
            }

            for (int m = links.RowStart[neighbour]; shared > 0 && m < links.RowStart[neighbour + 1]; m++)
            {
                weight[links.Columns[m]] += weight[links.Columns[m]] > 0 ? strong.Values[n] * (Math.Max(links.Values[m], 0) / shared) : 0;
            }
        }

        float largest = 0, total = 0;
        for (int n = first; n < end; n++)
        {
            largest = Math.Max(largest, weight[strong.Columns[n]]);
        }

        for (int n = first; n < end; n++)
        {
            total += weight[strong.Columns[n]] >= SmallestWeight * largest ? weight[strong.Columns[n]] : 0;
        }

        for (int n = first; n < end; n++)
        {
            int neighbour = strong.Columns[n];
            if (weight[neighbour] >= SmallestWeight * largest)
            {
                result.Add(coarseIndex[neighbour], weight[neighbour] / total);
            }

            weight[neighbour] = 0;
        }
    }
}
