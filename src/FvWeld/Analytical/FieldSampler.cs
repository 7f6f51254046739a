using System.Runtime.InteropServices;
using FvWeld.Fields;

namespace FvWeld.Analytical;

/// <summary>
/// Puts an analytical field on its display grid, and follows a weld with a path through time for its frames, peaks and t8/5.
/// </summary>
internal sealed class FieldSampler
{
    private const int FramesWhileWelding = 20, FramesWhileCooling = 8;

    /// <summary>A column of nodes is sampled again after this share of the time in which it can change.</summary>
    private const double Pace = 0.2;

    /// <summary>Interpolates the old heat to about 1e-4 of its greatest rise, which is ample for the history.</summary>
    private const int OldHeatOrder = 6;

    // The last frame is sought in steps of this factor, until the hottest rise is this share of the lowest one measured.
    private const double CoolingStep = 1.6, Cooled = 0.9;

    // In s: a plate that has not cooled in twelve days never will.
    private const double LongestCooling = 1e6;

    // A step shorter than this share of the one before it is joined to that one.
    private const double Sliver = 0.3;

    // Near a weaving torch things change within this share of a weave's period: under a half, so that each swing is seen.
    private const double Swing = 0.4;

    // The potential is the rise times the conductivity, and must still fit in single precision.
    private const double GreatestRise = float.MaxValue / 1e4;

    // Of the progress bar; the rest is for the final field.
    private const double FollowingShare = 0.9;

    private readonly AnalyticalField field;
    private readonly Route route;

    /// <summary>For the history, whose peaks come from samples and so hold three digits in any case.</summary>
    private readonly Evaluator rough;
    private readonly DisplayGrid grid;
    private readonly Part[] parts;

    /// <summary>A point or line source is shown with the rise of a quarter of a cell away, since a viewer cannot colour infinity.</summary>
    private readonly double ceiling;

    private FieldSampler(AnalyticalField field)
    {
        this.field = field;
        route = field.Model.Route;
        rough = field.Evaluator with { IsRough = !field.Model.SharesLayers };
        grid = new(field);
        double beside = field.Moment.Y + grid.Step / 4 * (field.Moment.Y + grid.Step < field.Section.LeftEdge ? 1 : -1);
        ceiling = field.Model.IsSingular
            ? field.PeakRiseAt(field.Moment.X + grid.Step / 4, beside, field.Section.Top.At(beside) - grid.Step / 4)
            : double.MaxValue;
        ceiling = Math.Min(ceiling, GreatestRise);
        parts = Array.ConvertAll(grid.Blocks, block => new Part(
            block,
            field.LayersOf(block.Y, block.Levels, (j, k) => block.Z[k * block.Y.Length + j]),
            route.IsSteady ? null : new(grid.X.Length, block.Z.Length, field.Initial),
            new double[grid.X.Length * block.Z.Length]));
    }

    public static FieldBlock[] Sample(
        AnalyticalField field, Action<double, IReadOnlyList<FieldBlock>>? onFrame, IProgress<SolveProgress>? progress)
    {
        var sampler = new FieldSampler(field);
        if (!sampler.route.IsSteady)
        {
            sampler.Follow(onFrame, progress);
        }

        sampler.Evaluate(field.Evaluator, sampler.grid.X, field.Moment.Time);
        return Array.ConvertAll(sampler.parts, part => sampler.Block(part, final: true));
    }

    private void Follow(Action<double, IReadOnlyList<FieldBlock>>? onFrame, IProgress<SolveProgress>? progress)
    {
        double[] x = grid.X, due = new double[x.Length], calm = new double[x.Length], frames = FrameTimes();
        Array.Fill(calm, double.MaxValue);
        double time = 0, last = 0, samplesAColumn = 0;
        OldHeat[] oldHeat = route.HasManyLegs ? Array.ConvertAll(parts, OldHeatOf) : [];
        for (int frame = 0, leg = 0; frame < frames.Length;)
        {
            // At a frame, and where the torch changes its course or power, every column is sampled.
            bool turning = leg < route.Line.Length && time >= route.Line[leg].End, framing = time >= frames[frame];
            bool switching = turning && route.Line[leg].Power != (leg + 1 < route.Line.Length ? route.Line[leg + 1].Power : 0);
            leg += turning ? 1 : 0;
            var columns = new List<int>();
            double next = frames[Math.Min(frame + (framing ? 1 : 0), frames.Length - 1)];
            next = leg < route.Line.Length ? Math.Min(next, route.Line[leg].End) : next;
            double soonest = next;
            for (int i = 0; i < x.Length; i++)
            {
                calm[i] = Math.Min(calm[i] + time - last, switching ? TimeToFeelSwitch(x[i], time) : double.MaxValue);
                double wait = Pace * TimeToChange(leg, x[i], time, ref calm[i]);
                if (turning || framing || due[i] <= time + wait / 2)
                {
                    columns.Add(i);
                    due[i] = time + wait;
                }

                soonest = Math.Min(soonest, due[i]);
            }

            samplesAColumn += (double)columns.Count / x.Length;
            if (framing || !route.HasManyLegs)
            {
                Evaluate(rough, [.. columns.ConvertAll(i => x[i])], time);
            }
            else
            {
                EvaluateWith(oldHeat, columns, time, spacing: time / samplesAColumn);
            }

            Array.ForEach(parts, part => part.History!.Record(columns, time, part.Rises));
            if (framing)
            {
                onFrame?.Invoke(time, Array.ConvertAll(parts, part => Block(part, final: false)));
                frame++;
                progress?.Report(new("Following the weld", FollowingShare * frame / frames.Length, Invariant($"t = {time:G4} s")));
            }

            // Leave no sliver of a step before a frame or a turn.
            (last, time) = (time, next - soonest < Sliver * (soonest - time) ? next : soonest);
        }
    }

    /// <summary>Even steps through the weld; then longer and longer ones, until the hottest node is below all that is measured.</summary>
    private double[] FrameTimes()
    {
        double first = route.End / FramesWhileWelding / 2, cooling = 8 * first;
        for (double hottest = Hottest(route.End + cooling); hottest > Cooled * field.LowestRise && cooling < LongestCooling;)
        {
            double before = hottest;
            cooling *= CoolingStep;
            hottest = Hottest(route.End + cooling);
            if (hottest > AnalyticalField.LevelledOff * before && cooling > route.End)
            {
                break;
            }
        }

        // The far nodes reach their peaks long after the weld has cooled.
        double reach = grid.X[^1] - route.Bounds.MaxX;
        cooling = Math.Max(cooling, reach * reach / (2 * field.Model.Body.Diffusivity));
        var times = new double[1 + FramesWhileWelding + FramesWhileCooling];
        for (int n = 0; n < times.Length; n++)
        {
            times[n] = n < FramesWhileWelding ? route.End * n / FramesWhileWelding
                : n == FramesWhileWelding ? route.End
                : route.End + first * Math.Pow(cooling / first, (n - FramesWhileWelding - 1.0) / (FramesWhileCooling - 1));
        }

        return times;
    }

    private double Hottest(double time)
    {
        Evaluate(rough, grid.X, time);
        return parts.Max(part => part.Rises.Max());
    }

    /// <summary>The time in which the column at x can change much. <paramref name="calm"/> is that of the heat already near it.</summary>
    private double TimeToChange(int leg, double x, double time, ref double calm)
    {
        if (leg == route.Line.Length || route.Line[leg].Power == 0)
        {
            return calm;
        }

        ref readonly var move = ref route.Line[leg];
        double nearest = Math.Max(field.Detail, grid.Step) + field.Model.Arc.Shape.SideSigma / 2;
        double diffusivity = field.Model.Body.Diffusivity;
        double distance = Math.Max(Math.Abs(x - move.PositionAt(time).X), nearest), transit = distance / move.Speed;
        if (route.Weave is { } weave && distance < 3 * nearest && move.Speed > 0)
        {
            transit = Math.Min(transit, Swing / weave.Frequency);
        }

        calm = Math.Min(calm, distance * distance / (2 * diffusivity));
        return Math.Min(transit, Math.Max(calm, time - move.Start));
    }

    /// <summary>A change of power is felt at once within the source.</summary>
    private double TimeToFeelSwitch(double x, double time)
    {
        double distance = Math.Max(Math.Abs(x - route.TorchAt(time).X) - 3 * field.Model.Arc.Widest, field.Detail / 2);
        return distance * distance / (2 * field.Model.Body.Diffusivity);
    }

    private void Evaluate(Evaluator evaluator, double[] x, double time)
    {
        foreach (var part in parts)
        {
            evaluator.FillRows(x, part.Layers, time, 0, part.Rises);
            CutOff(part, x.Length);
        }
    }

    private OldHeat OldHeatOf(Part part) => new(route, OldHeatOrder, (given, time) =>
    {
        var rises = new double[part.Rises.Length];
        (rough with { Given = given, Sink = null }).FillRows(grid.X, part.Layers, time, 0, rises);
        return rises;
    });

    private void EvaluateWith(OldHeat[] oldHeat, List<int> columns, double time, double spacing)
    {
        double[] x = [.. columns.ConvertAll(i => grid.X[i])];
        foreach (var (part, blocks) in parts.Zip(oldHeat))
        {
            blocks.Forget(time);
            var old = blocks.At(time, spacing);
            (rough with { Given = old?.Since ?? Period.Always }).FillRows(x, part.Layers, time, 0, part.Rises);
            old?.AddColumns(time, CollectionsMarshal.AsSpan(columns), grid.X.Length, part.Rises);
            CutOff(part, x.Length);
        }
    }

    private void CutOff(Part part, int columns)
    {
        for (int n = 0; field.Model.IsSingular && n < columns * part.Nodes.Z.Length; n++)
        {
            part.Rises[n] = Math.Min(part.Rises[n], ceiling);
        }
    }

    private FieldBlock Block(Part part, bool final)
    {
        float[] z = new float[part.Rises.Length], temperature = new float[z.Length], potential = new float[z.Length];
        for (int n = 0; n < z.Length; n++)
        {
            z[n] = (float)part.Nodes.Z[n / grid.X.Length];
            temperature[n] = (float)(field.Initial + part.Rises[n]);
            potential[n] = (float)(field.Model.Body.Conductivity * part.Rises[n]);
        }

        return new(grid.X, part.Nodes.Y, z, temperature, potential)
        {
            IsTop = part.Nodes.IsTop,
            PeakTemperature = part.History?.Peaks(temperature, ceiling),
            CoolingTime = final ? part.History?.CoolingTimes : null,
        };
    }

    private sealed record Part(DisplayBlock Nodes, Layer[] Layers, NodeHistory? History, double[] Rises);
}
