namespace FvWeld.Model;

/// <summary>
/// A joint as a later pass finds it: under the frozen surface of those before, and seen from the point at which the torch aims, so that the
/// grid and the measurements find their origin under the arc.
/// </summary>
internal sealed record WeldedJoint : Joint
{
    // A corner gets a column of the grid if the slope changes there by this much, and no sharper one is within this distance, m.
    private const double Sharp = 0.3, Apart = 1e-3;
    private readonly JointSection section;

    public WeldedJoint(Joint unwelded, Profile face, double y, double z)
    {
        (Unwelded, GivenTilt, GivenSlope, Width) = (unwelded, unwelded.Tilt, unwelded.Slope, unwelded.Width);
        var before = unwelded.Section();
        var top = face.From(y, z);
        section = new(top, before.Bottom?.From(y, z), before.RightEdge - y, before.LeftEdge - y)
        {
            Fork = before.Fork is { } fork ? new(fork.Y - y, fork.Roof.From(y, z), fork.Floor.From(y, z)) { RootY = -y } : null,
            TopCorners = CornersOf(top),
            IsCarried = before.IsCarried,
        };
    }

    public Joint Unwelded { get; }

    internal override JointSection Section() => section;

    // The origin has a column in any case.
    private static double[] CornersOf(Profile top)
    {
        var points = top.Points;
        double Slope(int n) => (points[n + 1].Z - points[n].Z) / (points[n + 1].Y - points[n].Y);
        List<double> corners = [0];
        foreach (int n in Enumerable.Range(1, points.Count - 2).OrderByDescending(n => Math.Round(Math.Abs(Slope(n) - Slope(n - 1)), 6)))
        {
            if (Math.Abs(Slope(n) - Slope(n - 1)) > Sharp && corners.TrueForAll(corner => Math.Abs(corner - points[n].Y) > Apart))
            {
                corners.Add(points[n].Y);
            }
        }

        return [.. corners];
    }
}
