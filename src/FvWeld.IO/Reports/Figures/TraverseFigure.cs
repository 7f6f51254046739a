using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The hardness along each traverse, in a plot of its own, over the colours of the zones that it crosses.</summary>
internal static class TraverseFigure
{
    private const double Top = 24;

    private static readonly Pen Curve = new(Palette.Ink, 1.8), Peak = new(Palette.Ink, 1, "2 3");
    private static readonly Pen Yurioka = new(Palette.Series(0), 1.4, "7 4");

    public static string PeakLabel(HardnessSummary hardness) => $"Hardest point of the HAZ: {Digits.Fixed(hardness.HazMax, 0)} HV"
        + (double.IsFinite(hardness.Yurioka) ? $" (Yurioka: {Digits.Fixed(hardness.Yurioka, 0)} HV)" : "");

    public static Svg Draw(WeldSolution solution, List<Traverse> traverses)
    {
        var (summary, unit) = (solution.Summary.Hardness!, solution.Case.Units.Length);
        double low = solution.Section!.Steel!.Plates.AsDelivered.Hardness, left = 0, right = 0;
        double high = double.MaxNumber(low, double.MaxNumber(summary.HazMax, summary.Yurioka));
        bool[] crossed = new bool[ZoneKey.Order.Length];
        foreach (var traverse in traverses)
        {
            (left, right) = (Math.Min(left, traverse.Indents[0].Distance), Math.Max(right, traverse.Indents[^1].Distance));
            foreach (var indent in traverse.Indents)
            {
                (low, high) = (double.MinNumber(low, indent.Hardness), double.MaxNumber(high, indent.Hardness));
                crossed[(int)(indent.State?.Zone ?? SectionZone.Unaffected)] = true;
            }
        }

        (low, high) = Scale.Padded(double.MinNumber(low, summary.Yurioka), high, 0.12);
        double each = traverses.Count > 1 ? 260 : 350;
        var svg = new Svg(each * traverses.Count);
        for (int n = 0; n < traverses.Count; n++)
        {
            var (traverse, top) = (traverses[n], n * each + Top);
            var axes = new Axes(
                svg,
                new(unit.Of(left), unit.Of(right), Axes.LeftMargin, Svg.Width - 18),
                new(low, high, (n + 1) * each - Axes.BottomMargin, top));
            axes.Inside(() => Plot(axes, traverse, summary, unit));
            axes.DrawFrame($"Distance from the middle of the weld ({unit.Symbol})", "Hardness (HV)");
            string where = traverse.Name == "root" ? "above the underside" : "under the surface";
            svg.Text("L, left plate", new(axes.X.From, top - 10));
            svg.Text($"{unit.Text(traverse.Depth, "0.###")} {where}", new((axes.X.From + axes.X.To) / 2, top - 10), Anchor.Middle);
            svg.Text("right plate, R", new(axes.X.To, top - 10), Anchor.End);
        }

        DrawKeys(svg, summary, crossed);
        return svg;
    }

    private static void Plot(Axes axes, Traverse traverse, HardnessSummary summary, ShownUnit unit)
    {
        var (svg, indents, peak) = (axes.Svg, traverse.Indents, -1);
        var line = new Pixel[indents.Length];
        for (int n = 0; n < line.Length; n++)
        {
            line[n] = axes.At(unit.Of(indents[n].Distance), indents[n].Hardness);
            bool isHaz = indents[n].State is { Bead: 0, Zone: not SectionZone.Unaffected };
            peak = isHaz && (peak < 0 || indents[n].Hardness > indents[peak].Hardness) ? n : peak;
        }

        double half = (line[1].X - line[0].X) / 2;
        for (int start = 0, end = 1; start < line.Length; end++)
        {
            if (end == line.Length || indents[end].State?.Zone != indents[start].State?.Zone)
            {
                if (indents[start].State is { Zone: not SectionZone.Unaffected } state)
                {
                    double from = line[start].X - half, to = line[end - 1].X + half;
                    svg.Rectangle(Shade(state.Zone), null, from, axes.Y.To, to - from, axes.Y.From - axes.Y.To);
                }

                start = end;
            }
        }

        void Level(Pen pen, double hardness) => svg.Line(pen, axes.At(axes.X.Low, hardness), axes.At(axes.X.High, hardness));
        Level(Peak, summary.HazMax);
        Level(Yurioka, summary.Yurioka);
        svg.Line(Curve, line);
        if (peak >= 0)
        {
            bool leftwards = indents[peak].Distance < 0;
            svg.Dot(Palette.Ink, line[peak], 3.5);
            svg.Text($"{Digits.Fixed(indents[peak].Hardness, 0)} HV", line[peak] + new Pixel(leftwards ? -8 : 8, -10),
                leftwards ? Anchor.End : Anchor.Start, rimmed: true);
        }
    }

    private static void DrawKeys(Svg svg, HardnessSummary summary, bool[] crossed)
    {
        var legend = new Legend(svg, 2, tab: 170);
        if (double.IsFinite(summary.HazMax))
        {
            legend.Add($"Hardest point of the whole HAZ: {Digits.Fixed(summary.HazMax, 0)} HV", pen: Peak);
        }

        if (double.IsFinite(summary.Yurioka))
        {
            legend.Add($"Yurioka's formula, at the toe's t8/5: {Digits.Fixed(summary.Yurioka, 0)} HV", pen: Yurioka);
        }

        legend = new(svg, 2, tab: 170);
        foreach (var zone in ZoneKey.Order)
        {
            if (crossed[(int)zone] && zone != SectionZone.Unaffected)
            {
                legend.Add(ZoneKey.Name(zone), Shade(zone));
            }
        }
    }

    // Paler than in the macrograph, so that the curve shows on every zone.
    private static string Shade(SectionZone zone) => Palette.Paler(ZoneKey.Colour(zone), 0.45);
}
