using FvWeld.Fields;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>What the published sources report of a weld, and a summary does not.</summary>
internal static class PublishedFigures
{
    /// <summary>By keys in the manner of the summary's.</summary>
    public static IEnumerable<(string Key, double Value)> Of(WeldSolution solution)
    {
        var (weld, field) = (solution.Completed, solution.Field);
        yield return ("pool.depression_mm", Depression(field) * 1e3);
        yield return (BeadSize.Leg.Column, BeadSize.Leg.Of(solution.Summary.Bead) ?? double.NaN);
        if (weld.Wire is { } wire && weld.Process.SuppliedPower is { } electrical)
        {
            yield return ("droplets.efficiency_percent", DropletEfficiencyPercent(wire, weld.Material, electrical));
        }

        foreach (var (n, probe) in weld.Probes.Index())
        {
            double arcPasses = probe.X / weld.Process.TravelSpeed;
            yield return (Invariant($"probes.{n}.peak_delay_s"), PeakTime(field.CycleAt(probe.X, probe.Y, probe.Z)) - arcPasses);
        }
    }

    /// <summary>How far the surface under the arc lies below the frozen face, m.</summary>
    private static double Depression(TemperatureField field) =>
        field.FaceAt(field.Moment.Y) - field.SurfaceAt(field.Moment.X, field.Moment.Y);

    /// <summary>Kim, Zhang and DebRoy (10): the droplets' heat above the liquidus, of the electrical power.</summary>
    private static double DropletEfficiencyPercent(Wire wire, Material metal, double electrical)
    {
        double superheat = metal.Enthalpy(wire.DropletTemperature) - metal.Enthalpy(metal.Liquidus);
        return 100 * metal.Density * wire.VolumeRate * superheat / electrical;
    }

    private static double PeakTime(ThermalCycle cycle)
    {
        var times = cycle.Times;
        var (top, time) = times.Index().MaxBy(sample => cycle.TemperatureAt(sample.Item));
        double before = times[Math.Max(top - 1, 0)], after = times[Math.Min(top + 1, times.Count - 1)];
        return Search.Maximum(cycle.TemperatureAt, before, time, cycle.TemperatureAt(time), after).At;
    }
}
