using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class PathKeys
{
    private const double Farthest = 100, Unset = double.NaN;

    public static KeyTable Table { get; } = new("path", "The torch's route. Without this table the weld is quasi-steady.", new WeldPath([]),
    [
        new NumberKey("length", 0, Farthest, Millimetres, "The length of a straight weld along x, above zero, instead of segments.")
            .From<WeldPath>(path => path.StraightLength)
            .WithOwnRule(),
        new TextKey("file", "A table with a row for each point of the route, instead of segments."),
    ]);

    public static KeyTable Weave { get; } = new("path.weave", "A zigzag across every move made with the arc on.", new Weave(Unset, Unset),
    [
        new NumberKey("amplitude", 0, 1, Millimetres, "How far the torch swings to each side.")
            .In<Weave>(weave => weave.Amplitude, (weave, value) => weave with { Amplitude = value })
            .Required(),
        new NumberKey("frequency", 1e-3, 1e4, new("Hz"), "The number of whole swings, left and right, in a second.")
            .In<Weave>(weave => weave.Frequency, (weave, value) => weave with { Frequency = value })
            .Required(),
    ]);

    public static KeyTable Segment { get; } = new("path.segment.#", "A straight move, and then a wait.", new PathSegment(),
    [
        new NumberKey("x", -Farthest, Farthest, Millimetres, "The x to move to.")
            .In<PathSegment>(segment => segment.X, (segment, value) => segment with { X = value })
            .ByDefault("unchanged"),
        new NumberKey("y", -Farthest, Farthest, Millimetres, "The y to move to.")
            .In<PathSegment>(segment => segment.Y, (segment, value) => segment with { Y = value })
            .ByDefault("unchanged"),
        new NumberKey("speed", ProcessKeys.LeastSpeed, 100, MillimetresPerSecond, "The travel speed in this segment.")
            .In<PathSegment>(segment => segment.Speed, (segment, value) => segment with { Speed = value })
            .ByDefault("the process's"),
        new NumberKey("power", 0, ProcessKeys.MostPower, Watts, "The power absorbed from the heat source in this segment.")
            .In<PathSegment>(segment => segment.Power, (segment, value) => segment with { Power = value })
            .ByDefault("the process's"),
        new FlagKey("arc_on", "Whether the arc burns. Without it the torch moves and waits with no heat.")
            .In<PathSegment>(segment => segment.ArcOn, (segment, value) => segment with { ArcOn = value }),
        new NumberKey("dwell", 0, 1e6, Seconds, "The wait at the end of the move.")
            .In<PathSegment>(segment => segment.Dwell, (segment, value) => segment with { Dwell = value }),
    ])
    { MostMembers = 10_000 };
}
