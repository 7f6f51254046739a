using System.Runtime.CompilerServices;
using FvWeld.Measurement;

namespace FvWeld.IO.Results;

/// <summary>
/// A point's thermal cycle, sampled for files and figures, in SI units. A temperature is NaN while the point is in the air.
/// </summary>
internal sealed record NamedCycle(string Name, bool IsProbe, double X, double Y, double Z, double[] Times, double[] Temperatures)
{
    // The CSV file and the report both want them, and an analytical temperature is a quadrature.
    private static readonly ConditionalWeakTable<WeldSolution, List<NamedCycle>> Sampled = [];

    /// <summary>Of several passes, the one that it belongs to, from 1.</summary>
    public int? Pass { get; init; }

    /// <summary>The places at which the summary gives t8/5, then the probes. Of several passes, the cycles that each kept.</summary>
    public static IReadOnlyList<NamedCycle> AllOf(WeldSolution solution) =>
        Sampled.GetValue(solution, solution.HasSeveralPasses ? OfPasses : Sample);

    private static List<NamedCycle> OfPasses(WeldSolution solution) =>
    [
        .. solution.Section!.Passes.SelectMany(pass => pass.Cycles.Select((cycle, n) => new NamedCycle(
            cycle.Name, n > 0, n > 0 ? solution.Case.Probes[n - 1].X : 0, cycle.At.Y, cycle.At.Z, cycle.Times, cycle.Temperatures)
        {
            Pass = pass.Number,
        })),
    ];

    private static List<NamedCycle> Sample(WeldSolution solution)
    {
        var (weld, field, cycles) = (solution.Completed, solution.Field, new List<NamedCycle>());
        void Add(string name, bool isProbe, double x, SectionPoint point)
        {
            if (field.Reaches(point.Y, point.Z))
            {
                var cycle = field.CycleAt(x, point.Y, point.Z);
                double[] times = [.. cycle.Times];
                cycles.Add(new(name, isProbe, x, point.Y, point.Z, times, Array.ConvertAll(times, cycle.TemperatureAt)));
            }
        }

        var fusion = solution.Summary.Zones.First(zone => zone.Temperature == weld.Material.Solidus);
        var (centre, left, right, root) = Measure.CoolingPlaces(new(weld, field), fusion);
        Add("face centre", false, field.Moment.X, centre);
        Add("left toe", false, field.Moment.X, left);
        Add("right toe", false, field.Moment.X, right);
        if (root != centre)
        {
            Add("joint root", false, field.Moment.X, root);
        }

        foreach (var probe in weld.Probes)
        {
            Add(probe.Name, true, probe.X, new(probe.Y, probe.Z));
        }

        return cycles;
    }
}
