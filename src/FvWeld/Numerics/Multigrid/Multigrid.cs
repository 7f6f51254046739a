namespace FvWeld.Numerics;

/// <summary>
/// A V-cycle that relaxes whole lines and coarsens only across them. The lines follow the flow, so advection and any stretching
/// along them are solved exactly on every level.
/// </summary>
internal sealed unsafe class Multigrid
{
    private readonly List<CoarseLevel> levels = [];
    private readonly LineMatrix finest;
    private readonly Lines<float> residual;
    private readonly Workers workers;

    /// <summary>Plans the levels from a filled matrix, whose links at one <paramref name="station"/> tell which are strong.</summary>
    public Multigrid(Arena arena, Workers workers, LineMatrix matrix, int station)
    {
        this.workers = workers;
        finest = matrix;
        residual = arena.Lines<float>(matrix.Rows);
        var links = LinksAt(matrix.Across, station);
        for (int before = int.MaxValue; matrix.Rows > 1 && matrix.Rows < before;)
        {
            var level = new CoarseLevel(arena, workers, matrix, links);
            levels.Add(level);
            (before, matrix, links) = (matrix.Rows, level.Matrix, level.Links);
        }
    }

    /// <summary>Brings all levels up to date with the finest matrix, which its owner has filled.</summary>
    public void Update(bool acrossChanged)
    {
        finest.Factor();
        foreach (var level in levels)
        {
            if (acrossChanged)
            {
                workers.ForRanges(level.Matrix.Rows, level.Matrix.Ranges, (_, first, end) => level.UpdateLinks(first, end));
            }

            workers.ForRanges(level.Matrix.Rows, level.Matrix.Ranges, (_, first, end) => level.UpdateLines(first, end, acrossChanged));
            level.Matrix.Factor();
        }
    }

    /// <summary>x ≈ A⁻¹ b.</summary>
    public void Cycle(Lines<float> b, Lines<float> x) => Cycle(0, finest, b, x);

    private static SparseMatrix LinksAt(Stencil stencil, int station)
    {
        var links = new SparseMatrix.Builder();
        for (int row = 0; row < stencil.Rows; row++)
        {
            foreach (var term in stencil.Row(row))
            {
                if (stencil.IsUnshifted(term))
                {
                    links.Add(term.Row, term.Coefficients[station]);
                }
            }

            links.EndRow();
        }

        return links.Build();
    }

    private void Cycle(int depth, LineMatrix matrix, Lines<float> b, Lines<float> x)
    {
        matrix.RelaxFromZero(x, b);
        if (depth == levels.Count)
        {
            return;
        }

        var coarse = levels[depth];
        matrix.Residual(x, residual);
        workers.ForRanges(coarse.Matrix.Rows, coarse.Matrix.Ranges, (_, first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                coarse.Restriction.Sum(row, residual.Start, coarse.RightSide[row]);
            }
        });
        Cycle(depth + 1, coarse.Matrix, coarse.RightSide, coarse.Solution);
        workers.ForRanges(matrix.Rows, matrix.Ranges, (_, first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                coarse.Interpolation.Sum(row, coarse.Solution.Start, x[row], add: true);
            }
        });
        matrix.Relax(x, b);
    }
}
