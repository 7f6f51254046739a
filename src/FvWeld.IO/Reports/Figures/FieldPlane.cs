using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>
/// A window on the field at the moment shown: the upright plane through the arc's line, or the surface from above. Its points are
/// (distance ahead of the arc, z) or (distance ahead, distance to the left), and its isotherms are traced like a section's.
/// </summary>
internal sealed class FieldPlane
{
    private const int Probes = 16;

    private readonly Survey survey;
    private readonly bool fromAbove;
    private readonly double sin, cos;
    private readonly List<Seed> seeds = [];

    public FieldPlane(WeldSolution solution, bool fromAbove, double back, double ahead, double low, double high)
    {
        (survey, this.fromAbove) = (new(solution.Completed, solution.Field), fromAbove);
        var (field, arc) = (survey.Field, survey.Field.Moment);
        (sin, cos) = Math.SinCos(arc.Heading);
        if (arc.Heading == 0)
        {
            (back, ahead) = (Math.Max(back, survey.Extent.MinX - arc.X), Math.Min(ahead, survey.Extent.MaxX - arc.X));
        }

        double bottom = Math.Max(low, fromAbove ? (arc.Heading == 0 ? survey.MinY - arc.Y : low) : survey.Floor(arc.Y));
        double left = arc.Heading == 0 ? Math.Min(high, survey.MaxY - arc.Y) : high;
        Strip = new(back, ahead, along => fromAbove ? left : field.SurfaceAt(arc.X + along * cos, arc.Y + along * sin), _ => bottom);

        // Crowded about the arc, where the smallest isotherms are.
        for (int n = -Probes; n <= Probes / 2; n++)
        {
            double along = n < 0 ? back * n * n / (Probes * Probes) : ahead * 4 * n * n / (Probes * Probes);
            var point = Strip.Clamp(new(along, fromAbove ? 0 : Strip.Top(along)));
            seeds.Add(new(point, Potential(point)));
        }
    }

    /// <summary>The metal within the window.</summary>
    public Strip Strip { get; }

    public Zone Above(double temperature)
    {
        double level = survey.Field.PotentialOf(temperature);
        return level > 0 && ZoneLattice.About(Strip, Potential, level, seeds, survey.Step, columns: 9, rows: fromAbove ? 5 : 3) is { } lattice
            ? new ZoneTracer(Strip, Potential, level, lattice, []).Trace()
            : new([], 0);
    }

    private double Potential(SectionPoint point)
    {
        var (field, arc) = (survey.Field, survey.Field.Moment);
        double aside = fromAbove ? point.Z : 0;
        double x = Math.Clamp(arc.X + point.Y * cos - aside * sin, survey.Extent.MinX, survey.Extent.MaxX);
        double y = Math.Clamp(arc.Y + point.Y * sin + aside * cos, survey.MinY, survey.MaxY);
        return field.PotentialAt(x, y, fromAbove ? field.SurfaceAt(x, y) : point.Z);
    }
}
