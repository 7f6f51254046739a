using FvWeld.FiniteVolume;
using FvWeld.Measurement;

namespace FvWeld.Benchmarks;

/// <summary>The default grid's error on the paper's eight welds, against cells three times smaller.</summary>
internal sealed class GridSection : ISection
{
    public string Name => "grids";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        var pairs = WeldSamples.Paper
            .Select(weld => (Usual: FiniteVolumeSolver.Solve(weld).Summary,
                Finest: FiniteVolumeSolver.Solve(weld with { Grid = new() { Refinement = 3 } }).Summary))
            .ToList();
        (double Worst, string Each) Errors(Func<WeldSummary, double> value)
        {
            var errors = pairs.ConvertAll(pair => value(pair.Usual) / value(pair.Finest) - 1);
            return (errors.Max(Math.Abs), string.Join(", ", errors.Select(error => $"{100 * error:+0.0;-0.0;0.0}")) + " %");
        }

        var (leg, penetration) = (Errors(summary => summary.Bead.LegLeft!.Value), Errors(summary => summary.Bead.Penetration));
        var (throat, cooling) = (Errors(summary => summary.Bead.Throat!.Value), Errors(summary => summary.Cooling.Root));
        yield return Row.AtMost("The default grid's worst error in the leg", leg.Worst, 0.01, leg.Each);
        yield return Row.AtMost("In the penetration", penetration.Worst, 0.03, penetration.Each);
        yield return Row.Reported("In the throat", throat.Worst, throat.Each);
        yield return Row.Reported("In the root's t8/5", cooling.Worst, cooling.Each);
    }
}
