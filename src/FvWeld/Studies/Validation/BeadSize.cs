using FvWeld.Measurement;

namespace FvWeld.Studies;

/// <summary>A size of the bead that sources give.</summary>
/// <param name="Name">A word for it.</param>
/// <param name="Column">Its column in the table of real welds.</param>
/// <param name="Of">Reads it from a bead, in the column's unit.</param>
internal sealed record BeadSize(string Name, string Column, Func<BeadSummary, double?> Of)
{
    public static BeadSize Leg { get; } = new("leg", "leg_mm", bead => 1e3 * (bead.LegLeft + bead.LegRight) / 2);

    public static IReadOnlyList<BeadSize> All { get; } =
    [
        new("width", "bead.width_mm", bead => 1e3 * bead.Width),
        new("height", "bead.reinforcement_mm", bead => 1e3 * bead.Reinforcement),
        new("penetration", "bead.penetration_mm", bead => 1e3 * bead.Penetration),
        new("dilution", "bead.dilution", bead => bead.Dilution),
        new("area", "bead.fusion_area_mm2", bead => 1e6 * bead.FusionArea),
        Leg,
    ];
}
