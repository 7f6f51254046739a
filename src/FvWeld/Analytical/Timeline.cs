using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>
/// Steps through time at the pace at which one point's temperature can change: finely while the torch is near, and in ever longer
/// steps as its heat ages. It stops at the end of each move and as the torch passes.
/// </summary>
internal sealed class Timeline
{
    /// <summary>How long after the weld a point is followed at most, s.</summary>
    private const double Horizon = 1e7;

    private readonly Route route;
    private readonly double x, y, depth, detail, diffusivity, pace, settled;

    /// <summary>The time in which the nearest heat so far spreads by its distance.</summary>
    private double calm = double.MaxValue;
    private int leg;

    /// <summary>
    /// Starts before the point feels the arc. Each step is the share <paramref name="pace"/> of the time in which things change.
    /// </summary>
    public Timeline(Superposition model, double detail, double x, double y, double depth, double pace)
    {
        (route, diffusivity) = (model.Route, model.Body.Diffusivity);
        (this.x, this.y, this.depth, this.detail, this.pace) = (x, y, depth, detail, pace);
        double farthest = model.Body.Edges.IsOpen ? 0 : model.Body.Edges.Gap;
        if (route.IsSteady)
        {
            double speed = route.Legs[0].VelocityX, aside = DistanceFrom((x, route.Legs[0].Y));
            Time = (x - aside - 4 * model.Arc.Shape.FrontSigma - 7 * diffusivity / speed) / speed;
            settled = x / speed + (farthest * farthest + aside * aside) / (2 * diffusivity);
            return;
        }

        foreach (var move in route.Line)
        {
            // One move's heat arrives in one wave; after several, the furthest may still be on its way.
            farthest = Math.Max(farthest, route.Line.Length > 1 ? DistanceFrom((move.X, move.Y)) : 0);
            farthest = Math.Max(farthest, DistanceFrom(move.PositionAt(route.Passing(move, x, y))));
        }

        settled = route.End + farthest * farthest / (2 * diffusivity);
    }

    public double Time { get; private set; }

    /// <summary>Whether all the heat that is coming has had time to arrive.</summary>
    public bool HasSettled => Time > settled;

    public bool IsOver => Time > settled + Horizon;

    public void Advance()
    {
        while (leg < route.Line.Length && Time >= route.Line[leg].End)
        {
            leg++;
        }

        double step, stop = double.MaxValue;
        if (leg == route.Line.Length)
        {
            step = pace * calm;
        }
        else
        {
            ref readonly var move = ref route.Line[leg];
            double passing = route.Passing(move, x, y);
            stop = passing > Time ? passing : move.End;
            step = move.Power > 0 ? StepWhileBurning(move) : pace * calm;
        }

        double next = Math.Min(Math.Max(Time + step, Math.BitIncrement(Time)), stop);
        calm += next - Time;
        Time = next;
    }

    private double StepWhileBurning(in Leg move)
    {
        double speed = move.Speed, distance = DistanceFrom(move.PositionAt(Time)), transit = distance / speed;
        if (route.Weave is { } weave && speed > 0)
        {
            // A weave's ripple dies within a few times the depth to which one swing diffuses.
            var (torchX, torchY, _) = route.TorchAt(Time);
            bool ripples = distance < weave.Amplitude + 4 * detail + 3 * Math.Sqrt(diffusivity / weave.Frequency);
            distance = Math.Max(distance - weave.Amplitude, detail);
            double quarterPeriod = 1 / (4 * weave.Frequency), sideSpeed = weave.Amplitude / quarterPeriod;
            double swing = Math.Min(quarterPeriod, DistanceFrom((torchX, torchY)) / sideSpeed);
            transit = ripples ? Math.Min(distance / speed, swing) : distance / speed;
        }

        calm = Math.Min(calm, distance * distance / (6 * diffusivity));
        return pace * (route.IsSteady ? transit : Math.Min(transit, Math.Max(calm, Time - move.Start)));
    }

    private double DistanceFrom((double X, double Y) torch) =>
        Math.Max(Math.Sqrt((x - torch.X) * (x - torch.X) + (y - torch.Y) * (y - torch.Y) + depth * depth), detail);
}
