namespace FvWeld;

/// <summary>A point or a direction in space.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point3 Direction() => 1 / Length * this;

    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point3 operator *(double factor, Point3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Point3 Cross(Point3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>Turned about a unit axis by the right-hand rule, in radians: Rodrigues's formula.</summary>
    public Point3 Turned(Point3 axis, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return cos * this + sin * axis.Cross(this) + (1 - cos) * axis.Dot(this) * axis;
    }
}
