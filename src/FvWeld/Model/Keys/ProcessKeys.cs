using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class ProcessKeys
{
    public const double LeastSpeed = 1e-6, MostPower = 1e7;

    /// <summary>A source sheared by tan θ has no meaning near 90°.</summary>
    private const double MostLean = 80 * (Math.PI / 180);

    /// <summary>A fitted total a little above 1 is the solvers' to warn of.</summary>
    private const double MostTotalEfficiency = 1.5;

    public static ChoiceKey Type { get; } = new(
        "type",
        [
            new("gmaw", ProcessType.Gmaw), new("fcaw", ProcessType.Fcaw), new("mcaw", ProcessType.Mcaw),
            new("gtaw", ProcessType.Gtaw), new("saw", ProcessType.Saw), new("smaw", ProcessType.Smaw),
        ],
        "The welding process, also by a usual name or its ISO 4063 number: `MAG`, `TIG`, `135`. "
            + "With it, the model's inputs follow from the machine's settings.")
    { HasOtherNames = true };

    public static ChoiceKey Transfer { get; } = new(
        "transfer",
        [
            new("short-circuit", TransferMode.ShortCircuit), new("globular", TransferMode.Globular),
            new("spray", TransferMode.Spray), new("pulsed", TransferMode.Pulsed),
        ],
        "How the metal crosses the arc. Needs a `type` that melts a wire under gas.")
    { HasOtherNames = true };

    public static KeyTable Table { get; } = new("process", "The machine's settings.", new Process { TravelSpeed = double.NaN },
    [
        Type.From<Process>(process => process.Type),
        new TextKey(
            "gas",
            "The shielding gas. A group of ISO 14175, such as `M21`, stands for a common mix within it. Needs a `type`.",
            "Ar", "CO2", "Ar + 18% CO2", "75Ar/25CO2", "C25", "M21")
            .From<Process>(process => process.Gas)
            .ByDefault("the usual one for the process and the metal"),
        Transfer.From<Process>(process => process.Transfer)
            .ByDefault("from the current, voltage, wire and gas"),
        new NumberKey("travel_speed", LeastSpeed, 10, MillimetresPerSecond, "The torch's speed along the weld.")
            .In<Process>(process => process.TravelSpeed, (process, value) => process with { TravelSpeed = value })
            .Required(),
        new NumberKey("current", 0.01, 1e4, new("A"), "The mean current. An efficiency needs it, as do the droplets and the arc's force.")
            .In<Process>(process => process.Current, (process, value) => process with { Current = value })
            .ByDefault("with a process type, from the wire's feed"),
        new NumberKey("voltage", 0.1, 1e6, new("V"), "The mean voltage. An efficiency needs it, as does the arc's length.")
            .In<Process>(process => process.Voltage, (process, value) => process with { Voltage = value })
            .ByDefault("from the process type"),
        new NumberKey("electrical_power", 1e-3, MostPower, Watts, "The measured mean of V(t) I(t), which replaces I V.")
            .In<Process>(process => process.ElectricalPower, (process, value) => process with { ElectricalPower = value })
            .ByDefault("I V"),
        new NumberKey(
            "arc_efficiency", 1e-3, 1, Fraction,
            "The part of I V that the heat source delivers. The filler's heat comes on top, unless it is a cold wire.")
            .In<Process>(process => process.ArcEfficiency, (process, value) => process with { ArcEfficiency = value }),
        new NumberKey("total_efficiency", 1e-3, MostTotalEfficiency, Fraction, "The part of I V that source and filler deliver together.")
            .In<Process>(process => process.TotalEfficiency, (process, value) => process with { TotalEfficiency = value })
            .ByDefault("from the process type"),
        new NumberKey("power", 1e-3, MostPower, Watts, "The power that the work absorbs from the heat source.")
            .In<Process>(process => process.Power, (process, value) => process with { Power = value }),
        new NumberKey("initial_temperature", 1, 1e4, Kelvin, "The plates' temperature before welding: the preheat. Below the solidus.")
            .In<Process>(process => process.InitialTemperature, (process, value) => process with { InitialTemperature = value }),
        new NumberKey("ambient_temperature", 1, 1e4, Kelvin, "The temperature of the surroundings. Below the solidus.")
            .In<Process>(process => process.AmbientTemperature, (process, value) => process with { AmbientTemperature = value }),
        new NumberKey("travel_angle", -MostLean, MostLean, Degrees, "The torch's lean along the weld. Positive pushes, negative drags.")
            .In<Process>(process => process.TravelAngle, (process, value) => process with { TravelAngle = value }),
        new NumberKey(
            "work_angle", -MostLean, MostLean, Degrees,
            "The torch's lean across the weld, from the z axis. Positive points it at the left plate.")
            .In<Process>(process => process.WorkAngle, (process, value) => process with { WorkAngle = value }),
        new NumberKey("offset", -1, 1, Millimetres, "How far left of the root the torch aims: the y at which its axis crosses z = 0.")
            .In<Process>(process => process.Offset, (process, value) => process with { Offset = value }),
        new NumberKey("arc_force", 0, 10, new("N"), "The arc's total force on the pool.")
            .In<Process>(process => process.ArcForce, (process, value) => process with { ArcForce = value })
            .ByDefault("from the process type, or else from the current"),
        new NumberKey("toe_share", 0, 0.9, Fraction, "The part of the source's heat that the filler carries to the toes. Needs a wire.")
            .In<Process>(process => process.ToeShare, (process, value) => process with { ToeShare = value })
            .ByDefault("from the process type, or else {0}", 0),
        new NumberKey("halo_share", 0, 0.9, Fraction, "The part of the source's heat that falls far outside the pool.")
            .In<Process>(process => process.HaloShare, (process, value) => process with { HaloShare = value })
            .ByDefault("from the process type, or else {0}", 0),
    ])
    { IsRequired = true };
}
