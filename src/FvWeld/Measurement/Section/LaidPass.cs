using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>A point's cycle in one pass: times from when the arc passed, s, and temperatures, K.</summary>
internal sealed record SampledCycle(string Name, SectionPoint At, double[] Times, double[] Temperatures);

/// <summary>What is kept of a pass, in the case's frame.</summary>
internal sealed record LaidPass
{
    /// <summary>From 1.</summary>
    public required int Number { get; init; }

    /// <summary>Where the torch's axis met the surface.</summary>
    public required SectionPoint Aim { get; init; }

    /// <summary>Where the pass's own field and summary have their origin.</summary>
    public required SectionPoint Origin { get; init; }

    /// <summary>The top of the metal before the pass.</summary>
    public required Profile Before { get; init; }

    /// <summary>And after it.</summary>
    public required Func<double, double> After { get; init; }

    /// <summary>The zones above the solidus and the other measured temperatures, as this pass alone left them.</summary>
    public required IReadOnlyList<PeakZone> Zones { get; init; }

    public required HeatMap Heat { get; init; }

    /// <summary>The potentials of Ac1, Ac3, grain coarsening and the solidus, in the pass's field.</summary>
    public required double[] Levels { get; init; }

    /// <summary>What makes that potential one that all passes share, W/m.</summary>
    public required double PotentialOffset { get; init; }

    /// <summary>At the middle of the bead's face, then at each probe. One that is in the air has no samples.</summary>
    public required IReadOnlyList<SampledCycle> Cycles { get; init; }

    public PeakZone Fusion => Zones[0];

    /// <summary>The zone that this pass alone would make at a point.</summary>
    public SectionZone ZoneAt(double y, double z)
    {
        double peak = Heat.At(Heat.PeakPotential, y, z);
        int zone = 0;
        while (zone < Levels.Length && peak >= Levels[zone])
        {
            zone++;
        }

        return (SectionZone)zone;
    }
}
