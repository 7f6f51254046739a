using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class BeadKeys
{
    private static readonly BeadSource Blank = new(BeadOutline.Parabolic, double.NaN, double.NaN);

    public static KeyTable Table { get; } = new("bead", "The section over which the analytical solver spreads the wire's heat.", Blank,
    [
        new ChoiceKey(
            "outline",
            [new("parabolic", BeadOutline.Parabolic), new("elliptic", BeadOutline.Elliptic)],
            "The section's outline: Winczek's parabolas or Ghosh's half-ellipses.")
            .In<BeadSource>(bead => bead.Outline, (bead, value) => bead with { Outline = (BeadOutline)value }),
        new NumberKey("width", 1e-5, 1, Millimetres, "The bead's width from toe to toe.")
            .In<BeadSource>(bead => bead.Width, (bead, value) => bead with { Width = value })
            .Required(),
        new NumberKey("height", 0, 1, Millimetres, "The bead's height above the plate.")
            .In<BeadSource>(bead => bead.Height, (bead, value) => bead with { Height = value })
            .Required(),
        new NumberKey("depth", 0, 1, Millimetres, "The bead's depth below the plate's surface.")
            .In<BeadSource>(bead => bead.Depth, (bead, value) => bead with { Depth = value }),
    ]);
}
