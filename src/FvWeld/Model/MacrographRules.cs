using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>The rules of [macrograph].</summary>
internal static class MacrographRules
{
    public static void Check(RuleBook rules, Macrograph macrograph)
    {
        MacrographKeys.Table.Check(rules, macrograph);
        if (macrograph.Picture is null)
        {
            return;
        }

        const string Origin = "the picture has no origin";
        rules.Require(
            macrograph.PixelSize is not null,
            "macrograph.pixel_size",
            "the picture has no scale",
            "Give the length that one pixel covers, such as \"0.02 mm\"");
        rules.Require(
            macrograph.OriginColumn is not null, "macrograph.origin_column", Origin, "Count the pixels from its left edge to y = z = 0");
        rules.Require(macrograph.OriginRow is not null, "macrograph.origin_row", Origin, "Count the pixels from its top edge to y = z = 0");
    }
}
