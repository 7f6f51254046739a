namespace FvWeld.Mapping;

/// <summary>How a weld is put on a mesh, in SI units.</summary>
internal sealed record MapSettings
{
    /// <summary>With the grid's own noise, this keeps a mapped peak within 1 % of a probe's.</summary>
    public const double UsualTolerance = 0.005;

    public const double UsualLength = 0.1;

    public Placement Placement { get; init; } = Placement.Usual;

    /// <summary>Whether the placement's start was chosen. If not, a quasi-steady weld starts where the mesh does.</summary>
    public bool HasStart { get; init; }

    /// <summary>The share of its rise by which the mapped times may miss a node's peak.</summary>
    public double Tolerance { get; init; } = UsualTolerance;

    /// <summary>The highest temperature that is given out.</summary>
    public double? Cap { get; init; }

    /// <summary>Of a mesh that is made here for a quasi-steady weld.</summary>
    public double? Length { get; init; }

    /// <summary>Across the weld, in and near the bead of a mesh that is made here.</summary>
    public double? ElementSize { get; init; }
}
