namespace FvWeld.Model;

/// <summary>
/// A stretch of time in which the torch has one velocity and one power. <paramref name="Heading"/> is the angle from +x
/// towards +y to which the source's front points; a weave does not turn it.
/// </summary>
internal readonly record struct Leg(
    double Start, double End, double X, double Y, double VelocityX, double VelocityY, double Heading, double Power)
{
    public double Speed => Math.Sqrt(VelocityX * VelocityX + VelocityY * VelocityY);

    public (double X, double Y) PositionAt(double time) => (X + VelocityX * (time - Start), Y + VelocityY * (time - Start));

    /// <summary>How long after its start a moving torch is abreast of a point. That may be outside the leg.</summary>
    public double DelayTo(double x, double y) => ((x - X) * VelocityX + (y - Y) * VelocityY) / (Speed * Speed);
}

/// <summary>Where and when a path's weld is measured: halfway along the length welded, on the line about which it weaves.</summary>
internal readonly record struct MidLength(double Time, double X, double Y, double Heading);

/// <summary>A path as legs of constant velocity, with the process's offset and the weave worked in.</summary>
internal sealed class Trajectory
{
    public Trajectory(WeldCase weld, WeldPath path)
    {
        var route = Route(weld, path);
        Middle = MiddleOf(route);
        Legs = path.Weave is { Amplitude: > 0 } weave ? [.. route.SelectMany(leg => Zigzag(leg, weave))] : route;
    }

    /// <summary>In order, without gaps from t = 0, each of positive duration.</summary>
    public IReadOnlyList<Leg> Legs { get; }

    public MidLength Middle { get; }

    public double End => Legs[^1].End;

    /// <summary>The times after the start at which the power jumps, the arc's going out included.</summary>
    public IEnumerable<double> Switches() =>
        Legs.Where((leg, n) => leg.Power != (n + 1 < Legs.Count ? Legs[n + 1].Power : 0)).Select(leg => leg.End);

    /// <summary>When the burning torch is nearest to a point, and how near.</summary>
    public (double Time, double Distance) Nearest(double x, double y) => Legs.Where(leg => leg.Power > 0).Select(leg =>
    {
        double delay = leg.Speed > 0 ? leg.DelayTo(x, y) : 0;
        double time = Math.Clamp(leg.Start + delay, leg.Start, leg.End);
        return (Time: time, Distance: double.Hypot(x - leg.PositionAt(time).X, y - leg.PositionAt(time).Y));
    }).MinBy(passing => passing.Distance);

    /// <summary>The legs without the weave.</summary>
    public static List<Leg> Route(WeldCase weld, WeldPath path)
    {
        var legs = new List<Leg>();
        double time = 0, x = 0, y = 0, heading = 0, offset = weld.Process.Offset, usualPower = weld.SourcePower;
        foreach (var segment in path.Segments)
        {
            double dx = (segment.X ?? x) - x, dy = (segment.Y ?? y) - y;
            double duration = double.Hypot(dx, dy) / (segment.Speed ?? weld.Process.TravelSpeed);
            double power = segment.ArcOn ? segment.Power ?? usualPower : 0;
            if (time + duration > time)
            {
                heading = Math.Atan2(dy, dx);
                legs.Add(new(time, time += duration, x, y + offset, dx / duration, dy / duration, heading, power));
                (x, y) = (x + dx, y + dy);
            }

            if (time + segment.Dwell > time)
            {
                legs.Add(new(time, time += segment.Dwell, x, y + offset, 0, 0, heading, power));
            }
        }

        return legs;
    }

    /// <summary>The means over the time in which the arc moves; null if it never does, or if no segment has its own.</summary>
    public static (double Power, double Speed)? MeanMove(WeldCase weld)
    {
        if (weld.Path is not { } path || !path.Segments.Any(segment => segment.Speed is not null || segment.Power is not null))
        {
            return null;
        }

        var moves = Route(weld, path).FindAll(leg => leg.Power > 0 && leg.Speed > 0);
        double Mean(Func<Leg, double> value) => moves.Sum(leg => value(leg) * (leg.End - leg.Start)) / moves.Sum(leg => leg.End - leg.Start);
        return moves.Count > 0 ? (Mean(leg => leg.Power), Mean(leg => leg.Speed)) : null;
    }

    private static MidLength MiddleOf(List<Leg> route)
    {
        var burning = route.FindAll(leg => leg.Power > 0);
        double remaining = burning.Sum(leg => leg.Speed * (leg.End - leg.Start)) / 2;
        foreach (var leg in burning.Where(leg => leg.Speed > 0))
        {
            double time = leg.Start + remaining / leg.Speed;
            if (time <= leg.End * (1 + 1e-12))
            {
                var (x, y) = leg.PositionAt(time);
                return new(Math.Min(time, leg.End), x, y, leg.Heading);
            }

            remaining -= leg.Speed * (leg.End - leg.Start);
        }

        // A spot weld is measured as its arc goes out.
        return new(burning[^1].End, burning[^1].X, burning[^1].Y, burning[^1].Heading);
    }

    private static IEnumerable<Leg> Zigzag(Leg leg, Weave weave)
    {
        if (leg.Power == 0 || (leg.VelocityX == 0 && leg.VelocityY == 0))
        {
            yield return leg;
            yield break;
        }

        var (sin, cos) = Math.SinCos(leg.Heading);
        double start = leg.Start, aside = 0, rate = 4 * weave.Amplitude * weave.Frequency;
        for (int turn = 0; start < leg.End; turn++, rate = -rate)
        {
            double end = Math.Min(leg.Start + (2 * turn + 1) / (4 * weave.Frequency), leg.End);
            var (x, y) = leg.PositionAt(start);
            yield return new(start, end, x - aside * sin, y + aside * cos, leg.VelocityX - rate * sin, leg.VelocityY + rate * cos,
                leg.Heading, leg.Power);
            aside += rate * (end - start);
            start = end;
        }
    }
}
