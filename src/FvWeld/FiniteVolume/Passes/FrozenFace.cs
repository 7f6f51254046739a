using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Passes;

/// <summary>The top of the metal between two passes, in the case's frame.</summary>
/// <param name="Profile">The whole top.</param>
/// <param name="Right">Where the welded part of it starts; infinite before the first pass.</param>
/// <param name="Left">Where that ends.</param>
internal sealed record FrozenFace(Profile Profile, double Right = double.PositiveInfinity, double Left = double.NegativeInfinity)
{
    // A lift within the surface's own tolerance is none, m.
    private const double LeastLift = 2e-6;

    // Heights that differ by less are equal, m.
    private const double Rounding = 1e-9;

    /// <summary>
    /// The lowest point of the welded part. Of equal ones it is one between two beads, and then the left, which in a horizontal fillet is
    /// the lower.
    /// </summary>
    public SectionPoint DeepestGroove()
    {
        var deepest = new SectionPoint(0, double.PositiveInfinity);
        foreach (var (y, z) in Profile.Points)
        {
            bool losesTie = y == Left && deepest.Y > Right && z > deepest.Z - Rounding;
            deepest = y >= Right && y <= Left && z < deepest.Z + Rounding && !losesTie ? new(y, z) : deepest;
        }

        return double.IsFinite(deepest.Z) ? deepest : new(0, Profile.At(0));
    }

    /// <summary>Where a torch's axis first meets the metal, on its way down.</summary>
    public SectionPoint Under(double offset, double workAngle)
    {
        double drift = Math.Tan(workAngle);
        var points = Profile.Points;
        double Aside(int n) => points[n].Y - offset + drift * points[n].Z;
        var hit = new SectionPoint(offset, drift == 0 ? Profile.At(offset) : double.NegativeInfinity);
        for (int n = 1; n < points.Count && drift != 0; n++)
        {
            double share = Aside(n - 1) / (Aside(n - 1) - Aside(n)), z = Simd.Between(points[n - 1].Z, points[n].Z, share);
            hit = Aside(n - 1) <= 0 && Aside(n) > 0 && z > hit.Z ? new(offset - drift * z, z) : hit;
        }

        return hit with { Z = Profile.At(hit.Y) };
    }

    /// <summary>
    /// With the bead of a pass whose grid has its origin at <paramref name="origin"/>. The face gains exactly that bead's area.
    /// </summary>
    public FrozenFace With(WeldGrid grid, SectionPoint origin, double area)
    {
        var tops = grid.Section.Tops;
        List<(double Y, double Lift)> columns = [.. tops.Select(column => (origin.Y + column.Y, grid.Lift(column)[0]))];
        if (grid.IsHalf)
        {
            columns.InsertRange(0, tops.Skip(1).Reverse().Select(column => (origin.Y - column.Y, grid.Lift(column)[0])));
        }

        int first = columns.FindIndex(column => Math.Abs(column.Lift) > LeastLift);
        if (first < 0)
        {
            return this;
        }

        int last = Math.Min(columns.FindLastIndex(column => Math.Abs(column.Lift) > LeastLift) + 1, columns.Count - 1);
        var bead = columns[Math.Max(first - 1, 0)..(last + 1)]
            .ConvertAll(column => (column.Y, Lift: Math.Abs(column.Lift) > LeastLift ? column.Lift : 0));
        var (right, left) = (bead[0].Y, bead[^1].Y);

        // The grid saw the old top straight between its columns, which gained or lost a little metal. The bead makes up for that.
        (double, double)[] Scaled(double scale) => [.. bead.Select(column => (column.Y, Profile.At(column.Y) + scale * column.Lift))];
        double chords = new Profile(Scaled(0)).Area(right, left), lifted = new Profile(Scaled(1)).Area(right, left) - chords;
        var points = Scaled((area + Profile.Area(right, left) - chords) / lifted);
        var (before, beyond) = (Profile.Points.Where(at => at.Y < right - Rounding), Profile.Points.Where(at => at.Y > left + Rounding));
        return new(new([.. before, .. points, .. beyond]), Math.Min(Right, right), Math.Max(Left, left));
    }
}
