namespace FvWeld.Analytical.Estimates;

/// <summary>The processes to which EN 1011-2 gives a thermal efficiency.</summary>
public enum ArcProcess
{
    /// <summary>Submerged arc: k = 1.</summary>
    Saw,

    /// <summary>Gas metal arc: k = 0.8.</summary>
    Gmaw,

    /// <summary>Gas tungsten arc: k = 0.6.</summary>
    Gtaw,
}

/// <summary>What to estimate beyond the case itself, in SI units.</summary>
public sealed record EstimateOptions
{
    /// <summary>
    /// Where cooling rates and the regime are taken, K. By default 550 °C, or halfway from the initial temperature to the solidus
    /// if the plate starts above 500 °C or melts below 800 °C.
    /// </summary>
    public double? RateTemperature { get; init; }

    /// <summary>Distances from the fusion line at which Adams's peak temperature is wanted, m.</summary>
    public IReadOnlyList<double> PeakDistances { get; init; } = [];

    /// <summary>
    /// Sets EN 1011-2's k; by default the case's process type does. Without either, a weld with a wire is taken as GMAW, and one
    /// without keeps its own efficiency.
    /// </summary>
    public ArcProcess? Process { get; init; }

    /// <summary>The weld metal's diffusible hydrogen for EN 1011-2's preheat, in ml/100 g as fillers are rated; by default 5.</summary>
    public double? Hydrogen { get; init; }

    /// <summary>A cooling rate for which to find the speed and the preheat, K/s.</summary>
    public double? WantedCoolingRate { get; init; }

    /// <summary>A t8/5 for which to find the speed and the preheat, s.</summary>
    public double? WantedCoolingTime { get; init; }
}
