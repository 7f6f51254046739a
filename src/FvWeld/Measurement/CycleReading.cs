using FvWeld.Fields;

namespace FvWeld.Measurement;

/// <summary>What is read from a thermal cycle.</summary>
/// <param name="PeakTemperature">K; NaN if the point is still heating when the solution ends.</param>
/// <param name="CoolingTime">From the last fall through 800 °C to the next through 500 °C, s.</param>
/// <param name="EndsHot">Whether the point passed 800 °C but is still above 500 °C when the solution ends.</param>
internal sealed record CycleReading(double PeakTemperature, double CoolingTime, bool EndsHot)
{
    /// <summary>800 °C and 500 °C.</summary>
    public const double Upper = 1073.15, Lower = 773.15;

    public static CycleReading None { get; } = new(double.NaN, double.NaN, false);

    public static CycleReading Of(ThermalCycle cycle)
    {
        List<double> times = [], temperatures = [];
        int top = 0;
        foreach (double time in cycle.Times)
        {
            if (cycle.TemperatureAt(time) is var temperature and not double.NaN)
            {
                times.Add(time);
                temperatures.Add(temperature);
                top = temperature > temperatures[top] ? times.Count - 1 : top;
            }
        }

        if (times.Count == 0)
        {
            return None;
        }

        bool stillHeating = top > 0 && top == times.Count - 1;
        (times[top], temperatures[top]) = Search.Maximum(
            cycle.TemperatureAt, times[Math.Max(top - 1, 0)], times[top], temperatures[top], times[Math.Min(top + 1, times.Count - 1)]);
        double peak = stillHeating ? double.NaN : temperatures[top];

        int lastHot = temperatures.FindLastIndex(temperature => temperature >= Upper);
        int firstCool = lastHot < 0 ? -1 : temperatures.FindIndex(lastHot, temperature => temperature < Lower);
        double Fall(int n, double level) =>
            Search.Crossing(cycle.TemperatureAt, level, times[n], temperatures[n], times[n + 1], temperatures[n + 1]);
        return firstCool < 0 ? new(peak, double.NaN, lastHot >= 0) : new(peak, Fall(firstCool - 1, Lower) - Fall(lastHot, Upper), false);
    }
}
