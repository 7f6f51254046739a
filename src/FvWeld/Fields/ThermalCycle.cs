namespace FvWeld.Fields;

/// <summary>The temperature of one point over time.</summary>
public sealed class ThermalCycle
{
    private readonly Func<double, double> temperatureAt;

    internal ThermalCycle(IReadOnlyList<double> times, Func<double, double> temperatureAt)
    {
        Times = times;
        this.temperatureAt = temperatureAt;
    }

    /// <summary>Of a point outside the solved domain.</summary>
    internal static ThermalCycle None { get; } = new([], _ => double.NaN);

    /// <summary>Rising times, s, close enough to draw the cycle and to bracket its peak and each crossing.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>
    /// The temperature in K at any time in s. NaN beyond the solved time, and while the point is in the air: before the filler
    /// reaches it, or as the arc's crater passes.
    /// </summary>
    public double TemperatureAt(double time) => temperatureAt(time);
}
