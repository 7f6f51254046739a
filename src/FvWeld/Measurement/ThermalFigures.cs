namespace FvWeld.Measurement;

/// <summary>The melt at the surface, on the line that the arc follows.</summary>
/// <param name="Front">From the arc forwards to the solidus, m.</param>
/// <param name="Tail">From the arc back to the solidus, m.</param>
/// <param name="MushyLength">From the liquidus to the solidus at the tail, m.</param>
/// <param name="PeakTemperature">The highest anywhere in the metal, K.</param>
public sealed record PoolSummary(double Front, double Tail, double MushyLength, double PeakTemperature);

/// <summary>The zone that ever reaches a temperature, and the isotherm that moves with the arc.</summary>
/// <param name="Temperature">K.</param>
/// <param name="Width">Of the zone, at the surface, m.</param>
/// <param name="Depth">Of the zone, below z = 0, m.</param>
/// <param name="Area">Of the zone, m².</param>
/// <param name="Front">From the arc forwards to the isotherm, m.</param>
/// <param name="Tail">From the arc back to the isotherm, m.</param>
/// <param name="Volume">Inside the isotherm, m³.</param>
public sealed record IsothermSummary(double Temperature, double Width, double Depth, double Area, double Front, double Tail, double Volume);

/// <summary>The metal whose peak temperature lies between two limits.</summary>
/// <param name="Width">Along the surface, the mean of both sides, m.</param>
/// <param name="Area">In the cross-section, m².</param>
public sealed record HazBand(double Width, double Area);

/// <summary>A steel's heat-affected zone, by peak temperature.</summary>
/// <param name="Whole">From Ac1 to the solidus.</param>
/// <param name="CoarseGrained">From 1100 °C to the solidus.</param>
/// <param name="FineGrained">From Ac3 to 1100 °C.</param>
/// <param name="Intercritical">From Ac1 to Ac3.</param>
public sealed record HazSummary(HazBand Whole, HazBand CoarseGrained, HazBand FineGrained, HazBand Intercritical)
{
    /// <summary>
    /// With several passes: the weld metal and heat-affected zone that a later pass takes above Ac1 and does not melt, m².
    /// </summary>
    public double? ReheatedArea { get; init; }

    /// <summary>The part of that which is coarse-grained, and is last reheated to between Ac1 and Ac3, m².</summary>
    public double? IntercriticallyReheatedArea { get; init; }
}

/// <summary>Times to cool from 800 to 500 °C, s.</summary>
/// <param name="Centre">On the face, on the line that the arc follows.</param>
/// <param name="ToeLeft">At the left toe.</param>
/// <param name="ToeRight">At the right toe.</param>
/// <param name="Root">At the root.</param>
public sealed record CoolingSummary(double Centre, double ToeLeft, double ToeRight, double Root)
{
    /// <summary>At the toe that cools faster, and so hardens more.</summary>
    public double Toe => Math.Min(ToeLeft, ToeRight);
}

/// <summary>A probe's temperature at one of its times.</summary>
/// <param name="Time">s.</param>
/// <param name="Temperature">K.</param>
public sealed record ProbeSample(double Time, double Temperature);

/// <summary>What a probe saw.</summary>
/// <param name="Name">Its name in the case.</param>
/// <param name="PeakTemperature">K.</param>
/// <param name="CoolingTime">From 800 to 500 °C, s.</param>
/// <param name="Samples">One for each of its times.</param>
public sealed record ProbeSummary(string Name, double PeakTemperature, double CoolingTime, IReadOnlyList<ProbeSample> Samples)
{
    /// <summary>For a ferritic steel with a composition.</summary>
    public PhaseSummary? Phases { get; init; }
}
