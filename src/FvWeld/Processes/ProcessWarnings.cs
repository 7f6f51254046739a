using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>Settings that were guessed, or that no real arc could hold together.</summary>
internal static class ProcessWarnings
{
    // Makers' charts and measured welds lie within about this factor of the burn-off curve.
    private const double FeedLatitude = 1.3;

    // Working voltages lie within these factors of the conventional load line.
    private const double LowVoltage = 0.65, HighVoltage = 1.65;

    // Of usual feeders, m/s.
    private const double FastestFeed = 0.5;

    public static List<string> OfSettings(WeldCase given, WeldCase weld)
    {
        var warnings = OfEfficiency(weld);
        AddFeed(given, warnings);
        if (weld.Process is not { Type: { } type, Current: { } current, Voltage: { } voltage })
        {
            if (!given.HasSource)
            {
                warnings.Add("The result rests on the default source.sigma of 5 mm, which suits a spray arc near 310 A. "
                    + "Give source.sigma, or process.type to have it follow from the settings.");
            }

            return warnings;
        }

        double usual = ProcessTraits.Of(type).UsualVoltage(current);
        if (given.Process is { Voltage: null, ElectricalPower: null })
        {
            warnings.Add(Invariant($"process.voltage is not given: {voltage:0.0} V is taken, as is usual at {current:0} A."));
        }
        else if (voltage / usual is < LowVoltage or > HighVoltage)
        {
            warnings.Add(Invariant($"{voltage:0.#} V is far from the {usual:0} V that is usual at {current:0} A: check process.voltage."));
        }

        if (given.Process.ElectricalPower is null && weld.Process.ElectricalPower is { } pulsed)
        {
            warnings.Add(Invariant($"Pulses bring more power than I V: {pulsed:0} W is assumed, {100 * (pulsed / (current * voltage) - 1):0} % more. ")
                + "Give process.electrical_power if the machine shows it.");
        }

        if (weld is { FeedFollows: true, Wire.FeedSpeed: > FastestFeed and var feed })
        {
            warnings.Add(Invariant($"This current takes a feed of {60 * feed:0} m/min, more than usual feeders give: check wire.diameter."));
        }

        if (weld.Material.IsPoorlyConductingSteel)
        {
            warnings.Add(Invariant($"This steel conducts {weld.Material.Conductivity.At(298):0} W/(m K) when cold. The process model is fitted on ")
                + "carbon-steel, which conducts 53, so this weld comes out deeper and cools more slowly. "
                + "For a structural steel, A36 included, give material.name = \"carbon-steel\".");
        }

        AddTransfer(weld, current, warnings);
        AddGas(weld, warnings);
        return warnings;
    }

    public static List<string> OfEfficiency(WeldCase weld) => weld.ExcessEfficiency is not { } efficiency ? [] :
    [
        Invariant($"The total efficiency is {efficiency:0.00}: source and filler bring more heat than I V. ")
        + "Lower process.arc_efficiency, or give process.total_efficiency.",
    ];

    // A case without a type is held against solid wire, as its droplet fits are.
    private static void AddFeed(WeldCase given, List<string> warnings)
    {
        if (given is not { Process.Current: { } current, Wire.GivenFeedSpeed: { } feed })
        {
            return;
        }

        var typed = ProcessModel.Complete(given with { Process = given.Process with { Type = given.Process.Type ?? ProcessType.Gmaw } });
        if (Electrode.Of(typed) is { IsKnown: true } electrode && feed / electrode.Feed(current) is < 1 / FeedLatitude or > FeedLatitude)
        {
            warnings.Add(Invariant($"Current and feed contradict each other: {current:0} A melts about {60 * electrode.Feed(current):0.0} m/min ")
                + Invariant($"of this wire, and {60 * feed:0.0} m/min takes about {electrode.Current(feed):0} A. Both are used as given. ")
                + "With a process.type, give one and the other follows.");
        }
    }

    private static void AddTransfer(WeldCase weld, double current, List<string> warnings)
    {
        if (Electrode.Of(weld) is not { IsKnown: true } electrode)
        {
            return;
        }

        if (weld.Process is { Type: ProcessType.Gmaw, Transfer: TransferMode.Spray or TransferMode.Pulsed } && !electrode.GasAllowsSpray)
        {
            warnings.Add("A solid wire does not spray in a gas with this much CO2: check process.transfer and process.gas.");
        }
        else if (weld.Process.Transfer == TransferMode.Spray && current < 0.85 * electrode.TransitionCurrent)
        {
            warnings.Add(Invariant($"This wire sprays only above about {electrode.TransitionCurrent:0} A: check process.transfer."));
        }

        // Aluminium freezes fast enough to be sprayed in any position.
        bool hangs = Math.Cos(weld.Joint.Tilt) * Math.Cos(weld.Joint.Slope) < -0.2 || Math.Abs(weld.Joint.Slope) > Math.PI / 4;
        bool sprays = weld.Process.Type != ProcessType.Fcaw && electrode.Mode(current, weld.Process.Voltage!.Value) == TransferMode.Spray;
        if (hangs && weld.Process.Type == ProcessType.Saw)
        {
            warnings.Add("A submerged arc's flux does not stay on a vertical or overhead joint: check joint.position.");
        }
        else if (hangs && sprays && weld.Material.IsSteelLike)
        {
            warnings.Add("The pool of a steel spray arc is too fluid for a vertical or overhead weld. "
                + $"Lower {Remedies.CurrentAndFeed(weld)} to a short arc, or pulse it, or weld it flat.");
        }
    }

    private static void AddGas(WeldCase weld, List<string> warnings)
    {
        if (weld.Process.Gas is { Oxygen: > 0.15 } or { Hydrogen: > 0.15 } or { Nitrogen: > 0.1 })
        {
            warnings.Add("No shielding gas holds this much oxygen, hydrogen or nitrogen: check process.gas.");
        }
        else if (weld.Material.IsLight && weld.Process.Gas is { CarbonDioxide: > 0.005 } or { Oxygen: > 0.005 })
        {
            warnings.Add("This metal is welded under argon or helium, and this gas would oxidise it: check process.gas.");
        }
    }
}
