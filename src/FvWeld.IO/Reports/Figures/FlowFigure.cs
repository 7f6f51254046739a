using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The pool in one plane, to scale and as large as the page allows, with arrows of its flow over bands of temperature.</summary>
internal sealed class FlowFigure
{
    private const double PlotWidth = Svg.Width - Axes.LeftMargin - 18, Top = 26, MostHeight = 380;

    /// <summary>Pixels of metal or air about the pool.</summary>
    private const double Margin = 18;

    /// <summary>Pixels from a pool's top to the first row of arrows, which then shows the surface's thin, fast layer.</summary>
    private const double UnderSurface = 3;

    private const int Bands = 5;

    private readonly WeldCase weld;
    private readonly PoolPlane plane;
    private readonly Zone pool;
    private readonly SectionPoint low, high;
    private readonly ShownUnit length;
    private readonly Axes axes;

    private FlowFigure(WeldCase weld, PoolPlane plane, Zone pool)
    {
        (this.weld, this.plane, this.pool, length) = (weld, plane, pool, weld.Units.Length);
        List<SectionPoint> outline = [.. pool.Loops.SelectMany(loop => loop).Select(point => point.At)];
        low = new(outline.Min(point => point.Y), outline.Min(point => point.Z));
        high = new(outline.Max(point => point.Y), outline.Max(point => point.Z));
        SectionPoint size = high - low, middle = 0.5 * (low + high);
        double pixelsPerMetre = Math.Min((PlotWidth - 2 * Margin) / size.Y, (MostHeight - 2 * Margin) / size.Z);
        double height = size.Z * pixelsPerMetre + 2 * Margin;
        var half = 0.5 / pixelsPerMetre * new SectionPoint(PlotWidth, height);
        axes = new(
            new(Top + height + Axes.BottomMargin),
            new(length.Of(middle.Y - half.Y), length.Of(middle.Y + half.Y), Axes.LeftMargin, Axes.LeftMargin + PlotWidth),
            new(length.Of(middle.Z - half.Z), length.Of(middle.Z + half.Z), Top + height, Top));
    }

    /// <summary>Null if the plane misses the pool.</summary>
    public static FlowFigure? Of(WeldCase weld, PoolPlane plane) =>
        plane.Above(weld.Material.Solidus) is { Area: > 0 } pool ? new(weld, plane, pool) : null;

    /// <param name="rightwards">The name of the level axis.</param>
    /// <param name="upwards">The name of the upright one.</param>
    /// <param name="peak">The pool's highest temperature, so that all its figures have the same colours.</param>
    /// <param name="fromAbove">Whether the plane is the surface, whose arrows lie evenly about its middle.</param>
    public Svg Draw(string rightwards, string upwards, double peak, bool fromAbove = false)
    {
        var (svg, speed, levels) = (axes.Svg, weld.Units.For("m/s"), Levels(peak));
        Pixel VelocityAt(Pixel at)
        {
            var velocity = plane.Velocity(new(length.Back(axes.X.ValueAt(at.X)), length.Back(axes.Y.ValueAt(at.Y))));
            return new(speed.Of(velocity.Y), -speed.Of(velocity.Z));
        }

        Pixel topLeft = At(low with { Z = high.Z }), bottomRight = At(high with { Z = low.Z });
        var arrows = new FlowArrows(VelocityAt, topLeft, bottomRight, fromAbove ? axes.Y[0] : topLeft.Y + UnderSurface);
        axes.Inside(() =>
        {
            var metal = Array.ConvertAll(plane.Metal, At);
            svg.Shape(Palette.Metal, null, metal);
            foreach (var (n, level) in levels.Index())
            {
                var zone = n == 0 ? pool : plane.Above(level);
                svg.Shape(Colour(n, levels), null, [.. zone.Loops.Select(loop => Array.ConvertAll(loop, point => At(point.At)))]);
            }

            pool.Curves().ForEach(curve => svg.Line(new(Palette.Ink, 1.2), [.. curve.Select(At)]));
            svg.Shape("none", new(Palette.Ink, 0.8), metal);
            arrows.Draw(svg);
        });
        axes.DrawFrame($"{rightwards} ({length.Symbol})", $"{upwards} ({length.Symbol})");
        arrows.DrawKey(svg, new(axes.X.To, Top - 13), speed.Symbol);

        var legend = new Legend(svg, Axes.LeftMargin, tab: 30);
        foreach (var (n, level) in levels.Index())
        {
            legend.Add(">" + weld.Units.Temperature.Text(level, "0"), Colour(n, levels));
        }

        return svg;
    }

    /// <summary>The brightest part of the map, on which black arrows show.</summary>
    private static string Colour(int band, List<double> levels) => Palette.Inferno(0.68 + 0.32 * (band + 1) / levels.Count);

    private Pixel At(SectionPoint point) => axes.At(length.Of(point.Y), length.Of(point.Z));

    /// <summary>The solidus, the liquidus, and round temperatures from there to the peak.</summary>
    private List<double> Levels(double peak)
    {
        var (metal, degrees) = (weld.Material, weld.Units.Temperature);
        List<double> levels = metal.Liquidus > metal.Solidus ? [metal.Solidus, metal.Liquidus] : [metal.Solidus];
        double step = Scale.RoundStep(Math.Max(degrees.OfDifference(peak - metal.Liquidus) / (Bands - 1), 1));
        for (double level = Math.Ceiling(degrees.Of(metal.Liquidus) / step + 0.3) * step; level < degrees.Of(peak); level += step)
        {
            levels.Add(degrees.Back(level));
        }

        return levels;
    }
}
