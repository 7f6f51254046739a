using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Mapping;

/// <summary>The boundary of a cross-section's metal.</summary>
internal sealed class MetalOutline
{
    // Stands for an edge, or an underside, that the joint does not have, m.
    private const double Far = 1e4;
    private readonly JointSection section;
    private readonly SectionPoint[] line;

    public MetalOutline(JointSection section)
    {
        this.section = section;
        double right = Math.Max(section.RightEdge, -Far), left = Math.Min(section.LeftEdge, Far);
        List<SectionPoint> points =
            [.. Between(section.Top, right, left), .. Between(section.Bottom ?? new([(-1, -Far), (1, -Far)]), right, left).Reverse()];
        if (section.Fork is { } fork && fork.Y > right)
        {
            points.AddRange([.. Between(fork.Floor, right, fork.Y), .. Between(fork.Roof, right, fork.Y).Reverse()]);
        }

        points.Add(points[0]);
        line = [.. points.Where((point, n) => n == 0 || (point - points[n - 1]).Length > 0)];
    }

    /// <summary>The point itself if it is in the metal.</summary>
    public SectionPoint NearestTo(SectionPoint point) => section.Contains(point.Y, point.Z) ? point : point.NearestOn(line);

    private static SectionPoint[] Between(Profile profile, double right, double left) =>
        [.. profile.Bends.Where(y => y > right && y < left).Prepend(right).Append(left).Select(y => new SectionPoint(y, profile.At(y)))];
}
