using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A measured curve, and the steel that it leaves.</summary>
internal sealed record CurveResult(RecordedCurve Curve, Microstructure Cold);

/// <summary>A thermal cycle as samples, which may be noisy: finite temperatures (K) at times (s) that do not fall.</summary>
internal sealed record RecordedCurve(string Name, double[] Times, double[] Temperatures)
{
    // More than a thermocouple's noise, K.
    private const double Noise = 50;

    public double Peak => Temperatures.Max();

    /// <summary>Of the last fall, s, or NaN. It is the time spent between 800 and 500 °C, which noise does not bias.</summary>
    public double CoolingTime
    {
        get
        {
            int first = Array.FindLastIndex(Temperatures, temperature => temperature >= CoolingRange.Upper);
            int last = first < 0 ? -1 : Array.FindIndex(Temperatures, first, temperature => temperature <= CoolingRange.Lower);
            if (last < 0)
            {
                return double.NaN;
            }

            // Widen the span over the samples that noise may have carried across either end.
            var (hot, cool) = (first, last);
            for (int n = first; n >= 0 && Math.Abs(Temperatures[n] - CoolingRange.Upper) < Noise; n--)
            {
                hot = n > 0 && Temperatures[n - 1] >= CoolingRange.Upper + Noise ? n - 1 : hot;
            }

            for (int n = last; n < Times.Length && Math.Abs(Temperatures[n] - CoolingRange.Lower) < Noise; n++)
            {
                cool = n + 1 < Times.Length && Temperatures[n + 1] <= CoolingRange.Lower - Noise ? n + 1 : cool;
            }

            double time = 0;
            for (int n = hot; n < cool; n++)
            {
                var (low, high) = (Math.Min(Temperatures[n], Temperatures[n + 1]), Math.Max(Temperatures[n], Temperatures[n + 1]) + 1e-9);
                double inside = Math.Max(Math.Min(high, CoolingRange.Upper) - Math.Max(low, CoolingRange.Lower), 0);
                time += (Times[n + 1] - Times[n]) * inside / (high - low);
            }

            return time;
        }
    }

    /// <summary>What the curve makes of a steel as delivered. One that ends hot is carried on towards <paramref name="rest"/>.</summary>
    public CurveResult On(Steel steel, double rest, List<string> warnings)
    {
        var curve = WithoutSpikes();
        void Warn(bool applies, FormattableString text) => warnings.AddRange(applies ? [$"The record \"{Name}\" {Invariant(text)}"] : []);
        double peak = curve.Peak, first = curve.Temperatures[0], last = curve.Temperatures[^1];
        Warn(curve.Times.Length < Times.Length, $"has spikes of one reading, which are left out: {Times.Length - curve.Times.Length}.");
        Warn(last > (peak > steel.Ac1 ? steel.MartensiteStart : steel.LowestTempering),
            $"ends hot, at {last:0} K, before the steel has stopped changing. The rest of its cooling is extrapolated.");
        Warn(peak <= steel.Ac1, $"stays under Ac1, {steel.Ac1:0} K, so its phases are only those assumed for the steel as delivered.");
        Warn(first > steel.Ac1 && first > peak - Noise && steel.Growth is not null,
            $"starts hot, at {first:0} K. Any growth of the grains before that is missed: give material.grain_size.");
        Warn(first > steel.Ac1 && peak < steel.Ac3, $"starts between Ac1 and Ac3, so only a part of the steel is taken to be austenite.");
        return new(curve, steel.After(steel.AsDelivered, curve.Times, curve.Temperatures, rest));
    }

    /// <summary>An arc throws single readings far off. A true peak differs from them in that its flanks are steep too.</summary>
    private RecordedCurve WithoutSpikes()
    {
        bool IsSpike(int n)
        {
            double[] t = Temperatures;
            double rise = t[n] - t[n - 1], fall = t[n] - t[n + 1], jump = Math.Min(Math.Abs(rise), Math.Abs(fall));
            double around = Math.Abs(t[n - 1] - t[n - 2]) + Math.Abs(t[n + 1] - t[n - 1]) + Math.Abs(t[n + 2] - t[n + 1]);
            return rise * fall > 0 && jump > Noise && around < jump;
        }

        int[] kept = [.. Enumerable.Range(0, Times.Length).Where(n => n < 2 || n >= Times.Length - 2 || !IsSpike(n))];
        return new(Name, Array.ConvertAll(kept, n => Times[n]), Array.ConvertAll(kept, n => Temperatures[n]));
    }
}
