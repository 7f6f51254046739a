namespace FvWeld.Model;

/// <summary>The filler wire, of the same metal as the plates.</summary>
public sealed record Wire
{
    /// <summary>m.</summary>
    public required double Diameter { get; init; }

    /// <summary>m/s.</summary>
    public required double FeedSpeed { get; init; }

    /// <summary>From the contact tip to the work, m.</summary>
    public double ContactTipDistance { get; init; } = 22.2e-3;

    /// <summary>K. The default is for steel.</summary>
    public double DropletTemperature { get; init; } = 2673;

    /// <summary>The height of the cylinder that the droplets heat, m; by default from their impact.</summary>
    public double? SourceHeight { get; init; }

    /// <summary>Hz; by default from the current, by a fit for steel.</summary>
    public double? DropletFrequency { get; init; }

    /// <summary>The droplets' speed at impact, m/s; by default from the current and the arc's length.</summary>
    public double? ImpactSpeed { get; init; }

    /// <summary>m; by default from the voltage.</summary>
    public double? ArcLength { get; init; }

    /// <summary>kg/m³. The default is argon at 8000 K.</summary>
    public double PlasmaDensity { get; init; } = 0.06;

    /// <summary>Pa s. The default is argon at 8000 K.</summary>
    public double PlasmaViscosity { get; init; } = 2.3e-4;

    internal double Area => Math.PI * Diameter * Diameter / 4;

    internal double VolumeRate => Area * FeedSpeed;

    /// <summary>The feed speed that melts at a current, m/s. It holds for 1.32 mm steel wire only.</summary>
    /// <remarks>Fitted to Table I of Kim, Zhang and DebRoy (2003), which it meets within 0.1 %.</remarks>
    public static double SteelFeedSpeed(double current, double contactTipDistance) =>
        0.28176e-3 * current + 3.7671e-5 * contactTipDistance * current * current;
}
