namespace FvWeld.Measurement;

/// <summary>
/// Searches along one coordinate of a positive field. An evaluation can cost a whole quadrature, so unlike a library's
/// root-finders these take the values already known, and they accept a point source's infinity.
/// </summary>
internal static class Search
{
    /// <summary>Farther than any weld reaches, m or s: it ends a search in a field without bounds.</summary>
    public const double Far = 1e3;

    /// <summary>Where <paramref name="field"/> passes <paramref name="level"/> between a hot point and a cold one.</summary>
    public static double Crossing(Func<double, double> field, double level, double hot, double atHot, double cold, double atCold)
    {
        // Heat decays about exponentially, so its logarithm is nearly straight, and two or three steps are enough.
        double Excess(double value) => Math.Log(Math.Max(value / level, 1e-9));
        double span = Math.Abs(cold - hot), gHot = Excess(atHot), gCold = Excess(atCold);
        double x0 = hot, g0 = gHot, x1 = cold, g1 = gCold, x2 = double.NaN, g2 = double.NaN;
        for (int step = 0; gHot > 0 && Math.Abs(cold - hot) > 1e-7 * span; step++)
        {
            double next = x0 * g1 * g2 / ((g0 - g1) * (g0 - g2)) + x1 * g0 * g2 / ((g1 - g0) * (g1 - g2))
                + x2 * g0 * g1 / ((g2 - g0) * (g2 - g1));
            if (step > 1 && Math.Abs(next - x0) < 2e-4 * span && Math.Abs(g0) < 1e-3 && (next - hot) * (next - cold) <= 0)
            {
                return next;
            }

            next = (next - hot) * (next - cold) < 0 ? next : hot + (cold - hot) * gHot / (gHot - gCold);
            next = (next - hot) * (next - cold) < 0 && (step < 5 || step % 2 == 0) ? next : (hot + cold) / 2;
            if (next == hot || next == cold)
            {
                break;
            }

            (x2, g2, x1, g1, x0, g0) = (x1, g1, x0, g0, next, Excess(field(next)));
            (hot, gHot, cold, gCold) = g0 >= 0 ? (x0, g0, cold, gCold) : (hot, gHot, x0, g0);
        }

        return hot;
    }

    /// <summary>The first crossing on the way from a hot point to <paramref name="limit"/>, or the limit if it is still hot.</summary>
    public static double March(Func<double, double> field, double level, double from, double atFrom, double step, double limit)
    {
        for (; from != limit; step *= 2)
        {
            double next = limit > from ? Math.Min(from + step, limit) : Math.Max(from - step, limit), atNext = field(next);
            if (!(atNext >= level))
            {
                return Crossing(field, level, from, atFrom, next, atNext);
            }

            (from, atFrom) = (next, atNext);
        }

        return limit;
    }

    /// <summary>The top of the hump that holds <paramref name="best"/>, by golden section. NaN counts as low.</summary>
    public static (double At, double Value) Maximum(Func<double, double> field, double low, double best, double atBest, double high)
    {
        const double Golden = 0.3819660112501051;
        for (int step = 0; step < 20 && double.IsFinite(atBest); step++)
        {
            double next = best + Golden * (high - best > best - low ? high - best : low - best), atNext = field(next);
            if (atNext > atBest)
            {
                (best, atBest, next) = (next, atNext, best);
            }

            (low, high) = next < best ? (next, high) : (low, next);
        }

        return (best, atBest);
    }
}
