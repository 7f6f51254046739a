using FvWeld.Grids;
using FvWeld.Model;

namespace FvWeld.FiniteVolume;

/// <summary>
/// A weld with a path, in the frame of the work: from the arc's start until the metal has cooled and every probe is read.
/// </summary>
internal sealed class TransientWeld : IDisposable
{
    /// <summary>A step's error on the default grid. It falls with the cube of the cell size, so steps and cells shrink together.</summary>
    private const double StepError = 3e-4;

    // The first step after a jump in the power, as a share of the time in which heat crosses the smallest cell.
    private const double FirstStepShare = 0.1;

    // Nodes melt one by one, which looks like an error in time. Shorter steps than these would only resolve that grid noise.
    private const double ShortestInFirstSteps = 5, ShortestInCells = 0.3;

    // The next step aims a little under the allowed error, and within these factors of the last. One over twice that error is redone.
    private const double Safety = 0.9, MostShrinking = 0.25, MostGrowth = 1.5, Rejected = 2;

    // A step this much shorter than the first one will never converge.
    private const double Hopeless = 1e-4;

    // A step's residual may be five times a steady weld's, as it lasts only for that step. A step longer than this share of the
    // weld gets a smaller one, so that it misplaces no more heat than the others.
    private const double ResidualFactor = 5, LongStep = 0.02;

    // Cooling is given up after this many times the time for which the domain was sized.
    private const double LongestCooling = 1e3;

    // Frames come evenly while welding, then ever more rarely: this share of the time since the arc stopped.
    private const int FramesWhileWelding = 40;
    private const double CoolingFrameShare = 0.25;
    private readonly SolveContext context;
    private readonly Trajectory path;
    private readonly PathEquation equation;
    private readonly TransientRecord record;
    private readonly PathProgress progress;
    private readonly Forecast forecast = new(TimeProvider.System);
    private readonly double cell, stepError, firstStep, longestMove, tolerance;
    private double time, step, lastFrame, power;
    private int steps;

    private TransientWeld(SolveContext context, Trajectory path, WeldGrid grid, bool thinned, double fineness)
    {
        (this.context, this.path) = (context, path);
        equation = new(context, path, grid, thinned, fineness);
        record = new(equation, context.Weld.Probes.Select(probe => probe.X).Prepend(path.Middle.X), thinned, fineness);
        var (conductivity, heatCapacity) = context.Weld.Material.MeanSolid(context.Weld.Process.InitialTemperature);
        cell = grid.Section.Strips.Min(strip => strip.Left.Y - strip.Right.Y);
        progress = new(path, cell);
        stepError = StepError / Math.Pow(fineness, 3);
        firstStep = FirstStepShare * cell * cell * heatCapacity / conductivity;
        longestMove = Math.Max(Math.Min(context.Source.FrontSigma, context.Source.SideSigma) / fineness, cell);
        tolerance = ResidualFactor * Tolerances.Result.Energy * path.Legs.Max(leg => leg.Power) / grid.Copies;
    }

    private TimeStepper Stepper => equation.Stepper;

    /// <summary><paramref name="fineness"/> divides the time steps.</summary>
    public static Solved Solve(SolveContext context, Trajectory path, WeldGrid grid, GridPlanner planner, double fineness)
    {
        using var weld = new TransientWeld(context, path, grid, planner.IsThinned, fineness);
        weld.Weld();
        weld.Cool(context.Metal.PotentialOf(planner.CoolTo), planner.CoolingTime);
        return weld.Result();
    }

    public void Dispose() => equation.Dispose();

    private void Weld()
    {
        Observe();
        foreach (var leg in path.Legs)
        {
            if (path.Middle.Time > leg.Start && path.Middle.Time <= leg.End)
            {
                Follow(leg, path.Middle.Time, () => false);
                record.TakeSnapshot();
            }

            Follow(leg, leg.End, () => false);
        }
    }

    // Probes far from the weld peak late, but not for ever: the domain was sized for a time like this.
    private void Cool(double cooled, double expected)
    {
        var probes = context.Weld.Probes;
        double lastReading = probes.SelectMany(probe => probe.Times).Append(0).Max();
        double limit = Math.Max(path.End + LongestCooling * expected, lastReading);
        Follow(new(time, limit, 0, 0, 0, 0, 0, 0), limit, () =>
            time >= lastReading && record.Hottest < cooled && !probes.Any(record.IsWarming));
        if (context.Options.OnFrame is { } onFrame && lastFrame < time)
        {
            onFrame(time, record.Frame());
        }
    }

    private void Follow(Leg leg, double end, Func<bool> done)
    {
        if (leg.Power != power || step == 0)
        {
            Stepper.Restart();
            record.MarkJump();
            (power, step, equation.Energy.Arc.Power) = (leg.Power, firstStep, leg.Power);
        }

        double speed = power > 0 ? leg.Speed : 0;
        double shortest = Math.Min(ShortestInFirstSteps * firstStep, ShortestInCells * cell / speed);
        while (end - time > 1e-9 * end && !done())
        {
            // Even steps to the leg's end, so that the last is no sliver.
            double count = Math.Ceiling((end - time) / Math.Min(step, longestMove / speed) - 1e-9), taken = (end - time) / count;
            double error = Try(leg, taken) / stepError;
            step = taken * (double.IsNaN(error) ? MostGrowth : Math.Clamp(Safety / Math.Cbrt(error), MostShrinking, MostGrowth));
            step = double.IsInfinity(error) ? step : Math.Max(step, Math.Min(MostGrowth * taken, shortest));
            if (!(error > Rejected) || (taken <= shortest * (1 + 1e-6) && double.IsFinite(error)))
            {
                time = count == 1 ? end : time + taken;
                Observe();
                Stepper.Accept();
            }
            else if (step < Hopeless * firstStep)
            {
                throw new NoSolutionException(FailureReason.NotConverged,
                    Invariant($"The time step at {time:0.###} s did not converge. Try another grid.resolution."));
            }
        }
    }

    private double Try(Leg leg, double taken)
    {
        if (power > 0)
        {
            equation.Aim(leg, time, time + taken);
        }

        return Stepper.Try(taken, tolerance * Math.Min(1, LongStep * path.End / taken), context.Cancellation);
    }

    private void Observe()
    {
        record.Observe(time);
        context.Options.OnStep?.Invoke(time, equation.Energy.State.Snapshot());
        equation.Fuse();
        if (context.Options.OnFrame is { } onFrame
            && (time == 0 || time - lastFrame >= Math.Max(path.End / FramesWhileWelding, CoolingFrameShare * (time - path.End))))
        {
            onFrame(lastFrame = time, record.Frame());
        }

        double done = progress.At(time);
        string Detail() =>
            Invariant($"step {steps}, {time:0.###} s, {equation.Stations.Numbers.Length} stations, {Stepper.Work.Cycles} cycles");
        context.Report(time <= path.End ? "Welding" : "Cooling", done, Detail, forecast.SecondsLeft(done));
        steps++;
    }

    private Solved Result()
    {
        double burning = path.Legs.Where(leg => leg.Power > 0).Sum(leg => leg.End - leg.Start);
        double perSecond = equation.Stations.Grid.Copies / burning, stored = Stepper.Stored();
        return new(
            record.Field(context.Weld),
            new(Stepper.Absorbed * perSecond)
            {
                SurfaceLoss = Stepper.Lost * perSecond,
                Outflow = stored * perSecond,
                Imbalance = 1 - (stored + Stepper.Lost) / Stepper.Absorbed,
            },
            steps - 1,
            Stepper.Work);
    }
}
