using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class WireKeys
{
    private static readonly Wire Blank = new() { Diameter = double.NaN };

    public static KeyTable Table { get; } = new("wire", "The filler. Without this table nothing is deposited.", Blank,
    [
        new NumberKey("diameter", 5e-5, 0.02, Millimetres, "The diameter of the wire, or of a stick electrode's core.")
            .In<Wire>(wire => wire.Diameter, (wire, value) => wire with { Diameter = value })
            .Required(),
        new NumberKey("feed_speed", 1e-5, 5, MillimetresPerSecond, "The wire feed speed. A stick electrode has none.")
            .In<Wire>(wire => wire.GivenFeedSpeed, (wire, value) => wire with { FeedSpeed = value })
            .ByDefault("from the current; without a process type, only for 1.32 mm steel wire, and with a warning"),
        new TextKey(
            "material",
            "The filler's classification, or an alloy of the library. It sets the burn-off rate, and needs a `process.type`.",
            "ER70S-6", "308L", "5356")
            .From<Wire>(wire => wire.Material?.Name)
            .ByDefault("the plates' alloy"),
        new NumberKey("metal_share", 0.1, 2.5, Fraction, "The volume deposited, over that of a solid wire of this diameter.")
            .In<Wire>(wire => wire.MetalShare, (wire, value) => wire with { MetalShare = value })
            .ByDefault("from the process type, or else {0}", 1),
        new NumberKey("contact_tip_distance", 1e-3, 0.3, Millimetres, "The distance from the contact tip to the work (CTWD).")
            .In<Wire>(wire => wire.GivenTipDistance, (wire, value) => wire with { ContactTipDistance = value })
            .ByDefault("from the process type, or else {0}", Blank.ContactTipDistance),
        new NumberKey("droplet_temperature", 200, 1e4, Kelvin, "The droplets' temperature, at least the liquidus.")
            .In<Wire>(wire => wire.GivenDropletTemperature, (wire, value) => wire with { DropletTemperature = value })
            .ByDefault("from the process type, or else {0} for steel; another metal must give it", Blank.DropletTemperature),
        new NumberKey("source_height", 1e-5, 0.1, Millimetres, "The height of the cylinder in which the droplets give up their heat.")
            .In<Wire>(wire => wire.SourceHeight, (wire, value) => wire with { SourceHeight = value })
            .ByDefault("from the process type, or else from the droplets' impact"),
        new NumberKey("droplet_frequency", 0.1, 1e5, new("Hz"), "The number of droplets in a second.")
            .In<Wire>(wire => wire.DropletFrequency, (wire, value) => wire with { DropletFrequency = value })
            .ByDefault("from the process type, or else from a fit for steel in spray transfer"),
        new NumberKey("impact_speed", 1e-5, 100, new("m/s"), "The speed at which the droplets strike the pool.")
            .In<Wire>(wire => wire.ImpactSpeed, (wire, value) => wire with { ImpactSpeed = value })
            .ByDefault("from the process type, or else from a fit for steel in spray transfer"),
        new NumberKey("arc_length", 0, 0.3, Millimetres, "The arc's length, at most the contact tip's distance.")
            .In<Wire>(wire => wire.ArcLength, (wire, value) => wire with { ArcLength = value })
            .ByDefault("from the voltage"),
        new NumberKey("plasma_density", 1e-4, 100, new("kg/m3"), "The plasma's density, for the drag on a droplet.")
            .In<Wire>(wire => wire.PlasmaDensity, (wire, value) => wire with { PlasmaDensity = value }),
        new NumberKey("plasma_viscosity", 1e-7, 0.1, new("Pa s"), "The plasma's viscosity, for the drag on a droplet.")
            .In<Wire>(wire => wire.PlasmaViscosity, (wire, value) => wire with { PlasmaViscosity = value }),
    ]);
}
