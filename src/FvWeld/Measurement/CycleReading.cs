using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>What is read from a thermal cycle.</summary>
/// <param name="PeakTemperature">K; NaN if the point is still heating when the solution ends.</param>
/// <param name="CoolingTime">From the last fall through 800 °C to the next through 500 °C, s.</param>
/// <param name="EndsHot">Whether the point passed 800 °C but is still above 500 °C when the solution ends.</param>
internal sealed record CycleReading(double PeakTemperature, double CoolingTime, bool EndsHot)
{
    /// <summary>The share of its whole rise below which a last step counts as none.</summary>
    private const double Levelled = 1e-6;

    public static CycleReading None { get; } = new(double.NaN, double.NaN, false);

    public static CycleReading Of(ThermalCycle cycle)
    {
        var samples = new List<Sample>();
        int top = 0;
        foreach (double time in cycle.Times)
        {
            if (cycle.TemperatureAt(time) is var temperature and not double.NaN)
            {
                samples.Add(new(time, temperature));
                top = temperature > samples[top].Value ? samples.Count - 1 : top;
            }
        }

        if (samples.Count == 0)
        {
            return None;
        }

        double before = samples[Math.Max(top - 1, 0)].At, after = samples[Math.Min(top + 1, samples.Count - 1)].At;
        var (peakTime, peak) = Search.Maximum(cycle.TemperatureAt, before, samples[top].At, samples[top].Value, after);
        samples[top] = new(peakTime, peak);

        // In an insulated plate with edges a far point warms to a level and stays there, which is then its peak.
        bool isHeating = top > 0 && top == samples.Count - 1 && peak - samples[top - 1].Value > Levelled * (peak - samples[0].Value);
        peak = isHeating ? double.NaN : peak;

        int lastHot = samples.FindLastIndex(sample => sample.Value >= CoolingRange.Upper);
        int firstCool = lastHot < 0 ? -1 : samples.FindIndex(lastHot, sample => sample.Value < CoolingRange.Lower);
        double Fall(int n, double level) =>
            Search.Crossing(cycle.TemperatureAt, level, samples[n].At, samples[n].Value, samples[n + 1].At, samples[n + 1].Value);
        return firstCool < 0
            ? new(peak, double.NaN, lastHot >= 0)
            : new(peak, Fall(firstCool - 1, CoolingRange.Lower) - Fall(lastHot, CoolingRange.Upper), false);
    }
}
