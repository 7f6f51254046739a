using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The dimension lines of a cross-section. Their numbers are the summary's.</summary>
internal sealed class SectionDimensions(Svg svg, WeldSolution solution, Survey survey, List<PeakZone> framed, Func<SectionPoint, Pixel> at)
{
    /// <summary>A label is free if its points stand this many pixels from every other label's.</summary>
    private const int LabelPieces = 16, LabelGap = 15;

    private static readonly Pen Line = new(Palette.Ink, 0.9), Extension = new(Palette.Ink, 0.5), Dotted = new(Palette.Ink, 1.1, "1.2 2.4");

    /// <summary>How far a label may move up or down to clear the others, in the order tried.</summary>
    private static readonly double[] Lifts = [0, 7, -7, 14, -14, 21, -21, 28, -28, 35, -35];

    /// <summary>Failing that, it slides these shares of the way to the top of its line.</summary>
    private static readonly double[] Slides = [0, 0.4, 0.8];

    private readonly BeadSummary bead = solution.Summary.Bead;
    private readonly PeakZone fusion = solution.Summary.Zones.First(zone => zone.Temperature == solution.Case.Material.Solidus);

    /// <summary>Points along the labels drawn so far.</summary>
    private readonly List<Pixel> taken = [];

    private double PixelsPerMetre => (at(new(1, 0)) - at(default)).Length;

    public void Draw()
    {
        var deepest = fusion.Deepest;
        WidthAndLegs();
        if (bead.DesignThroat is > 0 and double size)
        {
            DesignThroat(size);
        }

        if (!(bead.Penetration > 0))
        {
            return;
        }

        SectionPoint level = deepest with { Z = 0 }, face = deepest with { Z = solution.Field.FaceAt(deepest.Y) };
        bool hasThroat = bead.Throat > bead.Penetration * 1.001 && solution.Case.Joint is not PlateJoint;
        var aside = new SectionPoint(hasThroat ? -16 / PixelsPerMetre : 0, 0);
        svg.Line(Extension, at(level), at(level + 1.3 * aside));
        svg.Line(Extension, at(deepest), at(deepest + 1.3 * aside));
        Upright(level + aside, deepest + aside, 0.5, "penetration", "bead.penetration_mm", bead.Penetration);
        if (hasThroat)
        {
            Upright(face, deepest, 0.3 * face.Z / bead.Throat!.Value, "throat to deepest fusion", "bead.throat_mm", bead.Throat.Value);
        }
        else if (solution.Case.Joint is PlateJoint && bead.Reinforcement > 0)
        {
            double crown = 0;
            foreach (var loop in fusion.Zone.Loops)
            {
                Array.ForEach(loop, point => crown = point.At.Z > solution.Field.FaceAt(crown) ? point.At.Y : crown);
            }

            Upright(new(crown, solution.Field.FaceAt(crown)), new(crown, 0), 0.55, "reinforcement",
                "bead.reinforcement_mm", bead.Reinforcement.Value);
        }
    }

    /// <summary>Only those that leave the beads of several passes clear. The design throat's size goes into the legend.</summary>
    public void DrawOutside(Legend legend)
    {
        WidthAndLegs();
        if (bead.DesignThroat is > 0 and double size)
        {
            Triangle(size);
            legend.Add(Label("Design throat, a =", size), pen: Dotted);
        }
    }

    private void WidthAndLegs()
    {
        var (left, right) = (fusion.LeftToe, fusion.RightToe);
        Beside(right, left, (left - right).Unit.Normal, "width", "bead.width_mm", bead.Width, [fusion]);
        if (solution.Case.Joint is FilletJoint or LapJoint)
        {
            Leg(+1, "left leg", "bead.leg_left_mm", bead.LegLeft!.Value);
            Leg(-1, "right leg", "bead.leg_right_mm", bead.LegRight!.Value);
        }
    }

    private void Triangle(double height)
    {
        var alongPlate = survey.Inwards(+1).Normal;
        var corner = height / alongPlate.Z * alongPlate;
        svg.Shape("none", Dotted, [[at(default), at(corner), at(corner with { Y = -corner.Y })]]);
    }

    /// <summary>The triangle, and its height on the left of the other throat's line.</summary>
    private void DesignThroat(double size)
    {
        var aside = new SectionPoint(fusion.Deepest.Y + 16 / PixelsPerMetre, 0);
        Triangle(size);
        svg.Line(Extension, at(default), at(1.3 * aside));
        Upright(aside with { Z = size }, aside, 0.45, "a =", "bead.design_throat_mm", size, side: +1);
    }

    private void Leg(int side, string name, string key, double length) =>
        Beside(default, side * length * survey.Inwards(side).Normal, survey.Inwards(side), name, key, length, framed);

    /// <summary>A dimension set off from its two points, in a direction, far enough to clear the zones between them.</summary>
    private void Beside(SectionPoint from, SectionPoint to, SectionPoint away, string name, string key, double length, List<PeakZone> zones)
    {
        if (!(length > 0))
        {
            return;
        }

        double clearance = 0;
        foreach (var loop in zones.SelectMany(zone => zone.Zone.Loops))
        {
            foreach (var point in loop)
            {
                bool between = (point.At - from).Dot(to - from) >= 0 && (point.At - to).Dot(from - to) >= 0;
                clearance = between ? Math.Max(clearance, (point.At - from).Dot(away)) : clearance;
            }
        }

        Pixel outwards = 1 / PixelsPerMetre * (at(away) - at(default)), shift = (clearance * PixelsPerMetre + 14) * outwards;
        Pixel start = at(from) + shift, end = at(to) + shift;
        svg.Line(Extension, at(from) + 3 * outwards, start + 5 * outwards);
        svg.Line(Extension, at(to) + 3 * outwards, end + 5 * outwards);
        Arrows(start, end);
        double degrees = Math.Atan((end.Y - start.Y) / (end.X - start.X)) * 180 / Math.PI;
        var (label, place) = (Label(name, length), 0.5 * (start + end) + 11 * outwards);
        svg.Text(label, place, Anchor.Middle, Math.Abs(degrees) > 89.9 ? -90 : degrees, rimmed: true, key);
        for (int n = -4; n <= 4; n++)
        {
            taken.Add(place + n * Svg.WidthOf(label) / 8 / (end - start).Length * (end - start));
        }
    }

    /// <summary>A dimension along z, with its text a share of the way down it, on the left plate's side (+1) or the right one's (−1).</summary>
    private void Upright(SectionPoint top, SectionPoint bottom, double share, string name, string key, double length, int side = -1)
    {
        Arrows(at(top), at(bottom));
        var (label, place) = (Label(name, length), at(top + share * (bottom - top)));
        double width = Svg.WidthOf(label) + 9;
        var across = 1 / PixelsPerMetre * (at(new(side, 0)) - at(default));
        bool leftwards = across.X < -1e-6 ? place.X > width : place.X + width >= Svg.Width;

        // Beside a level line the text would cover it.
        place += Math.Abs(across.X) < 0.3 ? new Pixel(0, Math.CopySign(12, across.Y)) : default;
        var reach = new Pixel(leftwards ? -width : width, 0);
        place = ClearOfOthers(place, reach, toTop: at(top) - at(top + share * (bottom - top)));
        svg.Text(label, place + new Pixel(leftwards ? -9 : 9, 0), leftwards ? Anchor.End : Anchor.Start, rimmed: true, key: key);
        taken.AddRange(PointsOfLabel(place, reach));
    }

    private static Pixel[] PointsOfLabel(Pixel start, Pixel reach)
    {
        var points = new Pixel[LabelPieces + 1];
        for (int n = 0; n < points.Length; n++)
        {
            points[n] = start + (double)n / LabelPieces * reach;
        }

        return points;
    }

    private Pixel ClearOfOthers(Pixel start, Pixel reach, Pixel toTop)
    {
        foreach (double slide in Slides)
        {
            foreach (double lift in Lifts)
            {
                var moved = start + slide * toTop - new Pixel(0, lift);
                if (IsFree(moved, reach))
                {
                    return moved;
                }
            }
        }

        return start;
    }

    private bool IsFree(Pixel start, Pixel reach)
    {
        foreach (var own in PointsOfLabel(start, reach))
        {
            foreach (var other in taken)
            {
                if ((own - other).Length < LabelGap)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private string Label(string name, double length) =>
        $"{name} {solution.Case.Units.Length.Text(length, solution.Case.Units == UnitSystem.Us ? "0.000" : "0.00")}";

    private void Arrows(Pixel start, Pixel end)
    {
        double length = (end - start).Length;
        Pixel along = Math.Min(8, length / 2.5) / length * (end - start), across = 0.3 * new Pixel(-along.Y, along.X);
        svg.Line(Line, start, end);
        svg.Shape(
            Palette.Ink, null, [start, start + along + across, start + along - across], [end, end - along + across, end - along - across]);
    }
}
