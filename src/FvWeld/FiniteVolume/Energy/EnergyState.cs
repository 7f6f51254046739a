using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>The unknown of the energy equation on its grid, and all that a term needs to know of them.</summary>
internal sealed class EnergyState : IDisposable
{
    /// <summary>Runs of columns for the threads; fixed, so that sums do not depend on them.</summary>
    public const int Ranges = 16;

    public EnergyState(WeldGrid grid, MetalTable metal, Workers workers)
    {
        (Grid, Metal, Workers) = (grid, metal, workers);
        Arena = new(grid.X.Length);
        Metrics = new(Arena, grid);
        Potential = NewField<double>();
        Enthalpy = NewField<double>();
        EnthalpySlope = NewField<float>();
    }

    public WeldGrid Grid { get; }

    public SectionMesh Mesh => Grid.Section;

    public MetalTable Metal { get; }

    public Workers Workers { get; }

    public Arena Arena { get; }

    public GridMetrics Metrics { get; }

    /// <summary>The unknown: Kirchhoff's potential u = ∫k dT, W/m.</summary>
    public Lines<double> Potential { get; }

    /// <summary>H(u), J/kg. Whoever changes u keeps it, and its slope, in step.</summary>
    public Lines<double> Enthalpy { get; }

    /// <summary>dH/du.</summary>
    public Lines<float> EnthalpySlope { get; }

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

    /// <summary>The potential, in memory that outlives the solve.</summary>
    public NodalField Snapshot()
    {
        int stations = Grid.X.Length;
        float[] values = GC.AllocateUninitializedArray<float>(Mesh.Nodes * stations);
        ForColumns((_, column) =>
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                var source = Potential[node];
                var target = values.AsSpan(node * stations, stations);
                for (int i = 0; i < target.Length; i++)
                {
                    target[i] = (float)source[i];
                }
            }
        });
        return new(Grid, values);
    }

    public void Dispose() => Arena.Dispose();
}

internal static class ColumnParts
{
    /// <summary>The lines of a column's nodes.</summary>
    public static Lines<T> Of<T>(this Lines<T> field, Column column)
        where T : unmanaged => field.Part(column.FirstNode, column.Count);
}
