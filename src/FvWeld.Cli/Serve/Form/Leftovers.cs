using FvWeld.IO.Cases;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The starting case's keys that would still be valid after a new choice, but describe the old one.</summary>
internal static class Leftovers
{
    private static readonly string[] OfProcess =
    [
        "process.gas", "process.transfer", "process.voltage", "process.electrical_power", "process.arc_efficiency",
        "process.total_efficiency", "process.power", "process.arc_force", "process.toe_share", "process.halo_share", "source.sigma", "wire",
    ];

    private static readonly string[] OfKindOfMetal =
        ["process.gas", "wire.material", "wire.composition", "wire.droplet_temperature", "output.isotherms"];

    public static bool Holds(string key, StartingCase start, Selection now)
    {
        var before = start.Selection;
        bool isFilletPosition = start.Loaded.Case.Joint.Position is WeldPosition.PB or WeldPosition.PD;
        string inCase = key.Split('.') is ["pass", _, var word] ? PassKeys.InCase(word) : key;
        bool IsIn(string[] tables) => Array.Exists(tables, table => CaseKeys.IsWithin(inCase, table));
        bool newProcess = now.Process is not null && now.Process != before.Process && now.Family != before.Family;
        bool newAlloy = now.Alloy != before.Alloy;
        return (key == "title" && (now.Process != before.Process || now.Joint != before.Joint || newAlloy))
            || (newProcess && IsIn(OfProcess))
            || (newAlloy && CaseKeys.IsWithin(key, "material"))
            || (newAlloy && !(IsFerritic(before.Alloy) && IsFerritic(now.Alloy)) && IsIn(OfKindOfMetal))
            || (key == "joint.position" && isFilletPosition && before.IsFillet && !now.IsFillet)
            || (key == "joint.angle" && (before.Joint?.Value is ButtJoint) != (now.Joint?.Value is ButtJoint));
    }

    private static bool IsFerritic(string? alloy) => MaterialLibrary.Find(alloy ?? "")?.Material.Ac1 is not null;
}
