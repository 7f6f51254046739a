using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

/// <summary>The tables of the case file, and the keys that belong to the case itself.</summary>
internal static class CaseTables
{
    public const int Format = 1;

    private static readonly WeldCase Blank = new() { Process = null!, Joint = null!, Material = null! };

    public static KeyTable Top { get; } = new("", "An arc weld for FvWeld to solve.", Blank,
    [
        new TextKey("title", "A name for reports.")
            .In<WeldCase>(weld => weld.Title, (weld, value) => weld with { Title = value }),
        new TextKey("format", "The version of the file format. One that is newer than the program is refused.")
            .ByDefault("{0}", Format),
    ]);

    public static KeyTable Output { get; } = new("output", "What is measured, and how it is shown.", Blank,
    [
        new ListKey("isotherms", 50, 1, 1e5, Kelvin, "The temperatures whose zones are measured. Each is above the preheat.")
            .In<WeldCase>(weld => weld.Isotherms, (weld, value) => weld with { Isotherms = value })
            .ByDefault("the solidus, Ac3 and Ac1"),
        new ChoiceKey(
            "units",
            [new("si", UnitSystem.Si), new("metric", UnitSystem.Metric), new("us", UnitSystem.Us)],
            "The units of tables and figures: mm and K, mm and °C, or inches and °F. Data files do not change.")
            .In<WeldCase>(weld => weld.Units, (weld, value) => weld with { Units = (UnitSystem)value }),
    ]);

    public static KeyTable[] All =>
    [
        Top, ProcessKeys.Table, SourceKeys.Table, WireKeys.Table, CompositionKeys.OfWire, BeadKeys.Table, JointKeys.Table,
        MaterialKeys.Table, CompositionKeys.Table, LossKeys.Table, FlowKeys.Table, PassKeys.Table, PathKeys.Table, PathKeys.Weave,
        PathKeys.Segment, GridKeys.Table, ProbeKeys.Table, Output, MacrographKeys.Table,
    ];
}
