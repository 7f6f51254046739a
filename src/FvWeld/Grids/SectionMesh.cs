using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// An upright run of nodes, numbered from the bottom. <paramref name="Width"/> is that of its control volumes, which reach from
/// <paramref name="MinY"/>.
/// </summary>
internal sealed record Column(int Index, double Y, double MinY, double Width, int FirstNode, int Count, int LowestLayer, bool IsTop)
{
    public int TopNode => FirstNode + Count - 1;

    public Run Nodes => new(FirstNode, Count);

    public int Node(int layer) => FirstNode + layer - LowestLayer;
}

/// <summary>A structured piece of the section: columns in order of y, and the layers that they all have.</summary>
internal sealed record Patch(Column[] Columns, int LowestLayer, int Layers, bool IsTop)
{
    public double[] Y { get; } = Array.ConvertAll(Columns, column => column.Y);
}

/// <summary>The cells between two neighbouring columns; <paramref name="Left"/> has the greater y.</summary>
internal sealed record Strip(Column Right, Column Left, int LowestLayer, int Layers);

/// <summary>
/// The grid's cross-section before welding. A tee is three patches that share the column at the heel: the web and the run-on flange
/// take its upper and lower nodes, so no cell is blanked.
/// </summary>
internal sealed class SectionMesh
{
    public SectionMesh(Column[] columns, Patch[] patches, double[] z, double[] follow)
    {
        Columns = columns;
        Patches = patches;
        Z = z;
        Follow = follow;
        Tops = Array.FindAll(columns, column => column.IsTop);
        var strips = new List<Strip>();
        foreach (var patch in patches)
        {
            for (int j = 1; j < patch.Columns.Length; j++)
            {
                strips.Add(new(patch.Columns[j - 1], patch.Columns[j], patch.LowestLayer, patch.Layers));
            }
        }

        strips.Sort((one, other) => one.Right.Index - other.Right.Index);
        Strips = [.. strips];
    }

    /// <summary>In the order of their nodes, which is that of y.</summary>
    public Column[] Columns { get; }

    /// <summary>The columns that end on the welded surface.</summary>
    public Column[] Tops { get; }

    /// <summary>The first holds the root.</summary>
    public Patch[] Patches { get; }

    public Strip[] Strips { get; }

    /// <summary>Each node's height.</summary>
    public double[] Z { get; }

    /// <summary>The share of the surface's lift by which each node moves: 1 on top, 0 underneath.</summary>
    public double[] Follow { get; }

    public int Nodes => Z.Length;

    /// <summary>Whether the columns end on the metal's underside, rather than where a half-space is cut off.</summary>
    public bool HasUnderside { get; init; } = true;

    /// <summary>The area of a node's control volume in the section, under a surface at rest, m².</summary>
    public double AreaAtRest(Column column, int node) => column.Width * HalfSpan(Z, column, node);

    /// <summary>What that area gains for each metre of the surface's lift.</summary>
    public double AreaPerLift(Column column, int node) => column.Width * HalfSpan(Follow, column, node);

    /// <summary>How far the surface can sink before the column's cells vanish.</summary>
    public double Room(Column column) => (Z[column.TopNode] - Z[column.TopNode - 1]) / (1 - Follow[column.TopNode - 1]);

    // A node's share of its column in some nodal quantity: half of the difference to each neighbour.
    private static double HalfSpan(double[] values, Column column, int node) =>
        (values[Math.Min(node + 1, column.TopNode)] - values[Math.Max(node - 1, column.FirstNode)]) / 2;
}
