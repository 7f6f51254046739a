namespace FvWeld.Measurement;

/// <summary>The metal's transfer from the wire.</summary>
/// <param name="Frequency">Hz.</param>
/// <param name="Diameter">m.</param>
/// <param name="ImpactSpeed">m/s.</param>
/// <param name="SourceHeight">Of the cylinder that the droplets heat, m.</param>
public sealed record DropletSummary(double Frequency, double Diameter, double ImpactSpeed, double SourceHeight);

/// <summary>The flow in the pool. Speeds are relative to the work.</summary>
/// <param name="MeanSpeed">Over the liquid, m/s.</param>
/// <param name="PeakSpeed">m/s. In an outward flow it is a spike at the pool's edge, which depends on the grid.</param>
/// <param name="Viscosity">The liquid's and the eddies' together, Pa s.</param>
/// <param name="Conductivity">Likewise, W/(m K).</param>
/// <param name="Peclet">ρ c ū L/k, for the mean speed ū and half the width, L, of the pool's surface: the heat carried over the heat conducted.</param>
public sealed record FlowSummary(double MeanSpeed, double PeakSpeed, double Viscosity, double Conductivity, double Peclet)
{
    /// <summary>The magnitudes of all the control volumes' mass residuals, summed, over the summed mass that passes through them.</summary>
    public double MassImbalance { get; init; }
}

/// <summary>Where the heat goes, in W. With a path, each is its energy over the time that the arc burns.</summary>
/// <param name="Arc">Absorbed through the source.</param>
public sealed record EnergyBudget(double Arc)
{
    /// <summary>Brought by the wire.</summary>
    public double? Filler { get; init; }

    /// <summary>Radiated and convected.</summary>
    public double? SurfaceLoss { get; init; }

    /// <summary>Carried out of the domain by the metal; with a path, left in it at the end.</summary>
    public double? Outflow { get; init; }

    /// <summary>What enters less what leaves, as a fraction of what enters.</summary>
    public double? Imbalance { get; init; }
}

/// <summary>How a solve went. A solver that does not converge throws, so a summary is always of a converged solution.</summary>
/// <param name="Seconds">The solve's wall time.</param>
public sealed record NumericsSummary(double Seconds)
{
    /// <summary>Control volumes over the full width.</summary>
    public int? Cells { get; init; }

    /// <summary>Coupling steps on the finest grid, or with flow its steps there; or time steps.</summary>
    public int? Iterations { get; init; }
}
