using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>A weld, solved on one thread or refused.</summary>
internal sealed record Outcome(WeldCase Weld, WeldSummary? Summary, double DepositError, NoSolutionException? Failure)
{
    public static Outcome Of(WeldCase weld)
    {
        try
        {
            var solution = FiniteVolumeSolver.Solve(weld, new() { Threads = 1 });
            double wanted = solution.Completed.DepositArea;
            return new(weld, solution.Summary, wanted > 0 ? Math.Abs(solution.Summary.Bead.DepositArea!.Value / wanted - 1) : 0, null);
        }
        catch (NoSolutionException failure)
        {
            return new(weld, null, 0, failure);
        }
    }

    public static List<Outcome> OfSeeds(int count, Func<int, WeldCase> weldOf) =>
        [.. Enumerable.Range(0, count).AsParallel().Select(seed => Of(weldOf(seed)))];

    public static Row Converging(string name, List<Outcome> outcomes)
    {
        var solved = outcomes.Where(outcome => outcome.Summary is not null).ToList();
        var steps = solved.Select(outcome => outcome.Summary!.Numerics.Iterations).Order().ToList();
        string failures = string.Concat(outcomes.Where(outcome => outcome.Failure is not null).CountBy(outcome => outcome.Failure!.Reason)
            .Select(count => $", {count.Value} {count.Key}"));
        return Row.AtLeast(
            $"{name}: the share that converge or name a physical reason",
            outcomes.Count(outcome => outcome.Failure?.Reason != FailureReason.NotConverged) / (double)outcomes.Count, 1,
            $"{solved.Count} converge{failures}; steps: median {steps[steps.Count / 2]}, most {steps[^1]}; worst balance: "
            + $"energy {solved.Max(outcome => Math.Abs(outcome.Summary!.Energy.Imbalance!.Value)):0e0}, "
            + $"deposit {solved.Max(outcome => outcome.DepositError):0e0}");
    }
}
