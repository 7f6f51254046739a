using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The names and colours of a finished section's zones: warm if heated once, and blue if reheated.</summary>
internal static class ZoneKey
{
    /// <summary>The order of a legend.</summary>
    public static readonly SectionZone[] Order =
    [
        SectionZone.WeldMetal, SectionZone.CoarseGrained, SectionZone.FineGrained, SectionZone.Intercritical, SectionZone.Unaffected,
        SectionZone.ReheatedWeldMetal, SectionZone.ReheatedHaz, SectionZone.IntercriticallyReheatedCoarseGrained,
    ];

    public static string Name(SectionZone zone) => zone switch
    {
        SectionZone.Unaffected => "Base metal",
        SectionZone.Intercritical => "Intercritical HAZ",
        SectionZone.FineGrained => "Fine-grained HAZ",
        SectionZone.CoarseGrained => "Coarse-grained HAZ",
        SectionZone.WeldMetal => "Weld metal",
        SectionZone.ReheatedHaz => "Reheated HAZ",
        SectionZone.ReheatedWeldMetal => "Reheated weld metal",
        _ => "Intercritically reheated coarse-grained HAZ",
    };

    /// <summary>The most brittle zone is by far the darkest, so that it stands out in grey too.</summary>
    public static string Colour(SectionZone zone) => zone switch
    {
        SectionZone.Unaffected => Palette.Metal,
        SectionZone.Intercritical => "#d9695f",
        SectionZone.FineGrained => "#f08c4a",
        SectionZone.CoarseGrained => "#fbb43c",
        SectionZone.WeldMetal => "#f9ec8f",
        SectionZone.ReheatedHaz => "#7fb2dc",
        SectionZone.ReheatedWeldMetal => "#cfe6df",
        _ => "#2a0a5e",
    };
}
