using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// Plays the passes one after another on one clock. Each was solved from an even temperature, so one step leads from the end of a pass to
/// that of the next, and a last one to the room's.
/// </summary>
internal sealed class PassSequence(SolvedWeld solved, PlacedNodes nodes, MapSettings settings, Spool temperatures)
{
    // The step to the next pass's even temperature, as a share of the time that the last one was followed for.
    private const double EveningShare = 0.05;

    // Of a pass's progress.
    private const double WeldingShare = 0.9;
    private readonly double leastX = nodes.Bounds.MinX, mostX = nodes.Bounds.MaxX;

    public List<double> Times { get; } = [];

    public List<PassTimes> Passes { get; } = [];

    public float[] Peaks { get; } = new float[nodes.Points.Length];

    public double MissedPeak { get; private set; }

    /// <summary>The hottest node at the last time that is solved, K.</summary>
    public double LastHottest { get; private set; }

    /// <summary>The passes, from 0, that start later than their wait says, and the wait that they got.</summary>
    public List<(int Pass, double Wait)> Delayed { get; } = [];

    public void Play(Pieces pieces, IProgress<SolveProgress>? progress)
    {
        double clock = 0;
        for (int n = 0; n < solved.Passes.Count; n++)
        {
            var pass = solved.Passes[n];
            var histories = solved.Histories(pass, nodes.Points, leastX, pieces);
            double start = pass.StartFor(leastX), arcEnd = pass.ArcEndFor(mostX);
            double longest = Math.Min(histories.End, arcEnd + SolvedWeld.Followed);
            var (end, nextArc) = n + 1 < solved.Passes.Count ? HandOver(n, start, arcEnd, longest) : (longest, 0);

            var chooser = new TimeChooser(pass, histories, nodes.Points.Length, settings.Tolerance, settings.Cap ?? float.MaxValue);
            chooser.Play(start, arcEnd, end, (time, frame) =>
            {
                Add(clock + time, frame);
                LastHottest = time == end ? frame.Max() : LastHottest;
                double done = time < arcEnd ? WeldingShare * (time - start) / (arcEnd - start) : WeldingShare;
                progress?.Report(new("Mapping", (n + done) / solved.Passes.Count, Invariant($"time {Times.Count}, {Times[^1]:0.###} s")));
            });
            Passes.Add(new(clock, clock + start, clock + end));
            (clock, MissedPeak) = (clock + nextArc, Math.Max(MissedPeak, chooser.MissedPeak));
        }

        float[] cooled = new float[Peaks.Length];
        Array.Fill(cooled, (float)solved.Passes[^1].Weld.Process.AmbientTemperature);
        Add(Times[^1] + SolvedWeld.Followed, cooled);
    }

    // On a pass's clock: when it ends, and when the next arc is at the start.
    private (double End, double NextArc) HandOver(int index, double start, double arcEnd, double longest)
    {
        var (pass, next) = (solved.Passes[index], solved.Passes[index + 1]);
        double lead = -next.StartFor(leastX);
        double EndWhenCooledTo(double temperature) => Math.Min(arcEnd + pass.TimeToCool(temperature), longest);
        double NextArcAfter(double end) => end + EveningShare * (end - start) + lead;
        if (solved.Solution.Case.Passes[index + 1].Wait is not { } wait)
        {
            double cooled = EndWhenCooledTo(next.Weld.Process.InitialTemperature);
            return (cooled, NextArcAfter(cooled));
        }

        // The far end of the mesh must have been welded, and have frozen and cooled through t8/5.
        double cool = Math.Min(CoolingRange.Lower, pass.Weld.Material.Solidus);
        double earliest = EndWhenCooledTo(Math.Max(cool, next.Weld.Process.InitialTemperature));
        if (NextArcAfter(earliest) <= wait)
        {
            return (Math.Min((wait - lead + EveningShare * start) / (1 + EveningShare), longest), wait);
        }

        Delayed.Add((index + 1, NextArcAfter(earliest)));
        return (earliest, NextArcAfter(earliest));
    }

    private void Add(double time, float[] frame)
    {
        Times.Add(time);
        temperatures.Add(frame);
        for (int node = 0; node < frame.Length; node++)
        {
            Peaks[node] = float.MaxNative(Peaks[node], frame[node]);
        }
    }
}
