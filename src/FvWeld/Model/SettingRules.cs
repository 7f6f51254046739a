namespace FvWeld.Model;

/// <summary>What a process type needs of the other settings, and what has no meaning without one.</summary>
internal static class SettingRules
{
    public static void Check(RuleBook rules, WeldCase weld)
    {
        var (process, wire) = (weld.Process, weld.Wire);
        rules.Require(
            wire is not null || process.ToeShare is null,
            "process.toe_share",
            "there is no filler to carry the heat",
            "Add [wire], or remove it");
        if (process.Type is not { } type)
        {
            CheckUntyped(rules, process, wire);
            return;
        }

        bool feedSetsCurrent = type is not (ProcessType.Gtaw or ProcessType.Smaw);
        rules.Require(
            process.Current is not null || (feedSetsCurrent && wire?.GivenFeedSpeed is not null),
            "process.current",
            "it is missing",
            feedSetsCurrent ? "Give it, or wire.feed_speed" : "Give it");
        CheckGas(rules, process, type);
        if (wire is null)
        {
            rules.Require(
                type == ProcessType.Gtaw,
                "wire.diameter",
                "this process melts an electrode, and there is none",
                "Add [wire] with its diameter");
            return;
        }

        rules.Require(
            type != ProcessType.Gtaw || wire.GivenFeedSpeed is not null,
            "wire.feed_speed",
            "it is missing, and a cold wire's does not follow from the current",
            "Give it: for a rod, the length used in a minute");
        var (plates, filler) = (weld.Material, wire.Material?.Material ?? weld.Material);
        rules.Require(
            filler.Density / plates.Density is > 0.8 and < 1.25,
            "wire.material",
            "this filler is too unlike the plates, whose properties the pool keeps",
            "Give a filler of the plates' kind");
        if (type != ProcessType.Gtaw && !filler.IsSteelLike && !filler.IsAluminium)
        {
            const string Unknown = "the burn-off is known only for steel, stainless and aluminium", Both = "Give both current and feed";
            rules.Require(process.Current is not null, "process.current", Unknown, Both);
            rules.Require(wire.GivenFeedSpeed is not null, "wire.feed_speed", Unknown, Both);
        }
    }

    private static void CheckUntyped(RuleBook rules, Process process, Wire? wire)
    {
        const string Idle = "it sets nothing without a process type", Remedy = "Give process.type, or remove it";
        rules.Require(process.Gas is null, "process.gas", Idle, Remedy);
        rules.Require(process.Transfer is null, "process.transfer", Idle, Remedy);
        rules.Require(wire?.Material is null, "wire.material", Idle, Remedy);
        rules.Require(wire is not { GivenFeedSpeed: null }, "wire.feed_speed", "it is missing", "Give it, or process.type");
    }

    private static void CheckGas(RuleBook rules, Process process, ProcessType type)
    {
        rules.Require(
            process.Gas is null || type is not (ProcessType.Saw or ProcessType.Smaw),
            "process.gas",
            "this process is shielded by its flux",
            "Remove the gas");
        rules.Require(
            process.Gas is null || Array.TrueForAll(process.Gas.Parts, part => part.Share >= -1e-9),
            "process.gas",
            "its shares are negative, or add up to more than the whole",
            "Give shares from 0 to 1");
        rules.Require(
            type != ProcessType.Gtaw || process.Gas is not ({ CarbonDioxide: > 0 } or { Oxygen: > 0 }),
            "process.gas",
            "CO2 and oxygen would burn the tungsten",
            "Give Ar, He or a mix without them");
        rules.Require(
            process.Transfer is null || type is ProcessType.Gmaw or ProcessType.Fcaw or ProcessType.Mcaw,
            "process.transfer",
            "only a wire that melts under gas has a transfer mode",
            "Remove it");
    }
}
