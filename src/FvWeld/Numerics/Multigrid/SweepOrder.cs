namespace FvWeld.Numerics;

/// <summary>
/// The order of a Gauss–Seidel sweep. Slabs are runs of rows that touch only the next run, so every other one can be relaxed on its own
/// thread. Within a slab, a batch is the next rows that do not touch each other, so that one vector can carry all their recurrences.
/// </summary>
internal sealed class SweepOrder
{
    // A smaller slab is not worth a thread's hand-over, in nodes.
    private const int SmallestSlab = 1000, MostSlabs = 16;
    private readonly List<int> batches = [];
    private readonly int[] slabStart, sizes;

    public SweepOrder(Stencil links, int stride)
    {
        int rows = links.Rows;
        Slabs = CountSlabs(links, stride);
        Turn = new int[rows];
        slabStart = new int[Slabs + 1];
        sizes = new int[rows];
        var touchedBy = new int[rows];
        for (int slab = 0; slab < Slabs; slab++)
        {
            Plan(links, rows * slab / Slabs, rows * (slab + 1) / Slabs, touchedBy, firstTurn: 1 + slab % 2 * rows);
            slabStart[slab + 1] = Batches;
        }

        Rows = batches.ToArray();
    }

    public int Slabs { get; }

    public int Batches => batches.Count / Tridiagonal.Batch;

    /// <summary>Batch by batch. A short batch repeats its last row.</summary>
    public int[] Rows { get; }

    /// <summary>Rises with a row's place in the sweep: the even slabs come first.</summary>
    public int[] Turn { get; }

    public int FirstBatch(int slab) => slabStart[slab];

    /// <summary>The number of different rows in a batch.</summary>
    public int Size(int batch) => sizes[batch];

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

    private void Plan(Stencil links, int first, int end, int[] touchedBy, int firstTurn)
    {
        while (first < end)
        {
            int batch = Batches, turn = firstTurn + batch;
            for (int row = first; row < end && sizes[batch] < Tridiagonal.Batch; row++)
            {
                if (Turn[row] == 0 && touchedBy[row] != turn)
                {
                    batches.Add(row);
                    sizes[batch]++;
                    Turn[row] = turn;
                    foreach (var term in links.Row(row))
                    {
                        touchedBy[term.Row] = turn;
                    }
                }
            }

            while (batches.Count % Tridiagonal.Batch != 0)
            {
                batches.Add(batches[^1]);
            }

            while (first < end && Turn[first] != 0)
            {
                first++;
            }
        }
    }
}
