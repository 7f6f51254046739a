namespace FvWeld.Model;

/// <summary>A straight move, then a wait. Without a target it is only the wait.</summary>
public sealed record PathSegment
{
    /// <summary>The x to move to, m; by default x stays.</summary>
    public double? X { get; init; }

    /// <summary>The y to move to, m; by default y stays.</summary>
    public double? Y { get; init; }

    /// <summary>m/s; by default the process's travel speed.</summary>
    public double? Speed { get; init; }

    /// <summary>The source's absorbed power, W; by default the process's.</summary>
    public double? Power { get; init; }

    /// <summary>Whether the arc burns, in both the move and the wait.</summary>
    public bool ArcOn { get; init; } = true;

    /// <summary>The wait at the segment's end, s.</summary>
    public double Dwell { get; init; }
}

/// <summary>A zigzag across each move made with the arc on. It starts on the line, towards the left.</summary>
/// <param name="Amplitude">The greatest distance from the line, m.</param>
/// <param name="Frequency">Hz.</param>
public sealed record Weave(double Amplitude, double Frequency);

/// <summary>The route of a weld that starts at x = y = 0 at t = 0, stops, and cools.</summary>
/// <param name="Segments">The moves and waits, in order.</param>
public sealed record WeldPath(IReadOnlyList<PathSegment> Segments)
{
    /// <summary>The torch's motion across the route.</summary>
    public Weave? Weave { get; init; }

    /// <summary>The length, if the route is just that of <see cref="Straight"/>.</summary>
    internal double? StraightLength => Segments is [{ X: > 0 } only] && only == new PathSegment { X = only.X } ? only.X : null;

    /// <summary>A straight weld along x, of a length in m.</summary>
    public static WeldPath Straight(double length) => new([new PathSegment { X = length }]);
}
