using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The macrograph of several passes: numbered beads, their heat-affected zones, and what later passes reheated.</summary>
internal static class PassesFigure
{
    /// <summary>Beyond this many, lines are finer.</summary>
    public const int FewBeads = 12;

    private static readonly Pen Boundary = new(Palette.Ink, 0.3);

    public static string Caption(WeldSolution solution) =>
        Invariant($"The finished cross-section of {solution.Section!.Passes.Count} passes, to scale and seen along the travel. ")
        + "The beads are numbered in the order of welding, each within what is left of its fusion line."
        + (solution.Summary.Haz is null ? "" : " Reheated metal is that which a later pass took above Ac1 again.")
        + (solution.Summary.Bead.DepositArea is null ? "" : " Thin dashes show the joint before welding.");

    public static Svg Draw(WeldSolution solution)
    {
        var (frame, section) = (new SectionFrame(solution), solution.Section!);
        var framed = Framed(solution);
        framed.ForEach(frame.Include);
        frame.IncludeLegs(solution.Case.Joint is Model.ButtJoint ? [] : framed);
        frame.IncludeJoint(framed.Count > 0 ? frame.Survey.Step / 2 : 2 * frame.Survey.Reach);
        frame.IncludeGroove();
        frame.Open();

        // A metal that does not transform shows nothing but its beads.
        var (svg, zones) = (frame.Svg, new ZoneOutlines(section));
        var layers = zones.Layers().FindAll(layer => solution.Summary.Haz is not null || layer.Zone == SectionZone.WeldMetal);
        var beads = section.Passes.Select(zones.Bead).ToList();
        frame.DrawMetal(Palette.Metal, outline => svg.Clipped(outline, () =>
        {
            layers.ForEach(layer => svg.Shape(ZoneKey.Colour(layer.Zone), Boundary, frame.At(layer.Outlines)));
            beads.ForEach(bead => svg.Shape("none", FusionLine(section), frame.At(bead)));
        }));

        var legend = new Legend(svg, 2, tab: 169);
        foreach (var zone in ZoneKey.Order)
        {
            if (zone == SectionZone.Unaffected || layers.Exists(layer => layer.Zone == zone))
            {
                legend.Add(ZoneKey.Name(zone), ZoneKey.Colour(zone));
            }
        }

        frame.DrawScaleBar();
        frame.DrawGravity();
        new SectionDimensions(svg, solution, frame.Survey, framed, frame.At).DrawOutside(legend);
        foreach (var pass in section.Passes)
        {
            var middle = zones.Middle(pass, ZoneOutlines.InMetal(beads[pass.Number - 1], frame.Survey));
            if (double.IsFinite(middle.Y))
            {
                svg.Text(Invariant($"{pass.Number}"), frame.At(middle), Anchor.Middle, rimmed: true);
            }
        }

        frame.DrawProbes();
        return svg;
    }

    public static Pen FusionLine(FinishedSection section) => new(Palette.Ink, section.Passes.Count > FewBeads ? 0.7 : 1.1);

    /// <summary>The finished weld's fusion zone and heat-affected zone.</summary>
    private static List<PeakZone> Framed(WeldSolution solution)
    {
        double lowest = solution.Case.Material.Ac1 ?? solution.Case.Material.Solidus;
        return [.. solution.Summary.Zones.Where(zone => zone.Zone.Exists && !zone.IsCut && zone.Temperature >= lowest)];
    }
}
