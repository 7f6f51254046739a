namespace FvWeld.Model;

/// <summary>A property as a function of temperature: straight between its points, constant beyond them.</summary>
public sealed class PropertyCurve
{
    private readonly double[] temperatures;
    private readonly double[] values;
    private readonly double[] integrals;

    /// <summary>Takes points of temperature (K) and value (SI), in any order.</summary>
    /// <exception cref="ArgumentException">There is no point, or a temperature is repeated.</exception>
    public PropertyCurve(IEnumerable<(double Temperature, double Value)> points)
    {
        (double Temperature, double Value)[] sorted = [.. points];
        temperatures = Array.ConvertAll(sorted, point => point.Temperature);
        values = Array.ConvertAll(sorted, point => point.Value);
        Array.Sort(temperatures, values);
        if (values.Length == 0)
        {
            throw new ArgumentException("A property curve needs at least one point.", nameof(points));
        }

        integrals = new double[values.Length];
        integrals[0] = values[0] * temperatures[0];
        for (int n = 1; n < values.Length; n++)
        {
            double step = temperatures[n] - temperatures[n - 1];
            integrals[n] = step > 0
                ? integrals[n - 1] + step * (values[n] + values[n - 1]) / 2
                : throw new ArgumentException(Invariant($"The temperature {temperatures[n]} K is repeated."), nameof(points));
        }
    }

    private PropertyCurve(double value) => (temperatures, values, integrals) = ([298], [value], [298 * value]);

    /// <summary>The points' temperatures, rising, K.</summary>
    public IReadOnlyList<double> Temperatures => temperatures;

    /// <summary>The points' values.</summary>
    public IReadOnlyList<double> Values => values;

    /// <summary>Whether the value is the same at every temperature.</summary>
    public bool IsConstant => Array.TrueForAll(values, value => value == values[0]);

    /// <summary>A constant.</summary>
    public static implicit operator PropertyCurve(double value) => new(value);

    /// <summary>The value at a temperature in K.</summary>
    public double At(double temperature)
    {
        int n = PointBelow(temperature);
        return n < 0 || n == values.Length - 1
            ? values[Math.Max(n, 0)]
            : values[n] + (values[n + 1] - values[n]) * (temperature - temperatures[n]) / (temperatures[n + 1] - temperatures[n]);
    }

    /// <summary>The integral from 0 K.</summary>
    internal double Integral(double temperature)
    {
        int n = PointBelow(temperature);
        return n < 0 ? values[0] * temperature : integrals[n] + (temperature - temperatures[n]) * (values[n] + At(temperature)) / 2;
    }

    internal double Mean(double from, double to) => IsConstant ? values[0] : (Integral(to) - Integral(from)) / (to - from);

    private int PointBelow(double temperature)
    {
        int found = temperatures.AsSpan().BinarySearch(temperature);
        return found >= 0 ? found : ~found - 1;
    }
}
