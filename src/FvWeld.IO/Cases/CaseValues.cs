using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.IO.Cases;

/// <summary>
/// A key with its value in SI: a double, string, bool, list of doubles or words, property curve, profile, cell counts, outline or picture.
/// </summary>
internal sealed record CaseValue(string Key, object Value)
{
    /// <summary>The value of a table's own name, which opens a table that may have no keys.</summary>
    public static object Heading { get; } = new();
}

/// <summary>Lists a case under the keys of the case file, in the file's order.</summary>
internal sealed class CaseValues
{
    private readonly List<CaseValue> values = [];

    /// <summary>What follows from a process type is left out, so that it still follows when the case is edited.</summary>
    public static List<CaseValue> Of(WeldCase weld)
    {
        var list = new CaseValues();
        weld = PassValues.Writable(weld);
        bool typed = weld.Process.Type is not null || weld.Passes.Any(pass => pass.Process?.Type is not null);
        weld = typed ? weld : WithDefaults(weld);
        var metal = WithoutWhatCompositionGives(WithSafeName(weld.Material));
        list.values.Add(new("format", (double)CaseTables.Format));
        list.Add(CaseTables.Top, weld);
        list.Add(ProcessKeys.Table, weld.Process);
        list.Add(SourceKeys.Table, typed && !weld.HasSource ? null : weld.Source);
        list.Add(WireKeys.Table, weld.Wire);
        list.Add(CompositionKeys.OfWire, weld.Wire?.Composition);
        list.Add(BeadKeys.Table, weld.Bead);
        list.Add(JointKeys.Table, ByPositionOrAngles(weld.Joint, typed));
        list.Add(MaterialKeys.Table, weld.Flow is null ? WithoutAlloysLiquid(metal) : metal);
        list.Add(CompositionKeys.Table, metal.Composition);
        list.Add(LossKeys.Table, weld.Losses);
        list.Add(FlowKeys.Table, weld.Flow);
        list.values.AddRange(weld.Passes.SelectMany((_, n) => PassValues.Of(weld, n)));
        list.Add(PathKeys.Table, weld.Path);
        list.Add(PathKeys.Weave, weld.Path?.Weave);
        list.AddEach(PathKeys.Segment, weld.Path is { StraightLength: null } route ? route.Segments : []);
        list.Add(GridKeys.Table, weld.Grid);
        list.AddEach(ProbeKeys.Table, weld.Probes);
        list.Add(CaseTables.Output, weld with { Isotherms = weld.MeasuredIsotherms });
        list.Add(MacrographKeys.Table, weld.Macrograph);
        list.values.RemoveAll(value => IsIdle(value.Key, weld));
        return list.values;
    }

    public static List<CaseValue> Of(Material material)
    {
        var list = new CaseValues();
        list.Add(MaterialKeys.Table, WithSafeName(material));
        list.Add(CompositionKeys.Table, material.Composition);
        return list.values;
    }

    public static object? Written(Key key, object part) => AsWritten(key, key.Get?.Invoke(part));

    /// <summary>A value as the file holds it: a choice by its word, and a curve of one point as a number.</summary>
    public static object? AsWritten(Key key, object? held) => (key, held) switch
    {
        (ChoiceKey choices, { } chosen) => choices.ChoiceOf(chosen)?.Word ?? chosen.ToString(),
        (SubsetKey subset, int bits) => subset.WordsOf(bits),
        (_, PropertyCurve { Values: [var constant] }) => constant,
        (_, ShieldingGas gas) => gas.ToString(),
        (_, var value) => value,
    };

    private static WeldCase WithDefaults(WeldCase weld) => ProcessModel.Complete(weld) with
    {
        Wire = weld.Wire is { } wire
            ? wire with { GivenTipDistance = wire.ContactTipDistance, GivenDropletTemperature = wire.DropletTemperature }
            : null,
    };

    private static Joint ByPositionOrAngles(Joint joint, bool typed)
    {
        bool byAngles = (joint.GivenTilt ?? joint.GivenSlope) is not null || (joint.Position is null && !typed);
        return byAngles ? joint with { Position = null, GivenTilt = joint.Tilt, GivenSlope = joint.Slope } : joint;
    }

    // A name would bring back any value of the library's that the case has taken away.
    private static Material WithSafeName(Material material)
    {
        bool IsKept(Key key, Material stored) => key.Get?.Invoke(stored) is null || key.Get(material) is not null;
        bool nameIsSafe = material.Name is not null && MaterialLibrary.Find(material.Name) is { } alloy
            && Array.TrueForAll(MaterialKeys.Table.Keys, key => IsKept(key, alloy.Material))
            && material.Composition.Covers(alloy.Material.Composition);
        return nameIsSafe ? material : material with { Name = null };
    }

    // Left out, Ac1 and Ac3 still follow the composition when the case is edited.
    private static Material WithoutWhatCompositionGives(Material metal)
    {
        var without = metal with { Ac1 = null, Ac3 = null };
        var derived = without.WithCriticalTemperatures(null, null);
        return derived.Ac1 == metal.Ac1 && derived.Ac3 == metal.Ac3 ? without : metal;
    }

    // Only the flow uses these values, and the alloy's name brings them back.
    private static Material WithoutAlloysLiquid(Material metal)
    {
        static double? Own(double? value, double? alloys) => value == alloys ? null : value;
        return metal.Name is null || MaterialLibrary.Find(metal.Name)?.Material is not { } alloy ? metal : metal with
        {
            SurfaceTensionSlope = Own(metal.SurfaceTensionSlope, alloy.SurfaceTensionSlope),
            Viscosity = Own(metal.Viscosity, alloy.Viscosity),
            Expansion = Own(metal.Expansion, alloy.Expansion),
            StillConductivity = Own(metal.StillConductivity, alloy.StillConductivity),
        };
    }

    private static bool IsIdle(string key, WeldCase weld) =>
        (key == "grid.resolution" && weld.Grid.Cells is not null) || (key == "output.units" && weld.Units == UnitSystem.Si)
        || (key == "joint.root_gap" && weld.Joint is ButtJoint { RootGap: 0 })
        || (key == "process.travel_speed" && weld.Passes.Count > 0 && double.IsNaN(weld.Process.TravelSpeed));

    private void Add(KeyTable table, object? part, string? member = null)
    {
        foreach (var key in part is null ? [] : table.KeysOf(part))
        {
            if (Written(key, part!) is { } value)
            {
                values.Add(new(key.NameIn(member), value));
            }
        }
    }

    private void AddEach(KeyTable table, IReadOnlyList<object> parts)
    {
        for (int n = 0; n < parts.Count; n++)
        {
            Add(table, parts[n], table.Member(n));
        }
    }
}
