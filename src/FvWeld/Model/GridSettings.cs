namespace FvWeld.Model;

/// <summary>Grids sized from the case. Each has cells √2 times smaller than the one before.</summary>
public enum Resolution
{
    /// <summary>For a first look.</summary>
    Coarse,

    /// <summary>The default.</summary>
    Medium,

    /// <summary>For a check.</summary>
    Fine,
}

/// <summary>Numbers of cells along, across (over the full width) and through the weld.</summary>
/// <param name="X">Along.</param>
/// <param name="Y">Across.</param>
/// <param name="Z">Through.</param>
public readonly record struct CellCounts(int X, int Y, int Z);

/// <summary>The finite-volume grid. By default the solver sizes both it and the domain.</summary>
public sealed record GridSettings
{
    /// <summary>Used unless <see cref="Cells"/> is given.</summary>
    public Resolution Resolution { get; init; } = Resolution.Medium;

    /// <summary>Fixed counts, graded towards the arc.</summary>
    public CellCounts? Cells { get; init; }

    /// <summary>Divides every cell's size, and a transient's time steps, on top of the other settings.</summary>
    public double Refinement { get; init; } = 1;

    /// <summary>The length of a quasi-steady domain, m.</summary>
    public double? Length { get; init; }

    /// <summary>The domain's full width, m.</summary>
    public double? Width { get; init; }

    /// <summary>Whether to solve one half of a symmetric case.</summary>
    public bool Symmetry { get; init; } = true;

    /// <summary>Whether a long path's stations are thinned. Tests and the benchmark turn it off, to compare with the whole grid.</summary>
    internal bool MayThin { get; init; } = true;
}
