using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>Whether welds converge with all forces on.</summary>
internal sealed class FlowSampleSection : ISection
{
    public string Name => "flow-samples";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        var paper = WeldSamples.Paper;
        WeldCase[] fillets = [.. paper, paper[0] with { Joint = new TeeJoint(12.7e-3) { Position = WeldPosition.PB } }];
        yield return Solved(
            "With flow, the paper's eight fillets and a horizontal tee", Outcome.OfSeeds(fillets.Length, n => Flowing(fillets[n])), 1);
        yield return Solved("Routine welds from machine settings", Outcome.OfSeeds(100, seed => Flowing(RoutineWelds.Of(seed))), 0.95);
        yield return Solved(
            "Another hundred, their steels with 150 ppm of sulphur", Outcome.OfSeeds(100, seed => Flowing(RoutineWelds.Of(100 + seed), 150e-6)), null);
    }

    private static WeldCase Flowing(WeldCase weld, double sulphur = 0) => weld with
    {
        Flow = new(),
        Material = weld.Material with { Composition = Composition.Empty.With("S", weld.Material.IsSteelLike ? sulphur : null) },
    };

    private static Row Solved(string name, List<Outcome> outcomes, double? target)
    {
        var solved = outcomes.FindAll(outcome => outcome.Summary is not null);
        string detail = Outcome.Converging(name, outcomes).Detail + $", mass {solved.Max(outcome => outcome.Summary!.Flow!.MassImbalance):0e0}";
        return new($"{name}: the share that converge", solved.Count / (double)outcomes.Count, target, null, detail);
    }
}
