using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.IO.Cases;

/// <summary>Reads [process], [source] and [wire].</summary>
internal static class ProcessReader
{
    private static readonly string[] OfType = ["arc_efficiency", "gas", "transfer", "current", "voltage", PassKeys.Feed];

    public static Process Process(KeyReader keys)
    {
        // What a pass gives, the case need not. The rules name the passes that still lack it.
        var passes = keys.Members("pass");
        bool IsLeftToPasses(Key key) => keys[key.Name] is null && passes.Exists(pass => keys[key.NameIn(pass)] is not null);
        return Over(keys, (Process)ProcessKeys.Table.Blank, Array.FindAll(ProcessKeys.Table.Keys, key => !IsLeftToPasses(key)), "process");
    }

    /// <summary>Reads some keys of a process from [process], or from a [[pass]]. With none given, it is the same object.</summary>
    public static Process Over(KeyReader keys, Process process, Key[] declared, string table)
    {
        process = keys.Over(process, declared, table);
        var named = keys.Named(table + ".type", ProcessNames.Type, "Give " + ProcessNames.Types);
        if (named is null && keys[table + ".type"] is not null)
        {
            // A type that could not be read says nothing about the keys that it would need or allow.
            foreach (string heir in table == "process" ? [table, .. keys.Members("pass")] : new[] { table })
            {
                keys.Silence(Array.ConvertAll(OfType, word => $"{heir}.{word}"));
            }

            keys.Silence("wire");
        }

        var gas = keys.Named(table + ".gas", GasNames.Parse, GasNames.Forms);
        var transfer = keys.Named(table + ".transfer", ProcessNames.Transfer, "Give " + ProcessNames.Transfers) ?? named?.Transfer;
        return named is null && gas is null && transfer is null
            ? process
            : process with { Type = named?.Type ?? process.Type, Gas = gas ?? process.Gas, Transfer = transfer ?? process.Transfer };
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
            RefuseStickFeed(keys, "wire.feed_speed");
        }

        return keys["process.type"] is null && !keys.Has("pass") ? Untyped(keys, wire, process, material, "wire.feed_speed") : wire;
    }

    /// <summary>The wire of a pass, whose settings <paramref name="pass"/> holds. Only its feed may differ from the case's.</summary>
    public static Wire? WireOfPass(KeyReader keys, WeldCase pass, string member)
    {
        if (pass.Wire is not { } wire || (keys["process.type"] ?? keys[member + ".type"]) is not null)
        {
            return pass.Wire;
        }

        bool othersGiveFeed = keys.Members("pass").Exists(other => keys[$"{other}.{PassKeys.Feed}"] is not null);
        double feed = Untyped(keys, wire, pass.Process, pass.Material, $"{(othersGiveFeed ? member : "wire")}.{PassKeys.Feed}").FeedSpeed;
        return wire.GivenFeedSpeed is null ? wire with { FeedSpeed = feed } : wire;
    }

    public static void RefuseStickFeed(KeyReader keys, string key) =>
        keys.Fail(key, "a stick electrode has no feed", "Remove it; wire.metal_share changes the deposit");

    /// <summary>Without a process type, only a steel wire has defaults.</summary>
    private static Wire Untyped(KeyReader keys, Wire wire, Process process, Material material, string feedKey)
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
            FeedSpeed = wire.GivenFeedSpeed ?? FeedFromCurrent(keys, feedKey, process, wire.Diameter, wire.ContactTipDistance, steel),
            ContactTipDistance = wire.ContactTipDistance,
            DropletTemperature = wire.GivenDropletTemperature ?? (steel ? ofSteel : keys.Missing(
                "wire.droplet_temperature",
                Invariant($"The default of {ofSteel} K is for steel: give this wire's, ")
                    + Invariant($"above {material.Liquidus:0} K, or give process.type"))),
        };
    }

    private static double FeedFromCurrent(KeyReader keys, string key, Process process, double diameter, double distance, bool steel)
    {
        if (!steel || BurnOff.IsOtherThanFitted(diameter) || process.Current is not { } current)
        {
            // Passes that lack the case's feed would each say so.
            keys.Silence([.. keys.Members("pass").Select(pass => $"{pass}.{PassKeys.Feed}").Where(feed => keys[feed] is null)]);
            return keys.Missing(
                key,
                $"Add feed_speed = \"... mm/s\" to {(CaseKeys.IsWithin(key, "wire") ? "[wire]" : "this table")}: "
                    + "without process.type it follows from the current only for 1.32 mm steel wire");
        }

        // A bad current, diameter or distance has its own message; any sane speed will do until it is mended.
        double feed = BurnOff.SteelFeed(current, distance);
        if (!(current > 0 && distance > 0 && diameter > 0))
        {
            return 0.1;
        }

        keys.Warnings.Add(Invariant($"{key} is not given: {feed * 1e3:0.0} mm/s follows from the current, ")
            + "by a fit to 1.32 mm carbon steel wire at 287 to 362 A.");
        return feed;
    }
}
