namespace FvWeld.Measurement;

/// <summary>
/// A field along a line, sampled outwards from the arc only as far as it is asked: evenly within the source's reach, where it
/// may have several humps, then in growing steps.
/// </summary>
internal sealed class LineScan(Func<double, double> field, double centre, double reach, double low, double high, bool even)
{
    private const int EvenSteps = 4;

    // Outwards from the centre, which both lists start with.
    private readonly List<Sample> above = [], below = [];
    private Sample? summit;

    /// <summary>The highest point.</summary>
    public Sample Summit => summit ??= FindSummit();

    /// <summary>The outermost crossings of a level, or the line's ends where it is hot there; null if nothing is that hot.</summary>
    public (double Low, double High)? Span(double level)
    {
        var hot = HotPoints(level);
        if (hot.Count == 0)
        {
            return null;
        }

        double upper = Outward(hot[^1], +1, level);
        return (even ? 2 * centre - upper : Outward(hot[0], -1, level), upper);
    }

    /// <summary>The samples at or above a level, in order; the summit alone if only it is that hot.</summary>
    public List<Sample> HotPoints(double level)
    {
        var hot = new List<Sample>();
        for (int n = End(-1, level), last = End(+1, level); n <= last; n++)
        {
            if (Value(n) >= level)
            {
                hot.Add(new(Position(n), Value(n)));
            }
        }

        if (hot.Count == 0 && Summit.Value >= level)
        {
            hot.Add(Summit);
        }

        return hot;
    }

    private double Outward(Sample hot, int side, double level)
    {
        int n = End(side, level);
        while (n != End(-side, level) && side * (Position(n - side) - hot.At) > 0)
        {
            n -= side;
        }

        return Position(n) == hot.At ? hot.At : Search.Crossing(field, level, hot.At, hot.Value, Position(n), Value(n));
    }

    private Sample FindSummit()
    {
        int first = End(-1, double.PositiveInfinity), last = End(+1, double.PositiveInfinity), best = 0;
        for (int n = first; n <= last; n++)
        {
            best = Value(n) > Value(best) ? n : best;
        }

        var (at, value) = Search.Maximum(field, Position(best - 1), Position(best), Value(best), Position(best + 1));
        return new(even ? centre + Math.Abs(at - centre) : at, value);
    }

    /// <summary>The first sample past the reach that is cold and falling, or the one at the line's end.</summary>
    private int End(int side, double level)
    {
        int n = 0;
        while (Position(n) != (side > 0 ? high : low) && (side * n < EvenSteps || Value(n) >= level || Value(n) > Value(n - side)))
        {
            n += side;
        }

        return n;
    }

    private double Position(int n) => Math.Clamp(
        centre + reach * (Math.Abs(n) <= EvenSteps ? (double)n / EvenSteps : Math.Sign(n) * Math.Pow(1.5, Math.Abs(n) - EvenSteps)),
        low, high);

    private double Value(int n)
    {
        var (side, samples) = n < 0 && !even ? (-1, below) : (1, above);
        while (samples.Count <= Math.Abs(n))
        {
            double at = Position(side * samples.Count);
            samples.Add(new(at, field(at)));
        }

        return samples[Math.Abs(n)].Value;
    }
}

/// <summary>A field's value at a place on a line.</summary>
internal sealed record Sample(double At, double Value);
