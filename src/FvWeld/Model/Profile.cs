namespace FvWeld.Model;

/// <summary>A height across the weld, z(y) in m: straight between its points, and straight on beyond them.</summary>
public sealed class Profile
{
    private readonly (double Y, double Z)[] points;

    /// <summary>Takes at least two points, in order of rising y.</summary>
    /// <exception cref="ArgumentException">There are too few points, or y does not rise.</exception>
    public Profile(IEnumerable<(double Y, double Z)> points)
        : this(points.ToArray())
    {
    }

    internal Profile((double Y, double Z)[] points)
    {
        this.points = points;
        bool valid = this.points.Length >= 2;
        for (int n = 0; n < this.points.Length; n++)
        {
            valid &= double.IsFinite(this.points[n].Y + this.points[n].Z) && (n == 0 || this.points[n].Y > this.points[n - 1].Y);
        }

        if (!valid)
        {
            throw new ArgumentException("A profile needs at least two finite points, with y rising.", nameof(points));
        }
    }

    /// <summary>The points.</summary>
    public IReadOnlyList<(double Y, double Z)> Points => points;

    /// <summary>The y of every point but the ends.</summary>
    internal double[] Bends
    {
        get
        {
            var bends = new double[points.Length - 2];
            for (int n = 0; n < bends.Length; n++)
            {
                bends[n] = points[n + 1].Y;
            }

            return bends;
        }
    }

    /// <summary>Whether z(−y) = z(y).</summary>
    internal bool IsEven => Array.TrueForAll(points, point => Math.Abs(At(-point.Y) - point.Z) < 1e-12);

    /// <summary>The height at y.</summary>
    public double At(double y)
    {
        int n = 1;
        for (int last = points.Length - 1; n < last;)
        {
            int middle = (n + last) / 2;
            (n, last) = points[middle].Y < y ? (middle + 1, last) : (n, middle);
        }

        // From the nearer end, so that a point's own height is exact and a symmetric profile stays symmetric.
        var (near, far) = y - points[n - 1].Y < points[n].Y - y ? (points[n - 1], points[n]) : (points[n], points[n - 1]);
        return near.Z + (y - near.Y) * (far.Z - near.Z) / (far.Y - near.Y);
    }

    /// <summary>As seen from another origin.</summary>
    internal Profile From(double y, double z) => new(Array.ConvertAll(points, point => (point.Y - y, point.Z - z)));

    /// <summary>∫z dy.</summary>
    internal double Area(double from, double to)
    {
        double area = 0;
        foreach (double y in (double[])[.. Array.FindAll(Bends, bend => bend > from && bend < to), to])
        {
            (area, from) = (area + (y - from) * (At(from) + At(y)) / 2, y);
        }

        return area;
    }
}
