using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>
/// What the figures of the cross-section share. It is to scale, seen along the travel (so the left plate is on the left), with gravity
/// straight down.
/// </summary>
internal sealed class SectionFrame
{
    public const double Margin = 62;

    public static readonly Pen Hidden = new(Palette.Ink, 0.7, "4 3");

    private const double MostHeight = 520, ScaleBarRoom = 34;

    // A usual ceramic tile, m. It is not solved, and only hinted at.
    private const double TileOverlap = 6e-3, TileThickness = 3e-3;
    private const string Ceramic = "#f4efe4";

    private static readonly Pen Edge = new(Palette.Ink, 1.2), TileEdge = new(Palette.Muted, 0.8, "2 2");

    private readonly WeldSolution solution;
    private readonly double sin, cos;
    private Pixel low = new(double.MaxValue, double.MaxValue), high = new(double.MinValue, double.MinValue), origin;

    /// <summary>Give it what it must hold, then <see cref="Open"/> it.</summary>
    public SectionFrame(WeldSolution solution)
    {
        (this.solution, Survey) = (solution, new(solution.Completed, solution.Field));
        (sin, cos) = Math.SinCos(solution.Completed.Joint.Tilt);
    }

    public Survey Survey { get; }

    public Svg Svg { get; } = new(0);

    /// <summary>Around what it holds, in pixels.</summary>
    public double Border { get; init; } = Margin;

    public double PixelsPerMetre => Math.Min((Svg.Width - 2 * Border) / (high - low).X, (MostHeight - 2 * Border) / (high - low).Y);

    /// <summary>Of the picture, without its keys.</summary>
    public double Height => (high - low).Y * PixelsPerMetre + 2 * Border;

    private double Far => 1.5 * Svg.Width / PixelsPerMetre;

    private double Right => Math.Max(solution.Field.Moment.Y - Far, solution.Field.Section.RightEdge);

    private double Left => Math.Min(solution.Field.Moment.Y + Far, solution.Field.Section.LeftEdge);

    public void Include(SectionPoint point)
    {
        var at = Turned(point);
        (low, high) = (new(Math.Min(low.X, at.X), Math.Min(low.Y, at.Y)), new(Math.Max(high.X, at.X), Math.Max(high.Y, at.Y)));
    }

    public void Include(PeakZone zone) => zone.Zone.Loops.ForEach(loop => Array.ForEach(loop, point => Include(point.At)));

    /// <summary>A leg's dimension starts behind the root, as deep as the zones go behind that face.</summary>
    public void IncludeLegs(List<PeakZone> zones)
    {
        foreach (int side in solution.Summary.Bead.LegLeft is null ? [] : (int[])[-1, 1])
        {
            var (inwards, depth) = (Survey.Inwards(side), 0.0);
            zones.ForEach(
                zone => zone.Zone.Loops.ForEach(loop => Array.ForEach(loop, point => depth = Math.Max(depth, point.At.Dot(inwards)))));
            Include(depth * inwards);
        }
    }

    /// <summary>The surface to either side of the arc, and the underside if it is near what the frame holds.</summary>
    public void IncludeJoint(double reach)
    {
        var (centre, section) = (solution.Field.Moment.Y, solution.Field.Section);
        Include(new SectionPoint(centre - reach, section.Top.At(centre - reach)));
        Include(new SectionPoint(centre + reach, section.Top.At(centre + reach)));
        Include(new SectionPoint(centre, 0));
        double underside = section.BottomAt(centre);
        Include(new SectionPoint(centre, -underside < 0.6 * (high - low).Length ? underside : -reach));
    }

    /// <summary>A butt's whole groove, and its backing.</summary>
    public void IncludeGroove()
    {
        if (solution.Completed.Joint is ButtJoint)
        {
            var section = solution.Field.Section;
            Array.ForEach(section.Top.Bends, y => Include(new SectionPoint(y, section.Top.At(y))));
            Array.ForEach(section.Bottom!.Bends, y => Include(new SectionPoint(y, section.BottomAt(y))));
            foreach (var corner in Tile())
            {
                Include(corner);
            }
        }
    }

    public void Open()
    {
        origin = new Pixel(Svg.Width / 2, Height / 2) - PixelsPerMetre / 2 * (low + high);
        Svg.Height = Height + ScaleBarRoom;
    }

    public Pixel At(SectionPoint point) => origin + PixelsPerMetre * Turned(point);

    public Pixel[] At(ReadOnlySpan<SectionPoint> points)
    {
        var (pixels, scale) = (new Pixel[points.Length], PixelsPerMetre);
        for (int n = 0; n < points.Length; n++)
        {
            pixels[n] = origin + scale * Turned(points[n]);
        }

        return pixels;
    }

    public Pixel[][] At(List<SectionPoint[]> outlines) => [.. outlines.ConvertAll(outline => Polyline.Thinned(At(outline)))];

    public void Inside(Action draw) => Svg.Clipped(new(0, 0), new(Svg.Width, Height), draw);

    /// <summary>Draws the metal in a colour, then what <paramref name="paint"/> puts within its outline, then the joint's lines.</summary>
    public void DrawMetal(string fill, Action<Pixel[]> paint) => Inside(() =>
    {
        var (section, outline) = (solution.Field.Section, Outline());
        if (Tile() is [var corner, _, var opposite, _] tile)
        {
            Svg.Shape(Ceramic, TileEdge, At(tile));
            Svg.Text("ceramic", At(0.5 * (corner + opposite)), Anchor.Middle);
        }

        Svg.Shape(fill, null, outline);
        paint(outline);
        if (solution.Summary.Bead.DepositArea is not null)
        {
            Svg.Line(Hidden, At(Survey.Line(Right, Left, 1, section.Top.At)));
        }

        if (solution.Completed.Joint is ButtJoint { Backing: Backing.Steel } && section.Bottom!.Bends is [var from, .., var to])
        {
            Svg.Line(Hidden, At(new SectionPoint(from, section.BottomAt(from))), At(new SectionPoint(to, section.BottomAt(to))));
        }

        if (section.FayingFace is var (root, end))
        {
            var tip = solution.Summary.WeldRoot is { Z: <= 0 } fused ? fused : new(root.Y, root.Z);
            Svg.Line(Hidden, At(new SectionPoint(root.Y, root.Z)), At(tip));
            Svg.Line(Edge, At(tip), At(new SectionPoint(end.Y, end.Z)));
        }

        Svg.Shape("none", Edge, outline);
    });

    public void DrawCurves(PeakZone zone, Pen pen) => zone.Zone.Curves().ForEach(curve => Svg.Line(pen, At(curve.ToArray())));

    public void DrawScaleBar() => DrawScaleBar(Svg, solution.Case.Units.Length, PixelsPerMetre, new(Svg.Width - 6, Height + 16));

    /// <summary>A bar of a round length, whose right end is at <paramref name="end"/>.</summary>
    public static void DrawScaleBar(Svg svg, ShownUnit lengths, double pixelsPerMetre, Pixel end)
    {
        double length = lengths.Back(Scale.RoundStep(lengths.Of(50 / pixelsPerMetre)));
        var start = end - new Pixel(length * pixelsPerMetre, 0);
        svg.Line(new(Palette.Ink, 4), start, end);
        svg.Text(lengths.Text(length, "0.######"), start - new Pixel(7, 0), Anchor.End);
    }

    public void DrawGravity() => SectionArrows.DrawGravity(Svg, new(12, Height + 16), solution.Completed.Joint.Slope);

    public void DrawProbes()
    {
        foreach (var probe in solution.Case.Probes.Take(12))
        {
            if (At(new SectionPoint(probe.Y, probe.Z)) is { X: > 0 and < Svg.Width, Y: > 0 } at && at.Y < Height)
            {
                bool leftwards = at.X is <= Svg.Width / 2 + 1 and > 130 or > Svg.Width - 130;
                Svg.Dot(Palette.Ink, at, 3.2);
                Svg.Text(Markup.Shortened(probe.Name, 18), at + new Pixel(leftwards ? -6 : 6, 8),
                    leftwards ? Anchor.End : Anchor.Start, rimmed: true);
            }
        }
    }

    private Pixel Turned(SectionPoint point) => new(-(point.Y * cos + point.Z * sin), point.Y * sin - point.Z * cos);

    private Pixel[] Outline()
    {
        var (field, section, right, far) = (solution.Field, solution.Field.Section, Right, Far);
        double Finished(double y) => y > Survey.MinY && y < Survey.MaxY ? field.FaceAt(y) : section.Top.At(y);
        SectionPoint[] top = Survey.Line(right, Left, solution.Case.Wire is null ? 1 : 1500, Finished);
        SectionPoint[] bottom = Survey.Line(right, Left, 1, y => section.Bottom?.At(y) ?? -far);
        Array.Reverse(bottom);
        var outline = At([.. top, .. bottom, .. Survey.ForkGap(section, right)]);

        // The figures of a finished section hold it three times.
        return solution.Section is null ? outline : Polyline.Thinned(outline);
    }

    private SectionPoint[] Tile()
    {
        if (solution.Completed.Joint is not ButtJoint { Backing: Backing.Ceramic } butt)
        {
            return [];
        }

        double half = butt.RootGap / 2 + TileOverlap, top = solution.Field.Section.BottomAt(0);
        return [new(-half, top), new(half, top), new(half, top - TileThickness), new(-half, top - TileThickness)];
    }
}
