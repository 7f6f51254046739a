using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.IO.Cases;

/// <summary>Reads [process], [source] and [wire].</summary>
internal static class ProcessReader
{
    public static Process Process(KeyReader keys)
    {
        var process = keys.Read<Process>(ProcessKeys.Table);
        var named = keys.Named("process.type", ProcessNames.Type, "Give " + ProcessNames.Types);
        if (named is null && keys["process.type"] is not null)
        {
            // A type that could not be read says nothing about the keys that it would need or allow.
            keys.Silence("process.arc_efficiency", "process.gas", "process.transfer", "process.current", "process.voltage", "wire");
        }

        return process with
        {
            Type = named?.Type,
            Gas = keys.Named("process.gas", GasNames.Parse, GasNames.Forms),
            Transfer = keys.Named("process.transfer", ProcessNames.Transfer, "Give " + ProcessNames.Transfers) ?? named?.Transfer,
        };
    }

    /// <summary>Null for a Gaussian whose width is left open.</summary>
    public static HeatSource? Source(KeyReader keys)
    {
        var types = SourceKeys.Table.Type!;
        var usual = types.ChoiceOf(SourceKeys.Table.Blank)!;
        var type = keys[types.Name] is null ? usual : keys.Choice(types.Name, types);
        var readAs = type ?? usual;
        var source = keys.Over((HeatSource)readAs.Value, readAs.Keys);
        if (type is not null)
        {
            CaseReader.RefuseKeysOfOtherTypes(keys, "source", type.Word);
        }

        return ReferenceEquals(source, usual.Value) ? null : source;
    }

    public static Wire? Wire(KeyReader keys, Process process, Material material)
    {
        if (!keys.Has("wire"))
        {
            return null;
        }

        const string Fillers = "Give an alloy that `fvweld materials` lists, or a class such as ER70S-6, 308L or 5356";
        var wire = keys.Read<Wire>(WireKeys.Table) with
        {
            Material = keys.Named("wire.material", ProcessNames.Filler, Fillers),
            Composition = keys.Over(Composition.Empty, CompositionKeys.OfWire.Keys),
        };
        if (process.Type == ProcessType.Smaw && wire.GivenFeedSpeed is not null)
        {
            keys.Fail("wire.feed_speed", "a stick electrode has no feed", "Remove it; wire.metal_share changes the deposit");
        }

        return keys["process.type"] is null ? Untyped(keys, wire, process, material) : wire;
    }

    /// <summary>Without a process type, only a steel wire has defaults.</summary>
    private static Wire Untyped(KeyReader keys, Wire wire, Process process, Material material)
    {
        // A material with a fault says nothing about the wire.
        bool steel = material.IsSteelLike || double.IsNaN(material.Density + material.Liquidus);
        double ofSteel = (wire with { GivenDropletTemperature = null }).DropletTemperature;
        if (!steel && wire.GivenDropletTemperature == ofSteel)
        {
            keys.Warnings.Add(
                Invariant($"wire.droplet_temperature is steel's, but this wire melts at {material.Liquidus:0} K: give its own."));
        }

        return wire with
        {
            FeedSpeed = wire.GivenFeedSpeed ?? FeedFromCurrent(keys, process, wire.Diameter, wire.ContactTipDistance, steel),
            ContactTipDistance = wire.ContactTipDistance,
            DropletTemperature = wire.GivenDropletTemperature ?? (steel ? ofSteel : keys.Missing(
                "wire.droplet_temperature",
                Invariant($"The default of {ofSteel} K is for steel: give this wire's, ")
                    + Invariant($"above {material.Liquidus:0} K, or give process.type"))),
        };
    }

    private static double FeedFromCurrent(KeyReader keys, Process process, double diameter, double distance, bool steel)
    {
        if (!steel || BurnOff.IsOtherThanFitted(diameter) || process.Current is not { } current)
        {
            return keys.Missing(
                "wire.feed_speed",
                "Add feed_speed = \"... mm/s\" to [wire]: "
                    + "without process.type it follows from the current only for 1.32 mm steel wire");
        }

        // A bad current, diameter or distance has its own message; any sane speed will do until it is mended.
        double feed = BurnOff.SteelFeed(current, distance);
        if (!(current > 0 && distance > 0 && diameter > 0))
        {
            return 0.1;
        }

        keys.Warnings.Add(Invariant($"wire.feed_speed is not given: {feed * 1e3:0.0} mm/s follows from the current, ")
            + "by a fit to 1.32 mm carbon steel wire at 287 to 362 A.");
        return feed;
    }
}
