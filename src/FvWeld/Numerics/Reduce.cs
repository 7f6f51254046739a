namespace FvWeld.Numerics;

/// <summary>
/// Sums and extremes on the path of every solve. LINQ's, over numbers, would be compiled anew at each start, at 2 ms apiece.
/// </summary>
internal static class Reduce
{
    public static double Total(this double[] values)
    {
        double total = 0;
        foreach (double value in values)
        {
            total += value;
        }

        return total;
    }

    /// <summary>The greatest value, or <paramref name="least"/> if that is greater.</summary>
    public static double Greatest(this double[] values, double least = 0)
    {
        foreach (double value in values)
        {
            least = Math.Max(least, value);
        }

        return least;
    }

    public static double Total<T>(this IReadOnlyList<T> items, Func<T, double> value)
        where T : class => Map(items, value).Total();

    public static double Greatest<T>(this IReadOnlyList<T> items, Func<T, double> value, double least = 0)
        where T : class => Map(items, value).Greatest(least);

    public static double Least<T>(this IReadOnlyList<T> items, Func<T, double> value)
        where T : class => -items.Greatest(item => -value(item), double.NegativeInfinity);

    private static double[] Map<T>(IReadOnlyList<T> items, Func<T, double> value)
        where T : class
    {
        var values = new double[items.Count];
        for (int n = 0; n < values.Length; n++)
        {
            values[n] = value(items[n]);
        }

        return values;
    }
}
