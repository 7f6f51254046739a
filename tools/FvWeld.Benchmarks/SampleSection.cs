using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>Whether every one of 100 seeded welds converges on the default grid, or ends with a physical reason.</summary>
internal sealed class SampleSection : ISection
{
    private const int Welds = 100;

    public string Name => "samples";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench) =>
        [Sample("Spray-transfer fillets", WeldSamples.Spray), Sample("Joints, positions and alloys", WeldSamples.Mixed)];

    private static Row Sample(string name, Func<int, WeldCase> weldOf)
    {
        var outcomes = Enumerable.Range(0, Welds).AsParallel().Select(seed => Outcome(weldOf(seed))).ToList();
        var solved = outcomes.Where(outcome => outcome.Summary is not null).ToList();
        var steps = solved.Select(outcome => outcome.Summary!.Numerics.Iterations).Order().ToList();
        string failures = string.Concat(outcomes.Where(outcome => outcome.Failure is not null).CountBy(outcome => outcome.Failure!.Value)
            .Select(count => $", {count.Value} {count.Key}"));
        return Row.AtLeast(
            $"{name}: the share that converge or name a physical reason",
                outcomes.Count(outcome => outcome.Failure != FailureReason.NotConverged) / (double)Welds, 1,
            $"{solved.Count} converge{failures}; steps: median {steps[steps.Count / 2]}, most {steps[^1]}; worst balance: "
            + $"energy {solved.Max(outcome => Math.Abs(outcome.Summary!.Energy.Imbalance!.Value)):0e0}, deposit {solved.Max(outcome => outcome.DepositError):0e0}");
    }

    private static (WeldSummary? Summary, double DepositError, FailureReason? Failure) Outcome(WeldCase weld)
    {
        try
        {
            var summary = FiniteVolumeSolver.Solve(weld, new() { Threads = 1 }).Summary;
            return (summary, Math.Abs(summary.Bead.DepositArea!.Value / weld.DepositArea - 1), null);
        }
        catch (NoSolutionException failure)
        {
            return (null, 0, failure.Reason);
        }
    }
}
