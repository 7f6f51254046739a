using FvWeld.Model;

namespace FvWeld.Mapping;

/// <summary>
/// Steps through a pass as fast as the nodes allow. A finite-element program draws a straight line from one time to the next, so a step
/// must hide no node's peak, and no history may stray far from that line. The last three times show which nodes may fail either test;
/// those are then read within the step.
/// </summary>
internal sealed class TimeChooser
{
    /// <summary>A history may leave the line by this many times the tolerance, as a share of the rise that melts the metal.</summary>
    public const double LineFactor = 5;

    // A node that is warmed by less, K, is held to the tolerance of one that is warmed by this much.
    private const double LeastRise = 10;

    // A node is read within a step if its bend suggests this share of the error that is allowed, or if a long step brings this share of its
    // rise.
    private const double Suspicious = 0.2, Steep = 0.25;

    // The arc moves at most this many half-widths of its pool in a step. A node that it passes is then still hot, however lonely.
    private const double LongestMove = 1;

    // The next step aims a little under the allowed error, and within these factors of the last.
    private const double Safety = 0.9, MostShrinking = 0.3, MostGrowth = 1.3;

    // A step is read at its quarters. The top of a parabola can hide between those by a quarter of what they show.
    private const int Parts = 4;
    private const double Unseen = 1.25;

    // The torch has turned, and peaks may be sharp, where its velocity changes by this angle's cosine or less.
    private const double SharpTurn = 0.9;

    private readonly NodeHistories histories;
    private readonly double tolerance, initial, meltingRise, shortest, longest;
    private readonly float cap;
    private readonly Trajectory? path;
    private readonly double[] corners;
    private readonly int[] all, suspects;
    private readonly float[] changes, within;
    private float[] now, next;
    private double lastStep;

    public TimeChooser(SolvedPass pass, NodeHistories histories, int nodes, double tolerance, double cap)
    {
        (this.histories, this.tolerance, this.cap) = (histories, tolerance, (float)cap);
        initial = pass.Weld.Process.InitialTemperature;
        meltingRise = pass.Weld.Material.Solidus - initial;
        double fastest = Math.Max(pass.Path?.Legs.Where(leg => leg.Power > 0).Max(leg => leg.Speed) ?? 0, pass.Speed);
        lastStep = shortest = histories.FinestMove * pass.Field.Detail / fastest;
        longest = Math.Max(LongestMove * pass.HeatedHalfWidth / fastest, shortest);
        path = pass.Path;
        corners = path is not null ? [.. path.Switches().Concat(Turns(path.Legs)).Order()] : [];
        (all, suspects) = ([.. Enumerable.Range(0, nodes)], new int[nodes]);
        (now, next, changes, within) = (new float[nodes], new float[nodes], new float[nodes], new float[nodes]);
    }

    /// <summary>The most by which a step was seen to miss a peak, as a share of that node's rise.</summary>
    public double MissedPeak { get; private set; }

    /// <summary>Gives out the nodes' temperatures from <paramref name="start"/>, when all are at the initial one, to the end.</summary>
    public void Play(double start, double arcEnd, double end, Action<double, float[]> take)
    {
        Array.Fill(now, (float)initial);
        take(start, now);
        for (double time = start, step = shortest; time < end;)
        {
            int corner = Array.FindIndex(corners, corner => corner > time + shortest / Parts);
            double target = corner >= 0 && corners[corner] < end ? corners[corner] : end;

            step = ArcMovesAt(time + shortest / Parts, arcEnd) ? Math.Min(step, longest) : step;

            // Two even steps to a corner, so that the last is no sliver.
            double count = Math.Ceiling((target - time) / step), taken = count <= 2 ? (target - time) / count : step;
            double reached = count == 1 ? target : time + taken;
            Read(reached, all, next);
            var (error, missed) = Judge(time, taken);
            step = Math.Max(shortest, taken * Math.Clamp(Safety / Math.Sqrt(error), MostShrinking, MostGrowth));
            if (error <= 1 || taken <= shortest * (1 + 1e-6))
            {
                Accept(taken, missed);
                take(time = reached, now);
            }
        }
    }

    private static IEnumerable<double> Turns(IReadOnlyList<Leg> legs) => legs.Zip(legs.Skip(1))
        .Where(pair => pair.First.Power > 0 && pair.First.Speed + pair.Second.Speed > 0)
        .Where(pair => pair.First.VelocityX * pair.Second.VelocityX + pair.First.VelocityY * pair.Second.VelocityY
            <= SharpTurn * pair.First.Speed * pair.Second.Speed)
        .Select(pair => pair.First.End);

    private bool ArcMovesAt(double time, double arcEnd) =>
        time < arcEnd && path?.Legs.First(leg => leg.End > time) is null or { Power: > 0, Speed: > 0 };

    private void Accept(double taken, double missed)
    {
        for (int node = 0; node < now.Length; node++)
        {
            changes[node] = next[node] - now[node];
        }

        (now, next, lastStep, MissedPeak) = (next, now, taken, Math.Max(MissedPeak, missed));
    }

    // The step's worst error over what is allowed, and its worst miss of a peak.
    private (double Error, double Missed) Judge(double time, double taken)
    {
        var doubted = Suspects(taken);
        double strayed = 0, missed = 0;
        for (int part = 1; part < Parts && doubted.Count > 0; part++)
        {
            double share = (double)part / Parts;
            Read(time + share * taken, doubted, within);
            for (int n = 0; n < doubted.Count; n++)
            {
                double before = now[doubted[n]], after = next[doubted[n]], rise = Math.Max(within[n] - initial, LeastRise);
                strayed = Math.Max(strayed, Math.Abs(within[n] - double.Lerp(before, after, share)) / Math.Max(rise, meltingRise));
                missed = Math.Max(missed, (within[n] - Math.Max(before, after)) / rise);
            }
        }

        return (Math.Max(strayed / LineFactor, Unseen * missed) / tolerance, missed);
    }

    private ArraySegment<int> Suspects(double taken)
    {
        // The parabola through the last three times stands this share of its end's fall from the last line above the new line's middle.
        double bulgePerFall = taken / (4 * (taken + lastStep)), stepRatio = taken / lastStep;
        double steep = taken > longest / Parts ? Steep : double.PositiveInfinity;
        int count = 0;
        for (int node = 0; node < now.Length; node++)
        {
            double bulge = bulgePerFall * (stepRatio * changes[node] - (next[node] - now[node]));
            double rise = double.MaxNative(float.MaxNative(now[node], next[node]) - initial, LeastRise);
            double allowed = tolerance * (bulge > 0 ? rise : LineFactor * meltingRise);
            if (Math.Abs(bulge) > Suspicious * allowed || next[node] - now[node] > steep * rise)
            {
                suspects[count++] = node;
            }
        }

        return new(suspects, 0, count);
    }

    private void Read(double time, ArraySegment<int> nodes, float[] temperatures)
    {
        histories.Read(time, nodes, temperatures);
        for (int n = 0; n < nodes.Count; n++)
        {
            temperatures[n] = float.MinNative(temperatures[n], cap);
        }
    }
}
