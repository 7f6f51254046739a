namespace FvWeld.Model;

/// <summary>
/// The machine's settings. Give one of <see cref="ArcEfficiency"/>, <see cref="TotalEfficiency"/> and <see cref="Power"/>.
/// </summary>
public sealed record Process
{
    /// <summary>m/s.</summary>
    public required double TravelSpeed { get; init; }

    /// <summary>A.</summary>
    public double? Current { get; init; }

    /// <summary>V.</summary>
    public double? Voltage { get; init; }

    /// <summary>The source's share of I V. The filler's heat comes on top.</summary>
    public double? ArcEfficiency { get; init; }

    /// <summary>The share of I V that source and filler bring together.</summary>
    public double? TotalEfficiency { get; init; }

    /// <summary>The power absorbed through the source, W.</summary>
    public double? Power { get; init; }

    /// <summary>The plates' temperature before welding (the preheat), K.</summary>
    public double InitialTemperature { get; init; } = 298;

    /// <summary>The surroundings' temperature, K.</summary>
    public double AmbientTemperature { get; init; } = 298;

    /// <summary>The torch's lean along the weld, rad. Positive pushes: the source's deep end leads.</summary>
    public double TravelAngle { get; init; }

    /// <summary>The torch's lean across the weld, rad. Positive points it at the left plate (y > 0).</summary>
    public double WorkAngle { get; init; }

    /// <summary>The y at which the torch's axis crosses z = 0, m.</summary>
    public double Offset { get; init; }

    /// <summary>The arc's total force on the pool, N; by default from the current.</summary>
    public double? ArcForce { get; init; }

    internal double? ElectricalPower => Current * Voltage;
}
