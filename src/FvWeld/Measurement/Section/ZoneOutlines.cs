namespace FvWeld.Measurement;

/// <summary>
/// The outlines of a finished section's zones. Each zone is a field that is positive inside it, so the greater of two is their union and
/// the lesser their intersection: <see cref="ZoneState.After"/> in a form that can be contoured. Outlines may reach into the air.
/// </summary>
internal sealed class ZoneOutlines
{
    // Where two passes' isotherms cross, the corner is cut off by up to one of these parts of the lattice's spacing.
    private const int Subdivision = 3;

    // Points across a bead among which its middle is sought.
    private const int MiddleSamples = 20;

    private const int Ac1 = 0, Ac3 = 1, Coarsening = 2, Solidus = 3;

    private readonly FinishedSection section;
    private readonly double step;

    public ZoneOutlines(FinishedSection section) => (this.section, step) = (section, section.Spacing / Subdivision);

    /// <summary>Each zone with its outlines, to be painted in this order: a later one hides parts of the earlier ones.</summary>
    public List<(SectionZone Zone, List<SectionPoint[]> Outlines)> Layers()
    {
        var extent = Finer(section.Extent);
        LatticeField Empty() => new(extent, step, float.NegativeInfinity);
        LatticeField heated = Empty(), fine = Empty(), coarse = Empty(), melted = Empty();
        LatticeField reheated = Empty(), stillCoarse = Empty(), brittle = Empty(), reheatedWeld = Empty();
        foreach (var pass in section.Passes)
        {
            ForEachPoint(pass, extent, (n, peak) =>
            {
                float Past(int level) => (float)(peak - pass.Levels[level]);
                static void Join(ref float zone, float more) => zone = Math.Max(zone, more);

                // What a pass makes all austenite forgets its grains, and what it melts forgets all.
                brittle.Values[n] = Math.Min(Math.Max(brittle.Values[n], Math.Min(stillCoarse.Values[n], Past(Ac1))), -Past(Ac3));
                stillCoarse.Values[n] = Math.Max(Math.Min(stillCoarse.Values[n], -Past(Ac3)), Past(Coarsening));
                reheatedWeld.Values[n] = Math.Min(Math.Max(reheatedWeld.Values[n], Math.Min(melted.Values[n], Past(Ac1))), -Past(Solidus));
                Join(ref reheated.Values[n], Math.Min(heated.Values[n], Past(Ac1)));
                Join(ref heated.Values[n], Past(Ac1));
                Join(ref fine.Values[n], Past(Ac3));
                Join(ref coarse.Values[n], Past(Coarsening));
                Join(ref melted.Values[n], Past(Solidus));
            });
        }

        return
        [
            (SectionZone.Intercritical, heated.Outlines()),
            (SectionZone.FineGrained, fine.Outlines()),
            (SectionZone.CoarseGrained, coarse.Outlines()),
            (SectionZone.ReheatedHaz, reheated.Outlines()),
            (SectionZone.IntercriticallyReheatedCoarseGrained, brittle.Outlines()),
            (SectionZone.WeldMetal, melted.Outlines()),
            (SectionZone.ReheatedWeldMetal, reheatedWeld.Outlines()),
        ];
    }

    /// <summary>What the later passes have left of a pass's fusion zone.</summary>
    public List<SectionPoint[]> Bead(LaidPass pass)
    {
        var bead = new LatticeField(Finer(pass.Heat.Extent), step, float.NegativeInfinity);
        ForEachPoint(pass, bead.Extent, (n, peak) => bead.Values[n] = (float)(peak - pass.Levels[Solidus]));
        for (int later = pass.Number; later < section.Passes.Count; later++)
        {
            var next = section.Passes[later];
            ForEachPoint(next, bead.Extent, (n, peak) => bead.Values[n] = Math.Min(bead.Values[n], (float)(next.Levels[Solidus] - peak)));
        }

        return bead.Outlines();
    }

    /// <summary>The point of a bead that is farthest from its outlines in the metal; NaN if none of it is left.</summary>
    public SectionPoint Middle(LaidPass pass, List<SectionPoint[]> outlines)
    {
        var (best, most, map) = (new SectionPoint(double.NaN, double.NaN), 0.0, pass.Heat.Extent);
        SectionPoint low = section.Spacing * new SectionPoint(map.LastColumn, map.LastRow);
        SectionPoint high = section.Spacing * new SectionPoint(map.FirstColumn, map.FirstRow);
        foreach (var outline in outlines)
        {
            foreach (var (y, z) in outline)
            {
                (low, high) = (new(Math.Min(low.Y, y), Math.Min(low.Z, z)), new(Math.Max(high.Y, y), Math.Max(high.Z, z)));
            }
        }

        for (int n = 0; n < MiddleSamples * MiddleSamples; n++)
        {
            var at = new SectionPoint(
                double.Lerp(low.Y, high.Y, (n % MiddleSamples + 0.5) / MiddleSamples),
                double.Lerp(low.Z, high.Z, (n / MiddleSamples + 0.5) / MiddleSamples));
            if (section.IsMetal(at.Y, at.Z) && section.ZoneAt(at.Y, at.Z).Bead == pass.Number)
            {
                double room = double.PositiveInfinity;
                foreach (var outline in outlines)
                {
                    foreach (var point in outline)
                    {
                        room = Math.Min(room, (point - at).Dot(point - at));
                    }
                }

                (best, most) = room > most ? (at, room) : (best, most);
            }
        }

        return best;
    }

    /// <summary>The outlines with their points in the air brought onto the metal's boundary.</summary>
    public static List<SectionPoint[]> InMetal(List<SectionPoint[]> outlines, Survey survey) =>
        outlines.ConvertAll(outline => Array.ConvertAll(outline, survey.Nearest));

    private static Rectangle Finer(Rectangle coarse) =>
        new(Subdivision * coarse.FirstColumn, Subdivision * coarse.LastColumn, Subdivision * coarse.FirstRow, Subdivision * coarse.LastRow);

    // Gives the index and the pass's peak potential of each point in its map. Well above the face, that would make islands in the air.
    private void ForEachPoint(LaidPass pass, Rectangle extent, Action<int, double> visit)
    {
        var map = Finer(pass.Heat.Extent);
        for (int column = Math.Max(map.FirstColumn, extent.FirstColumn); column <= Math.Min(map.LastColumn, extent.LastColumn); column++)
        {
            double y = column * step, top = Math.Max(section.FaceAt(y), Math.Max(section.FaceAt(y - step), section.FaceAt(y + step)));
            int last = Math.Min(Math.Min(map.LastRow, extent.LastRow), (int)Math.Ceiling(top / step) + 1);
            for (int row = Math.Max(map.FirstRow, extent.FirstRow); row <= last; row++)
            {
                if (pass.Heat.At(pass.Heat.PeakPotential, y, row * step) is var peak && !double.IsNaN(peak))
                {
                    visit(extent.Index(column, row), peak);
                }
            }
        }
    }
}
