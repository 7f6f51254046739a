using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>Whether every seeded weld converges on the default grid, or ends with a physical reason; and what a routine one costs.</summary>
internal sealed class SampleSection : ISection
{
    public string Name => "samples";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        yield return Converging("Spray-transfer fillets", Outcomes(100, WeldSamples.Spray));
        yield return Converging("Joints, positions and alloys", Outcomes(100, WeldSamples.Mixed));

        var routine = Outcomes(500, RoutineWelds.Of);
        yield return Converging("Routine welds from machine settings", routine);
        yield return Remedied(routine);
        foreach (var row in Cost([.. routine.Where(outcome => outcome.Summary is not null).Take(56).Select(outcome => outcome.Weld)]))
        {
            yield return row;
        }
    }

    private static IEnumerable<Row> Cost(List<WeldCase> welds)
    {
        var grid = new GridSettings { Cells = new(72, 66, 47), Symmetry = false };
        double Seconds(WeldCase weld) => Bench.Best(3, () => Bench.Seconds(() => Outcome.Of(weld with { Grid = grid })));
        double[] routine = [.. welds.Select(Seconds).Order()];
        double paper = WeldSamples.Paper.Average(Seconds), median = routine[routine.Length / 2];
        yield return Row.AtMost(
            $"The median time of the first {welds.Count} against the mean of the paper's eight, on 72 × 66 × 47 cells",
            median / paper, 1.5, $"{median:0.000} s against {paper:0.000} s");
        yield return Row.AtMost("Their mean time, likewise", routine.Average() / paper, 1.5, $"{routine.Average():0.000} s; at most {routine[^1]:0.000} s");
    }

    private static List<Outcome> Outcomes(int count, Func<int, WeldCase> weldOf) =>
        [.. Enumerable.Range(0, count).AsParallel().Select(seed => Outcome.Of(weldOf(seed)))];

    private static Row Converging(string name, List<Outcome> outcomes)
    {
        var solved = outcomes.Where(outcome => outcome.Summary is not null).ToList();
        var steps = solved.Select(outcome => outcome.Summary!.Numerics.Iterations).Order().ToList();
        string failures = string.Concat(outcomes.Where(outcome => outcome.Failure is not null).CountBy(outcome => outcome.Failure!.Reason)
            .Select(count => $", {count.Value} {count.Key}"));
        return Row.AtLeast(
            $"{name}: the share that converge or name a physical reason",
            outcomes.Count(outcome => outcome.Failure?.Reason != FailureReason.NotConverged) / (double)outcomes.Count, 1,
            $"{solved.Count} converge{failures}; steps: median {steps[steps.Count / 2]}, most {steps[^1]}; worst balance: "
            + $"energy {solved.Max(outcome => Math.Abs(outcome.Summary!.Energy.Imbalance!.Value)):0e0}, deposit {solved.Max(outcome => outcome.DepositError):0e0}");
    }

    private static Row Remedied(List<Outcome> outcomes)
    {
        var trials = outcomes.Where(outcome => outcome.Failure is not null).AsParallel()
            .Select(outcome => Remedy.NamedIn(outcome.Failure!.Message).ConvertAll(remedy => (remedy.Key, Works: remedy.Works(outcome.Weld))))
            .ToList();
        var counts = trials.SelectMany(tried => tried).GroupBy(trial => trial.Key).OrderBy(key => key.Key, StringComparer.Ordinal)
            .Select(key => $"{key.Key} {key.Count(trial => trial.Works)} of {key.Count()}");
        return Row.AtLeast(
            "Their refusals: the share with a remedy that works",
            trials.Count == 0 ? 1 : trials.Count(tried => tried.Exists(trial => trial.Works)) / (double)trials.Count, 1, string.Join(", ", counts));
    }

    private sealed record Outcome(WeldCase Weld, WeldSummary? Summary, double DepositError, NoSolutionException? Failure)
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
    }
}
