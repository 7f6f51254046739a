using System.Collections.Concurrent;
using FvWeld.Numerics;

namespace FvWeld.Studies;

/// <summary>
/// Finds a design in few solves. A survey gives a response surface; its roots are the candidates; and each candidate is corrected by
/// full runs, with the surface shifted through the latest. Only if none then meets the targets are the solver's own slopes taken.
/// </summary>
internal sealed class DesignSearch(Design design, StudyRunner runner)
{
    /// <summary>Answers are distinct if some input differs by this share of its range.</summary>
    private const double Apart = 0.15;

    /// <summary>Candidates start further apart than answers must end, since the corrections move them.</summary>
    private const double CandidatesApart = 1.5 * Apart;

    /// <summary>Welds without a solution teach the surface nothing, so the survey may try this many for each that it needs.</summary>
    private const int TriesAPoint = 4;

    /// <summary>The survey's points are spread this far past the bounds and then held to them, so that some lie on them.</summary>
    private const double Overreach = 0.1;

    /// <summary>For each input, further points from which to seek the surface's roots. They cost no solve.</summary>
    private const int StartsAnInput = 20;

    /// <summary>A candidate may fail, or end beside another, so a second round takes the next ones.</summary>
    private const int Rounds = 2;

    // A candidate gets this many full runs, and fewer once the surface promises to leave more than this share of its cost.
    private const int Corrections = 6;
    private const double Stalled = 0.9;

    // The polish takes the solver's own slopes, two solves an input, so it stops early: at a gain of this share of the cost.
    private const int PolishIterations = 6;
    private const double PolishGain = 0.02;

    // The surface has no noise and costs nothing, so its roots get short differences and are followed far below any tolerance.
    private const double RootStep = 1e-4, RootGain = 1e-4, RootCost = 1e-10;

    // The progress at which the stages start.
    private const double ConfirmingStarts = 0.4, RoundTakes = 0.3, NearestStarts = 0.8;

    private readonly DesignTarget[] aims = [.. design.Targets.Select(target => target.Narrowed(design.Tolerance / 2))];
    private readonly double[] start = FreeInput.StartPosition(design.Inputs);
    private readonly ConcurrentDictionary<string, Trial?> tried = new();

    public DesignResult Run()
    {
        runner.Report("Surveying the bounds", 0);
        var survey = Survey();
        var surface = new ResponseSurface([.. survey.Select(trial => (trial.Position, trial.Results))]);
        var candidates = Candidates(surface, survey);
        var answers = new List<Trial>();
        for (int round = 0; round < Rounds && answers.Count < design.Answers && (round == 0 || answers.Count > 0); round++)
        {
            runner.Report("Confirming by full runs", ConfirmingStarts + RoundTakes * round);
            var batch = Distinct(
                candidates.Where(candidate => answers.TrueForAll(found => AreApart(found.Position, candidate))),
                design.Answers - answers.Count);
            candidates.RemoveAll(candidate => batch.Exists(taken => !AreApart(taken, candidate)));
            Accept(runner.Map(batch.Count, n => Corrected(batch[n], surface, survey)), answers);
        }

        if (answers.Count == 0)
        {
            runner.Report("Searching for the nearest weld", NearestStarts);
            Polish(Nearest());
            Accept([Nearest()], answers);
        }

        var preferred = answers.OrderBy(answer => answer.Solution.Summary.Bead.IsSteep).ThenBy(answer => Rank(answer.Position));
        List<Trial> reported = answers.Count == 0 ? [Nearest()] : [.. preferred];
        return new(answers.Count > 0, reported.ConvertAll(AnswerOf), runner.Solves);
    }

    private DesignAnswer AnswerOf(Trial trial) => new(FreeInput.Values(design.Inputs, trial.Position), trial.Results, trial.Solution);

    private List<Trial> Survey()
    {
        int wanted = ResponseSurface.TermCount(start.Length) + start.Length;
        static double Spread(double at) => Math.Clamp((1 + 2 * Overreach) * at - Overreach, 0, 1);
        double[][] points = [start, .. Halton.Points(TriesAPoint * wanted, start.Length).Select(point => Array.ConvertAll(point, Spread))];
        var found = new List<Trial>();
        for (int next = 0; found.Count < wanted && next < points.Length;)
        {
            double[][] batch = [.. points.Skip(next).Take(wanted - found.Count)];
            found.AddRange(runner.Map(batch.Length, n => Try(batch[n])).OfType<Trial>());
            next += batch.Length;
        }

        return found.Count > 0 ? found : throw runner.LastFailure switch
        {
            InvalidCaseException invalid => invalid,
            NoSolutionException failure =>
                new NoSolutionException(failure.Reason, $"No weld tried within the bounds has a solution. The last: {failure.Message}"),
            _ => (Exception)new NoSolutionException(
                FailureReason.NoFusion, "No weld tried within the bounds reaches the wanted results at all; allow more heat."),
        };
    }

    private List<double[]> Candidates(ResponseSurface surface, List<Trial> survey)
    {
        var roots = survey.Select(trial => trial.Position).Concat(Halton.Points(StartsAnInput * start.Length, start.Length))
            .Select(from => Root(surface.At, from))
            .Select(root => (Position: root, Miss: Math.Sqrt(Cost(surface.At(root)))))
            .ToList();
        double nearest = roots.Min(root => root.Miss);

        // The surface is only roughly right, so a root that misses by a little more than the best may still do. Those come last.
        var near = roots.Where(root => root.Miss <= nearest + 2 * design.Tolerance);
        var ranked = near.OrderBy(root => root.Miss > nearest + design.Tolerance / 2).ThenBy(root => Rank(root.Position));
        return [.. ranked.Select(root => root.Position)];
    }

    private Trial? Corrected(double[] position, ResponseSurface surface, List<Trial> survey)
    {
        Trial? best = null;
        for (int step = 0; step < Corrections; step++)
        {
            var trial = Try(position);
            if (trial is null || (best is not null && Cost(trial.Results) >= Cost(best.Results)))
            {
                double[] here = position, safe = (best ?? survey.MinBy(known => Distance(known.Position, here))!).Position;
                position = [.. here.Zip(safe, (from, to) => (from + to) / 2)];
                continue;
            }

            best = trial;
            var shifted = surface.Through(trial.Position, trial.Results);
            position = Root(shifted, trial.Position);
            if (Meets(trial, design.Tolerance / 2) || Cost(shifted(position)) > Stalled * Cost(trial.Results))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Descends by full runs, which <see cref="Nearest"/> then knows.</summary>
    private void Polish(Trial from)
    {
        double[]? MissesAt(double[] position) => Try(position) is { } trial ? Misses(trial.Results) : null;
        double[] steps = [.. design.Inputs.Select(input => input.Step(runner.DifferenceStep))];
        var descent = new BoundedLeastSquares(points => runner.Map(points.Length, n => MissesAt(points[n])), steps)
        {
            MaxIterations = PolishIterations,
            WorthwhileGain = cost => PolishGain * cost + Math.Pow(design.Tolerance / 4, 2),
        };
        descent.Minimise(from.Position, Misses(from.Results));
    }

    private double[] Root(Func<double[], double[]> results, double[] from)
    {
        double[] MissesAt(double[] position) => Misses(results(position));
        var descent = new BoundedLeastSquares(points => Array.ConvertAll(points, MissesAt), Array.ConvertAll(from, _ => RootStep))
        {
            WorthwhileGain = cost => RootGain * cost + RootCost,
        };
        return descent.Minimise(from, MissesAt(from)).Position;
    }

    private Trial? Try(double[] position) => tried.GetOrAdd(string.Join(' ', position.Select(BitConverter.DoubleToInt64Bits)), _ =>
    {
        var solution = runner.TrySolve(() => design.Case(FreeInput.Values(design.Inputs, position)));
        double[] results = solution is null ? [] : [.. design.Targets.Select(target => target.Result(solution.Summary))];
        return solution is not null && Array.TrueForAll(results, double.IsFinite) ? new(position, results, solution) : null;
    });

    private void Accept(IEnumerable<Trial?> trials, List<Trial> answers)
    {
        foreach (var trial in trials.OfType<Trial>().Where(trial => Meets(trial, design.Tolerance)))
        {
            if (answers.TrueForAll(answer => AreApart(answer.Position, trial.Position)))
            {
                answers.Add(trial);
            }
        }
    }

    // The key settles ties, so that the answer does not depend on the order in which threads finished.
    private Trial Nearest() => tried.Where(pair => pair.Value is not null).OrderBy(pair => !Meets(pair.Value!, design.Tolerance))
        .ThenBy(pair => Cost(pair.Value!.Results)).ThenBy(pair => pair.Key, StringComparer.Ordinal).First().Value!;

    private bool Meets(Trial trial, double tolerance) =>
        design.Targets.Select((target, n) => target.IsMet(trial.Results[n], tolerance)).All(met => met);

    private double[] Misses(double[] results) => [.. aims.Select((aim, n) => aim.Miss(results[n]))];

    private double Cost(double[] results) => BoundedLeastSquares.SumOfSquares(Misses(results));

    private double Rank(double[] position) =>
        design.Preference?.Invoke(FreeInput.Values(design.Inputs, position)) ?? Distance(position, start);

    private static List<double[]> Distinct(IEnumerable<double[]> ranked, int most)
    {
        var chosen = new List<double[]>();
        foreach (double[] candidate in ranked)
        {
            if (chosen.Count < most && chosen.TrueForAll(other => Distance(other, candidate) >= CandidatesApart))
            {
                chosen.Add(candidate);
            }
        }

        return chosen;
    }

    private static bool AreApart(double[] first, double[] second) => Distance(first, second) >= Apart;

    private static double Distance(double[] first, double[] second) => first.Zip(second, (a, b) => Math.Abs(a - b)).Max();

    private sealed record Trial(double[] Position, double[] Results, WeldSolution Solution);
}
