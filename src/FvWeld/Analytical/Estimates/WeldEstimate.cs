namespace FvWeld.Analytical.Estimates;

/// <summary>How heat leaves the weld, by the relative thickness τ = d √(ρc (T − T0)/H).</summary>
public enum HeatFlow
{
    /// <summary>τ &lt; 0.6: along the plates only.</summary>
    Thin,

    /// <summary>Neither limit holds well.</summary>
    Intermediate,

    /// <summary>τ > 0.9: the underside is not felt.</summary>
    Thick,
}

/// <summary>An isotherm about a point or line source, and the zone that it sweeps. Lengths are in m.</summary>
/// <param name="Temperature">K.</param>
/// <param name="Flow">The limit that it was worked out in: thick or thin.</param>
/// <param name="Width">Of the zone, at the surface.</param>
/// <param name="Depth">Of the zone; in a thin plate, the thickness.</param>
/// <param name="Area">Of the zone, m².</param>
/// <param name="Front">From the arc forwards.</param>
/// <param name="Tail">From the arc back.</param>
/// <param name="Volume">m³.</param>
/// <param name="WidestBehind">From the arc back to the greatest width.</param>
/// <param name="WidthAtArc">The width abreast of the arc.</param>
public sealed record IsothermEstimate(
    double Temperature, HeatFlow Flow, double Width, double Depth, double Area, double Front, double Tail, double Volume,
    double WidestBehind, double WidthAtArc)
{
    /// <summary>From the fusion line out to this isotherm along the surface, on one side; null unless it is below the solidus.</summary>
    public double? HazWidth { get; init; }

    /// <summary>The section between the fusion line and this isotherm, m²; null unless it is below the solidus.</summary>
    public double? HazArea { get; init; }
}

/// <summary>Cooling on the weld's centre line.</summary>
/// <param name="Time">From 800 to 500 °C, s; NaN if the plate starts at 500 °C or more, or the metal is liquid at 800 °C.</param>
/// <param name="Rate">At <see cref="WeldEstimate.RateTemperature"/>, K/s.</param>
public sealed record CoolingEstimate(double Time, double Rate);

/// <summary>The weld in one limit of thickness.</summary>
/// <param name="Isotherms">Rosenthal's, for each of the case's isotherms.</param>
/// <param name="FastIsotherms">Rykalin's, for a source so fast that no heat flows along the weld.</param>
/// <param name="Cooling">The same for both.</param>
public sealed record LimitEstimate(
    IReadOnlyList<IsothermEstimate> Isotherms, IReadOnlyList<IsothermEstimate> FastIsotherms, CoolingEstimate Cooling);

/// <summary>A peak temperature beside a full-penetration weld, by Adams's formula.</summary>
/// <param name="Distance">From the fusion line, m.</param>
/// <param name="Temperature">K.</param>
public sealed record AdamsPeak(double Distance, double Temperature);

/// <summary>Adams's estimates for a full-penetration weld.</summary>
/// <param name="Zones">For each isotherm below the solidus, the heat-affected zone's width.</param>
/// <param name="Peaks">For each of <see cref="EstimateOptions.PeakDistances"/>, the peak temperature.</param>
public sealed record AdamsEstimate(IReadOnlyList<AdamsPeak> Zones, IReadOnlyList<AdamsPeak> Peaks);

/// <summary>EN 1011-2's t8/5 for a ferritic steel.</summary>
/// <param name="HeatInput">Q = k U I/v, J/m.</param>
/// <param name="ThickTime">With three-dimensional heat flow, s.</param>
/// <param name="ThinTime">With two-dimensional heat flow, s; zero in a half-space.</param>
/// <param name="F2">The shape factor in <paramref name="ThinTime"/>; on a fillet, the lower end of its range.</param>
/// <param name="F3">The shape factor in <paramref name="ThickTime"/>.</param>
public sealed record En1011Estimate(double HeatInput, double ThickTime, double ThinTime, double F2, double F3)
{
    /// <summary>The larger of the two times, s.</summary>
    public double CoolingTime => Math.Max(ThickTime, ThinTime);

    /// <summary>On a fillet, the time with the upper end of F2's range, s.</summary>
    public double? LongestCoolingTime { get; init; }

    /// <summary>Null unless the steel has a composition.</summary>
    public PreheatEstimate? Preheat { get; init; }
}

/// <summary>The least preheat against hydrogen cracking, by method B of EN 1011-2.</summary>
/// <param name="Temperature">Tp, K. Under the room's temperature, none is needed.</param>
/// <param name="CarbonEquivalent">CET, % by mass.</param>
/// <param name="Thickness">d, that of the thicker plate, m; infinite for a half-space.</param>
/// <param name="Hydrogen">HD, ml/100 g.</param>
public sealed record PreheatEstimate(double Temperature, double CarbonEquivalent, double Thickness, double Hydrogen);

/// <summary>Two ways to the wanted cooling. Each changes one setting and keeps the rest.</summary>
/// <param name="Speed">The travel speed, m/s; any lower speed cools more slowly. NaN if none will do.</param>
/// <param name="Preheat">The initial temperature, K. NaN if the weld cools more slowly than wanted with none, or if none will do.</param>
public sealed record CoolingSettings(double Speed, double Preheat);

/// <summary>The handbook's figures for a weld, in SI units. What does not apply is null; what is not reached is NaN.</summary>
public sealed record WeldEstimate
{
    /// <summary>What the reader should know before using the numbers.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Absorbed from the arc and the filler together, W.</summary>
    public required double Power { get; init; }

    /// <summary>H, the absorbed power over the speed, J/m.</summary>
    public required double HeatInput { get; init; }

    /// <summary>n3 = Q v/(4π α² ρc (T_solidus − T0)).</summary>
    public required double OperatingParameter { get; init; }

    /// <summary>Where the cooling rates and <see cref="Flow"/> are taken, K.</summary>
    public required double RateTemperature { get; init; }

    /// <summary>τ at <see cref="RateTemperature"/>; infinite in a half-space.</summary>
    public required double RelativeThickness { get; init; }

    /// <summary>The regime in which the weld cools.</summary>
    public required HeatFlow Flow { get; init; }

    /// <summary>Whether Rykalin's fast-moving form gives the pool's width within 5 % of Rosenthal's.</summary>
    public required bool IsFastMoving { get; init; }

    /// <summary>Each of the case's isotherms, in the limit that makes it wider, which is the nearer one.</summary>
    public required IReadOnlyList<IsothermEstimate> Isotherms { get; init; }

    /// <summary>In the plate as thick as it is: this joins the two limits, and holds between them.</summary>
    public required CoolingEstimate Cooling { get; init; }

    /// <summary>A point source on a half-space.</summary>
    public required LimitEstimate Thick { get; init; }

    /// <summary>A line source through the plate; null for a half-space.</summary>
    public LimitEstimate? Thin { get; init; }

    /// <summary>Null for a half-space.</summary>
    public AdamsEstimate? Adams { get; init; }

    /// <summary>Null unless the metal is a ferritic steel that starts below 500 °C.</summary>
    public En1011Estimate? En1011 { get; init; }

    /// <summary>The settings at which <see cref="Cooling"/> is as wanted.</summary>
    public CoolingSettings? Settings { get; init; }

    /// <summary>The settings at which <see cref="En1011"/> gives the wanted t8/5.</summary>
    public CoolingSettings? En1011Settings { get; init; }
}
