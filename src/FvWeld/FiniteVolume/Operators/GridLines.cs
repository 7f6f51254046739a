using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>A grid with the memory for its fields and the threads that work on them. An equation's state builds on it.</summary>
internal class GridLines : IDisposable
{
    /// <summary>Runs of columns for the threads; fixed, so that sums do not depend on them.</summary>
    public const int Ranges = 16;

    public GridLines(WeldGrid grid, Workers workers)
    {
        (Grid, Workers) = (grid, workers);
        Arena = new(grid.X.Length);
        Metrics = new(Arena, grid);
    }

    public WeldGrid Grid { get; }

    public SectionMesh Mesh => Grid.Section;

    public Workers Workers { get; }

    public Arena Arena { get; }

    public GridMetrics Metrics { get; }

    /// <summary>A line of zeros for each node of the section.</summary>
    public Lines<T> NewField<T>()
        where T : unmanaged => Arena.Lines<T>(Mesh.Nodes);

    /// <summary>Runs a body on every column, with the index of its range. Ranges run at the same time.</summary>
    public void ForColumns(Action<int, Column> body) =>
        Workers.ForRanges(Mesh.Columns.Length, Ranges, (range, first, end) =>
        {
            for (int c = first; c < end; c++)
            {
                body(range, Mesh.Columns[c]);
            }
        });

    /// <summary>Runs a body on every node of the section, column by column.</summary>
    public void ForNodes(Action<Column, int> body) => ForColumns((_, column) =>
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            body(column, node);
        }
    });

    /// <summary>The sum of what a body gives for every column, in an order that does not depend on the threads.</summary>
    public double SumOverColumns(Func<Column, double> body)
    {
        var sums = new double[Mesh.Columns.Length];
        ForColumns((_, column) => sums[column.Index] = body(column));
        return sums.Total();
    }

    public double SumOverNodes(Func<Column, int, double> body) => SumOverColumns(column =>
    {
        double sum = 0;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            sum += body(column, node);
        }

        return sum;
    });

    public void Dispose() => Arena.Dispose();
}

internal static class ColumnParts
{
    /// <summary>The lines of a column's nodes.</summary>
    public static Lines<T> Of<T>(this Lines<T> field, Column column)
        where T : unmanaged => field.Part(column.FirstNode, column.Count);
}
