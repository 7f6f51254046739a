namespace FvWeld.Model;

/// <summary>What drives the liquid in the pool.</summary>
[Flags]
public enum FlowForces
{
    /// <summary>The liquid moves with the work.</summary>
    None = 0,

    /// <summary>The surface's pull towards its higher tension.</summary>
    Marangoni = 1,

    /// <summary>The force of the welding current in its own magnetic field.</summary>
    Lorentz = 2,

    /// <summary>The rise of hot liquid.</summary>
    Buoyancy = 4,

    /// <summary>The drag of the arc's gas on the surface.</summary>
    Shear = 8,

    /// <summary>The filler's mass and momentum.</summary>
    Droplets = 16,

    /// <summary>Every force that the weld has: one without a wire has no droplets, and one without a current no Lorentz force or shear.</summary>
    All = Marangoni | Lorentz | Buoyancy | Shear | Droplets,
}

/// <summary>The steady flow of the liquid in the pool, which takes the place of an enhanced conductivity.</summary>
public sealed record FlowSettings
{
    /// <summary>The forces that are switched on.</summary>
    public FlowForces Forces { get; init; } = FlowForces.All;

    /// <summary>The factor a of the eddy viscosity a ρ ū ℓ, for the liquid's mean speed ū and its volume over its free surface, ℓ.</summary>
    public double MixingFactor { get; init; } = 0.3;

    /// <summary>Replaces the liquid's viscosity and the eddies' together, Pa s.</summary>
    public double? EffectiveViscosity { get; init; }

    /// <summary>Replaces the liquid's conductivity and the eddies' together, W/(m K).</summary>
    public double? EffectiveConductivity { get; init; }

    /// <summary>C in the mushy zone's drag, C (1 − f)²/(f³ + 0.001) for the liquid fraction f, kg/(m³ s).</summary>
    public double MushyConstant { get; init; } = 1e7;

    /// <summary>The standard deviation of the current that enters the surface, m; by default that of the arc's pressure.</summary>
    public double? CurrentSigma { get; init; }

    /// <summary>The peak of the arc's shear, Pa; by default from the current.</summary>
    public double? ShearStress { get; init; }
}
