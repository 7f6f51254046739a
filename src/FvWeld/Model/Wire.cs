namespace FvWeld.Model;

/// <summary>The filler: a wire, or a stick electrode's core.</summary>
public sealed record Wire
{
    /// <summary>m.</summary>
    public required double Diameter { get; init; }

    /// <summary>m/s; NaN unless it is set. With a process type it may be left to follow from the current.</summary>
    public double FeedSpeed
    {
        get => GivenFeedSpeed ?? double.NaN;
        init => GivenFeedSpeed = value;
    }

    /// <summary>From the contact tip to the work, m. Unless it is set, a process type brings its own.</summary>
    public double ContactTipDistance
    {
        get => GivenTipDistance ?? 22.2e-3;
        init => GivenTipDistance = value;
    }

    /// <summary>K. The default is for steel; unless it is set, a process type brings its own.</summary>
    public double DropletTemperature
    {
        get => GivenDropletTemperature ?? 2673;
        init => GivenDropletTemperature = value;
    }

    /// <summary>The filler's alloy, which sets how fast it melts off; by default the plates'. The pool keeps the plates' properties.</summary>
    public Alloy? Material { get; init; }

    /// <summary>The filler's analysis; an element that is not given is 0. If it is empty, the alloy's or the plates' stands.</summary>
    public Composition Composition { get; init; } = Composition.Empty;

    /// <summary>The deposit's volume over that of a solid wire of this size; by default the process type's, or 1.</summary>
    public double? MetalShare { get; init; }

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

    internal double? GivenFeedSpeed { get; init; }

    internal double? GivenTipDistance { get; init; }

    internal double? GivenDropletTemperature { get; init; }

    internal double Area => Math.PI * Diameter * Diameter / 4;

    internal double VolumeRate => Area * FeedSpeed * (MetalShare ?? 1);

    /// <summary>The feed speed that melts at a current, m/s. It holds for 1.32 mm steel wire only.</summary>
    /// <remarks>Fitted to Table I of Kim, Zhang and DebRoy (2003), which it meets within 0.1 %.</remarks>
    public static double SteelFeedSpeed(double current, double contactTipDistance) =>
        Processes.BurnOff.SteelFeed(current, contactTipDistance);
}
