using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The cross-section of one pass, coloured by peak temperature.</summary>
internal sealed class SectionFigure
{
    private readonly WeldSolution solution;
    private readonly List<PeakZone> zones, framed;
    private readonly SectionArrows arrows;
    private readonly SectionFrame frame;

    private SectionFigure(WeldSolution solution, WeldSolution? other)
    {
        (this.solution, frame) = (solution, new(solution));
        zones = [.. solution.Summary.Zones.Where(zone => zone.Zone.Exists && !zone.IsCut)];
        zones.Sort((a, b) => a.Temperature.CompareTo(b.Temperature));

        // A zone far larger than the bead runs off the picture, so that the bead stays legible.
        framed = zones.FindAll(zone => !(zone.Width > 5 * solution.Summary.Bead.Width));
        framed.ForEach(frame.Include);
        Overlaid(other).FindAll(zone => IsFusion(zone, other!) || framed.Exists(own => own.Temperature == zone.Temperature))
            .ForEach(frame.Include);
        frame.IncludeLegs(framed);
        frame.IncludeJoint(zones.Count > 0 ? frame.Survey.Step / 2 : 2 * frame.Survey.Reach);

        // The torch's size is fixed in pixels, so its room is found from the scale without it.
        arrows = new(solution, frame.Survey);
        frame.Include(arrows.TorchRoom(frame.PixelsPerMetre, SectionFrame.Margin));
        frame.Open();
    }

    /// <summary>Draws a solution, with the fusion line and the outer zone of <paramref name="other"/> over it.</summary>
    public static Svg Draw(WeldSolution solution, WeldSolution? other = null, string? otherName = null)
    {
        var figure = new SectionFigure(solution, other);
        var frame = figure.frame;
        frame.DrawMetal(Palette.Metal, _ => figure.DrawZones());
        figure.DrawKeys(other, otherName ?? other?.Summary.Solver);
        if (other is not null)
        {
            frame.Inside(() => figure.DrawOverlay(other));
        }

        figure.arrows.DrawTorch(frame.Svg, frame.At, frame.PixelsPerMetre);
        frame.DrawGravity();
        new SectionDimensions(frame.Svg, solution, frame.Survey, figure.framed, frame.At).Draw();
        frame.DrawProbes();
        return frame.Svg;
    }

    private void DrawZones()
    {
        foreach (var zone in zones)
        {
            frame.Svg.Shape(Colour(zone), null, [.. zone.Zone.Loops.Select(loop => Array.ConvertAll(loop, point => frame.At(point.At)))]);
            frame.DrawCurves(zone, new(Palette.Ink, zone.Temperature == solution.Case.Material.Solidus ? 1 : 0.3));
        }
    }

    /// <summary>The brighter half of the map, in the zones' order, so that black dimension lines show on all of them.</summary>
    private string Colour(PeakZone zone)
    {
        // The brightest is kept for fusion.
        int ranks = zones[^1].Temperature < solution.Case.Material.Solidus ? zones.Count + 1 : zones.Count;
        return Palette.Inferno(0.94 - Math.Min(0.52 / ranks, 0.23) * (ranks - 1 - zones.IndexOf(zone)));
    }

    private void DrawKeys(WeldSolution? other, string? otherName)
    {
        var (material, legend) = (solution.Case.Material, new Legend(frame.Svg, 2, tab: 226));
        var degrees = solution.Case.Units.Temperature;
        for (int n = zones.Count - 1; n >= 0; n--)
        {
            double temperature = zones[n].Temperature;
            string name = temperature == material.Solidus ? "Fusion zone"
                : solution.Summary.Haz is null ? "Peak"
                : temperature == material.Ac1 ? "Intercritical HAZ"
                : temperature == material.Ac3 ? "Fine-grained HAZ"
                : temperature == Measure.GrainCoarsening ? "Coarse-grained HAZ" : "Peak";
            legend.Add($"{name} >{degrees.Text(temperature, "0")}", Colour(zones[n]));
        }

        legend.Add("Base metal", Palette.Metal);
        Overlaid(other).ForEach(zone => legend.Add($"{degrees.Text(zone.Temperature, "0")}, {otherName}", pen: OverlayPen(zone, other!)));
        frame.DrawScaleBar();
    }

    private static List<PeakZone> Overlaid(WeldSolution? other)
    {
        List<PeakZone> shown = [.. other?.Summary.Zones.Where(zone => zone.Zone.Exists && !zone.IsCut) ?? []];
        return shown.FindAll(zone => IsFusion(zone, other!) || shown.TrueForAll(another => another.Temperature >= zone.Temperature));
    }

    private static bool IsFusion(PeakZone zone, WeldSolution of) => zone.Temperature == of.Case.Material.Solidus;

    private static Pen OverlayPen(PeakZone zone, WeldSolution other) => new(Palette.Series(0), 2, IsFusion(zone, other) ? "" : "7 4");

    private void DrawOverlay(WeldSolution other) => Overlaid(other).ForEach(zone =>
    {
        frame.DrawCurves(zone, new("#fff", 3.6));
        frame.DrawCurves(zone, OverlayPen(zone, other));
    });
}
