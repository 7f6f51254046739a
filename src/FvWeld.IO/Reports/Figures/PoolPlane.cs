using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>A plane through a pool with flow. Its points and velocities are (rightwards, upwards) as drawn, in SI units.</summary>
/// <param name="Metal">The outline of the metal about the pool.</param>
/// <param name="Above">The part that is hotter than a temperature.</param>
/// <param name="Velocity">The part in the plane; NaN outside the metal.</param>
internal sealed record PoolPlane(SectionPoint[] Metal, Func<double, Zone> Above, Func<SectionPoint, SectionPoint> Velocity)
{
    private const int OutlinePieces = 300, Stations = 60, LatticeCells = 9;

    /// <summary>The upright plane through the arc's line, or the surface from above, with x to the right.</summary>
    public static PoolPlane Along(WeldSolution solution, bool fromAbove)
    {
        var (field, pool, reach) = (solution.Field, solution.Summary.Pool, Reach(solution));
        double middle = fromAbove ? 0 : solution.LastPass.Origin.Z;
        var plane = new FieldPlane(solution, fromAbove, -pool.Tail - reach, pool.Front + reach, middle - reach, middle + reach);
        return new(Outline(plane.Strip), plane.Above, point =>
        {
            double y = field.Moment.Y + (fromAbove ? point.Z : 0);
            var velocity = field.VelocityAt(point.Y, y, fromAbove ? field.SurfaceAt(point.Y, y) : point.Z);
            return new(velocity.X, fromAbove ? velocity.Y : velocity.Z);
        });
    }

    /// <summary>The cross-section at x, seen along the travel and with gravity straight down, as the macrograph is.</summary>
    public static PoolPlane Across(WeldSolution solution, double x)
    {
        var (field, survey, reach) = (solution.Field, new Survey(solution.Completed, solution.Field), Reach(solution));
        var (sin, cos) = Math.SinCos(solution.Completed.Joint.Tilt);

        // A mirroring, so it is its own inverse.
        SectionPoint Turned(SectionPoint point) => new(-(point.Y * cos + point.Z * sin), point.Z * cos - point.Y * sin);
        Zone Above(double temperature)
        {
            var zone = SectionAbove(survey, x, temperature);
            var loops = zone.Loops.ConvertAll(loop => Array.ConvertAll(loop, point => point with { At = Turned(point.At) }));
            return zone with { Loops = loops };
        }

        double right = Math.Max(field.Moment.Y - reach, survey.MinY), left = Math.Min(field.Moment.Y + reach, survey.MaxY);
        var top = survey.Line(right, left, OutlinePieces, y => field.SurfaceAt(x, y));
        SectionPoint[] metal =
            [.. top, .. survey.Line(right, left, 1, survey.Floor).Reverse(), .. Survey.ForkGap(survey.Field.Section, right)];
        return new(Array.ConvertAll(metal, Turned), Above, point =>
        {
            var place = Turned(point);
            var velocity = field.VelocityAt(x, place.Y, place.Z);
            return Turned(new(velocity.Y, velocity.Z));
        });
    }

    /// <summary>The x at which the pool is deepest: there the flow across the weld shapes the root.</summary>
    public static double DeepestStation(WeldSolution solution)
    {
        var (field, pool) = (solution.Field, solution.Summary.Pool);
        var (summary, origin) = solution.LastPass;
        var fused = summary.Zones.FirstOrDefault(zone => zone.Temperature == solution.Case.Material.Solidus);
        var root = fused?.Deepest + origin ?? new(field.Moment.Y, origin.Z);
        return Enumerable.Range(0, Stations + 1).Select(n => double.Lerp(-pool.Tail, pool.Front, (double)n / Stations))
            .MaxBy(x => field.PotentialAt(x, root.Y, root.Z));
    }

    /// <summary>Farther from the pool than any figure of it reaches, m.</summary>
    private static double Reach(WeldSolution solution) =>
        2 * Math.Max(solution.Summary.Bead.Width, solution.Summary.Bead.Penetration) + solution.Summary.Pool.Tail / 2;

    private static Zone SectionAbove(Survey survey, double x, double temperature)
    {
        var field = survey.Field;
        double Top(double y) => field.SurfaceAt(x, y);
        double Potential(SectionPoint point) => field.PotentialAt(x, point.Y, point.Z);
        double right = Math.Max(field.Moment.Y - survey.Reach, survey.IsSymmetric ? 0 : survey.MinY);
        var surface = survey.Line(right, Math.Min(field.Moment.Y + survey.Reach, survey.MaxY), LatticeCells, Top);
        List<Seed> seeds = [.. surface.Select(at => new Seed(at, Potential(at)))];
        return survey.Trace(Top, Potential, field.PotentialOf(temperature), seeds, LatticeCells);
    }

    private static SectionPoint[] Outline(Strip metal) =>
    [
        .. Enumerable.Range(0, OutlinePieces + 1).Select(n => metal.At(double.Lerp(metal.MinY, metal.MaxY, (double)n / OutlinePieces), 0)),
        metal.At(metal.MaxY, 1), metal.At(metal.MinY, 1),
    ];
}
