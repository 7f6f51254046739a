using FvWeld.IO.Macrographs;
using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>
/// The computed fusion line over a macrograph and its traced outline. The picture stays as it was taken, and the lines are turned to it.
/// Without a picture the section is seen along the travel, with gravity down.
/// </summary>
internal sealed class OverlayFigure
{
    private const double MostHeight = 520, ScaleBarRoom = 30;

    /// <summary>Around the lines, as a share of their larger extent.</summary>
    private const double Border = 0.15;

    /// <summary>A white rim, this many pixels wider than a line, keeps it visible on any etch.</summary>
    private const double Rim = 1.6;

    // The traced line lies on top, in dashes, so that both show where they agree.
    private static readonly Pen Computed = new(Palette.Series(1), 2.4), ComputedSurface = new(Palette.Series(1), 1);
    private static readonly Pen Traced = new(Palette.Series(0), 2.4, "6 6"), TracedSurface = new(Palette.Series(0), 1.2, "2 3");

    private readonly WeldCase weld;
    private readonly Zone fusion;
    private readonly Macrograph view;
    private readonly OutlineMatch? match;
    private readonly Pixel low, high;
    private readonly double zoom;

    /// <summary>A solution over any valid macrograph, not only its own case's.</summary>
    public OverlayFigure(WeldSolution solution, Macrograph macrograph)
        : this(solution.Case with { Macrograph = macrograph }, OutlineMatch.FusionOf(solution))
    {
    }

    /// <summary>A fusion zone over the macrograph of a case.</summary>
    public OverlayFigure(WeldCase weld, Zone fusion)
    {
        (this.weld, this.fusion, view) = (weld, fusion, weld.Macrograph!);
        match = view.Outline.Count > 0 ? new(new(weld), fusion) : null;
        if (view.Picture is null)
        {
            view = view with { PixelSize = 1, OriginColumn = 0, OriginRow = 0, Rotation = weld.Joint.Tilt, IsMirrored = false };
        }

        (low, high) = Extent();
        zoom = Math.Min(Svg.Width / (high - low).X, MostHeight / (high - low).Y);
    }

    public string Caption => (view.Picture is null ? "The traced outline" : "The macrograph")
        + (view.IsMirrored ? ", seen against the travel" : ", seen along the travel")
        + (fusion.Exists ? ", with the computed fusion line at the solidus." : ". The model has no whole fusion line to draw.")
        + (match is { MeanDistance: >= 0 }
            ? $" The mean distance from the traced line is {Length(match.MeanDistance)}, over {Length(match.ComparedLength)} of it, "
                + $"and the greatest is {Length(match.GreatestDistance)}."
            : "");

    private double PixelsPerMetre => zoom / view.PixelSize!.Value;

    /// <summary>Whether there is an outline or a picture to draw.</summary>
    public static bool Shows(Macrograph macrograph) => macrograph.Outline.Count > 0 || macrograph.Picture is not null;

    public Svg Draw()
    {
        var svg = new Svg(OnPage(high).Y + ScaleBarRoom);
        svg.Clipped(OnPage(low), OnPage(high), () =>
        {
            DrawBackground(svg);
            DrawFusion(svg);
            DrawPieces(svg, TracedSurface, match?.Traced.Surface ?? []);
            DrawPieces(svg, Traced, match?.Traced.Fusion ?? []);
        });
        DrawKeys(svg);
        return svg;
    }

    private static void Rimmed(Svg svg, Pen pen, Pixel[] line)
    {
        svg.Line(pen with { Colour = "#fff", Width = pen.Width + Rim }, line);
        svg.Line(pen, line);
    }

    private string Length(double metres) => $"{Digits.Of(weld.Units.Length.Of(metres), 3)} {weld.Units.Length.Symbol}";

    private Pixel InPicture(SectionPoint point)
    {
        var (column, row) = view.PixelOf(point.Y, point.Z);
        return new(column, row);
    }

    private Pixel OnPage(Pixel inPicture) => zoom * (inPicture - low) + new Pixel((Svg.Width - zoom * (high - low).X) / 2, 0);

    private Pixel[] At(IEnumerable<SectionPoint> line) => [.. line.Select(point => OnPage(InPicture(point)))];

    // Lines that run off the picture widen the figure, so that a wrong scale or origin shows.
    private (Pixel Low, Pixel High) Extent()
    {
        List<Pixel> held = [.. fusion.Loops.SelectMany(loop => loop).Select(point => InPicture(point.At))];
        held.AddRange(match?.Traced.Lines.SelectMany(line => line).Select(InPicture) ?? []);
        held.AddRange(view.Picture is { } picture ? [new(0, 0), new(picture.Width, picture.Height)] : []);
        Pixel least = new(held.Min(at => at.X), held.Min(at => at.Y)), most = new(held.Max(at => at.X), held.Max(at => at.Y));
        double border = view.Picture is null ? Border * Math.Max((most - least).X, (most - least).Y) : 0;
        return (least - new Pixel(border, border), most + new Pixel(border, border));
    }

    private void DrawBackground(Svg svg)
    {
        var joint = weld.Joint.Section();
        double far = ((InPicture(default) - low).Length + (high - low).Length) * view.PixelSize!.Value;
        double right = Math.Max(-far, joint.RightEdge), left = Math.Min(far, joint.LeftEdge);
        double[] across = [right, .. joint.Bends.Where(y => y > right && y < left).Order(), left];
        SectionPoint[] top = [.. across.Select(y => new SectionPoint(y, joint.Top.At(y)))];
        SectionPoint[] bottom = [.. across.Select(y => new SectionPoint(y, joint.Bottom?.At(y) ?? -far)).Reverse()];
        var plates = At([.. top, .. bottom, .. Survey.ForkGap(joint, right), top[0]]);
        if (view.Picture is { } picture)
        {
            Pixel Corner(double column, double row)
            {
                var shown = picture.Shown(column, row);
                return OnPage(new(shown.Column, shown.Row));
            }

            string data = PictureFile.DataUri(PictureFile.AsStored(picture));
            svg.Image(data, picture.StoredWidth, picture.StoredHeight, Corner);
        }
        else
        {
            svg.Shape(Palette.Metal, null, plates);
        }

        Rimmed(svg, SectionFrame.Hidden, plates);
    }

    private void DrawPieces(Svg svg, Pen pen, TracedPiece[] pieces)
    {
        var run = new List<SectionPoint>();
        foreach (var (n, piece) in pieces.Index())
        {
            run.Add(piece.At);
            if (n + 1 == pieces.Length || !piece.Adjoins(pieces[n + 1]))
            {
                Rimmed(svg, pen, Polyline.Thinned(At(run)));
                run.Clear();
            }
        }
    }

    private void DrawFusion(Svg svg)
    {
        fusion.Surfaces().ForEach(curve => Rimmed(svg, ComputedSurface, At(curve)));
        fusion.Curves().ForEach(curve => Rimmed(svg, Computed, At(curve)));
    }

    private void DrawKeys(Svg svg)
    {
        SectionFrame.DrawScaleBar(svg, weld.Units.Length, PixelsPerMetre, OnPage(high) + new Pixel(-6, ScaleBarRoom / 2));
        var legend = new Legend(svg, 2, tab: 226);
        legend.Add("Computed fusion line", pen: Computed);
        legend.Add("Computed surface", pen: ComputedSurface);
        legend.Add("Joint before welding", pen: SectionFrame.Hidden);
        if (match is not null)
        {
            legend.Add("Traced fusion line", pen: Traced);
        }

        if (match?.Traced.Surface.Length > 0)
        {
            legend.Add("Traced surface, not compared", pen: TracedSurface);
        }
    }
}
