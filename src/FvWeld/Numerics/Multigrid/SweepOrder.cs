namespace FvWeld.Numerics;

/// <summary>
/// The order of a Gauss–Seidel sweep. Slabs are runs of rows that touch only the next run, so every other one can be relaxed on its own
/// thread. Within a slab, a batch is the next rows that do not touch each other, so that one vector can carry all their recurrences.
/// </summary>
internal sealed class SweepOrder
{
    // A smaller slab is not worth a thread's hand-over, in nodes.
    private const int SmallestSlab = 1000, MostSlabs = 16;
    private readonly int[] rows, slabStart, batchStart;

    public SweepOrder(Stencil links, int stride)
    {
        int count = links.Rows;
        Slabs = CountSlabs(links, stride);
        (rows, Turn) = (new int[count], new int[count]);
        (slabStart, batchStart) = (new int[Slabs + 1], new int[count + 1]);
        var touchedAt = new int[count];
        for (int slab = 0; slab < Slabs; slab++)
        {
            Plan(links, count * slab / Slabs, count * (slab + 1) / Slabs, touchedAt, firstTurn: 1 + slab % 2 * count);
            slabStart[slab + 1] = Batches;
        }
    }

    public int Slabs { get; }

    public int Batches { get; private set; }

    /// <summary>Slab by slab, and batch by batch.</summary>
    public ReadOnlySpan<int> Rows => rows;

    /// <summary>Rises with a row's place in the sweep: the even slabs come first.</summary>
    public int[] Turn { get; }

    public int FirstBatch(int slab) => slabStart[slab];

    public ReadOnlySpan<int> RowsOfBatch(int batch) => Rows[batchStart[batch]..batchStart[batch + 1]];

    public ReadOnlySpan<int> RowsOfSlab(int slab) => Rows[batchStart[slabStart[slab]]..batchStart[slabStart[slab + 1]]];

    private static int CountSlabs(Stencil links, int stride)
    {
        int reach = 1;
        for (int row = 0; row < links.Rows; row++)
        {
            foreach (var term in links.Row(row))
            {
                reach = Math.Max(reach, Math.Abs(term.Row - row) + 1);
            }
        }

        // A multiple of four gives two threads equal work in both halves of a sweep.
        int slabs = Math.Min(Math.Min(links.Rows / reach, links.Rows * stride / SmallestSlab), MostSlabs);
        return slabs >= 4 ? slabs / 4 * 4 : slabs == 3 ? 3 : 1;
    }

    private void Plan(Stencil links, int first, int end, int[] touchedAt, int firstTurn)
    {
        while (first < end)
        {
            int turn = firstTurn + Batches, start = batchStart[Batches], next = start;
            for (int row = first; row < end && next - start < Tridiagonal.Batch; row++)
            {
                if (Turn[row] == 0 && touchedAt[row] != turn)
                {
                    rows[next++] = row;
                    Turn[row] = turn;
                    foreach (var term in links.Row(row))
                    {
                        touchedAt[term.Row] = turn;
                    }
                }
            }

            batchStart[++Batches] = next;
            while (first < end && Turn[first] != 0)
            {
                first++;
            }
        }
    }
}
