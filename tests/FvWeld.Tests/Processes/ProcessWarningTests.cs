using FvWeld.Model;
using FvWeld.Processes;
using static FvWeld.Tests.FiniteVolume.Welds;
using static FvWeld.Tests.Processes.TypedWelds;

namespace FvWeld.Tests.Processes;

public class ProcessWarningTests
{
    [Fact]
    public void AnEverydayFilletHasNone() => Assert.Empty(Named("tee").Solve().Summary.Warnings);

    [Fact]
    public void ASprayPoolIsTooLargeOverhead()
    {
        WeldCase In(WeldPosition position) => Quick with { Joint = Quick.Joint with { Position = position } };
        Assert.Equal((false, true), (Warns(In(WeldPosition.PA), "too large"), Warns(In(WeldPosition.PE), "too large")));
        Assert.False(Warns(Named("short arc") with { Joint = new TeeJoint(5 * Mm) { Position = WeldPosition.PD } }, "too large"));
    }

    [Theory]
    [InlineData(WeldPosition.PB, false)]
    [InlineData(WeldPosition.PD, true)]
    [InlineData(WeldPosition.PF, true)]
    public void EvenASmallSprayPoolIsTooFluidOutOfPosition(WeldPosition position, bool warns)
    {
        var fast = Mag.With(Mag.Process with { Current = 312, Voltage = 30, TravelSpeed = 10 * Mm });
        Assert.Equal(warns, Warns(fast with { Joint = new TeeJoint(10 * Mm) { Position = position } }, "too fluid"));
    }

    [Fact]
    public void ASteelUnlikeTheFittedOneIsNamed() => Assert.True(Warns(Mag with { Material = MaterialLibrary.A36.Material }, "carbon-steel"));

    [Fact]
    public void ARemedyNamesTheKeyThatTheCaseGives()
    {
        var thin = Mag with { Joint = new PlateJoint(2 * Mm) };
        Assert.Contains("Lower process.current", Assert.Throws<NoSolutionException>(thin.Solve).Message, StringComparison.Ordinal);
        Assert.Contains("Lower wire.feed_speed", Assert.Throws<NoSolutionException>(thin.ByFeed().Solve).Message, StringComparison.Ordinal);

        var overfed = Mag.With(Mag.Process with { Current = 300, Voltage = 19 }) with { Wire = new() { Diameter = 0.8 * Mm, ContactTipDistance = 22 * Mm } };
        Assert.Equal("process.current", Assert.Single(overfed.Problems()).Key);
        Assert.Empty(overfed.With(overfed.Process with { Current = 150 }).Problems());
    }

    [Fact]
    public void APeakAboveBoilingIsNamed()
    {
        var weld = Linear with { Grid = Coarse };
        Assert.Equal((true, false), (Warns(weld, "boiling"), Warns(weld with { Source = new GaussianSource(7 * Mm) }, "boiling")));
    }

    [Fact]
    public void TheDefaultSigmaIsNamedAndGivesWhatFiveMillimetresGives()
    {
        var open = new WeldCase { Process = Quick.Process, Wire = Quick.Wire, Joint = Quick.Joint, Material = Quick.Material, Grid = Coarse };
        Assert.Equal((true, false), (Warns(open, "default source.sigma"), Warns(Quick, "default source.sigma")));
        Assert.Equal(Quick.Solve().Summary.Bead, open.Solve().Summary.Bead);
    }

    [Theory]
    [InlineData(312, 169.3, false)]
    [InlineData(312, 50, true)]
    [InlineData(420, 169.3, true)]
    public void ACurrentThatContradictsTheFeedIsNamed(double current, double feed, bool warns)
    {
        var weld = Quick with { Process = Quick.Process with { Current = current }, Wire = Quick.Wire! with { FeedSpeed = feed * Mm } };
        Assert.Equal(warns, Warns(weld, "contradict"));
    }

    [Fact]
    public void ASteepToeIsAResultOnlyWithAType()
    {
        var cold = Mag.With(Mag.Process with { Current = 320, Voltage = 24, TravelSpeed = 1.9 * Mm }) with
        {
            Joint = new PlateJoint(15 * Mm),
        };
        Assert.True(Warns(cold, "Steep toe"));

        var used = cold.ReadyToSolve();
        var untyped = used.With(used.Process with { Type = null, Gas = null });
        Assert.Equal(FailureReason.Overhang, Assert.Throws<NoSolutionException>(untyped.Solve).Reason);
    }

    // Rounding decides whether this bead's toe comes out steep, so the ranges must not depend on that.
    [Fact]
    public void APoolThatDoesNotRestGetsTheWidestRanges()
    {
        var weld = Mag.With(Mag.Process with { Current = 320, Voltage = 24, TravelSpeed = 2 * Mm }) with { Joint = new PlateJoint(15 * Mm) };
        var summary = weld.Solve().Summary;
        Assert.Contains(summary.Warnings, warning => warning.Contains("does not come to rest", StringComparison.Ordinal));
        Assert.Contains("a pool that does not rest", summary.Ranges!.Extrapolations);
        Assert.Equal(Math.Exp(2 * FittedConstants.Spreads.Width), summary.Ranges.Width!.High / summary.Bead.Width, 1e-9);
    }

    [Fact]
    public void AColdWireThatChillsItsPoolIsNoFusionAndMoreCurrentCuresIt()
    {
        var weld = Tig with
        {
            Process = Tig.Process with { Current = 145, Voltage = 10.3, TravelSpeed = 2.6 * Mm },
            Wire = new() { Diameter = 1.6 * Mm, FeedSpeed = 1.09 * MetresAMinute },
            Joint = new LapJoint(15.7 * Mm),
            Material = MaterialLibrary.CarbonSteel.Material,
        };
        var refusal = Assert.Throws<NoSolutionException>(weld.Solve);
        Assert.Equal(FailureReason.NoFusion, refusal.Reason);
        Assert.Contains("Raise process.current", refusal.Message, StringComparison.Ordinal);
        Assert.True(weld.With(weld.Process with { Current = 260 }).Solve().Summary.Bead.Width > 0);
    }

    private static bool Warns(WeldCase weld, string words) =>
        weld.Solve().Summary.Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));
}
