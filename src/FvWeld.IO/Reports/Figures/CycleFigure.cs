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
        var plot = new LinePlot("Time (s)", "Temperature (K)")
        {
            XRange = HotTime(solution, cycles),
            Ceiling = double.IsFinite(peak) ? double.PositiveInfinity : 1.5 * material.Liquidus,
        };
        for (int n = 0; n < cycles.Count; n++)
        {
            var cycle = cycles[n];
            plot.Add(
                symmetric && cycle is { IsProbe: false, Name: "left toe" } ? "toe" : cycle.Name, cycle.Times, cycle.Temperatures, colour: n);
            if (other is not null
                && NamedCycle.AllOf(other).FirstOrDefault(twin => (twin.Name, twin.IsProbe) == (cycle.Name, cycle.IsProbe)) is { } same)
            {
                plot.Add("", same.Times, same.Temperatures, Marks.Dashed, n);
            }
        }

        if (peak >= material.Solidus)
        {
            plot.Level(material.Solidus, "solidus");
        }

        return (material.Solidus > 1.2 * CoolingRange.Upper && peak > CoolingRange.Upper
            ? plot.Level(CoolingRange.Upper, "800 °C").Level(CoolingRange.Lower, "500 °C")
            : plot).Draw();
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
