using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>The torch's legs in the flat body. A quasi-steady weld is one leg that passes x = 0 at t = 0 and never started.</summary>
internal sealed class Route
{
    /// <summary>Headings, in rad, and speeds, as a share, that differ by less than this differ by rounding.</summary>
    private const double Alike = 1e-9;

    /// <summary>Up to this many legs, summing them all at every time is the fastest way.</summary>
    private const int FewLegs = 16;

    public Route(WeldCase weld, double stretch)
    {
        IsSteady = weld.Path is null;
        if (weld.Path is { } path)
        {
            Legs = Stretched(Joined(new Trajectory(weld, path).Legs), stretch);
            Weave = path.Weave is { Amplitude: > 0 } weave ? weave with { Amplitude = weave.Amplitude * stretch } : null;

            // A weave starts afresh with each move, so under one no two moves are joined.
            Line = Weave is null ? Legs : Stretched(Trajectory.Route(weld, path), stretch);
        }
        else
        {
            Line = Legs =
                [new(0, double.PositiveInfinity, 0, weld.Process.Offset * stretch, weld.Process.TravelSpeed, 0, 0, weld.SourcePower)];
        }

        double[] durations = Array.ConvertAll(Legs, leg => leg.End - leg.Start);
        Array.Sort(durations);
        UsualDuration = durations[durations.Length / 2];
    }

    public bool IsSteady { get; }

    public Leg[] Legs { get; }

    /// <summary>The legs without the weave.</summary>
    public Leg[] Line { get; }

    public Weave? Weave { get; }

    public double End => Legs[^1].End;

    /// <summary>The median of the legs' durations, s.</summary>
    public double UsualDuration { get; }

    /// <summary>Whether <see cref="OldHeat"/> saves time.</summary>
    public bool HasManyLegs => Legs.Length > FewLegs;

    /// <summary>The least and greatest x and y of the torch; a quasi-steady one stays at x = 0.</summary>
    public (double MinX, double MaxX, double MinY, double MaxY) Bounds
    {
        get
        {
            double minX = Legs[0].X, maxX = minX, minY = Legs[0].Y, maxY = minY;
            foreach (var leg in IsSteady ? [] : Legs)
            {
                var (x, y) = leg.PositionAt(leg.End);
                (minX, maxX, minY, maxY) = (Math.Min(minX, x), Math.Max(maxX, x), Math.Min(minY, y), Math.Max(maxY, y));
            }

            return (minX, maxX, minY, maxY);
        }
    }

    /// <summary>When, within a leg, the torch is nearest to a point.</summary>
    public double Passing(in Leg leg, double x, double y)
    {
        double delay = leg.Speed > 0 ? leg.DelayTo(x, y) : double.MaxValue;
        return IsSteady ? delay : leg.Start + Math.Clamp(delay, 0, leg.End - leg.Start);
    }

    /// <summary>The last leg that started before a time; −1 if none did.</summary>
    public int LegAt(double time)
    {
        int low = IsSteady ? 0 : -1, high = Legs.Length;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = Legs[middle].Start < time ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Where the torch is, or last was, and whether its arc burns.</summary>
    public (double X, double Y, bool Burning) TorchAt(double time)
    {
        int n = LegAt(time);
        ref readonly var leg = ref Legs[Math.Max(n, 0)];
        var (x, y) = leg.PositionAt(n < 0 ? 0 : Math.Min(time, leg.End));
        return (x, y, n >= 0 && time <= leg.End && leg.Power > 0);
    }

    /// <summary>Makes one leg of each run in which nothing changes.</summary>
    private static List<Leg> Joined(IReadOnlyList<Leg> legs)
    {
        var joined = new List<Leg>();
        foreach (var leg in legs)
        {
            if (joined.Count > 0 && Continues(joined[^1], leg))
            {
                joined[^1] = joined[^1] with { End = leg.End };
            }
            else
            {
                joined.Add(leg);
            }
        }

        return joined;
    }

    private static bool Continues(in Leg earlier, in Leg later)
    {
        var (x, y) = earlier.PositionAt(later.Start);
        double slack = Alike * earlier.Speed;
        return later.Power == earlier.Power
            && Math.Abs(later.Heading - earlier.Heading) <= Alike
            && double.Hypot(later.VelocityX - earlier.VelocityX, later.VelocityY - earlier.VelocityY) <= slack
            && double.Hypot(later.X - x, later.Y - y) <= slack * (later.Start - earlier.Start);
    }

    private static Leg[] Stretched(List<Leg> legs, double stretch)
    {
        var stretched = new Leg[legs.Count];
        for (int n = 0; n < stretched.Length; n++)
        {
            stretched[n] = legs[n] with { Y = legs[n].Y * stretch, VelocityY = legs[n].VelocityY * stretch };
        }

        return stretched;
    }
}
