namespace FvWeld.Model;

/// <summary>
/// The air behind a tee's web: for y &lt; <paramref name="Y"/>, between <paramref name="Floor"/> and <paramref name="Roof"/>.
/// </summary>
internal sealed record Fork(double Y, Profile Roof, Profile Floor)
{
    /// <summary>The y of the tee's root, which is the origin unless a later pass has moved that.</summary>
    public double RootY { get; init; }
}

/// <summary>
/// The metal before welding: what lies between two profiles and two edges (right &lt; left; infinite without a width).
/// A half-space has no <paramref name="Bottom"/>.
/// </summary>
internal sealed record JointSection(Profile Top, Profile? Bottom, double RightEdge, double LeftEdge)
{
    private const double Slack = 1e-9;

    public Fork? Fork { get; init; }

    /// <summary>The straight line along which the plates touch, from the root inwards.</summary>
    public ((double Y, double Z) Root, (double Y, double Z) End)? FayingFace { get; init; }

    /// <summary>Whether a ceramic carries the underside, so that the pool cannot fall through it.</summary>
    public bool IsCarried { get; init; }

    /// <summary>The area of the filler that this outline already holds, m².</summary>
    public double Prefilled { get; init; }

    /// <summary>The y of the top's bends that matter, if it has many slight ones too.</summary>
    public double[]? TopCorners { get; init; }

    /// <summary>The plates that lead away from the weld.</summary>
    public int Arms => Fork is null ? 2 : 3;

    /// <summary>The angle that the metal fills about the root: π on a plate, 3π/2 in a square fillet.</summary>
    public double MetalAngle => Math.PI + Math.Atan(Top.At(1e-6) / 1e-6) + Math.Atan(Top.At(-1e-6) / 1e-6);

    /// <summary>Whether the outline is its own mirror image in y = 0.</summary>
    public bool IsSymmetric => Fork is null && RightEdge == -LeftEdge && Top.IsEven && Bottom?.IsEven != false;

    /// <summary>The y of every bend in the outline, the fork's first and then the top's.</summary>
    public double[] Bends => [.. Fork is null ? [] : new[] { Fork.Y }, .. TopCorners ?? Top.Bends, .. Bottom?.Bends ?? []];

    public double BottomAt(double y) => Bottom?.At(y) ?? double.NegativeInfinity;

    /// <summary>The underside of the plate whose face is the top at y: the web's back face beyond a fork.</summary>
    public double BackFaceAt(double y) => Fork is { } fork && y < fork.Y ? fork.Roof.At(y) : BottomAt(y);

    public bool Contains(double y, double z) => Contains(y, z, Top.At(y));

    /// <summary>Whether a point is in the metal when the surface above it is at <paramref name="top"/>.</summary>
    public bool Contains(double y, double z, double top) =>
        y >= RightEdge - Slack && y <= LeftEdge + Slack && z <= top + Slack && z >= BottomAt(y) - Slack
        && !(Fork is { } fork && y < fork.Y && z < fork.Roof.At(y) - Slack && z > fork.Floor.At(y) + Slack);
}
