namespace FvWeld.Measurement;

/// <summary>The part of the measured section that ever reaches a temperature. A figure that the domain cuts off is NaN.</summary>
/// <param name="Temperature">K.</param>
/// <param name="Zone">Its outline.</param>
/// <param name="RightToe">Where it ends on the face; NaN if it does not reach the face.</param>
/// <param name="LeftToe">Likewise.</param>
/// <param name="Deepest">Its lowest point.</param>
/// <param name="IsCut">Whether it runs out of the domain.</param>
internal sealed record PeakZone(double Temperature, Zone Zone, SectionPoint RightToe, SectionPoint LeftToe, SectionPoint Deepest, bool IsCut)
{
    public double Width => (LeftToe - RightToe).Length;

    public double Depth => Math.Max(-Deepest.Z + 0, 0);

    public double Area => Zone.Exists && !IsCut ? Zone.Area : double.NaN;

    public PeakZone Moved(SectionPoint by) => new(
        Temperature, Zone with { Loops = Zone.Loops.ConvertAll(loop => Array.ConvertAll(loop, point => point with { At = point.At + by })) },
        RightToe + by, LeftToe + by, Deepest + by, IsCut);
}

/// <summary>Finds the zones of the measured section, each once.</summary>
internal sealed class PeakZones
{
    private static readonly SectionPoint Nowhere = new(double.NaN, double.NaN);

    private readonly Survey survey;
    private readonly LineScan face;
    private readonly List<Seed> buried = [];
    private readonly List<PeakZone> found;
    private readonly int cells;

    /// <summary><paramref name="known"/> are zones of the same field that need not be found again.</summary>
    public PeakZones(Survey survey, IReadOnlyList<PeakZone>? known = null)
    {
        (this.survey, found) = (survey, [.. known ?? []]);
        double[] torches = survey.Field.TorchLines;
        Array.Sort(torches);
        double centre = (torches[0] + torches[^1]) / 2, reach = Math.Max(survey.Reach, torches[^1] - centre);
        face = new(y => Peak(OnFace(y)), centre, reach, survey.MinY, survey.MaxY, survey.IsSymmetric);

        // Several beads need not touch, and their outline has more lobes.
        cells = torches.Length > 1 ? 11 : 5;
        foreach (double y in torches.Length > 1 ? torches : [])
        {
            buried.Add(new(OnFace(y), Peak(OnFace(y))));
        }

        // A leaning source, or one under a cooled surface, can be hottest inside the metal.
        for (int n = 1; n <= 3 && survey.Source is { DepthScale: > 0 } source; n++)
        {
            double depth = n * source.DepthScale / 4, y = Math.Clamp(centre + source.Drift * depth, survey.MinY, survey.MaxY);
            var point = new SectionPoint(y, Math.Max(survey.Field.FaceAt(y) - depth, survey.Floor(y)));
            buried.Add(new(point, Peak(point)));
        }
    }

    public IReadOnlyList<PeakZone> Found => found;

    public double Peak(SectionPoint point) => survey.Field.PeakPotentialAt(point.Y, point.Z);

    public PeakZone At(double temperature)
    {
        if (found.Find(zone => zone.Temperature == temperature) is not { } zone)
        {
            found.Add(zone = Find(temperature));
        }

        return zone;
    }

    /// <summary>The point of a zone that lies farthest in a direction; the middle one if the metal's boundary makes many equal.</summary>
    public SectionPoint Farthest(Zone zone, double temperature, SectionPoint direction)
    {
        var (loop, index, most) = (zone.Loops[0], 0, double.NegativeInfinity);
        foreach (var candidate in zone.Loops)
        {
            for (int n = 0; n < candidate.Length; n++)
            {
                (loop, index, most) = candidate[n].At.Dot(direction) > most
                    ? (candidate, n, candidate[n].At.Dot(direction))
                    : (loop, index, most);
            }
        }

        var (before, best, after) = (loop[(index + loop.Length - 1) % loop.Length], loop[index], loop[(index + 1) % loop.Length]);
        double level = survey.Field.PotentialOf(temperature);
        return survey.IsCut(best.At) ? Nowhere
            : before.OnIsotherm && best.OnIsotherm ? Apex(best.At, (after.At - before.At).Length, direction, level)
            : MiddleOfFlat(zone, best.At, direction);
    }

    private static SectionPoint MiddleOfFlat(Zone zone, SectionPoint best, SectionPoint direction)
    {
        double first = 0, last = 0;
        foreach (var loop in zone.Loops)
        {
            foreach (var point in loop)
            {
                double aside = (point.At - best).Dot(direction) > -1e-12 ? (point.At - best).Dot(direction.Normal) : 0;
                (first, last) = (Math.Min(first, aside), Math.Max(last, aside));
            }
        }

        return best + (first + last) / 2 * direction.Normal;
    }

    /// <summary>
    /// Slides from a point of the outline to the hottest one beside it, then out to the isotherm again. Unlike a parabola, this
    /// also finds a tip that is a corner, as it is on a grid line or at a faying face.
    /// </summary>
    private SectionPoint Apex(SectionPoint best, double reach, SectionPoint direction, double level)
    {
        for (int round = 0; round < 4; round++)
        {
            var start = best;
            var (aside, value) = Search.Maximum(distance => Peak(start + distance * direction.Normal), -reach, 0, Peak(start), reach);
            var inside = start + aside * direction.Normal;
            double gain = value < level
                ? 0
                : Search.March(distance => Peak(inside + distance * direction), level, 0, value, reach / 16, reach);
            best = gain < reach ? inside + gain * direction : start;
            if (gain < reach / 100)
            {
                break;
            }
        }

        return best;
    }

    private PeakZone Find(double temperature)
    {
        double level = survey.Field.PotentialOf(temperature);
        if (!(level > 0))
        {
            return new(temperature, new([], 0), Nowhere, Nowhere, Nowhere, IsCut: true);
        }

        List<Seed> seeds = [.. buried];
        foreach (var (y, value) in face.HotPoints(level))
        {
            seeds.Add(new(OnFace(y), value));
        }

        var zone = survey.Trace(survey.Field.FaceAt, Peak, level, seeds, cells);
        if (!zone.Exists || IsStillHeating(zone, level))
        {
            return new(temperature, zone, Nowhere, Nowhere, Nowhere, zone.Exists);
        }

        SectionPoint Toe(double? y) => y is { } at && !survey.IsCutSide(at) ? OnFace(at) : Nowhere;
        var span = face.Span(level);
        return new(temperature, zone, Toe(span?.Low), Toe(span?.High), Farthest(zone, temperature, new(0, -1)), zone.Touches(survey.IsCut));
    }

    /// <summary>Whether the zone's edge leaves a quasi-steady domain before its peak, so that the zone would have grown on.</summary>
    private bool IsStillHeating(Zone zone, double level)
    {
        bool PeaksAtOutlet(OutlinePoint point) =>
            point.OnIsotherm && survey.Field.PotentialAt(survey.Extent.MinX, point.At.Y, point.At.Z) is var last
            && last > 0.99 * level && last < 1.01 * level && last >= 0.9999 * Peak(point.At);
        return survey.Weld.Path is null && double.IsFinite(survey.Extent.MinX)
            && zone.Loops.Exists(loop => Array.Exists(loop, PeaksAtOutlet));
    }

    private SectionPoint OnFace(double y) => new(y, survey.Field.FaceAt(y));
}
