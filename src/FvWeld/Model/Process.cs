namespace FvWeld.Model;

/// <summary>
/// The machine's settings. Without a <see cref="Type"/>, give one of <see cref="ArcEfficiency"/>, <see cref="TotalEfficiency"/> and
/// <see cref="Power"/>.
/// </summary>
public sealed record Process
{
    /// <summary>With it, every input of the model that is not set follows from the settings.</summary>
    public ProcessType? Type { get; init; }

    /// <summary>By default the usual one for the type and the metal.</summary>
    public ShieldingGas? Gas { get; init; }

    /// <summary>By default from the current, the voltage, the wire and the gas.</summary>
    public TransferMode? Transfer { get; init; }

    /// <summary>m/s.</summary>
    public required double TravelSpeed { get; init; }

    /// <summary>A.</summary>
    public double? Current { get; init; }

    /// <summary>V.</summary>
    public double? Voltage { get; init; }

    /// <summary>The measured mean of V(t) I(t), W, which replaces I V.</summary>
    public double? ElectricalPower { get; init; }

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

    /// <summary>The share of the pool's heat from the source that the spreading filler carries to the toes; by default none without a type.</summary>
    public double? ToeShare { get; init; }

    /// <summary>The share of the source's power that falls far outside the pool; by default none without a type.</summary>
    public double? HaloShare { get; init; }

    internal double? SuppliedPower => ElectricalPower ?? Current * Voltage;

    /// <summary>The same travel, torch and temperatures, with a plain source of this power and nothing of the process.</summary>
    internal Process Absorbing(double power) => this with
    {
        Type = null,
        Gas = null,
        Transfer = null,
        Power = power,
        ArcEfficiency = null,
        TotalEfficiency = null,
        ArcForce = null,
        ToeShare = null,
        HaloShare = null,
    };
}
