using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.Model;

/// <summary>
/// What makes a case valid for any solver. The keys' declarations hold their ranges, which are wide: they stop slips of sign and unit,
/// not unusual welds. A rule that joins several values is tried only when each has passed by itself.
/// </summary>
internal static class CaseRules
{
    public const string LowerThePreheat = "Lower the preheat";

    private const int MostWeaveTurns = 20_000;

    public static List<InputProblem> Check(WeldCase weld)
    {
        if (weld is { Passes.Count: > 0, Process: not null })
        {
            return PassRules.Check(weld);
        }

        var rules = new RuleBook();
        rules.Present("pass", weld.Passes);
        rules.Present("title", weld.Title);
        bool process = rules.Present("process", weld.Process) && rules.Pass(() => ProcessRules.Check(rules, weld.Process));
        bool material = rules.Present("material", weld.Material) && rules.Pass(() => MaterialRules.Check(rules, weld.Material));
        bool joint = rules.Present("joint", weld.Joint) && rules.Pass(() => JointRules.Check(rules, weld.Joint));
        bool filler = rules.Pass(() => ProcessRules.Check(rules, weld.Wire, weld.Bead));
        bool path = weld.Path is not null && rules.Pass(() => Check(rules, weld.Path));
        bool probes = rules.Present("probe", weld.Probes) && rules.Pass(() => Check(rules, weld.Probes));
        bool output = rules.Pass(() => CaseTables.Output.Check(rules, weld));
        bool flow = weld.Flow is not null && rules.Pass(() => FlowKeys.Table.Check(rules, weld.Flow));
        CaseTables.Top.Check(rules, weld);
        CheckValues(rules, SourceKeys.Table, weld.Source);
        CheckValues(rules, LossKeys.Table, weld.Losses);
        CheckValues(rules, GridKeys.Table, weld.Grid);
        if (weld.Macrograph is not null)
        {
            MacrographRules.Check(rules, weld.Macrograph);
        }

        if (flow && process && material)
        {
            FlowRules.Check(rules, weld, weld.Flow!);
        }

        bool settings = process && material && filler && rules.Pass(() => SettingRules.Check(rules, weld));
        if (settings && joint && weld.Source is not null && weld.Losses is not null)
        {
            weld = ProcessModel.Complete(weld);
        }
        else
        {
            settings &= weld.Process?.Type is null;
        }

        if (settings && output && rules.Pass(() => CheckHeat(rules, weld)) && path)
        {
            CheckRoute(rules, weld, weld.Path!);
        }

        if (joint)
        {
            var section = weld.Joint.Section();
            double offset = process ? weld.Process!.Offset : 0;
            rules.Require(
                offset > section.RightEdge && offset < section.LeftEdge,
                "process.offset",
                "the torch is beyond the plate's edge",
                "Lessen the offset");
            if (probes && !weld.IsOneOfSeveral)
            {
                double reach = settings ? BeadReach(weld, weld.DepositArea) : weld.Wire is null ? 0 : 1;
                JointRules.CheckProbes(rules, weld.Probes, section, reach);
            }
        }

        return rules.Problems;
    }

    private static void CheckValues(RuleBook rules, KeyTable table, object? part)
    {
        if (rules.Present(table.Name, part))
        {
            table.Check(rules, part);
        }
    }

    /// <summary>
    /// A height above the joint that no bead reaches. Whether a probe below it is in the bead is known only after the solve.
    /// </summary>
    public static double BeadReach(WeldCase weld, double deposit) => Math.Max(3 * Math.Sqrt(deposit), weld.Bead?.Height ?? 0);

    private static void CheckHeat(RuleBook rules, WeldCase weld)
    {
        var (process, material) = (weld.Process, weld.Material);
        double initial = process.InitialTemperature;
        if (initial >= material.Solidus)
        {
            rules.Add(
                "process.initial_temperature",
                Invariant($"{initial:G6} K is not below the solidus, {material.Solidus:G6} K"),
                LowerThePreheat);
            return;
        }

        rules.Require(
            process.AmbientTemperature < material.Solidus,
            "process.ambient_temperature",
            "the surroundings would melt the metal",
            "Lower it");
        foreach (double isotherm in weld.MeasuredIsotherms)
        {
            if (isotherm <= initial)
            {
                rules.Add(
                    "output.isotherms",
                    Invariant($"the whole plate starts at {initial:G6} K, so the isotherm of {isotherm:G6} K bounds no zone"),
                    "Give isotherms above the initial temperature");
            }
        }

        if (weld.Wire is { } wire && wire.DropletTemperature < material.Liquidus)
        {
            rules.Add(
                "wire.droplet_temperature",
                Invariant($"{wire.DropletTemperature:G6} K is below the liquidus, {material.Liquidus:G6} K"),
                "Give the temperature of the liquid droplets");
        }
        else if (!(weld.SourcePower > 0) && process.Type is not null)
        {
            rules.Add(
                Remedies.Feed(weld),
                Invariant($"melting this much wire takes {weld.FillerPower:0} W, which is more than the arc gives"),
                process.Type == ProcessType.Gtaw ? "Lower it, or raise process.current" : "Lower it, or raise process.voltage");
        }
        else if (!(weld.SourcePower > 0))
        {
            rules.Add(
                "process.total_efficiency",
                Invariant(
                    $"the filler alone brings {weld.FillerPower / process.SuppliedPower:0.000} of I V, which leaves no power for the arc"),
                "Raise the efficiency, or lower the feed speed or the droplet temperature");
        }
    }

    private static void Check(RuleBook rules, WeldPath path)
    {
        PathKeys.Table.Check(rules, path);
        if (path.Weave is { } weave)
        {
            PathKeys.Weave.Check(rules, weave);
        }

        int count = path.Segments?.Count ?? 0, most = PathKeys.Segment.MostMembers;
        if (count == 0 || count > most)
        {
            rules.Add("path.segment", Invariant($"the path has {count} segments"), Invariant($"Give from 1 to {most}"));
            return;
        }

        for (int n = 0; n < count; n++)
        {
            var (key, segment) = (PathKeys.Segment.Member(n), path.Segments![n]);
            if (rules.Present(key, segment))
            {
                PathKeys.Segment.Check(rules, segment, key);
                rules.Require(
                    segment.ArcOn || segment.Power is null or 0,
                    key + ".power",
                    "the segment has a power, but its arc is off",
                    "Remove one of the two");
            }
        }
    }

    private static void CheckRoute(RuleBook rules, WeldCase weld, WeldPath path)
    {
        double burning = 0, weaving = 0;
        foreach (var leg in Trajectory.Route(weld, path))
        {
            double duration = leg.Power > 0 ? leg.End - leg.Start : 0;
            burning += duration;
            weaving += leg.VelocityX == 0 && leg.VelocityY == 0 ? 0 : duration;
        }

        rules.Require(burning > 0, "path", "the arc never burns", "Give a segment that moves or dwells with the arc on");
        if (path.Weave is { Amplitude: > 0 } weave && 2 * weave.Frequency * weaving is > MostWeaveTurns and var turns)
        {
            rules.Add(
                "path.weave.frequency",
                Invariant($"the weave turns {turns:0} times, and the limit is {MostWeaveTurns}"),
                "Lower the frequency or shorten the path; so fast a weave acts as one wide source");
        }
    }

    private static void Check(RuleBook rules, IReadOnlyList<Probe> probes)
    {
        int most = ProbeKeys.Table.MostMembers;
        if (probes.Count > most)
        {
            rules.Add("probe", Invariant($"there are {probes.Count} probes, and the limit is {most}"), "Read more points from the field");
            return;
        }

        var names = new HashSet<string>();
        for (int n = 0; n < probes.Count; n++)
        {
            var (key, probe) = (ProbeKeys.Table.Member(n), probes[n]);
            if (!rules.Present(key, probe) || !rules.Present(key + ".times", probe.Times))
            {
                continue;
            }

            rules.Require(!string.IsNullOrWhiteSpace(probe.Name), key + ".name", "the name is empty", "Give the probe a name");
            rules.Require(
                string.IsNullOrWhiteSpace(probe.Name) || names.Add(probe.Name),
                key + ".name",
                "another probe has the same name",
                "Give each its own");
            ProbeKeys.Table.Check(rules, probe, key);
        }
    }
}
