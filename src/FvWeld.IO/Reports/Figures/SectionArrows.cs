using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The arrows of the torch and of gravity in a cross-section.</summary>
internal sealed class SectionArrows
{
    /// <summary>In pixels. The torch stands back from the bead, beyond the dimension of its width.</summary>
    private const double StandOff = 40, TorchLength = 44, GravityLength = 26, Head = 11;

    /// <summary>Less of gravity than this share in the section's plane is not worth an arrow.</summary>
    private const double LeastInPlane = 0.05;

    private static readonly Pen Shaft = new(Palette.Ink, 2.2), Axis = new(Palette.Ink, 0.7, "7 2 1 2");

    private readonly Model.WeldCase weld;
    private readonly SectionPoint aim, towardsTorch;
    private readonly double toFace, toClearBead;

    public SectionArrows(WeldSolution solution, Survey survey)
    {
        weld = solution.Completed;
        aim = new(solution.Field.Moment.Y, 0);
        towardsTorch = new(-Math.Sin(weld.Process.WorkAngle), Math.Cos(weld.Process.WorkAngle));
        bool IsInMetal(SectionPoint point) => point.Y > survey.MinY && point.Y < survey.MaxY && point.Z < solution.Field.FaceAt(point.Y);
        double step = double.MaxNumber(solution.Summary.Bead.Width, survey.Reach) / 100;
        int steps = 0;
        while (steps < 200 && IsInMetal(OnAxis(steps * step)))
        {
            steps++;
        }

        toClearBead = toFace = steps * step;
        var fused = solution.Summary.Zones.Where(zone => zone.Temperature == weld.Material.Solidus);
        foreach (var loop in fused.SelectMany(zone => zone.Zone.Loops))
        {
            foreach (var point in loop)
            {
                toClearBead = Math.Max(toClearBead, (point.At - aim).Dot(towardsTorch));
            }
        }
    }

    /// <summary>The point that a figure of this scale must hold if its <paramref name="margin"/> is to hold the torch.</summary>
    public SectionPoint TorchRoom(double pixelsPerMetre, double margin) =>
        OnAxis(toClearBead + (StandOff + TorchLength + Head - margin) / pixelsPerMetre);

    public void DrawTorch(Svg svg, Func<SectionPoint, Pixel> at, double pixelsPerMetre)
    {
        Pixel Back(double pixels) => at(OnAxis(toClearBead + pixels / pixelsPerMetre));
        Pixel tip = Back(StandOff), tail = Back(StandOff + TorchLength), along = tip - tail;
        svg.Line(Axis, tip, at(OnAxis(toFace)));
        Arrow(svg, tail, tip);

        double lean = weld.Process.TravelAngle;
        string label = lean == 0 ? "torch" : $"torch, {(lean > 0 ? "pushing" : "dragging")} {Degrees(lean)}";

        // The label runs away from the bead, or stands above the arrow if that lies level.
        bool isLevel = Math.Abs(along.Y) < 0.3 * TorchLength, leftwards = along.X > 1;
        var place = isLevel ? tip + new Pixel(leftwards ? -6 : 6, -18) : tail + 0.15 * along + new Pixel(leftwards ? -12 : 12, 0);
        double start = Math.Clamp(leftwards ? place.X - Svg.WidthOf(label) : place.X, 2, Svg.Width - Svg.WidthOf(label));
        svg.Text(label, place with { X = leftwards ? start + Svg.WidthOf(label) : start }, leftwards ? Anchor.End : Anchor.Start, rimmed: true);
    }

    /// <summary>
    /// The section is turned so that gravity's part in its plane points down. The reader looks along the travel, so uphill the rest
    /// points at the reader: a dot in a ring. Downhill it is a cross.
    /// </summary>
    public static void DrawGravity(Svg svg, Pixel centre, double slope)
    {
        double inPlane = Math.Cos(slope);
        if (inPlane > LeastInPlane)
        {
            var half = new Pixel(0, GravityLength / 2);
            Arrow(svg, centre - half, centre + half);
            centre += new Pixel(20, 0);
        }

        string climb = $"{Degrees(slope)} {(slope > 0 ? "uphill" : "downhill")}";
        if (Math.Abs(Math.Sin(slope)) <= inPlane + 1e-9)
        {
            svg.Text(slope == 0 ? "gravity" : $"gravity (welding {climb})", centre - new Pixel(8, 0));
            return;
        }

        Pixel Around(double radius, double turns) => centre + radius * new Pixel(double.CosPi(2 * turns), double.SinPi(2 * turns));
        svg.Shape("none", new(Palette.Ink, 1.4), [[.. Enumerable.Range(0, 32).Select(n => Around(8, n / 32.0))]]);
        if (slope > 0)
        {
            svg.Dot(Palette.Ink, centre, 3);
        }
        else
        {
            svg.Line(new(Palette.Ink, 1.4), Around(8, 0.125), Around(8, 0.625), centre, Around(8, 0.375), Around(8, 0.875));
        }

        string how = inPlane > LeastInPlane ? "mostly along" : "along";
        svg.Text($"gravity acts {how} the weld, {(slope > 0 ? "out of" : "into")} the page (welding {climb})", centre + new Pixel(15, 0));
    }

    private SectionPoint OnAxis(double distance) => aim + distance * towardsTorch;

    private static string Degrees(double angle) => Invariant($"{Math.Abs(double.RadiansToDegrees(angle)):0.#}°");

    private static void Arrow(Svg svg, Pixel tail, Pixel tip)
    {
        Pixel back = Head / (tail - tip).Length * (tail - tip), across = 0.42 * new Pixel(-back.Y, back.X);
        svg.Line(Shaft, tail, tip + back);
        svg.Shape(Palette.Ink, null, [[tip, tip + back + across, tip + back - across]]);
    }
}
