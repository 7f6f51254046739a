namespace FvWeld.Metallurgy;

/// <summary>Turns a cycle's samples into ramps that are short enough to be straight, and carries on a cycle that ends hot.</summary>
internal static class CycleRamps
{
    // K. Over so short a fall a cooling curve is straight.
    private const double TallestRamp = 30;

    // Beyond this many ramps between two samples, the temperatures are not a metal's.
    private const int MostRamps = 100;

    // A tail's shape is read from two spans, in each of which the excess over the rest temperature falls by this ratio.
    private const double TailSpan = 1.1;

    // A tail never reaches the rest temperature. It ends this far above it, K.
    private const double NearRest = 20;

    // The excess falls as t^(−1/m): m is 1 in a thick plate, 2 in a thin one, and 0 for an exponential.
    private const double SlowestTail = 2;

    /// <summary>Follows the samples. Nothing happens under <paramref name="floor"/>, so no care is spent there.</summary>
    public static void Follow(ref Transformation point, ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double floor)
    {
        for (int n = 1; n < times.Length; n++)
        {
            double from = temperatures[n - 1], to = temperatures[n], duration = times[n] - times[n - 1], fall = from - to;
            if (from <= floor && to <= floor && !point.HasAustenite)
            {
                continue;
            }

            // A monotone cubic, with its slopes as multiples of the chord's. Where the fall starts or ends, it has no curvature.
            var (ramps, step, first, last) = (1, 1.0, 1.0, 1.0);
            if (fall > TallestRamp && from > floor && duration > 0)
            {
                first = n > 1 ? Slope(fall, duration, temperatures[n - 2] - from, times[n - 1] - times[n - 2]) : 0;
                last = n + 1 < times.Length ? Slope(fall, duration, to - temperatures[n + 1], times[n + 1] - times[n]) : 0;
                (first, last) = (first > 0 ? first : last > 0 ? (3 - last) / 2 : 1, last > 0 ? last : first > 0 ? (3 - first) / 2 : 1);
                ramps = (int)Math.Min(fall / TallestRamp + 1, MostRamps);
                step = 1.0 / ramps;
            }

            double start = from;
            for (int ramp = 1; ramp <= ramps; ramp++)
            {
                double s = ramp * step;
                double end = ramp == ramps ? to : from - fall * s * (first + s * (3 - 2 * first - last + s * (first + last - 2)));
                point.Ramp(start, end, duration * step);
                start = end;
            }
        }
    }

    /// <summary>Goes on from the last sample to <paramref name="floor"/>, by the power law that the last fall follows.</summary>
    public static void CarryOn(
        ref Transformation point, ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double floor, double rest)
    {
        double temperature = temperatures[^1], end = Math.Max(floor, rest + NearRest);
        if (temperature <= end)
        {
            return;
        }

        var (timeConstant, slowing) = Tail(times, temperatures, rest);
        int ramps = (int)Math.Min((temperature - end) / TallestRamp + 2, MostRamps);
        double logStep = Math.Log((temperature - rest) / (end - rest)) / ramps;
        double shrink = Math.Exp(-logStep), stretch = Math.Exp(slowing * logStep), duration = timeConstant * logStep * Math.Sqrt(stretch);
        for (int ramp = 0; ramp < ramps; ramp++)
        {
            double next = rest + (temperature - rest) * shrink;
            point.Ramp(temperature, next, duration);
            (temperature, duration) = (next, duration * stretch);
        }
    }

    /// <summary>Fritsch and Butland's slope between two falls, over the first one's chord; 0 if the other is no fall.</summary>
    private static double Slope(double fall, double duration, double otherFall, double otherDuration) =>
        otherFall <= 0 || otherDuration <= 0 ? 0 : 3 * (duration + otherDuration)
            / (duration + 2 * otherDuration + (2 * duration + otherDuration) * fall * otherDuration / (duration * otherFall));

    /// <summary>The time constant −dt/d ln(T − rest) at the last sample, and the m by which it grows as (T − rest)^−m.</summary>
    private static (double TimeConstant, double Slowing) Tail(ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double rest)
    {
        int last = times.Length - 1, middle = SpanStart(temperatures, last, rest), first = SpanStart(temperatures, middle, rest);
        if (middle == last)
        {
            // It has not begun to cool, and its own length is the only scale of time.
            return (Math.Max(times[last] - times[0], 1), 1);
        }

        double lateFall = Math.Log((temperatures[middle] - rest) / (temperatures[last] - rest));
        double late = (times[last] - times[middle]) / lateFall, slowing = 1;
        if (first < middle && times[middle] > times[first] && late > 0)
        {
            double earlyFall = Math.Log((temperatures[first] - rest) / (temperatures[middle] - rest));
            double early = (times[middle] - times[first]) / earlyFall;
            slowing = Math.Clamp(2 * Math.Log(late / early) / (earlyFall + lateFall), 0, SlowestTail);
        }

        return (late * Math.Exp(slowing * lateFall / 2), slowing);
    }

    /// <summary>The last sample before one that is a span hotter, or else the hottest of those since the metal was a span cooler.</summary>
    private static int SpanStart(ReadOnlySpan<double> temperatures, int end, double rest)
    {
        double excess = temperatures[end] - rest;
        int hottest = end;
        for (int n = end - 1; n >= 0 && temperatures[hottest] - rest < TailSpan * excess; n--)
        {
            if (temperatures[n] - rest < excess / TailSpan)
            {
                break;
            }

            hottest = temperatures[n] > temperatures[hottest] ? n : hottest;
        }

        return hottest;
    }
}
