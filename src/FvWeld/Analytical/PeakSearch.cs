namespace FvWeld.Analytical;

/// <summary>Finds the greatest value of a point's temperature rise over time.</summary>
internal static class PeakSearch
{
    /// <summary>A time this near the peak, as a share of the peak's width, gives its height to about 1e-7.</summary>
    private const double Tolerance = 1e-4;

    private const double Golden = 0.381966011250105;

    // Each stride of a climb is this much longer than the last. The counts only end a search on a cycle without a hump.
    private const double Stride = 1.6;
    private const int MostStrides = 60, MostRounds = 40;

    // A rise that grows by less than this share is rounding, not warming.
    private const double Rounding = 1e-8;

    // In tolerances: a parabola is trusted once its samples are this close, and a bracket this narrow cannot be split further.
    private const double Close = 1000, Narrowest = 0.01;

    /// <summary>For a cycle with one hump, near <paramref name="guess"/> and about <paramref name="width"/> wide.</summary>
    public static double Climb(Func<double, double> riseAt, double guess, double width)
    {
        Sample before = Take(riseAt, guess - width / 4), best = Take(riseAt, guess), after = Take(riseAt, guess + width / 4);
        for (int step = 0; step < MostStrides && (before.Rise > best.Rise || after.Rise > best.Rise); step++)
        {
            (before, best, after) = after.Rise > before.Rise
                ? (best, after, Take(riseAt, after.Time + Stride * (after.Time - best.Time)))
                : (Take(riseAt, before.Time - Stride * (best.Time - before.Time)), before, best);
        }

        return Refine(riseAt, before, best, after);
    }

    /// <summary>For any cycle: follows it to its end, and refines the humps that could be the highest.</summary>
    public static double Scan(PointRise point, Timeline timeline)
    {
        var samples = new List<Sample> { new(timeline.Time, point.At(timeline.Time, spacing: 0)) };
        double highest = samples[0].Rise;
        while (samples.Count < 3 || (!timeline.IsOver && !(timeline.HasSettled && samples[^1].Rise <= samples[^2].Rise * (1 + Rounding))))
        {
            timeline.Advance();
            samples.Add(new(timeline.Time, point.At(timeline.Time, timeline.Time - samples[^1].Time)));
            highest = Math.Max(highest, samples[^1].Rise);
        }

        double peak = highest;
        for (int n = 1; n < samples.Count - 1; n++)
        {
            // Between its neighbours a hump rises above its highest sample by less than it falls to the lower of them.
            double rise = samples[n].Rise, lower = Math.Min(samples[n - 1].Rise, samples[n + 1].Rise);
            if (rise > samples[n - 1].Rise && rise >= samples[n + 1].Rise && 2 * rise - lower > peak)
            {
                double spacing = samples[n].Time - samples[n - 1].Time;
                peak = Math.Max(peak, Refine(time => point.At(time, spacing), samples[n - 1], samples[n], samples[n + 1]));
            }
        }

        return peak;
    }

    /// <summary>Parabolas through the three highest samples, kept inside the bracket by golden sections.</summary>
    private static double Refine(Func<double, double> riseAt, Sample before, Sample best, Sample after)
    {
        double from = before.Time, to = after.Time, tolerance = Tolerance * (to - from), lastStep = to - from, stepBefore = lastStep;
        var (second, third) = before.Rise > after.Rise ? (before, after) : (after, before);
        for (int round = 0; round < MostRounds && best.Rise > third.Rise && to - from > Narrowest * tolerance; round++)
        {
            double a = second.Time - best.Time, b = third.Time - best.Time, fallA = best.Rise - second.Rise, fallB = best.Rise - third.Rise;
            double step = (a * a * fallB - b * b * fallA) / (2 * (a * fallB - b * fallA));
            if (round > 1 && Math.Abs(step) < tolerance && Math.Abs(b) < Close * tolerance)
            {
                break;
            }

            if (!(best.Time + step > from && best.Time + step < to && Math.Abs(step) < Math.Abs(stepBefore) / 2))
            {
                step = Golden * (to - best.Time > best.Time - from ? to - best.Time : from - best.Time);
            }

            step = Math.Abs(step) < tolerance && to - from > 8 * tolerance ? Math.CopySign(tolerance, from + to - 2 * best.Time) : step;
            (stepBefore, lastStep) = (lastStep, step);
            var next = Take(riseAt, best.Time + step);
            if (next.Rise > best.Rise)
            {
                (from, to) = step > 0 ? (best.Time, to) : (from, best.Time);
                (best, second, third) = (next, best, second);
            }
            else
            {
                (from, to) = step > 0 ? (from, next.Time) : (next.Time, to);
                (second, third) = next.Rise > second.Rise ? (next, second) : next.Rise > third.Rise ? (second, next) : (second, third);
            }
        }

        return best.Rise;
    }

    private static Sample Take(Func<double, double> riseAt, double time) => new(time, riseAt(time));

    private sealed record Sample(double Time, double Rise);
}
