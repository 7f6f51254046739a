using FvWeld.FiniteVolume;
using FvWeld.Model;
using FvWeld.Processes;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>The whole model on the paper's welds.</summary>
public sealed class FilletTests
{
    public static TheoryData<int> TableOne => [1, 2, 3, 4, 5, 6, 7, 8];

    [Theory]
    [MemberData(nameof(TableOne))]
    public void EachWeldConvergesOnAllThreeGridsAndBalances(int number)
    {
        var beads = Array.ConvertAll(Enum.GetValues<Resolution>(), resolution =>
        {
            var weld = Paper(number) with { Grid = new() { Resolution = resolution } };
            var summary = weld.Solve().Summary;
            Balanced(weld, summary);
            Assert.Empty(summary.Warnings);
            return summary.Bead;
        });
        Near(beads[2].LegLeft!.Value, beads[1].LegLeft, 0.01);
        Near(beads[2].Penetration, beads[1].Penetration, 0.03);
    }

    // From an independent finite-volume solver at 0.5–0.6 mm, with the droplets' cylinder 1.5 mm high.
    [Theory]
    [InlineData(1, 10.71, 10.5, 3.088, 26.18, 25.22)]
    [InlineData(2, 9.786, 11.03, 4.339, 29.14, 11.92)]
    [InlineData(5, 8.607, 8.205, 2.187, 24.54, 7.286)]
    public void TheDefaultGridAgreesWithAnIndependentSolver(
        int number, double leg, double throat, double penetration, double tail, double t85)
    {
        var weld = Paper(number);
        var summary = (weld with { Wire = weld.Wire! with { SourceHeight = 1.5 * Mm } }).Solve().Summary;
        Near(leg * Mm, summary.Bead.LegLeft, 0.025);
        Near(throat * Mm, summary.Bead.Throat, 0.03);
        Near(penetration * Mm, summary.Bead.Penetration, 0.07);
        Near(tail * Mm, summary.Pool.Tail, 0.05);
        Near(t85, summary.Cooling.Root, 0.05);
    }

    [Fact]
    public void HalfAndFullDomainsAgree()
    {
        var (half, full) = (Quick.Solve().Summary, (Quick with { Grid = Coarse with { Symmetry = false } }).Solve().Summary);
        Assert.Equal(half.Numerics.Cells, full.Numerics.Cells);
        Near(half.Bead.LegLeft!.Value, full.Bead.LegLeft, 2e-4);
        Near(half.Bead.LegLeft!.Value, full.Bead.LegRight, 2e-4);
        Near(half.Bead.Penetration, full.Bead.Penetration, 1e-3);
        Near(half.Cooling.Root, full.Cooling.Root, 2e-4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ThreadsChangeNoBit(bool transient)
    {
        var weld = transient
            ? Linear with { Material = Quick.Material, Losses = new(), Path = WeldPath.Straight(6 * Mm), Grid = new() { Refinement = 0.4 } }
            : Quick with { Joint = new TeeJoint(10 * Mm) { Tilt = 0.3, ContactConductance = 3000 } };
        float[] On(int threads) => FiniteVolumeSolver.Solve(weld, new() { Threads = threads }).Field.Blocks()[0].Potential.ToArray();
        Assert.Equal(On(1), On(3));
    }

    [Fact]
    public void ThePapersGridHasItsCells()
    {
        var solution = (Paper(1) with { Grid = new() { Cells = new(72, 66, 47), Length = 450 * Mm, Width = 108 * Mm } }).Solve();
        var block = Assert.Single(solution.Field.Blocks());
        Assert.Equal((72 * 66 * 47, 73, 67, 48), (solution.Summary.Numerics.Cells, block.X.Length, block.Y.Length, block.Layers));
        Assert.Equal(450 * Mm, block.X.Span[^1] - block.X.Span[0], 1e-12);
        Near(10.71 * Mm, solution.Summary.Bead.LegLeft, 0.025);
    }

    [Fact]
    public void TheDropletChainFollowsItsFormulas()
    {
        // Computed separately from the formulas in docs/theory/physics.md: the first weld's cavity refills between drops, the second's does not.
        var first = DropletTransfer.Of(Paper(1).Process, Paper(1).Wire!, Quick.Material);
        Near(286.678, first.Frequency, 1e-4);
        Near(1.15567 * Mm, first.Diameter, 1e-4);
        Near(1.98414, first.ImpactSpeed, 1e-4);
        Near(1.15567 * Mm, first.SourceHeight, 1e-4);
        Near(1.37263 * Mm, DropletTransfer.Of(Paper(2).Process, Paper(2).Wire!, Quick.Material).SourceHeight, 1e-4);
    }

    internal static void Balanced(WeldCase weld, FvWeld.Measurement.WeldSummary summary)
    {
        var energy = summary.Energy;
        Near(weld.SourcePower + weld.FillerPower, energy.SurfaceLoss + energy.Outflow, 1e-4);
        Near(weld.DepositArea, summary.Bead.DepositArea, 1e-4);
    }
}
