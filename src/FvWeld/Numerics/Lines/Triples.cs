using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>A vector in space at each of a pack's stations.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Wide3(Wide<float> x, Wide<float> y, Wide<float> z)
{
    public readonly Wide<float> X = x, Y = y, Z = z;

    [MethodImpl(Jit.Inline)]
    public static Wide3 operator +(Wide3 a, Wide3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(Jit.Inline)]
    public static Wide3 operator -(Wide3 a, Wide3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(Jit.Inline)]
    public static Wide3 operator *(Wide<float> factor, Wide3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(Jit.Inline)]
    public Wide<float> Dot(Wide3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(Jit.Inline)]
    public Wide<float> Length() => WideMath.Sqrt(X * X + Y * Y + Z * Z);

    /// <summary>The vector without its part along a unit normal. A normal of zero leaves it whole.</summary>
    [MethodImpl(Jit.Inline)]
    public Wide3 Across(Wide3 normal) => this - Dot(normal) * normal;
}

/// <summary>A vector in space at each station.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Line3(Line<float> x, Line<float> y, Line<float> z)
{
    public readonly Line<float> X = x, Y = y, Z = z;

    public Wide3 this[Pack<float> i]
    {
        [MethodImpl(Jit.Inline)]
        get => new(X[i], Y[i], Z[i]);

        [MethodImpl(Jit.Inline)]
        set
        {
            X[i] = value.X;
            Y[i] = value.Y;
            Z[i] = value.Z;
        }
    }

    public Point3 this[nint station]
    {
        get => new(X[station], Y[station], Z[station]);
        set => (X[station], Y[station], Z[station]) = ((float)value.X, (float)value.Y, (float)value.Z);
    }

    [MethodImpl(Jit.Inline)]
    public Line3 Shifted(int stations) => new(X.Shifted(stations), Y.Shifted(stations), Z.Shifted(stations));

    public void Add(Line3 other)
    {
        foreach (var i in X.Packs)
        {
            this[i] += other[i];
        }
    }

    public void Clear()
    {
        X.Clear();
        Y.Clear();
        Z.Clear();
    }
}

/// <summary>A field of vectors in space.</summary>
internal sealed class Lines3(Lines<float> x, Lines<float> y, Lines<float> z)
{
    public readonly Lines<float> X = x, Y = y, Z = z;

    public Lines3(Arena arena, int count)
        : this(arena.Lines<float>(count), arena.Lines<float>(count), arena.Lines<float>(count))
    {
    }

    public Line3 this[Run lines]
    {
        [MethodImpl(Jit.Inline)]
        get => new(X[lines], Y[lines], Z[lines]);
    }

    public void Clear()
    {
        X.Clear();
        Y.Clear();
        Z.Clear();
    }
}

internal static class Points
{
    [MethodImpl(Jit.Inline)]
    public static Wide3 Everywhere(this Point3 point) => new(point.X, point.Y, point.Z);
}
