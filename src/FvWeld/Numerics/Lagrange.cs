using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>The weights of polynomial interpolation through up to four neighbouring knots.</summary>
internal struct Lagrange
{
    private FourWeights weights;

    /// <summary>The first knot used.</summary>
    public int First { get; private set; }

    public int Count { get; private set; }

    public readonly double this[int n]
    {
        [MethodImpl(Jit.Inline)]
        get => weights[n];
    }

    /// <summary>The interval of rising knots that holds x, or the nearest one.</summary>
    public static int Interval(ReadOnlySpan<double> knots, double x)
    {
        int low = 0, high = knots.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = knots[middle] <= x ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The same, found by walking from an interval that is near it.</summary>
    [MethodImpl(Jit.Inline)]
    public static int IntervalNear(ReadOnlySpan<double> knots, double x, int guess)
    {
        int interval = Math.Min(guess, knots.Length - 2);
        while (interval > 0 && x < knots[interval])
        {
            interval--;
        }

        while (interval < knots.Length - 2 && x >= knots[interval + 1])
        {
            interval++;
        }

        return interval;
    }

    /// <summary>Weights at x, which is kept within the knots.</summary>
    public static Lagrange At(ReadOnlySpan<double> knots, double x, int order = 4) =>
        At(knots, x, Interval(knots, x), 0, knots.Length - 1, order);

    /// <summary>Weights at x in a known interval, from the knots <paramref name="lowest"/> to <paramref name="highest"/> only.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lagrange At(ReadOnlySpan<double> knots, double x, int interval, int lowest, int highest, int order = 4)
    {
        x = Math.Clamp(x, knots[lowest], knots[highest]);
        var result = new Lagrange { Count = Math.Min(order, highest - lowest + 1) };
        result.First = Math.Clamp(interval + 1 - result.Count / 2, lowest, highest + 1 - result.Count);
        result.Weigh(knots.Slice(result.First, result.Count), x);
        return result;
    }

    /// <summary>The cubic's weights at x in a known interval, from knots that span none of the rising <paramref name="corners"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lagrange Within(ReadOnlySpan<double> knots, int[] corners, double x, int interval)
    {
        int lowest = 0, highest = knots.Length - 1;
        foreach (int corner in corners)
        {
            (lowest, highest) = corner <= interval ? (corner, highest) : (lowest, Math.Min(highest, corner));
        }

        return At(knots, x, interval, lowest, highest);
    }

    /// <summary>The knot alone if x is one, or else the cubic's weights.</summary>
    public static Lagrange OnKnotOrAt(double[] knots, double x) =>
        Array.BinarySearch(knots, x) is >= 0 and int knot ? At(knots, x, knot, knot, knot) : At(knots, x);

    /// <summary>The polynomial's value, from a line of values at all the knots.</summary>
    public readonly double Of(Line<double> values)
    {
        double sum = 0;
        for (int n = 0; n < Count; n++)
        {
            sum += weights[n] * values[First + n];
        }

        return sum;
    }

    /// <summary>As <see cref="Of"/>, but not below the least value used: a cubic dips at the foot of a heat wave.</summary>
    public readonly double WithoutDip(Line<double> values)
    {
        double least = double.MaxValue;
        for (int n = 0; n < Count; n++)
        {
            least = double.MinNative(least, values[First + n]);
        }

        return double.MaxNative(Of(values), least);
    }

    private void Weigh(ReadOnlySpan<double> knots, double x)
    {
        if (knots is [var low, var high])
        {
            weights[0] = (x - high) / (low - high);
            weights[1] = (x - low) / (high - low);
            return;
        }

        if (knots is [var a, var b, var c, var d])
        {
            weights[0] = (x - b) * (x - c) * (x - d) / ((a - b) * (a - c) * (a - d));
            weights[1] = (x - a) * (x - c) * (x - d) / ((b - a) * (b - c) * (b - d));
            weights[2] = (x - a) * (x - b) * (x - d) / ((c - a) * (c - b) * (c - d));
            weights[3] = (x - a) * (x - b) * (x - c) / ((d - a) * (d - b) * (d - c));
            return;
        }

        for (int n = 0; n < knots.Length; n++)
        {
            double above = 1, below = 1;
            for (int m = 0; m < knots.Length; m++)
            {
                if (m != n)
                {
                    above *= x - knots[m];
                    below *= knots[n] - knots[m];
                }
            }

            weights[n] = above / below;
        }
    }

    [InlineArray(4)]
    private struct FourWeights
    {
        private double weight;
    }
}
