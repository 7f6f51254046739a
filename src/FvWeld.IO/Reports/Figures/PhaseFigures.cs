using FvWeld.IO.Reports.Drawing;
using FvWeld.Metallurgy;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The figures of `phases`. Each has the logarithm of a time along its foot.</summary>
internal static class PhaseFigures
{
    // The diagram reaches this far above Ac3 and under Ms, K.
    private const double Headroom = 30, Footroom = 110;

    // More curves than this would hide the diagram.
    private const int MostCurves = 12;

    private static readonly double[] Guides = [2, 5, 10, 20, 50, 100, 300];

    // In the order of CctDiagram.Lines.
    private static readonly (string Name, string Fill)[] Phases =
        [("Ferrite", "#bfe5d6"), ("Pearlite", "#ecd0e0"), ("Bainite", "#f7dfa8"), ("Martensite", "#bcd9ee")];

    public static Svg Cct(PhaseStudy study)
    {
        var (diagram, unit) = (study.Diagram, study.Case.Units.Temperature);
        double bottom = Math.Max(diagram.Steel.MartensiteStart - Footroom, 310);
        var axes = Frame(460, -1, 3, unit.Of(bottom), unit.Of(diagram.Start + Headroom));
        Pixel At(double time, double temperature) => axes.At(Math.Log10(Math.Max(time, 1e-3)), unit.Of(temperature));
        var curves = study.Cycles.Select(cycle => (Curve: cycle, Dashes: ""))
            .Concat(study.Records.Select(record => (record.Curve, Dashes: "6 3")))
            .Select(one => (one.Curve.Name, one.Dashes, Fall: LastFall(one.Curve, diagram.Start)))
            .Where(one => one.Fall.Count > 1).ToList();
        curves = curves[Math.Max(curves.Count - MostCurves, 0)..];
        Pen PenOf(int n) => new(Palette.Series(n), 1.8, curves[n].Dashes);
        axes.Inside(() =>
        {
            DrawFields(axes.Svg, diagram, bottom, At);
            for (int n = 0; n < curves.Count; n++)
            {
                axes.Svg.Line(PenOf(n), [.. curves[n].Fall.Select(point => At(point.Time, point.Temperature))]);
            }

            var steel = diagram.Steel;
            foreach (var (name, level) in new[] { ("Ac3", steel.Ac3), ("Ac1", steel.Ac1), ("Ms", steel.MartensiteStart) })
            {
                axes.Svg.Line(new(Palette.Muted, 1, "2 3"), At(0.1, level), At(1000, level));
                axes.Svg.Text(name, At(0.1, level) + new Pixel(5, -9), rimmed: true);
            }

            foreach (var guide in diagram.Curves.Where(curve => Guides.Contains(curve.CoolingTime)))
            {
                var levels = Enumerable.Range(0, 101).Select(n => double.Lerp(diagram.Start, bottom, n * n / 1e4));
                Pixel[] line = [.. levels.Select(level => At(diagram.TimeAt(guide.CoolingTime, level), level))];
                axes.Svg.Line(new(Palette.Muted, 0.7), line);
                if (line[^1].X < axes.X.To - 22)
                {
                    axes.Svg.Text(Invariant($"{guide.CoolingTime} s"), line[^1] - new Pixel(2, 25), Anchor.Middle, rimmed: true);
                    axes.Svg.Text(Invariant($"{guide.Cold.Hardness:0}"), line[^1] - new Pixel(2, 10), Anchor.Middle, rimmed: true);
                }
            }

            axes.Svg.Text("t8/5", At(0.1, bottom) + new Pixel(5, -25), rimmed: true);
            axes.Svg.Text("HV", At(0.1, bottom) + new Pixel(5, -10), rimmed: true);
        });
        axes.DrawFrame($"Time since the fall through {unit.Text(diagram.Start, "0")} (s)", $"Temperature ({unit.Symbol})");

        var legend = new Legend(axes.Svg, Axes.LeftMargin);
        Array.ForEach(Phases, phase => legend.Add(phase.Name, phase.Fill));
        for (int n = 0; n < curves.Count; n++)
        {
            legend.Add(curves[n].Name, pen: PenOf(n));
        }

        return axes.Svg;
    }

    public static Svg Hardness(PhaseStudy study)
    {
        var curves = study.Diagram.Curves;
        var records = study.Records.FindAll(record => record.Curve.CoolingTime > 0);
        double[] all =
        [
            .. curves.Select(curve => curve.Cold.Hardness), .. curves.Select(curve => curve.Yurioka).Where(double.IsFinite),
            .. records.Select(record => record.Cold.Hardness),
        ];
        var (low, high) = Scale.Padded(all.Min(), all.Max(), 0.07);
        var axes = Frame(340, 0, 3, low, high);
        Pen model = new(Palette.Series(0), 1.8), yurioka = new(Palette.Series(1), 1.8, "6 4"), weld = new(Palette.Ink, 1, "2 3");
        double[] own = [.. study.Cycles.Select(cycle => cycle.CoolingTime).Where(time => time > 0).Select(time => Math.Log10(time))];
        axes.Inside(() =>
        {
            Array.ForEach(own, at => axes.Svg.Line(weld, axes.At(at, low), axes.At(at, high)));
            axes.Svg.Line(model, Along(axes, curves, curve => curve.Cold.Hardness));
            axes.Svg.Line(yurioka, Along(axes, curves, curve => curve.Yurioka));
            records.ForEach(one => axes.Svg.Dot(Palette.Series(2), axes.At(Math.Log10(one.Curve.CoolingTime), one.Cold.Hardness), 3.5));
        });
        axes.DrawFrame("t8/5 (s)", "Hardness (HV)");

        var legend = new Legend(axes.Svg, Axes.LeftMargin);
        legend.Add("From the phases", pen: model);
        if (double.IsFinite(curves[0].Yurioka))
        {
            legend.Add("Yurioka", pen: yurioka);
        }

        if (own.Length > 0)
        {
            legend.Add("The weld's t8/5", pen: weld);
        }

        if (records.Count > 0)
        {
            legend.Add("Records", dot: Palette.Series(2));
        }

        return axes.Svg;
    }

    public static Svg Fractions(CctDiagram diagram)
    {
        var axes = Frame(280, 0, 3, 0, 100);
        static double[] Shares(Microstructure cold) => [cold.Ferrite, cold.Pearlite, cold.Bainite, cold.Martensite];
        Pixel[] Edge(int phases) => Along(axes, diagram.Curves, curve => 100 * Shares(curve.Cold)[..phases].Sum());
        for (int n = 0; n < Phases.Length; n++)
        {
            axes.Svg.Shape(Phases[n].Fill, new(Palette.Muted, 0.7), [[.. Edge(n), .. Enumerable.Reverse(Edge(n + 1))]]);
        }

        axes.DrawFrame("t8/5 (s)", "Share of the volume (%)");
        var legend = new Legend(axes.Svg, Axes.LeftMargin);
        Array.ForEach(Phases, phase => legend.Add(phase.Name, phase.Fill));
        return axes.Svg;
    }

    private static Pixel[] Along(Axes axes, List<CctCurve> curves, Func<CctCurve, double> value) =>
        [.. curves.Select(curve => axes.At(Math.Log10(curve.CoolingTime), value(curve)))];

    private static Axes Frame(double height, int firstPower, int lastPower, double low, double high)
    {
        Scale times = new(firstPower, lastPower, Axes.LeftMargin, Svg.Width - 18) { IsLogarithm = true };
        var axes = new Axes(new(height), times, new(low, high, height - Axes.BottomMargin, 10));
        axes.DrawGrid();
        return axes;
    }

    /// <summary>On each cooling curve, a phase's field runs from its start to the next line. Pearlite is painted over ferrite.</summary>
    private static void DrawFields(Svg svg, CctDiagram diagram, double bottom, Func<double, double, Pixel> at)
    {
        for (int phase = 0; phase < Phases.Length; phase++)
        {
            var (upper, lower) = (new List<Pixel>(), new List<Pixel>());
            var curves = diagram.Curves.FindAll(curve => curve.Crossings[phase].Time >= 0);
            double End(CctCurve curve) => curve.Crossings.Skip(Math.Max(phase + 1, 2))
                .Select(point => point.Temperature).Where(double.IsFinite).DefaultIfEmpty(bottom).Max();
            Pixel On(CctCurve curve, double level) => at(diagram.TimeAt(curve.CoolingTime, level), level);
            IEnumerable<Pixel> Side(CctCurve curve) => Enumerable.Range(1, 9)
                .Select(n => On(curve, double.Lerp(curve.Crossings[phase].Temperature, End(curve), n / 10.0)));
            foreach (var curve in curves)
            {
                upper.Add(On(curve, curve.Crossings[phase].Temperature));
                lower.Insert(0, On(curve, Math.Min(End(curve), curve.Crossings[phase].Temperature)));
            }

            if (curves.Count > 0)
            {
                svg.Shape(Phases[phase].Fill, null, [[.. upper, .. Side(curves[^1]), .. lower, .. Side(curves[0]).Reverse()]]);
                svg.Line(new(Palette.Ink, 1.2), [.. upper]);
            }
        }

        var ended = diagram.Curves.Select(curve => curve.Crossings[^1]).Where(point => point.Time >= 0);
        svg.Line(new(Palette.Ink, 1.2), [.. ended.Select(point => at(point.Time, point.Temperature))]);
    }

    /// <summary>The curve since it last fell through a temperature, at even steps of the time's logarithm; empty if it never did.</summary>
    private static List<CctPoint> LastFall(RecordedCurve curve, double start)
    {
        const double FirstTime = 0.05, LastTime = 1100, Ratio = 1.04;
        var (times, temperatures, fall) = (curve.Times, curve.Temperatures, new List<CctPoint>());
        int n = Array.FindLastIndex(temperatures, temperature => temperature >= start);
        if (n < 0 || n == times.Length - 1)
        {
            return fall;
        }

        double zero = double.Lerp(times[n], times[n + 1], (temperatures[n] - start) / (temperatures[n] - temperatures[n + 1]));
        for (double time = FirstTime; time < LastTime && zero + time <= times[^1]; time *= Ratio)
        {
            while (times[n + 1] < zero + time)
            {
                n++;
            }

            fall.Add(new(time, double.Lerp(temperatures[n], temperatures[n + 1], (zero + time - times[n]) / (times[n + 1] - times[n]))));
        }

        return fall;
    }
}
