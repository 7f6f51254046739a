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

    private const int Corrections = 6;

    private readonly DesignTarget[] aims = [.. design.Targets.Select(target => target.Narrowed(design.Tolerance / 2))];
    private readonly double[] start = [.. design.Inputs.Select(input => input.PositionOf(input.Start))];
    private readonly ConcurrentDictionary<string, Trial?> tried = new();

    public DesignResult Run()
    {
        runner.Report("Surveying the bounds", 0);
        var survey = Survey();
        var surface = new ResponseSurface([.. survey.Select(trial => (trial.Position, trial.Results))]);
        var candidates = Candidates(surface, survey);
        var answers = new List<Trial>();

        // A candidate may fail, or end beside another, so a second round takes the next ones.
        for (int round = 0; round < 2 && answers.Count < design.Answers && (round == 0 || answers.Count > 0); round++)
        {
            runner.Report("Confirming by full runs", 0.4 + 0.3 * round);
            var batch = Distinct(
                candidates.Where(candidate => answers.TrueForAll(found => AreApart(found.Position, candidate))),
                design.Answers - answers.Count);
            candidates.RemoveAll(candidate => batch.Exists(taken => !AreApart(taken, candidate)));
            Accept(runner.Map(batch.Count, n => Corrected(batch[n], surface, survey)), answers);
        }

        if (answers.Count == 0)
        {
            runner.Report("Searching for the nearest weld", 0.8);
            Polish(Nearest());
            Accept([Nearest()], answers);
        }

        var reported = answers.Count == 0 ? [Nearest()]
            : answers.OrderBy(answer => answer.Solution.Summary.Bead.IsSteep).ThenBy(answer => Rank(answer.Position)).ToList();
        return new(
            answers.Count > 0,
            reported.ConvertAll(trial => new DesignAnswer(FreeInput.Values(design.Inputs, trial.Position), trial.Results, trial.Solution)),
            runner.Solves);
    }

    // Welds without a solution teach the surface nothing, so the survey goes on until it has enough, or has tried four times as many.
    private List<Trial> Survey()
    {
        int wanted = ResponseSurface.TermCount(start.Length) + start.Length;
        double[][] points = [start, .. Halton.Points(4 * wanted, start.Length)
            .Select(point => Array.ConvertAll(point, at => Math.Clamp(1.2 * at - 0.1, 0, 1)))];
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
        var roots = survey.Select(trial => trial.Position).Concat(Halton.Points(20 * start.Length, start.Length))
            .Select(from => Root(surface.At, from))
            .Select(root => (Position: root, Miss: Math.Sqrt(Cost(surface.At(root)))))
            .ToList();
        double nearest = roots.Min(root => root.Miss);
        return [.. roots.Where(root => root.Miss <= nearest + 2 * design.Tolerance)
            .OrderBy(root => root.Miss > nearest + design.Tolerance / 2).ThenBy(root => Rank(root.Position)).Select(root => root.Position)];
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
            if (Meets(trial, design.Tolerance / 2) || Cost(shifted(position)) > 0.9 * Cost(trial.Results))
            {
                break;
            }
        }

        return best;
    }

    private void Polish(Trial from) => new BoundedLeastSquares(
        points => runner.Map(points.Length, n => Try(points[n]) is { } trial ? Misses(trial.Results) : null),
        [.. design.Inputs.Select(input => input.Step(runner.DifferenceStep))])
    {
        MaxIterations = 6,
        WorthwhileGain = cost => 0.02 * cost + Math.Pow(design.Tolerance / 4, 2),
    }.Minimise(from.Position, Misses(from.Results));

    private double[] Root(Func<double[], double[]> results, double[] from) =>
        new BoundedLeastSquares(points => Array.ConvertAll(points, point => Misses(results(point))), Array.ConvertAll(from, _ => 1e-4))
        {
            WorthwhileGain = cost => 1e-4 * cost + 1e-10,
        }.Minimise(from, Misses(results(from))).Position;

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

    // Candidates start further apart than answers must end, since the corrections move them.
    private static List<double[]> Distinct(IEnumerable<double[]> ranked, int most)
    {
        var chosen = new List<double[]>();
        foreach (double[] candidate in ranked.Where(
            candidate => chosen.Count < most && chosen.TrueForAll(other => Distance(other, candidate) >= 1.5 * Apart)))
        {
            chosen.Add(candidate);
        }

        return chosen;
    }

    private static bool AreApart(double[] first, double[] second) => Distance(first, second) >= Apart;

    private static double Distance(double[] first, double[] second) => first.Zip(second, (a, b) => Math.Abs(a - b)).Max();

    private sealed record Trial(double[] Position, double[] Results, WeldSolution Solution);
}
