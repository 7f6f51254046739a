using System.Runtime.CompilerServices;
using FvWeld.Numerics;

namespace FvWeld.Metallurgy;

/// <summary>A rate that depends on temperature, kept as its integral, so that its mean over a ramp costs two look-ups.</summary>
internal sealed class RateTable
{
    // About 2 to 5 K each.
    private const int Cells = 160;

    private readonly double[] integral = new double[Cells + 1];
    private readonly double low, high, cellsPerKelvin, above;

    /// <summary>The rate is 0 under <paramref name="low"/>. Over <paramref name="high"/> it keeps its value there.</summary>
    public RateTable(double low, double high, Func<double, double> rate)
    {
        (this.low, this.high, above) = (low, Math.Max(high, low), high > low ? rate(high) : 0);
        cellsPerKelvin = high > low ? Cells / (high - low) : 0;
        for (int n = 0; n < Cells && high > low; n++)
        {
            integral[n + 1] = integral[n] + rate(low + (n + 0.5) / cellsPerKelvin) / cellsPerKelvin;
        }
    }

    /// <summary>The mean while the temperature goes evenly between two values, of which the first is less.</summary>
    [MethodImpl(Jit.Inline)]
    public double Mean(double cooler, double hotter) =>
        hotter <= low ? 0 : cooler >= high ? above : (IntegralTo(hotter) - IntegralTo(cooler)) / (hotter - cooler);

    [MethodImpl(Jit.Inline)]
    private double IntegralTo(double temperature)
    {
        if (temperature >= high)
        {
            return integral[Cells] + above * (temperature - high);
        }

        double place = temperature > low ? (temperature - low) * cellsPerKelvin : 0;
        int cell = Math.Min(double.ConvertToIntegerNative<int>(place), Cells - 1);
        return integral[cell] + (place - cell) * (integral[cell + 1] - integral[cell]);
    }
}
