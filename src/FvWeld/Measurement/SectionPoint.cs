namespace FvWeld.Measurement;

/// <summary>A point or a direction in a cross-section, m.</summary>
internal readonly record struct SectionPoint(double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public SectionPoint Unit => 1 / Length * this;

    /// <summary>Turned by a right angle, from +y towards +z.</summary>
    public SectionPoint Normal => new(-Z, Y);

    public static SectionPoint operator +(SectionPoint a, SectionPoint b) => new(a.Y + b.Y, a.Z + b.Z);

    public static SectionPoint operator -(SectionPoint a, SectionPoint b) => new(a.Y - b.Y, a.Z - b.Z);

    public static SectionPoint operator *(double factor, SectionPoint a) => new(factor * a.Y, factor * a.Z);

    public double Dot(SectionPoint other) => Y * other.Y + Z * other.Z;

    /// <summary>The nearest point on a line of straight pieces.</summary>
    public SectionPoint NearestOn(ReadOnlySpan<SectionPoint> line)
    {
        var nearest = line[0];
        for (int n = 1; n < line.Length; n++)
        {
            var piece = line[n] - line[n - 1];
            var foot = line[n - 1] + Math.Clamp((this - line[n - 1]).Dot(piece) / piece.Dot(piece), 0, 1) * piece;
            nearest = (foot - this).Length < (nearest - this).Length ? foot : nearest;
        }

        return nearest;
    }

    public static double LengthOf(SectionPoint[] line)
    {
        double length = 0;
        for (int n = 1; n < line.Length; n++)
        {
            length += (line[n] - line[n - 1]).Length;
        }

        return length;
    }
}
