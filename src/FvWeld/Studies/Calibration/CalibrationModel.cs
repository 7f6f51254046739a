using System.Collections.Concurrent;
using FvWeld.Fields;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Numerics;

namespace FvWeld.Studies;

/// <summary>What the solver predicts for each measurement, at positions of the free inputs and time offsets.</summary>
internal sealed class CalibrationModel
{
    /// <summary>A fitted offset stays this near to the one that lines up the peaks, s.</summary>
    private const double OffsetReach = 10;

    /// <summary>For an offset's central difference, s: short beside the rise of any cycle.</summary>
    private const double OffsetStep = 0.02;

    /// <summary>Points to try if the first guess has no solution. Each costs a solve of every weld.</summary>
    private const int SpareGuesses = 8;

    private readonly IReadOnlyList<MeasuredWeld> welds;
    private readonly StudyRunner runner;
    private readonly int freeCount;
    private readonly List<(int Weld, ThermocoupleLog Log)> fittedLogs = [];
    private readonly ConcurrentDictionary<string, double[][]?> solved = new();
    private readonly ConcurrentDictionary<string, IReadOnlyList<string>> solverWarnings = new();
    private readonly ConcurrentDictionary<string, Zone> fusionZones = new();

    /// <summary>
    /// Solves every weld at the first guess, or failing that at the first of some other points where all have a solution.
    /// </summary>
    public CalibrationModel(IReadOnlyList<FreeInput> inputs, IReadOnlyList<MeasuredWeld> welds, StudyRunner runner)
    {
        (this.welds, this.runner, freeCount) = (welds, runner, inputs.Count);
        Inputs = [.. inputs];
        Series = [.. welds.SelectMany((weld, n) => weld.Values.Select(value => new MeasuredSeries(n, value))
            .Concat(weld.Logs.SelectMany(log => log.Channels.Keys.Select(probe => new MeasuredSeries(n, log, probe))))
            .Concat(weld.FitsOutline ? [new MeasuredSeries(n, OutlineOf(weld))] : []))];
        if (Series.Count == 0)
        {
            throw new InvalidCaseException("", "there is no measurement", "Give a bead dimension, an outline or a thermocouple record");
        }

        var (position, cycles) = FirstSolvable([FreeInput.StartPosition(inputs), .. Halton.Points(SpareGuesses, freeCount)]);
        foreach (var log in Series.Where(series => series.Log is not null).GroupBy(series => (series.Weld, Log: series.Log!)))
        {
            double offset = log.Key.Log.TimeOffset ?? log.Average(series => PeakDelay(series, cycles[series]));
            if (log.Key.Log.TimeOffset is null)
            {
                fittedLogs.Add(log.Key);
                string name = "time offset, " + log.Key.Log.Name;
                Inputs.Add(new(name, offset - OffsetReach, offset + OffsetReach, offset) { IsLinear = true });
            }

            foreach (var series in log)
            {
                KeepSolvedSamples(series, cycles[series], offset);
            }
        }

        Start = Inputs.Count > 0
            ? [.. position, .. fittedLogs.Select(_ => 0.5)]
            : throw new InvalidCaseException("", "there is nothing to fit", "Name an input with its bounds, or fit a record's time offset");
    }

    /// <summary>The free inputs, then the fitted time offsets.</summary>
    public List<FreeInput> Inputs { get; }

    public List<MeasuredSeries> Series { get; }

    public double[] Start { get; }

    public List<string> Warnings { get; } = [];

    public double[] Steps =>
        [.. Inputs.Select((input, n) => n < freeCount ? input.Step(runner.DifferenceStep) : OffsetStep / (2 * OffsetReach))];

    /// <summary>
    /// The steps over which the solver's noise enters the slopes. A time offset needs no new grid, so its slope is exact.
    /// </summary>
    public double[] NoisySteps => [.. Steps.Select((step, n) => n < freeCount ? step : 1)];

    /// <summary>For each position, the predictions in the order of <see cref="Series"/>; null if a weld has no solution.</summary>
    public double[][]?[] Predict(double[][] positions)
    {
        var jobs = positions.SelectMany(position => welds.Select((_, weld) => (Weld: weld, Position: position)))
            .DistinctBy(job => Key(job.Weld, job.Position)).ToList();
        runner.Map(jobs.Count, n => Predict(jobs[n].Weld, jobs[n].Position));
        return Array.ConvertAll(positions, position =>
        {
            var parts = welds.Select((_, weld) => Predict(weld, position)).ToList();
            return parts.Contains(null) ? null : parts.SelectMany(part => part!).ToArray();
        });
    }

    /// <summary>The predictions for one weld's series.</summary>
    public double[][]? Predict(int weld, double[] position) => solved.GetOrAdd(Key(weld, position), key =>
    {
        double[] values = FreeInput.Values(Inputs, position);
        if (runner.TrySolve(() => CaseOf(weld, values)) is not { } solution)
        {
            return null;
        }

        solverWarnings[key] = solution.Summary.Warnings;
        if (welds[weld].FitsOutline)
        {
            fusionZones[key] = OutlineMatch.FusionOf(solution);
        }

        double[][] predicted = [.. Series.Where(series => series.Weld == weld).Select(series =>
            series.Log is null ? InSection(series, solution) : Sampled(series, solution, OffsetOf(series, values)))];
        return Array.TrueForAll(predicted, samples => Array.TrueForAll(samples, double.IsFinite)) ? predicted : null;
    });

    /// <summary>What the solver said of the welds at a position that was predicted.</summary>
    public IEnumerable<string> SolverWarnings(double[] position) =>
        StudyWarnings.Merged([.. welds.Select((weld, n) => (weld.Name, solverWarnings[Key(n, position)].AsEnumerable()))]);

    /// <summary>A weld that is fitted to an outline, and its fusion zone at a position that was predicted.</summary>
    public (WeldCase Case, Zone Fusion) SectionOf(int weld, double[] position) =>
        (CaseOf(weld, FreeInput.Values(Inputs, position)), fusionZones[Key(weld, position)]);

    public double[]? Residuals(double[][]? predicted) =>
        predicted is null ? null : [.. Series.SelectMany((series, n) => series.Residuals(predicted[n]))];

    private static double[] InSection(MeasuredSeries series, WeldSolution solution) => series.Value is { } value
        ? [value.Result(solution.Summary)]
        : new OutlineMatch(series.Outline!, OutlineMatch.FusionOf(solution)).Offsets;

    // The first guess's joint sorts the outline for the whole fit, so that no trial gains by having less of it compared.
    private TracedLine OutlineOf(MeasuredWeld weld)
    {
        var first = weld.Case([.. Inputs.Select(input => input.StartInBounds)]).ReadyToSolve();
        var outline = first.Macrograph is { Outline.Count: > 0 }
            ? new TracedLine(first)
            : throw new InvalidCaseException(MacrographKeys.Outline, $"{weld.Name} has no traced outline", "Give one, or do not fit to it");
        return outline.Fusion.Length > 0 ? outline : throw new InvalidCaseException(
            MacrographKeys.Outline,
            $"no part of the outline of {weld.Name} lies inside the plates",
            "Check its frame: z points up from the joint's root, so it is negative in a flat plate");
    }

    // Another weld's time offset changes nothing in this one.
    private string Key(int weld, double[] position) =>
        Invariant($"{weld}:") + string.Join(
            ' ', position.Where((_, n) => n < freeCount || fittedLogs[n - freeCount].Weld == weld).Select(BitConverter.DoubleToInt64Bits));

    private double OffsetOf(MeasuredSeries series, double[] values) =>
        series.Log!.TimeOffset ?? values[freeCount + fittedLogs.IndexOf((series.Weld, series.Log))];

    // Asking each probe for its record's last moment makes the solver carry the field that far.
    private WeldCase CaseOf(int weld, double[] values)
    {
        var built = welds[weld].Case(values[..freeCount]);
        double speed = built.LastPass().Process.TravelSpeed;
        double LastMoment(MeasuredSeries series, Probe probe) =>
            series.Times[^1] - (series.Log!.TimeOffset ?? series.PeakTime - probe.X / speed - OffsetReach);
        IEnumerable<double> LastMoments(Probe probe) => Series
            .Where(series => series.Weld == weld && series.Log is not null && series.Name == probe.Name)
            .Select(series => LastMoment(series, probe))
            .Where(time => time > 0);
        return built with { Probes = [.. built.Probes.Select(probe => probe with { Times = [.. probe.Times, .. LastMoments(probe)] })] };
    }

    private (double[] Position, Dictionary<MeasuredSeries, ThermalCycle> Cycles) FirstSolvable(double[][] guesses)
    {
        Exception? firstFailure = null;
        foreach (double[] guess in guesses)
        {
            try
            {
                var cycles = runner.Map(welds.Count, weld => FirstCycles(weld, FreeInput.Values(Inputs, guess)));
                return (guess, cycles.SelectMany(found => found).ToDictionary());
            }
            catch (Exception error) when (error is NoSolutionException || (error is InvalidCaseException && firstFailure is not null))
            {
                firstFailure ??= error;
            }
        }

        throw new NoSolutionException(
            ((NoSolutionException)firstFailure!).Reason,
            $"No point tried within the bounds solves every weld. At the first guess: {firstFailure.Message}");
    }

    private List<(MeasuredSeries, ThermalCycle)> FirstCycles(int weld, double[] values)
    {
        var solution = runner.Solve(CaseOf(weld, values));
        var own = Series.FindAll(series => series.Weld == weld);
        return own.Find(series => series.Log is null && !InSection(series, solution).All(double.IsFinite)) is { } missing
            ? throw new NoSolutionException(
                FailureReason.NoFusion, $"The model of {welds[weld].Name} does not reach a {missing.Name}; start from a hotter weld.")
            : [.. own.Where(series => series.Log is not null).Select(series => (series, CycleOf(series, solution)))];
    }

    private void KeepSolvedSamples(MeasuredSeries series, ThermalCycle cycle, double offset)
    {
        int before = series.Times.Length;
        series.KeepWhere(time => time - offset < cycle.Times[0] || double.IsFinite(cycle.TemperatureAt(time - offset)));
        if (series.Times.Length < MeasuredSeries.FewestSamples)
        {
            throw new InvalidCaseException(
                "", $"the record of \"{series.Name}\" in {series.Log!.Name} lies outside the time that was solved",
                "Give its time offset, or fit it");
        }

        if (series.Times.Length < before)
        {
            Warnings.Add(Invariant($"{before - series.Times.Length} of {before} samples of \"{series.Name}\" in {series.Log!.Name} ")
                + "are left out: the model has no temperature there then.");
        }
    }

    private static double PeakDelay(MeasuredSeries series, ThermalCycle cycle) =>
        series.PeakTime - cycle.Times.Where(time => !double.IsNaN(cycle.TemperatureAt(time))).MaxBy(cycle.TemperatureAt);

    private static ThermalCycle CycleOf(MeasuredSeries series, WeldSolution solution) =>
        solution.Case.Probes.FirstOrDefault(probe => probe.Name == series.Name) is { } probe
            ? solution.Field.CycleAt(probe.X, probe.Y, probe.Z)
            : throw new InvalidCaseException("probe", $"the case has no probe \"{series.Name}\"", "Add it, at the thermocouple's place");

    // The ends of the solved time move a little with the inputs. Before it the metal is cold; a gap takes the reading before it.
    private static double[] Sampled(MeasuredSeries series, WeldSolution solution, double offset)
    {
        var cycle = CycleOf(series, solution);
        double last = solution.Summary.Passes is [.., { Start: { } start }] ? start.Temperature : solution.Case.Process.InitialTemperature;
        double[] samples = new double[series.Times.Length];
        for (int n = 0; n < samples.Length; n++)
        {
            double now = cycle.TemperatureAt(series.Times[n] - offset);
            samples[n] = double.IsNaN(now) ? last : now;
            last = samples[n];
        }

        return samples;
    }
}
