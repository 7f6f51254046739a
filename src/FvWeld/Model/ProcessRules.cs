using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>The rules for the process and for the filler, each by itself.</summary>
internal static class ProcessRules
{
    private const double ThinnestBead = 1e-6;

    public static void Check(RuleBook rules, Process process)
    {
        ProcessKeys.Table.Check(rules, process);

        const string OneOfThree = "Give one of arc_efficiency, total_efficiency and power";
        switch (process)
        {
            case { Type: null, Power: null, ArcEfficiency: null, TotalEfficiency: null }:
                rules.Add(
                    "process.arc_efficiency",
                    "nothing says how much power is absorbed",
                    OneOfThree + ", or name the process in process.type");
                break;
            case { Power: not null } and ({ ArcEfficiency: not null } or { TotalEfficiency: not null }):
                rules.Add("process.power", "both a power and an efficiency are given", OneOfThree);
                break;
            case { ArcEfficiency: not null, TotalEfficiency: not null }:
                rules.Add("process.total_efficiency", "two efficiencies are given", OneOfThree);
                break;
            case { Type: null, Power: null, ElectricalPower: null }:
                const string Missing = "it is missing, and an efficiency is a share of I V", Instead = "Give it, or give power instead";
                rules.Require(process.Current is not null, "process.current", Missing, Instead);
                rules.Require(process.Voltage is not null, "process.voltage", Missing, Instead);
                break;
        }
    }

    public static void Check(RuleBook rules, Wire? wire, BeadSource? bead)
    {
        if (wire is not null)
        {
            WireKeys.Table.Check(rules, wire);
            MaterialRules.Check(rules, CompositionKeys.OfWire, wire.Composition);
            if (rules.Passed("wire.arc_length") && wire.ContactTipDistance > 0 && wire.ArcLength > wire.ContactTipDistance)
            {
                rules.Add("wire.arc_length", "the arc is longer than contact_tip_distance", "Shorten it");
            }
        }

        if (bead is not null)
        {
            rules.Require(wire is not null, "bead", "a bead spreads the wire's heat, and there is no wire", "Add [wire], or remove [bead]");
            BeadKeys.Table.Check(rules, bead);
            if (rules.Passed("bead.height", "bead.depth") && bead.Height + bead.Depth < ThinnestBead)
            {
                rules.Add("bead.height", "the bead has neither height nor depth", "Give one above zero");
            }
        }
    }
}
