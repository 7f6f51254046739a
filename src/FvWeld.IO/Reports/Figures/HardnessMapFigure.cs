using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>A steel's cross-section in bands of hardness, with its fusion lines, its hardest point and the traverses.</summary>
internal sealed class HardnessMapFigure
{
    private const int MostBands = 14;

    // Vickers. Narrower bands would show only the lattice's noise.
    private const double NarrowestBand = 10;

    // The darkest of the map is left out, so that black lines show on all of it.
    private const double DarkestShare = 0.22;

    private static readonly Pen Row = new("#fff", 1.8);

    private readonly WeldSolution solution;
    private readonly FinishedSection section;
    private readonly SectionFrame frame;
    private readonly LatticeField hardness;
    private readonly double delivered, band;
    private readonly int lowest, highest;
    private bool hasUnknown;

    private HardnessMapFigure(WeldSolution solution)
    {
        (this.solution, section, frame) = (solution, solution.Section!, new(solution) { Border = 26 });
        delivered = section.Steel!.Plates.AsDelivered.Hardness;
        hardness = Lattice();
        double least = delivered, most = delivered;
        foreach (float value in hardness.Values)
        {
            (least, most) = (value < least ? value : least, value > most ? value : most);
        }

        band = Math.Max(Scale.RoundStep((most - least) / MostBands), NarrowestBand);
        band = band == 50 && most - least <= 25 * MostBands ? 25 : band;
        (lowest, highest) = ((int)(least / band), (int)(most / band));
    }

    public static Svg Draw(WeldSolution solution, List<Traverse> traverses) => new HardnessMapFigure(solution).Draw(traverses);

    // Where the hardness jumps, an outline follows the lattice's steps, which this rounds off.
    private static List<SectionPoint[]> Smoothed(List<SectionPoint[]> outlines)
    {
        foreach (var outline in outlines)
        {
            for (int round = 0; round < 3; round++)
            {
                var (before, first) = (outline[^1], outline[0]);
                for (int n = 0; n < outline.Length; n++)
                {
                    var after = n + 1 < outline.Length ? outline[n + 1] : first;
                    (before, outline[n]) = (outline[n], 0.5 * outline[n] + 0.25 * (before + after));
                }
            }
        }

        return outlines;
    }

    private Svg Draw(List<Traverse> traverses)
    {
        foreach (var pass in section.Passes)
        {
            pass.Zones.Where(zone => zone.Temperature >= section.Steel!.Plates.Ac1).ToList().ForEach(frame.Include);
        }

        foreach (var traverse in traverses)
        {
            frame.Include(traverse.Indents[0].At);
            frame.Include(traverse.Indents[^1].At);
        }

        frame.IncludeJoint(frame.Survey.Step / 2);
        frame.IncludeGroove();
        frame.Open();
        frame.DrawMetal(Colour((int)(delivered / band)), outline => frame.Svg.Clipped(outline, () =>
        {
            DrawBands();
            DrawBeads();
            traverses.ForEach(DrawRow);
        }));
        DrawPeak();
        frame.DrawScaleBar();
        frame.DrawGravity();
        DrawBar();

        var legend = new Legend(frame.Svg, 2);
        if (hasUnknown)
        {
            legend.Add("Weld metal that is not a ferritic steel of known composition", Palette.Metal);
        }

        return frame.Svg;
    }

    // Points in the air take the value of the metal below them, or else above, so that the bands reach the surface.
    private LatticeField Lattice()
    {
        var (extent, steel) = (section.Extent, section.Steel!);
        var field = new LatticeField(extent, section.Spacing, float.NaN);
        for (int column = extent.FirstColumn; column <= extent.LastColumn; column++)
        {
            double y = column * section.Spacing, top = section.FaceAt(y);
            int unset = extent.FirstRow;
            float value = (float)delivered;
            for (int row = extent.FirstRow; row <= extent.LastRow; row++)
            {
                bool isMetal = section.Joint.Contains(y, row * section.Spacing, top);
                value = isMetal ? (float)steel.StructureOf(steel.At(column, row)).Hardness : value;
                hasUnknown |= float.IsNaN(value);
                for (; unset <= row && (isMetal || unset > extent.FirstRow); unset++)
                {
                    field.Values[extent.Index(column, unset)] = value;
                }
            }

            for (; unset <= extent.LastRow; unset++)
            {
                field.Values[extent.Index(column, unset)] = value;
            }
        }

        return field;
    }

    // From the plates' own band outwards, each band covers part of the one before.
    private void DrawBands()
    {
        int plates = (int)(delivered / band);
        for (int n = plates + 1; n <= highest; n++)
        {
            frame.Svg.Shape(Colour(n), null, frame.At(Smoothed(hardness.Outlines(n * band))));
        }

        for (int n = plates - 1; n >= lowest; n--)
        {
            frame.Svg.Shape(Colour(n), null, frame.At(Smoothed(hardness.Outlines((n + 1) * band, sign: -1))));
        }
    }

    private void DrawBeads()
    {
        var (zones, pen) = (new ZoneOutlines(section), PassesFigure.FusionLine(section));
        foreach (var pass in section.Passes)
        {
            bool isUnknown = hasUnknown && !section.Steel!.IsFerritic(pass.Number);
            if (section.Passes.Count > 1 || isUnknown)
            {
                frame.Svg.Shape(isUnknown ? Palette.Metal : "none", pen, frame.At(zones.Bead(pass)));
            }
            else
            {
                frame.DrawCurves(pass.Fusion, pen);
            }
        }
    }

    private void DrawRow(Traverse traverse)
    {
        var line = new Pixel[traverse.Indents.Length];
        for (int n = 0; n < line.Length; n++)
        {
            line[n] = frame.At(traverse.Indents[n].At);
        }

        line = Polyline.Thinned(line);
        frame.Svg.Line(new(Palette.Ink, 3), line);
        frame.Svg.Line(Row, line);
        frame.Svg.Text("L", line[0] + 10 / (line[0] - line[1]).Length * (line[0] - line[1]), Anchor.Middle, rimmed: true);
        frame.Svg.Text("R", line[^1] + 10 / (line[^1] - line[^2]).Length * (line[^1] - line[^2]), Anchor.Middle, rimmed: true);
    }

    private void DrawPeak()
    {
        if (solution.Summary.Hardness is { HazMax: > 0 } summary)
        {
            var key = new Pixel(13, frame.Svg.Height + 8);
            frame.Svg.Dot(Palette.Series(1), frame.At(SectionReading.Hardest(section)), 4.5);
            frame.Svg.Dot(Palette.Series(1), key, 4.5);
            frame.Svg.Text(TraverseFigure.PeakLabel(summary), key + new Pixel(12, 0));
            frame.Svg.Height += 20;
        }
    }

    private void DrawBar()
    {
        var (svg, top) = (frame.Svg, frame.Svg.Height + 6);
        var scale = new Scale(lowest, highest + 1, 110, Svg.Width - 20);
        svg.Text("Hardness (HV)", new(2, top + 7));
        for (int n = lowest; n <= highest + 1; n++)
        {
            if (n <= highest)
            {
                svg.Rectangle(Colour(n), new(Palette.Ink, 0.5), scale[n], top, scale[n + 1] - scale[n], 14);
            }

            svg.Text(Digits.Fixed(n * band, 0), new(scale[n], top + 25), Anchor.Middle);
        }

        svg.Height = top + 36;
    }

    private string Colour(int index) => Palette.Viridis(double.Lerp(DarkestShare, 1, (index - lowest) / Math.Max(highest - lowest, 1.0)));
}
