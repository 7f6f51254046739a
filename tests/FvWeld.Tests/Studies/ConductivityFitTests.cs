using FvWeld.Analytical;
using FvWeld.Measurement;
using FvWeld.Studies;

namespace FvWeld.Tests.Studies;

/// <summary>The search, on made-up beads that widen and grow shallower with the conductivity.</summary>
public class ConductivityFitTests
{
    private const double Still = 30;

    private static readonly WeldSolution Any = AnalyticalSolver.Solve(GridStudyTests.Linear);

    [Theory]
    [InlineData(37)]
    [InlineData(140)]
    [InlineData(1500)]
    public void AKnownConductivityIsFoundWithinSevenPerCent(double known)
    {
        var fit = Fit(BeadAt(known));
        Assert.InRange(fit.Best.Conductivity / known, 1 / 1.07, 1.07);
        Assert.True(fit is { Bound: FitBound.None, Misses: false });
    }

    [Fact]
    public void ABeadBeyondTheRangeEndsOnItsBound()
    {
        Assert.True(Fit(BeadAt(5)) is { Bound: FitBound.Lower, Misses: true, Best.Conductivity: Still, Width: > 0, Depth: < 0 });
        Assert.True(Fit(BeadAt(1e4)) is { Bound: FitBound.Upper, Misses: true, Best.Conductivity: ConductivityFit.Range * Still });
    }

    [Fact]
    public void ABeadThatIsBothWiderAndDeeperIsMissed() =>
        Assert.True(Fit(new() { Width = 1.2 * BeadAt(200).Width, Penetration = 1.2 * BeadAt(200).Penetration }) is
        {
            Bound: FitBound.None, Misses: true, Width: < -0.1, Depth: < -0.1,
        });

    [Fact]
    public void WithoutPenetrationTheWidthAloneIsFitted()
    {
        var fit = Fit(BeadAt(140) with { Penetration = 0 });
        Assert.InRange(fit.Best.Conductivity, 130, 150);
        Assert.True(fit.Misses);
    }

    [Fact]
    public void WeldsWithoutASolutionArePassedOver()
    {
        var flowing = new WeldSolution(
            Any.Case with { Flow = new(), Material = Any.Case.Material with { StillConductivity = Still, LiquidConductivity = 400 } },
            Any.Field,
            Any.Summary with { Bead = BeadAt(140) });
        ConductionComparison SolvedAbove(double least) => ConductionComparison.Run(flowing, (weld, _, _) =>
            weld is { Flow: null, Material.LiquidConductivity: { } conductivity } && conductivity > least
                ? WeldAt(conductivity).Solution!
                : throw new NoSolutionException(FailureReason.NotConverged, "Made up."), new(), default);

        var some = SolvedAbove(100);
        Assert.Equal(new(Still, null, "Made up."), some.Still);
        Assert.Equal(BeadAt(400), some.Own.Solution!.Summary.Bead);
        Assert.InRange(some.Fit.Best.Conductivity, 130, 150);
        Assert.True(SolvedAbove(1e9).Fit is { Best.Solution: null, Misses: true });
    }

    private static BeadSummary BeadAt(double conductivity) =>
        new() { Width = 5e-3 * Math.Pow(conductivity, 0.1), Penetration = 5e-3 * Math.Pow(conductivity, -0.1) };

    private static ConductingWeld WeldAt(double conductivity) =>
        new(conductivity, new(Any.Case, Any.Field, Any.Summary with { Bead = BeadAt(conductivity) }));

    private static ConductivityFit Fit(BeadSummary wanted) => ConductivityFit.Of(wanted, WeldAt(Still), WeldAt);
}
