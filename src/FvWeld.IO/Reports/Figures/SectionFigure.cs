using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The cross-section to scale, seen along the travel (so the left plate is on the left), with gravity straight down.</summary>
internal sealed class SectionFigure
{
    private const double Margin = 62, MostHeight = 520, ScaleBarRoom = 34;

    private static readonly Pen Edge = new(Palette.Ink, 1.2), Hidden = new(Palette.Ink, 0.7, "4 3");

    private readonly WeldSolution solution;
    private readonly Survey survey;
    private readonly List<PeakZone> zones, framed;
    private readonly SectionArrows arrows;
    private readonly Svg svg;
    private readonly Pixel origin;
    private readonly double sin, cos, pixelsPerMetre, height;

    private SectionFigure(WeldSolution solution, WeldSolution? other)
    {
        (this.solution, survey) = (solution, new(solution.Completed, solution.Field));
        zones = [.. solution.Summary.Zones.Where(zone => zone.Zone.Exists && !zone.IsCut)];
        zones.Sort((a, b) => a.Temperature.CompareTo(b.Temperature));

        // A zone far larger than the bead runs off the picture, so that the bead stays legible.
        framed = zones.FindAll(zone => !(zone.Width > 5 * solution.Summary.Bead.Width));
        (sin, cos) = Math.SinCos(solution.Completed.Joint.Tilt);

        // The torch's size is fixed in pixels, so its room is found from the scale without it.
        arrows = new(solution, survey);
        var (low, high) = Bounds(other);
        var torch = Turned(arrows.TorchRoom(ScaleFor(high - low), Margin));
        (low, high) = Including(low, high, torch);
        pixelsPerMetre = ScaleFor(high - low);
        height = (high - low).Y * pixelsPerMetre + 2 * Margin;
        origin = new Pixel(Svg.Width / 2, height / 2) - pixelsPerMetre / 2 * (low + high);
        svg = new(height + ScaleBarRoom);
    }

    /// <summary>Draws a solution, with the fusion line and the outer zone of <paramref name="other"/> over it.</summary>
    public static Svg Draw(WeldSolution solution, WeldSolution? other = null, string? otherName = null)
    {
        var figure = new SectionFigure(solution, other);
        figure.svg.Clipped(new(0, 0), new(Svg.Width, figure.height), figure.DrawMetal);
        figure.DrawKeys(other, otherName ?? other?.Summary.Solver);
        if (other is not null)
        {
            figure.svg.Clipped(new(0, 0), new(Svg.Width, figure.height), () => figure.DrawOverlay(other));
        }

        figure.arrows.DrawTorch(figure.svg, figure.At, figure.pixelsPerMetre);
        figure.arrows.DrawGravity(figure.svg, new(12, figure.height + 16));
        new SectionDimensions(figure.svg, solution, figure.survey, figure.framed, figure.At).Draw();
        figure.DrawProbes();
        return figure.svg;
    }

    private static double ScaleFor(Pixel size) => Math.Min((Svg.Width - 2 * Margin) / size.X, (MostHeight - 2 * Margin) / size.Y);

    private static (Pixel Low, Pixel High) Including(Pixel low, Pixel high, Pixel point) =>
        (new(Math.Min(low.X, point.X), Math.Min(low.Y, point.Y)), new(Math.Max(high.X, point.X), Math.Max(high.Y, point.Y)));

    private Pixel Turned(SectionPoint point) => new(-(point.Y * cos + point.Z * sin), point.Y * sin - point.Z * cos);

    private Pixel At(SectionPoint point) => origin + pixelsPerMetre * Turned(point);

    private Pixel[] At(ReadOnlySpan<SectionPoint> points)
    {
        var pixels = new Pixel[points.Length];
        for (int n = 0; n < points.Length; n++)
        {
            pixels[n] = At(points[n]);
        }

        return pixels;
    }

    /// <summary>The box, in turned metres, that holds the zones, and the underside if it is near them.</summary>
    private (Pixel Low, Pixel High) Bounds(WeldSolution? other)
    {
        Pixel low = new(double.MaxValue, double.MaxValue), high = -1 * low;
        void Include(SectionPoint point) => (low, high) = Including(low, high, Turned(point));

        foreach (var zone in framed.Concat(Overlaid(other).FindAll(zone => framed.Exists(own => own.Temperature == zone.Temperature))))
        {
            zone.Zone.Loops.ForEach(loop => Array.ForEach(loop, point => Include(point.At)));
        }

        // A leg's dimension starts behind the root, as deep as the zones go behind that face.
        foreach (int side in solution.Summary.Bead.LegLeft is null ? [] : (int[])[-1, 1])
        {
            var (inwards, depth) = (survey.Inwards(side), 0.0);
            framed.ForEach(
                zone => zone.Zone.Loops.ForEach(loop => Array.ForEach(loop, point => depth = Math.Max(depth, point.At.Dot(inwards)))));
            Include(depth * inwards);
        }

        double centre = solution.Field.Moment.Y, reach = zones.Count > 0 ? survey.Step / 2 : 2 * survey.Reach;
        Include(new(centre - reach, solution.Field.Section.Top.At(centre - reach)));
        Include(new(centre + reach, solution.Field.Section.Top.At(centre + reach)));
        Include(new(centre, 0));
        double underside = solution.Field.Section.BottomAt(centre);
        Include(new(centre, -underside < 0.6 * (high - low).Length ? underside : -reach));
        return (low, high);
    }

    private void DrawMetal()
    {
        var (field, section) = (solution.Field, solution.Field.Section);
        double far = 1.5 * Svg.Width / pixelsPerMetre, centre = field.Moment.Y;
        double right = Math.Max(centre - far, section.RightEdge), left = Math.Min(centre + far, section.LeftEdge);
        double Finished(double y) => y > survey.MinY && y < survey.MaxY ? field.FaceAt(y) : section.Top.At(y);
        SectionPoint[] top = survey.Line(right, left, solution.Case.Wire is null ? 1 : 1500, Finished);
        SectionPoint[] bottom = survey.Line(right, left, 1, y => section.Bottom?.At(y) ?? -far);
        Array.Reverse(bottom);
        SectionPoint[] gap = section.Fork is { } fork && fork.Y > right
            ? [new(right, fork.Floor.At(right)), new(fork.Y, fork.Floor.At(fork.Y)), new(right, fork.Roof.At(right))]
            : [];
        var outline = At([.. top, .. bottom, .. gap]);

        svg.Shape(Palette.Metal, null, outline);
        foreach (var zone in zones)
        {
            svg.Shape(Colour(zone), null, [.. zone.Zone.Loops.Select(loop => Array.ConvertAll(loop, point => At(point.At)))]);
            DrawCurves(zone, new(Palette.Ink, zone.Temperature == solution.Case.Material.Solidus ? 1 : 0.3));
        }

        if (solution.Summary.Bead.DepositArea is not null)
        {
            svg.Line(Hidden, At(survey.Line(right, left, 1, section.Top.At)));
        }

        if (section.FayingFace is var (root, end))
        {
            var tip = solution.Summary.WeldRoot is { Z: <= 0 } fused ? fused : new(root.Y, root.Z);
            svg.Line(Hidden, At(new SectionPoint(root.Y, root.Z)), At(tip));
            svg.Line(Edge, At(tip), At(new SectionPoint(end.Y, end.Z)));
        }

        svg.Shape("none", Edge, outline);
    }

    private void DrawCurves(PeakZone zone, Pen pen) => zone.Zone.Curves().ForEach(curve => svg.Line(pen, At(curve.ToArray())));

    /// <summary>The brighter half of the map, in the zones' order, so that black dimension lines show on all of them.</summary>
    private string Colour(PeakZone zone)
    {
        // The brightest is kept for fusion.
        int ranks = zones[^1].Temperature < solution.Case.Material.Solidus ? zones.Count + 1 : zones.Count;
        return Palette.Inferno(0.94 - Math.Min(0.52 / ranks, 0.23) * (ranks - 1 - zones.IndexOf(zone)));
    }

    private void DrawKeys(WeldSolution? other, string? otherName)
    {
        var (material, legend) = (solution.Case.Material, new Legend(svg, 2, tab: 226));
        var (degrees, lengths) = (solution.Case.Units.Temperature, solution.Case.Units.Length);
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
        Overlaid(other).ForEach(zone => legend.Add($"{degrees.Text(zone.Temperature, "0")}, {otherName}", pen: OverlayPen(zone)));

        double length = lengths.Back(Scale.RoundStep(lengths.Of(50 / pixelsPerMetre)));
        Pixel end = new(Svg.Width - 6, height + 16), start = end - new Pixel(length * pixelsPerMetre, 0);
        svg.Line(new(Palette.Ink, 4), start, end);
        svg.Text(lengths.Text(length, "0.######"), start - new Pixel(7, 0), Anchor.End);
    }

    private static List<PeakZone> Overlaid(WeldSolution? other)
    {
        List<PeakZone> shown = [.. other?.Summary.Zones.Where(zone => zone.Zone.Exists && !zone.IsCut) ?? []];
        return shown.FindAll(
            zone => zone.Temperature == other!.Case.Material.Solidus || shown.TrueForAll(another => another.Temperature >= zone.Temperature));
    }

    private Pen OverlayPen(PeakZone zone) => new(Palette.Series(0), 2, zone.Temperature == solution.Case.Material.Solidus ? "" : "7 4");

    private void DrawOverlay(WeldSolution other) => Overlaid(other).ForEach(zone =>
    {
        DrawCurves(zone, new("#fff", 3.6));
        DrawCurves(zone, OverlayPen(zone));
    });

    private void DrawProbes()
    {
        foreach (var probe in solution.Case.Probes.Take(12))
        {
            if (At(new SectionPoint(probe.Y, probe.Z)) is { X: > 0 and < Svg.Width, Y: > 0 } at && at.Y < height)
            {
                bool leftwards = at.X is <= Svg.Width / 2 + 1 and > 130 or > Svg.Width - 130;
                svg.Dot(Palette.Ink, at, 3.2);
                svg.Text(Markup.Shortened(probe.Name, 18), at + new Pixel(leftwards ? -6 : 6, 8),
                    leftwards ? Anchor.End : Anchor.Start, rimmed: true);
            }
        }
    }
}
