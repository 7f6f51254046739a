using FvWeld.FiniteVolume;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Studies;

public class SolverComparisonTests
{
    private static readonly WeldCase Linear = GridStudyTests.Linear;
    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    [Fact]
    public void SolversAgreeOnALinearCaseAndNoRungChangesIt()
    {
        var comparison = SolverComparison.Run(Linear, OneThread, null, default);

        Assert.All(comparison.Values.Where(value => !value.FiniteVolume.Key.Contains("mushy", StringComparison.Ordinal)),
            value => Assert.InRange(value.Share, -0.03, 0.03));
        Assert.Equal(["losses", "properties", "latent_heat", "liquid_conductivity", "filler"], Keys(comparison, RungStatus.Unchanged));

        var block = comparison.FiniteVolume.Field.Blocks()[0];
        var maps = comparison.MapsOn(block);
        int hottest = Array.IndexOf(maps[0].Values, maps[0].Values.Max());
        Assert.Equal(maps[0].Values[hottest] - block.Temperature.Span[hottest], maps[1].Values[hottest], 1e-2);
        Assert.InRange(maps[1].Values.Max(Math.Abs), 0.01, 0.02 * maps[0].Values[hottest]);
    }

    [Fact]
    public void EachRungIsTheCaseWithOnlyTheEffectsSoFar()
    {
        var withLosses = Linear with { Losses = new() };
        var comparison = SolverComparison.Run(
            withLosses with { Material = Linear.Material with { LatentHeat = 247e3 } }, OneThread, null, default);

        Assert.Equal(["analytical", "linear", "losses", "latent_heat"], Keys(comparison, RungStatus.Solved));
        var losses = comparison.Ladder.Single(rung => rung.Key == "losses");
        Assert.Equal(FiniteVolumeSolver.Solve(withLosses, OneThread).Summary.Cooling.Centre, losses.Figures.CoolingTime, 1e-4);
        Assert.True(losses.Change is { Width: < 0, Depth: < 0, CoolingTime: < 0 });
        Assert.Equal(RungFigures.Of(comparison.FiniteVolume.Summary), comparison.Ladder[^1].Figures);

        // The changes account for the whole gap.
        double whole = comparison.Ladder.Skip(1).Aggregate(1.0, (product, rung) => product * (1 + rung.Change.Depth));
        Assert.Equal(comparison.FiniteVolume.Summary.Bead.Penetration / comparison.Analytical.Summary.Bead.Penetration, whole, 9);
    }

    [Fact]
    public void ProbeInTheDepositHasNoAnalyticalValueAndTheSourceKeepsItsPower()
    {
        var weld = Linear with
        {
            Process = new() { Current = 300, Voltage = 30, TotalEfficiency = 0.85, TravelSpeed = 6e-3 },
            Source = new GaussianSource(4e-3),
            Material = MaterialLibrary.A36.Material,
            Wire = new() { Diameter = 1.32e-3, FeedSpeed = 0.15 },
            Probes = [new("bead", 0, 0, 1e-3), new("plate", 0, 9e-3, -2e-3)],
        };
        var comparison = SolverComparison.Run(weld, OneThread, null, default);

        var peaks = comparison.Values.FindAll(
            value => value.FiniteVolume.Key.StartsWith("probes", StringComparison.Ordinal) && value.FiniteVolume.Unit == "K");
        Assert.True(peaks is [{ Analytical: double.NaN, FiniteVolume.Value: > 1745 }, { Analytical: > 400 }]);
        Assert.InRange(comparison.Ladder[1].Change.Width, -0.02, 0.02);
        Assert.Null(comparison.Values.Single(value => value.FiniteVolume.Key == "bead.throat_mm").Analytical);
    }

    private static IEnumerable<string> Keys(SolverComparison comparison, RungStatus status) =>
        comparison.Ladder.Where(rung => rung.Status == status).Select(rung => rung.Key);
}
