using FvWeld.Metallurgy;

namespace FvWeld.Measurement;

/// <summary>The figures that are read from a finished section.</summary>
internal static class SectionReading
{
    // Zones are counted on points this many times closer than the lattice's, since some are only a point or two wide.
    private const int Subdivision = 2;

    /// <summary>The summary with the weld's hardness and its probes' phases, if the section is a steel's.</summary>
    public static WeldSummary WithSteel(WeldSummary summary, FinishedSection section)
    {
        if (section.Steel is not { } steel)
        {
            return summary;
        }

        var probes = new ProbeSummary[summary.Probes.Count];
        for (int n = 0; n < probes.Length; n++)
        {
            var at = steel.StructureOf(steel.Probe(n));
            probes[n] = summary.Probes[n] with { Phases = new(at.Hardness, at.Martensite, at.Bainite, at.Ferrite, at.Pearlite) };
        }

        var (hardest, weldMetal) = Survey(section, steel);
        double yurioka = hardest.Spot.IsAffected ? steel.Plates.Yurioka(hardest.Spot.CoolingTime) : double.NaN;
        double greatest = hardest.Spot.IsAffected ? hardest.Spot.Structure.Hardness : double.NaN;
        return summary with { Probes = probes, Hardness = new(greatest, weldMetal, yurioka) };
    }

    /// <summary>Where the heat-affected zone is hardest; NaN without one.</summary>
    public static SectionPoint Hardest(FinishedSection section) => Survey(section, section.Steel!).Hardest.At;

    /// <summary>The reheated area, and the part of it that is intercritically reheated coarse grains, m².</summary>
    public static (double All, double Intercritical) ReheatedAreas(FinishedSection section)
    {
        var (extent, step) = (section.Extent, section.Spacing / Subdivision);
        int all = 0, intercritical = 0;
        for (int column = Subdivision * extent.FirstColumn; column < Subdivision * extent.LastColumn; column++)
        {
            double y = (column + 0.5) * step, top = section.FaceAt(y);
            for (double z = (Subdivision * extent.FirstRow + 0.5) * step; z < Math.Min(top, extent.LastRow * section.Spacing); z += step)
            {
                var zone = section.ZoneAt(y, z).Zone;
                bool reheated = zone > SectionZone.WeldMetal && section.Joint.Contains(y, z, top);
                all += reheated ? 1 : 0;
                intercritical += reheated && zone == SectionZone.IntercriticallyReheatedCoarseGrained ? 1 : 0;
            }
        }

        return (all * step * step, intercritical * step * step);
    }

    /// <summary>The steel at the lattice's nearest point in the metal.</summary>
    public static Microstructure StructureAt(FinishedSection section, double y, double z)
    {
        int column = (int)Math.Round(y / section.Spacing), row = (int)Math.Round(z / section.Spacing);
        for (int n = 0; n < 9; n++)
        {
            // The nearest point first, then the eight around it.
            int j = column + (n + 1) % 3 - 1, k = row - (n / 3 + 1) % 3 + 1;
            if (section.IsMetal(j * section.Spacing, k * section.Spacing))
            {
                return section.Steel!.StructureOf(section.Steel.At(j, k));
            }
        }

        return section.Steel!.Plates.AsDelivered;
    }

    private static ((SteelSpot Spot, SectionPoint At) Hardest, double WeldMetal) Survey(FinishedSection section, SteelLattice steel)
    {
        (SteelSpot Spot, SectionPoint At) hardest = (default, new(double.NaN, double.NaN));
        var (extent, sum, count) = (section.Extent, 0.0, 0);
        for (int column = extent.FirstColumn; column <= extent.LastColumn; column++)
        {
            double y = column * section.Spacing, top = section.FaceAt(y);
            for (int row = extent.FirstRow; row <= extent.LastRow && row * section.Spacing <= top; row++)
            {
                var spot = steel.At(column, row);
                (sum, count) = spot.Bead > 0 ? (sum + spot.Structure.Hardness, count + 1) : (sum, count);
                bool harder = spot is { IsAffected: true, Bead: 0 } && spot.Structure.Hardness > hardest.Spot.Structure.Hardness;
                hardest = harder ? (spot, new(y, row * section.Spacing)) : hardest;
            }
        }

        return (hardest, sum / count);
    }
}
