using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Results;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports.Figures;

/// <summary>The thermal cycles, over the time in which they are hot.</summary>
internal static class CycleFigure
{
    public const int MostCycles = 12;

    /// <summary>Draws a solution's cycles, and dashed those of <paramref name="other"/>.</summary>
    public static Svg Draw(WeldSolution solution, WeldSolution? other = null)
    {
        bool symmetric = new Survey(solution.Completed, solution.Field).IsSymmetric;
        var cycles = NamedCycle.AllOf(solution).Where(cycle => !(symmetric && cycle is { IsProbe: false, Name: "right toe" }))
            .Take(MostCycles).ToList();
        var (material, peak) = (solution.Case.Material, solution.Summary.Pool.PeakTemperature);
        var unit = solution.Case.Units.Temperature;
        double[] Shown(NamedCycle cycle) => Array.ConvertAll(cycle.Temperatures, unit.Of);
        var plot = new LinePlot("Time (s)", $"Temperature ({unit.Symbol})")
        {
            XRange = HotTime(solution, cycles),
            Ceiling = double.IsFinite(peak) ? double.PositiveInfinity : unit.Of(1.5 * material.Liquidus),
        };
        for (int n = 0; n < cycles.Count; n++)
        {
            var cycle = cycles[n];
            plot.Add(
                symmetric && cycle is { IsProbe: false, Name: "left toe" } ? "toe" : cycle.Name, cycle.Times, Shown(cycle), colour: n);
            if (other is not null
                && NamedCycle.AllOf(other).FirstOrDefault(twin => (twin.Name, twin.IsProbe) == (cycle.Name, cycle.IsProbe)) is { } same)
            {
                plot.Add("", same.Times, Shown(same), Marks.Dashed, n);
            }
        }

        if (peak >= material.Solidus)
        {
            plot.Level(unit.Of(material.Solidus), "solidus");
        }

        if (material.Solidus > 1.2 * CoolingRange.Upper && peak > CoolingRange.Upper)
        {
            // t8/5 is named for these in °C, so they are not given in kelvin.
            var named = solution.Case.Units == UnitSystem.Si ? UnitSystem.Metric.Temperature : unit;
            Array.ForEach([CoolingRange.Upper, CoolingRange.Lower], level => plot.Level(unit.Of(level), named.Text(level, "0")));
        }

        return plot.Draw();
    }

    /// <summary>From the first rise until every cycle is down to three tenths of the rise to melting, and past the probes' peaks.</summary>
    private static (double Low, double High)? HotTime(WeldSolution solution, List<NamedCycle> cycles)
    {
        double initial = solution.Case.Process.InitialTemperature, start = double.PositiveInfinity, end = double.NegativeInfinity;
        double rise = Math.Min(solution.Summary.Pool.PeakTemperature, solution.Case.Material.Solidus) - initial;
        foreach (var cycle in cycles)
        {
            double highest = initial;
            for (int n = 0; n < cycle.Times.Length; n++)
            {
                double temperature = cycle.Temperatures[n];
                start = temperature > initial + 0.02 * rise ? Math.Min(start, cycle.Times[n]) : start;
                end = temperature > Math.Min(initial + 0.3 * rise, highest + 0.002 * rise) ? Math.Max(end, cycle.Times[n]) : end;
                highest = double.MaxNumber(highest, temperature);
            }
        }

        return start < end ? (start - 0.04 * (end - start), end + 0.04 * (end - start)) : null;
    }
}
