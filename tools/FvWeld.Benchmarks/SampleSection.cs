using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>Whether every seeded weld converges on the default grid, or ends with a physical reason; and what a routine one costs.</summary>
internal sealed class SampleSection : ISection
{
    public string Name => "samples";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        yield return Outcome.Converging("Spray-transfer fillets", Outcome.OfSeeds(100, WeldSamples.Spray));
        yield return Outcome.Converging("Joints, positions and alloys", Outcome.OfSeeds(100, WeldSamples.Mixed));

        var routine = Outcome.OfSeeds(500, RoutineWelds.Of);
        yield return Outcome.Converging("Routine welds from machine settings", routine);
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
}
