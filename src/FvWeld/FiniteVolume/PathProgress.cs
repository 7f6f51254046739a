using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>The share of a transient's steps that are done, by a rough count of those that each leg takes.</summary>
internal sealed class PathProgress
{
    // About how many steps follow a jump in the power, and how many the cooling takes.
    private const double StepsAfterJump = 10, CoolingSteps = 40;
    private readonly double[] times, stepsBy;

    /// <summary>For a torch that moves about one <paramref name="cell"/> in a step.</summary>
    public PathProgress(Trajectory path, double cell)
    {
        times = [0, .. path.Legs.Select(leg => leg.End)];
        stepsBy = new double[times.Length];
        for (int n = 0; n < path.Legs.Count; n++)
        {
            var leg = path.Legs[n];
            double heated = leg.Power > 0 ? leg.Speed * (leg.End - leg.Start) : 0;
            bool jumps = n == 0 || leg.Power != path.Legs[n - 1].Power;
            stepsBy[n + 1] = stepsBy[n] + Math.Max(1, heated / cell) + (jumps ? StepsAfterJump : 0);
        }
    }

    public double At(double time)
    {
        var within = Lagrange.At(times, time, order: 2);
        double welding = within[0] * stepsBy[within.First] + within[1] * stepsBy[within.First + 1];
        double cooling = time > times[^1] ? CoolingSteps * (1 - times[^1] / time) : 0;
        return (welding + cooling) / (stepsBy[^1] + CoolingSteps);
    }
}
