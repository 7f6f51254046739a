using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class ProbeKeys
{
    private const double Farthest = 100;

    private static readonly Probe Blank = new("", 0, double.NaN, double.NaN);

    public static KeyTable Table { get; } = new("probe.#", "A point whose thermal cycle is recorded, like a thermocouple.", Blank,
    [
        new TextKey("name", "A label for the results. No two probes have the same.")
            .In<Probe>(probe => probe.Name, (probe, value) => probe with { Name = value })
            .ByDefault("`probe.0`, `probe.1`, ..."),
        new NumberKey("x", -Farthest, Farthest, Millimetres, "Its place along the weld.")
            .In<Probe>(probe => probe.X, (probe, value) => probe with { X = value }),
        new NumberKey("y", -Farthest, Farthest, Millimetres, "Its place across the weld. Left is positive.")
            .In<Probe>(probe => probe.Y, (probe, value) => probe with { Y = value })
            .Required(),
        new NumberKey("z", -Farthest, Farthest, Millimetres, "Its height above the root. In a flat plate it is zero or negative.")
            .In<Probe>(probe => probe.Z, (probe, value) => probe with { Z = value })
            .Required(),
        new ListKey("times", 10_000, -1e7, 1e7, Seconds, "The times at which the summary gives its temperature.")
            .In<Probe>(probe => probe.Times, (probe, value) => probe with { Times = value }),
    ])
    { MostMembers = 1000 };
}
