using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The longitudinal section or the top view: bands of temperature, with the measured isotherms as lines.</summary>
internal sealed class IsothermFigure
{
    private const double PlotWidth = Svg.Width - Axes.LeftMargin - 18, Top = 26, LeastHeight = 90, MostHeight = 330;
    private const int MostLines = 4;

    private static readonly string[] Dashes = ["", "7 3", "2 2", "9 3 2 3"];

    private readonly WeldSolution solution;
    private readonly bool fromAbove;
    private readonly Axes axes;
    private readonly ShownUnit length, temperature;

    public IsothermFigure(WeldSolution solution, bool fromAbove)
    {
        (this.solution, this.fromAbove) = (solution, fromAbove);
        (length, temperature) = (solution.Case.Units.Length, solution.Case.Units.Temperature);
        var (back, ahead, low, high) = Window();
        double height = PlotWidth * (high - low) / (ahead - back), spare = Math.Max(height / MostHeight - 1, 0) * (ahead - back);
        IsToScale = height >= LeastHeight;
        height = Math.Clamp(height, LeastHeight, MostHeight);
        axes = new(
            new(Top + height + Axes.BottomMargin),
            new(length.Of(back - 0.7 * spare), length.Of(ahead + 0.3 * spare), Axes.LeftMargin, Axes.LeftMargin + PlotWidth),
            new(length.Of(low), length.Of(high), Top + height, Top));
    }

    /// <summary>False if the view is so slender that it is stretched upwards.</summary>
    public bool IsToScale { get; }

    /// <summary>Draws the solution, with the isotherms of <paramref name="other"/> over it; without a name, each is its solver's.</summary>
    public Svg Draw(WeldSolution? other = null, string? otherName = null)
    {
        var (svg, plane, levels) = (axes.Svg, Plane(solution), Levels());
        axes.Inside(() =>
        {
            var metal = Outline(plane.Strip);
            svg.Shape(Colour(0, levels), null, metal);
            for (int n = 0; n < levels.Count; n++)
            {
                svg.Shape(Colour(n + 1, levels), null,
                    [.. plane.Above(levels[n]).Loops.Select(loop => Array.ConvertAll(loop, point => At(point.At)))]);
            }

            svg.Shape("none", new(Palette.Ink, 0.8), metal);
        });
        DrawBar(levels);

        var legend = new Legend(svg, Axes.LeftMargin);
        DrawLines(solution, plane, "#fff", other is null || otherName is not null ? "" : ", " + solution.Summary.Solver, legend);
        if (other is not null)
        {
            DrawLines(other, Plane(other), "#35d0ff", ", " + (otherName ?? other.Summary.Solver), legend);
        }

        string upright = !fromAbove ? "z" : solution.Field.Moment is { Y: 0, Heading: 0 } ? "y" : "Left of the arc";
        axes.DrawFrame($"Distance ahead of the arc ({length.Symbol})", $"{upright} ({length.Symbol})");
        double arc = axes.X[0];
        svg.Shape(Palette.Ink, null, [[new(arc, Top - 1), new(arc - 5, Top - 11), new(arc + 5, Top - 11)]]);
        svg.Text("arc, moving right", new(arc - 10, Top - 10), Anchor.End);
        return svg;
    }

    private Pixel At(SectionPoint point) => axes.At(length.Of(point.Y), length.Of(point.Z));

    private Pixel[] Outline(Strip metal)
    {
        const int Pieces = 300;
        var outline = new Pixel[Pieces + 3];
        for (int n = 0; n <= Pieces; n++)
        {
            outline[n] = At(metal.At(double.Lerp(metal.MinY, metal.MaxY, (double)n / Pieces), 0));
        }

        (outline[^2], outline[^1]) = (At(metal.At(metal.MaxY, 1)), At(metal.At(metal.MinY, 1)));
        return outline;
    }

    private FieldPlane Plane(WeldSolution of) =>
        new(of, fromAbove, length.Back(axes.X.Low), length.Back(axes.X.High), length.Back(axes.Y.Low), length.Back(axes.Y.High));

    /// <summary>The pool and the measured isotherms; but one with a long tail is cut, so that the pool stays large.</summary>
    private (double Back, double Ahead, double Low, double High) Window()
    {
        var ((summary, origin), field, survey) = (solution.LastPass, solution.Field, new Survey(solution.Completed, solution.Field));
        double reach = survey.Reach, tail = double.MaxNumber(summary.Pool.Tail, reach), front = double.MaxNumber(summary.Pool.Front, reach);
        double longest = summary.Pool.Tail > 0 ? 2.2 * tail : double.PositiveInfinity;
        double depth = double.MaxNumber(summary.Bead.Penetration, reach / 2);
        double side = double.MaxNumber(summary.Bead.Width / 2, reach * 0.8);
        foreach (var isotherm in summary.Isotherms)
        {
            (tail, front) = (Math.Min(double.MaxNumber(tail, isotherm.Tail), longest), double.MaxNumber(front, isotherm.Front));
            (depth, side) = (double.MaxNumber(depth, isotherm.Depth), double.MaxNumber(side, isotherm.Width / 2));
        }

        double low = Math.Max(origin.Z - 1.5 * depth, survey.Floor(field.Moment.Y)), top = Math.Max(field.FaceAt(field.Moment.Y), origin.Z);
        return fromAbove ? (-1.15 * tail, 1.5 * front, -1.5 * side, 1.5 * side) : (-1.15 * tail, 1.5 * front, low, top + 0.18 * (top - low));
    }

    /// <summary>Round temperatures up to the solidus, or up to the peak if nothing melts; then the mushy zone and the liquid.</summary>
    private List<double> Levels()
    {
        var (material, initial) = (solution.Case.Material, solution.Case.Process.InitialTemperature);
        double top = Math.Max(Math.Min(material.Solidus, solution.Summary.Pool.PeakTemperature), initial + 1);
        double step = Scale.RoundStep(temperature.OfDifference(top - initial) / 9);
        var levels = new List<double>();
        for (double level = Math.Ceiling(temperature.Of(initial) / step + 0.3) * step; level < temperature.Of(top) - 0.3 * step; level += step)
        {
            levels.Add(temperature.Back(level));
        }

        levels.AddRange(
            top < material.Solidus ? [] : material.Liquidus > material.Solidus ? [material.Solidus, material.Liquidus] : [material.Solidus]);
        return levels;
    }

    private static string Colour(int band, List<double> levels) => Palette.Inferno(0.06 + 0.92 * band / Math.Max(levels.Count, 1));

    private void DrawBar(List<double> levels)
    {
        double width = 0.8 * PlotWidth / (levels.Count + 1), left = Axes.LeftMargin + 0.2 * PlotWidth, y = axes.Svg.Height + 4;
        axes.Svg.Height += 42;
        axes.Svg.Text($"Temperature ({temperature.Symbol})", new(Axes.LeftMargin, y + 6));
        for (int n = 0; n <= levels.Count; n++)
        {
            axes.Svg.Rectangle(Colour(n, levels), new(Palette.Ink, 0.4), left + n * width, y, width, 12);
            if (n > 0)
            {
                axes.Svg.Text(Invariant($"{Math.Round(temperature.Of(levels[n - 1]), 6) + 0:G4}"), new(left + n * width, y + 23), Anchor.Middle);
            }
        }
    }

    private void DrawLines(WeldSolution of, FieldPlane plane, string colour, string whose, Legend legend)
    {
        foreach (var (n, isotherm) in of.Summary.Isotherms.Take(MostLines).Index())
        {
            var (pen, curves) = (new Pen(colour, 1.3, Dashes[n]), plane.Above(isotherm.Temperature).Curves());
            foreach (var curve in curves)
            {
                var points = Array.ConvertAll(curve.ToArray(), At);
                axes.Svg.Line(new(Palette.Ink, 2.2, Dashes[n]), points);
                axes.Svg.Line(pen, points);
            }

            if (curves.Count > 0)
            {
                legend.Add(temperature.Text(isotherm.Temperature, "0") + whose, Palette.Inferno(0.35), pen);
            }
        }
    }
}
