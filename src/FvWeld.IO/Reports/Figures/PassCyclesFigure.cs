using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The thermal cycles of several passes, one pass after another, without the waits between them.</summary>
internal sealed class PassCyclesFigure
{
    private const double Height = 380, Top = 26, Right = Svg.Width - 66;

    // Over all passes; more could not be told apart, and would swell the page.
    private const int MostCurves = 240;

    // In pixels: a pass needs this much for its own marks of time, and this much for its number.
    private const double RoomForTicks = 45, RoomForNumber = 24;

    private readonly WeldSolution solution;
    private readonly IReadOnlyList<LaidPass> passes;
    private readonly int shown;
    private readonly double start, end, coldest = double.PositiveInfinity, hottest;

    public PassCyclesFigure(WeldSolution solution)
    {
        (this.solution, passes) = (solution, solution.Section!.Passes);
        shown = Math.Min(Math.Clamp(MostCurves / passes.Count, 2, CycleFigure.MostCycles), passes[0].Cycles.Count);
        foreach (var pass in passes)
        {
            // As for one pass: until each cycle is down to three tenths of the rise to melting, and past its peak.
            double initial = solution.Summary.Passes[pass.Number - 1].Start!.Temperature, rise = solution.Case.Material.Solidus - initial;
            coldest = Math.Min(coldest, initial);
            foreach (var (_, _, times, temperatures) in pass.Cycles.Take(shown))
            {
                double highest = initial;
                for (int n = 0; n < times.Length; n++)
                {
                    start = temperatures[n] > initial + 0.02 * rise ? Math.Min(start, times[n]) : start;
                    end = temperatures[n] > Math.Min(initial + 0.25 * rise, highest + 0.002 * rise) ? Math.Max(end, times[n]) : end;
                    highest = Math.Max(highest, temperatures[n]);
                }

                hottest = Math.Max(hottest, highest);
            }
        }

        (start, end) = Scale.Padded(start, end, 0.06);
    }

    public string Caption =>
        $"The temperatures of points fixed in the work, pass after pass. Each pass is shown until {Digits.Of(end, 2)} s after its arc; "
        + "the waits are left out. The face centre is that of each pass's own bead. A line is missing while its point is in the air."
        + (shown < passes[0].Cycles.Count ? " The remaining probes are in cycles.csv." : "");

    public Svg Draw()
    {
        var (svg, unit, width) = (new Svg(Height), solution.Case.Units.Temperature, (Right - Axes.LeftMargin) / passes.Count);
        var (low, high) = Scale.Padded(unit.Of(coldest), unit.Of(hottest), 0.05);
        var whole = new Axes(svg, new(0, 1, Axes.LeftMargin, Right) { Ticks = [] }, new(low, high, Height - Axes.BottomMargin, Top));
        whole.DrawGrid();
        DrawLevels(whole);
        int every = (int)Scale.RoundStep(Math.Max(RoomForNumber / width, 1));
        svg.Text("Pass", new(Axes.LeftMargin - 7, Top - 11), Anchor.End);
        foreach (var pass in passes)
        {
            double left = Axes.LeftMargin + (pass.Number - 1) * width;
            var axes = whole with { X = new(start, end, left, left + width) };
            svg.Line(new(width > RoomForNumber ? Palette.Muted : Palette.Faint, 0.7), new(left, Top), new(left, axes.Y.From));
            axes.Inside(() => DrawCycles(axes, pass));
            if (pass.Number % every == 0)
            {
                svg.Text(Invariant($"{pass.Number}"), new(left + width / 2, Top - 11), Anchor.Middle);
            }

            if (width > RoomForTicks)
            {
                axes.X.ForEachTick(26, (x, label) =>
                {
                    if (x > axes.X[0] - 1 && x < left + width - 14)
                    {
                        svg.Line(new(Palette.Ink), new(x, axes.Y.From), new(x, axes.Y.From + 4));
                        svg.Text(label, new(x, axes.Y.From + 14), Anchor.Middle);
                    }
                });
            }
        }

        whole.DrawFrame(width > RoomForTicks ? "Time since each pass's arc (s)" : "Time, pass after pass", $"Temperature ({unit.Symbol})");
        var legend = new Legend(svg, Axes.LeftMargin);
        for (int n = 0; n < shown; n++)
        {
            legend.Add(passes[0].Cycles[n].Name, pen: PenOf(n));
        }

        return svg;
    }

    private Pen PenOf(int index) =>
        new(Palette.Series(index), passes.Count > PassesFigure.FewBeads ? 1 : 1.8, index >= Palette.SeriesColours ? "9 2 2 2" : "");

    private void DrawCycles(Axes axes, LaidPass pass)
    {
        var unit = solution.Case.Units.Temperature;
        for (int n = 0; n < shown; n++)
        {
            var (cycle, line) = (pass.Cycles[n], new List<Pixel>());
            for (int at = 0; at < cycle.Times.Length && (at == 0 || cycle.Times[at - 1] < end); at++)
            {
                line.Add(axes.At(cycle.Times[at], unit.Of(cycle.Temperatures[at])));
            }

            axes.Svg.Line(PenOf(n), line.Count > 0 ? Polyline.Thinned([.. line]) : []);
        }
    }

    private void DrawLevels(Axes axes)
    {
        var (metal, units) = (solution.Case.Material, solution.Case.Units);
        void Level(double? temperature, string name)
        {
            if (temperature > coldest && temperature < hottest)
            {
                double y = axes.Y[units.Temperature.Of(temperature.Value)];
                axes.Svg.Line(new(Palette.Muted, 1, "2 3"), new(axes.X.From, y), new(axes.X.To, y));
                axes.Svg.Text(name, new(axes.X.To + 5, y));
            }
        }

        Level(metal.Solidus, "solidus");
        Level(metal.Ac3, "Ac3");
        Level(metal.Ac1, "Ac1");
        Level(metal.Ac1 is null ? null : CoolingRange.Lower,
            (units == UnitSystem.Si ? UnitSystem.Metric : units).Temperature.Text(CoolingRange.Lower, "0"));
    }
}
