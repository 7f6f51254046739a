using FvWeld.Model;
using FvWeld.Processes;
using static FvWeld.Tests.FiniteVolume.Welds;
using static FvWeld.Tests.Processes.TypedWelds;

namespace FvWeld.Tests.Processes;

public class ProcessModelTests
{
    // AlcoTec's chart.
    [Theory]
    [InlineData(0.9, 140, 14.7)]
    [InlineData(1.2, 180, 10.4)]
    [InlineData(1.2, 210, 12.2)]
    [InlineData(1.6, 220, 7.2)]
    [InlineData(1.6, 275, 9.7)]
    public void AluminiumBurnsOffAsItsMakerSays(double diameter, double current, double feed)
    {
        var weld = Mag.With(Mag.Process with { Current = current }) with
        {
            Wire = new() { Diameter = diameter * Mm },
            Material = MaterialLibrary.Al6061.Material,
        };
        Near(feed * MetresAMinute, weld.ReadyToSolve().Wire!.FeedSpeed, 0.07);
    }

    // The model lies halfway between the paper's welds and a maker's chart that needs 10 to 13 % more current.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(7)]
    public void SteelBurnsOffBetweenThePaperAndTheChart(int number)
    {
        var paper = Paper(number);
        var typed = paper.With(paper.Process with { Type = ProcessType.Gmaw, Current = null, ArcEfficiency = null });
        Assert.InRange(typed.ReadyToSolve().Process.Current!.Value / paper.Process.Current!.Value, 1.01, 1.10);
    }

    [Fact]
    public void CurrentAndFeedGiveEachOtherAndCompletingTwiceChangesNothing()
    {
        var random = new Random(10);
        ProcessType[] types = [ProcessType.Gmaw, ProcessType.Fcaw, ProcessType.Mcaw, ProcessType.Saw];
        Alloy[] alloys = [MaterialLibrary.CarbonSteel, MaterialLibrary.Stainless316L, MaterialLibrary.Al6061];
        for (int trial = 0; trial < 200; trial++)
        {
            var (type, current) = (types[random.Next(types.Length)], 100 + 250 * random.NextDouble());
            var transfer = type == ProcessType.Gmaw && random.Next(2) == 0 ? TransferMode.Pulsed : (TransferMode?)null;
            var weld = Mag.With(Mag.Process with { Type = type, Current = current, Transfer = transfer }) with
            {
                Wire = new() { Diameter = (1 + 0.6 * random.NextDouble()) * Mm },
                Material = alloys[random.Next(alloys.Length)].Material,
            };
            var (once, byFeed) = (weld.ReadyToSolve(), weld.ByFeed().ReadyToSolve());
            var twice = once.ReadyToSolve();
            Near(current, byFeed.Process.Current, 1e-8);
            Assert.Equal((once.Process, once.Wire, once.Source, once.Losses), (twice.Process, twice.Wire, twice.Source, twice.Losses));
        }
    }

    [Theory]
    [InlineData(120, 18, 0.18, TransferMode.ShortCircuit)]
    [InlineData(210, 26, 0.18, TransferMode.Globular)]
    [InlineData(320, 31, 0.18, TransferMode.Spray)]
    [InlineData(250, 27, 0.02, TransferMode.Spray)]
    [InlineData(350, 34, 1, TransferMode.Globular)]
    public void TheTransferFollowsFromCurrentVoltageAndGas(double current, double voltage, double carbonDioxide, TransferMode mode)
    {
        var weld = Mag.With(Mag.Process with { Current = current, Voltage = voltage, Gas = new() { CarbonDioxide = carbonDioxide } });
        Assert.Equal(mode, ProcessModel.Summary(weld.ReadyToSolve(), 0).Transfer);
    }

    [Fact]
    public void EveryKeyThatIsGivenWins()
    {
        var given = Mag with
        {
            Process = Mag.Process with
            {
                Gas = new() { Oxygen = 0.02 },
                Transfer = TransferMode.Pulsed,
                TotalEfficiency = 0.7,
                ArcForce = 0.02,
                ToeShare = 0.1,
                HaloShare = 0.2,
            },
            Source = new GaussianSource(3.3 * Mm),
            Wire = Mag.Wire! with
            {
                FeedSpeed = 0.11,
                MetalShare = 0.9,
                DropletTemperature = 2500,
                DropletFrequency = 150,
                ImpactSpeed = 1.1,
                SourceHeight = 2 * Mm,
            },
            Losses = new() { Emissivity = 0.33 },
        };
        var used = given.ReadyToSolve();
        Assert.Equal((given.Process, given.Source, given.Wire, given.Losses), (used.Process, used.Source, used.Wire, used.Losses));
    }

    [Fact]
    public void AMeasuredPowerReplacesCurrentTimesVoltage()
    {
        var summary = Mag.With(Mag.Process with { ElectricalPower = 7000 }).Solve().Summary;
        Near(0.84 * 7000, summary.Energy.Arc + summary.Energy.Filler, 1e-3);
        Near(7000 / Mag.Process.TravelSpeed, summary.Process!.ArcEnergy, 1e-12);
    }

    // Park et al. (2019) measured 3405 W, a fifth over I V. Nothing here is fitted to that.
    [Fact]
    public void PulsesBringMorePowerThanTheirMeans()
    {
        var process = Mag.Process with { Current = 138.6, Voltage = 20.36, Transfer = TransferMode.Pulsed, Gas = new() { CarbonDioxide = 0.05 } };
        var used = (Mag with { Process = process, Wire = new() { Diameter = Mm } }).ReadyToSolve().Process;
        Near(3405, used.ElectricalPower, 0.1);
        Assert.Equal(0.84, used.TotalEfficiency);
    }

    [Fact]
    public void AnOffsetInAFilletLeavesTheArcAsWideAndTheRangesExtrapolated()
    {
        var centred = Named("tee");
        var aside = centred.With(centred.Process with { Offset = Mm }).Solve().Summary;
        Near(((GaussianSource)centred.ReadyToSolve().Source).Sigma, aside.Process!.Sigma, 0.03);
        Assert.Equal(["this aim of the torch"], aside.Ranges!.Extrapolations);
    }

    [Fact]
    public void NoRangeIsDeeperThanTheSheet()
    {
        var sheet = Tig.With(Tig.Process with { Current = 80, Voltage = 11 }) with { Joint = new PlateJoint(2 * Mm) };
        Assert.Equal(2 * Mm, sheet.Solve().Summary.Ranges!.Penetration!.High, 9);
    }

    [Fact]
    public void AColdWireTakesItsHeatFromTheArc()
    {
        var plain = Tig.Solve().Summary;
        var fed = (Tig with { Wire = new() { Diameter = 1.2 * Mm, FeedSpeed = 0.8 * MetresAMinute } }).Solve().Summary;
        Near(0.67 * 180 * 13, plain.Energy.Arc, 1e-3);
        Near(plain.Energy.Arc, fed.Energy.Arc + fed.Energy.Filler, 1e-3);
        Assert.True(fed.Energy.Filler > 100 && fed.Bead.Penetration < plain.Bead.Penetration);
    }

    [Fact]
    public void AluminiumRadiatesLessThanSteelWithOrWithoutAType()
    {
        var untyped = Linear with { Material = MaterialLibrary.Al6061.Material, Losses = new() };
        Assert.Equal(0.2, untyped.ReadyToSolve().Losses.Emissivity);
        Assert.Equal(0.2, (Mag with { Material = untyped.Material }).ReadyToSolve().Losses.Emissivity);
        Assert.Equal(0.7, (untyped with { Material = LinearSteel }).ReadyToSolve().Losses.Emissivity);
    }

    [Fact]
    public void ALapLiesOnTheBenchOnlyWithAType()
    {
        Assert.Equal(45 * Degree, (Mag with { Joint = new LapJoint(6 * Mm) }).ReadyToSolve().Joint.Tilt, 12);
        Assert.Equal(0, (Quick with { Joint = new LapJoint(6 * Mm) }).ReadyToSolve().Joint.Tilt);
    }

    [Fact]
    public void RangesHoldTheResultAndWidenWhereThereAreNoData()
    {
        static double Breadth(WeldCase weld, bool extrapolated)
        {
            var summary = weld.Solve().Summary;
            var range = summary.Ranges!.Width!;
            Assert.InRange(summary.Bead.Width, range.Low, range.High);
            Assert.Equal(extrapolated, summary.Ranges.Extrapolations.Count > 0);
            return range.High / range.Low;
        }

        var stick = Mag.With(Mag.Process with { Type = ProcessType.Smaw, Current = 130, Voltage = 24, TravelSpeed = 3 * Mm }) with
        {
            Wire = new() { Diameter = 3.2 * Mm },
        };
        Near(Math.Pow(Breadth(Mag, false), 2), Breadth(stick, true), 1e-9);
        Assert.Null(Quick.Solve().Summary.Ranges);
    }
}
