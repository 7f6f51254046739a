namespace FvWeld.Measurement;

/// <summary>What an etched section shows at a point. The numbers are those of the field files.</summary>
internal enum SectionZone
{
    /// <summary>Never above Ac1; in a metal without one, never melted.</summary>
    Unaffected,

    Intercritical,

    FineGrained,

    CoarseGrained,

    WeldMetal,

    /// <summary>Heat-affected metal that a later pass took above Ac1, other than the next.</summary>
    ReheatedHaz,

    /// <summary>Coarse grains that were last reheated to between Ac1 and Ac3, which makes them the most brittle.</summary>
    IntercriticallyReheatedCoarseGrained,

    /// <summary>Weld metal that a later pass took above Ac1.</summary>
    ReheatedWeldMetal,
}

/// <summary>A point's zone, as the passes change it.</summary>
/// <param name="Zone">So far.</param>
/// <param name="Bead">The pass that last melted it, from 1; or 0.</param>
/// <param name="IsCoarse">Whether its austenite was coarse when it was last all austenite.</param>
internal readonly record struct ZoneState(SectionZone Zone, int Bead, bool IsCoarse)
{
    /// <summary>After a pass that by itself would make it <paramref name="alone"/>.</summary>
    public ZoneState After(SectionZone alone, int pass) => (alone, Zone) switch
    {
        (SectionZone.Unaffected, _) => this,
        (SectionZone.WeldMetal, _) => new(alone, pass, IsCoarse: false),
        (_, SectionZone.Unaffected) => new(alone, 0, alone == SectionZone.CoarseGrained),
        _ when Bead > 0 => this with { Zone = SectionZone.ReheatedWeldMetal },
        (SectionZone.Intercritical, _) when IsCoarse => this with { Zone = SectionZone.IntercriticallyReheatedCoarseGrained },
        _ => new(SectionZone.ReheatedHaz, 0, alone == SectionZone.CoarseGrained),
    };
}
