namespace FvWeld.Fields;

/// <summary>Room for one point's cycle at a time, for reading those of a whole section. All its temperatures are finite.</summary>
internal sealed class CycleSamples
{
    private double[] times = [], temperatures = [];
    private int count;

    /// <summary>Rising, s.</summary>
    public Span<double> Times => times.AsSpan(0, count);

    /// <summary>K.</summary>
    public Span<double> Temperatures => temperatures.AsSpan(0, count);

    /// <summary>In the field's own potential.</summary>
    public double PeakPotential { get; set; }

    /// <summary>Keeps the samples that it has, as far as there is room for them.</summary>
    public void Resize(int samples)
    {
        if (samples > times.Length)
        {
            Array.Resize(ref times, samples);
            Array.Resize(ref temperatures, samples);
        }

        count = samples;
    }

    /// <summary>Takes a cycle at its own times, without those at which it has no temperature.</summary>
    public void Read(ThermalCycle cycle)
    {
        Resize(cycle.Times.Count);
        int kept = 0;
        for (int n = 0; n < count; n++)
        {
            (times[kept], temperatures[kept]) = (cycle.Times[n], cycle.TemperatureAt(cycle.Times[n]));
            kept += double.IsFinite(temperatures[kept]) ? 1 : 0;
        }

        count = kept;
    }

    /// <summary>K; NaN without samples.</summary>
    public double Peak()
    {
        double peak = double.NaN;
        for (int n = 0; n < count; n++)
        {
            peak = peak > temperatures[n] ? peak : temperatures[n];
        }

        return peak;
    }

    /// <summary>From the last fall through one temperature to the next through a lower one, s; NaN if there is none.</summary>
    public double CoolingTime(double upper, double lower)
    {
        int hot = LastAtOrAbove(upper), cool = hot + 1;
        while (cool < count && temperatures[cool] >= lower)
        {
            cool++;
        }

        return hot < 0 || cool == count ? double.NaN : Fall(cool - 1, lower) - Fall(hot, upper);
    }

    /// <summary>When the cycle falls through a temperature for good, s; NaN if it does not.</summary>
    public double LastFall(double temperature) =>
        LastAtOrAbove(temperature) is >= 0 and var hot && hot + 1 < count ? Fall(hot, temperature) : double.NaN;

    private int LastAtOrAbove(double temperature)
    {
        int hot = count - 1;
        while (hot >= 0 && temperatures[hot] < temperature)
        {
            hot--;
        }

        return hot;
    }

    private double Fall(int n, double level) =>
        times[n] + (times[n + 1] - times[n]) * (temperatures[n] - level) / (temperatures[n] - temperatures[n + 1]);
}
