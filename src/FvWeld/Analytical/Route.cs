using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>The torch's legs in the flat body. A quasi-steady weld is one leg that passes x = 0 at t = 0 and never started.</summary>
internal sealed class Route
{
    public Route(WeldCase weld, double stretch)
    {
        IsSteady = weld.Path is null;
        if (weld.Path is { } path)
        {
            Legs = Stretched(new Trajectory(weld, path).Legs, stretch);
            Line = Stretched(Trajectory.Route(weld, path), stretch);
            Weave = path.Weave is { Amplitude: > 0 } weave ? weave with { Amplitude = weave.Amplitude * stretch } : null;
        }
        else
        {
            Line = Legs =
                [new(0, double.PositiveInfinity, 0, weld.Process.Offset * stretch, weld.Process.TravelSpeed, 0, 0, weld.SourcePower)];
        }
    }

    public bool IsSteady { get; }

    public Leg[] Legs { get; }

    /// <summary>The legs without the weave.</summary>
    public Leg[] Line { get; }

    public Weave? Weave { get; }

    public double End => Legs[^1].End;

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

    public static double SpeedOf(in Leg leg) => Math.Sqrt(leg.VelocityX * leg.VelocityX + leg.VelocityY * leg.VelocityY);

    /// <summary>When, within a leg, the torch is nearest to a point.</summary>
    public double Passing(in Leg leg, double x, double y)
    {
        double speed = SpeedOf(leg);
        double delay = speed > 0 ? ((x - leg.X) * leg.VelocityX + (y - leg.Y) * leg.VelocityY) / (speed * speed) : double.MaxValue;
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

    private static Leg[] Stretched(IReadOnlyList<Leg> legs, double stretch)
    {
        var stretched = new Leg[legs.Count];
        for (int n = 0; n < stretched.Length; n++)
        {
            stretched[n] = legs[n] with { Y = legs[n].Y * stretch, VelocityY = legs[n].VelocityY * stretch };
        }

        return stretched;
    }
}
