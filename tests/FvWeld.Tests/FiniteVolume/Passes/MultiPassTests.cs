using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class MultiPassTests
{
    internal static readonly WeldCase Mag = new()
    {
        Process = new() { Type = ProcessType.Gmaw, Current = 240, Voltage = 27, TravelSpeed = 6 * Mm },
        Wire = new() { Diameter = 1.2 * Mm },
        Joint = new PlateJoint(20 * Mm),
        Material = MaterialLibrary.CarbonSteel.Material,
        Grid = Coarse,
    };

    private static readonly Dictionary<string, Joint> Joints = new()
    {
        ["plate"] = new PlateJoint(15 * Mm),
        ["corner"] = new CornerJoint(15 * Mm),
        ["tee whose beads pass its heel"] = new TeeJoint(15 * Mm) { WebThickness = 8 * Mm, Position = WeldPosition.PB },
        ["lap"] = new LapJoint(15 * Mm),
        ["butt"] = new ButtJoint(15 * Mm) { RootFace = 4 * Mm },
        ["butt on steel"] = new ButtJoint(15 * Mm) { RootGap = 5 * Mm, Backing = Backing.Steel },
        ["butt on ceramic"] = new ButtJoint(15 * Mm) { RootGap = 3 * Mm, RootFace = Mm, Backing = Backing.Ceramic },
    };

    public static TheoryData<string> JointNames => [.. Joints.Keys];

    [Theory]
    [MemberData(nameof(JointNames))]
    public void TheDepositsAddUpOnEveryJoint(string joint)
    {
        var summary = (Mag with { Joint = Joints[joint], Passes = [new(), new(), new(), new()] }).Solve().Summary;
        double each = Mag.ReadyToSolve().DepositArea;
        Assert.All(summary.Passes, pass => Near(each, pass.Bead.DepositArea, 1e-3));
        Assert.All(summary.Passes, pass => Assert.InRange(pass.Energy.Imbalance!.Value, -1e-4, 1e-4));
        Near(4 * each, summary.Bead.DepositArea, 1e-4);
        Assert.InRange(summary.Bead.FusionArea, 4 * each, summary.Passes.Sum(pass => pass.Bead.FusionArea));
        Assert.InRange(
            summary.Haz!.ReheatedArea!.Value, summary.Haz.IntercriticallyReheatedArea!.Value, summary.Passes.Sum(pass => pass.Haz!.Whole.Area));
    }

    [Fact]
    public void OneListedPassIsThePlainWeld()
    {
        static IEnumerable<SummaryValue> Own(WeldSummary summary) =>
            summary.Values().Where(value => !value.Key.StartsWith("passes.", StringComparison.Ordinal) && value.Key != "numerics.solve_seconds");
        var listed = (Mag with { Passes = [new()] }).Solve().Summary;
        Assert.Equal(Own(Mag.Solve().Summary), Own(listed));
        Assert.Equal(listed.Bead, Assert.Single(listed.Passes).Bead);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void ASecondPassOnColdMetalIsAProfileCaseOfTheFirstOnesSurface(double offsetMm)
    {
        var weld = Mag with { Grid = new() };
        var first = weld.Solve().Field;
        double y = offsetMm * Mm, z = first.FaceAt(y);
        var top = Enumerable.Range(-40, 81).Select(n => n * 0.25 * Mm).Prepend(-0.2).Append(0.2)
            .Select(at => (at - y, first.FaceAt(Math.Clamp(at, -0.02, 0.02)) - z));
        var profile = (weld with { Joint = new ProfileJoint(new(top), new([(-0.2, -20 * Mm - z), (0.2, -20 * Mm - z)])) }).Solve().Summary;
        var second = (weld with { Passes = [new(), new() { Offset = y }] }).Solve().Summary.Passes[1];
        Near(profile.Bead.Width, second.Bead.Width, 0.02);
        Near(profile.Bead.Penetration, second.Bead.Penetration, 0.02);
        Near(profile.Bead.FusionArea, second.Bead.FusionArea, 0.02);
        Near(profile.Cooling.Centre, second.Cooling.Centre, 0.02);
    }

    [Fact]
    public void BeadsFarApartAreEachThePlainOneAndTheGapIsNamed()
    {
        var plain = Mag.Solve().Summary;
        var summary = (Mag with { Passes = [new(), new() { Offset = 30 * Mm }] }).Solve().Summary;
        Near(2 * plain.Bead.FusionArea, summary.Bead.FusionArea, 0.01);
        Near(plain.Bead.Penetration, summary.Bead.Penetration, 0.02);
        Near(plain.Bead.Width + 30 * Mm, summary.Bead.Width, 0.005);
        Assert.Equal(0, summary.Haz!.ReheatedArea);
        Assert.Contains(summary.Warnings, warning => warning.StartsWith("The beads do not meet", StringComparison.Ordinal));
    }

    [Fact]
    public void ALaterPassAimsAtTheDeepestGrooveOrAlongItsTorch()
    {
        var firstFace = (Mag with { Joint = Joints["butt"] }).Solve().Field;
        double lowest = Enumerable.Range(-80, 161).Min(n => firstFace.FaceAt(n * 0.1 * Mm));
        Near(lowest, (Mag with { Joint = Joints["butt"], Passes = [new(), new()] }).Solve().Summary.Passes[1].Start!.Z, 0.02);

        var leaning = new WeldPass { Offset = 2 * Mm, Process = Mag.Process with { WorkAngle = 20 * Degree } };
        var start = (Mag with { Passes = [new(), leaning] }).Solve().Summary.Passes[1].Start!;
        Assert.True(start.Z > Mm);
        Assert.Equal(2 * Mm, start.Y + start.Z * Math.Tan(20 * Degree), 1e-9);
    }

    // The first pass's own field, followed for as long as the wait, tells how warm the weld then is.
    [Theory]
    [InlineData("plate", 60)]
    [InlineData("plate", 240)]
    [InlineData("tee whose beads pass its heel", 90)]
    public void AfterAWaitAPassStartsAsWarmAsTheFieldSays(string joint, double wait)
    {
        var weld = Mag with { Joint = Joints[joint] };
        double field = (weld with { Probes = [new("root", 0, 0, 0) { Times = [wait] }] }).Solve().Summary.Probes[0].Samples[0].Temperature;
        var passes = (weld with { Passes = [new(), new() { Wait = wait }, new() { Wait = wait }, new()] }).Solve().Summary.Passes;
        Near(field - 298, passes[1].Start!.Temperature - 298, 0.1);
        Assert.True(passes[2].Start!.Temperature > passes[1].Start!.Temperature + 10);
        Assert.Equal(298, passes[3].Start!.Temperature);
    }

    [Fact]
    public void ALongWaitEndsAtTheCasesPreheatWhateverAnEarlierPassStartedAt()
    {
        WeldPass[] passes =
            [new() { InterpassTemperature = 473 }, new() { Wait = 1e5 }, new() { InterpassTemperature = 300 }, new() { Wait = 1e5 }];
        var summary = (Mag with { Process = Mag.Process with { InitialTemperature = 350 }, Passes = passes }).Solve().Summary;
        Assert.Equal([473, 350, 300, 350], summary.Passes.Select(pass => Math.Round(pass.Start!.Temperature)));
    }

    [Fact]
    public void ASlotIsRefusedAndAnUnfusedGapIsNamed()
    {
        var butt = new ButtJoint(8 * Mm) { RootFace = 8 * Mm, RootGap = Mm, Backing = Backing.Steel };
        Assert.Equal("joint.root_gap", Assert.Single((Mag with { Joint = butt }).Problems()).Key);
        bool Unfused(WeldCase weld) =>
            weld.Solve().Summary.Warnings.Any(text => text.StartsWith("Incomplete penetration", StringComparison.Ordinal));
        Assert.True(Unfused(Mag with { Joint = butt with { RootGap = 10 * Mm } }));
        Assert.False(Unfused(Mag with { Joint = Joints["butt on ceramic"] }));
    }

    [Fact]
    public void TheRootsCoolingTimeIsThatOfTheLastPassThatHeatsIt()
    {
        var summary = (Mag with { Passes = [new(), new() { Offset = 15 * Mm, InterpassTemperature = 500 }, new()] }).Solve().Summary;
        Assert.InRange(summary.Passes[2].Start!.Y, 3 * Mm, 12 * Mm);
        Near(summary.Passes[0].Cooling.Root, summary.Cooling.Root, 0.02);
    }

    [Fact]
    public void TooShortAWaitIsRefusedByItsKey()
    {
        var failure = Assert.Throws<InvalidCaseException>((Mag with { Passes = [new(), new() { Wait = 1 }] }).Solve);
        Assert.Equal("pass.1.wait", Assert.Single(failure.Problems).Key);
    }

    [Fact]
    public void AnUnfilledGrooveIsNamedWithItsArea()
    {
        var butt = (ButtJoint)Joints["butt on ceramic"];
        var summary = (Mag with { Joint = butt, Passes = [new(), new()] }).Solve().Summary;
        double groove = 3 * 15 + 14 * 14 * Math.Tan(30 * Degree), left = groove - summary.Bead.DepositArea!.Value / (Mm * Mm);
        string warning = Assert.Single(summary.Warnings, text => text.StartsWith("The groove is not filled", StringComparison.Ordinal));
        Near(left, double.Parse(warning.Split(' ')[5], System.Globalization.CultureInfo.InvariantCulture), 0.005);
    }

    [Fact]
    public void TheUnmeltedCornerOfAWideGapIsNamedAsAPocket()
    {
        var gap = new ButtJoint(20 * Mm) { RootGap = 8 * Mm, RootFace = Mm, Angle = 20 * Degree, Backing = Backing.Steel };
        IEnumerable<string> Pockets(WeldCase weld) =>
            weld.Solve().Summary.Warnings.Where(text => text.StartsWith("Unfused pocket", StringComparison.Ordinal));
        var weld = Mag with { Joint = gap, Passes = [new(), new()] };
        Assert.Contains(Pockets(weld), text => text.Contains("pass 2 lies on", StringComparison.Ordinal));
        Assert.Empty(Pockets(Mag with { Passes = [new(), new()] }));
    }

    [Fact]
    public void AProbeKeepsItsHistoryThroughThePassesThatFindItInTheMetal()
    {
        Probe under = new("under", 0, 0, -3 * Mm), inCap = new("cap", 0, 0, 4 * Mm);
        var solution = (Mag with { Probes = [under, inCap], Passes = [new(), new() { Offset = 0 }] }).Solve();
        var (passes, probes) = (solution.Summary.Passes, solution.Summary.Probes);
        Assert.Equal(passes[0].Probes[0].PeakTemperature, probes[0].PeakTemperature);
        Assert.True(double.IsNaN(passes[0].Probes[1].PeakTemperature) && probes[1].PeakTemperature > Mag.Material.Solidus);
        Near(probes[0].PeakTemperature, solution.Field.PeakTemperatureAt(0, under.Z), 0.01);
        Near(passes[0].Probes[0].PeakTemperature, solution.HistoryAt(0, under.Z)[0].PeakTemperature, 0.01);
        Assert.Equal(2, Assert.Single(solution.HistoryAt(0, inCap.Z)).Pass);
        Assert.Throws<InvalidCaseException>((solution.Case with { Probes = [new("air", 0, 0, 9 * Mm)] }).Solve);
    }

    [Fact]
    public void APassWithoutASolutionIsNamed()
    {
        var hot = new WeldPass { Process = Mag.Process with { Current = 400, Voltage = 33, TravelSpeed = 3 * Mm }, Offset = 20 * Mm };
        var weld = Mag with { Joint = new PlateJoint(6 * Mm), Passes = [new(), hot] };
        Assert.StartsWith("Pass 2: Burn-through", Assert.Throws<NoSolutionException>(weld.Solve).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void PassesMayHaveFlowOrNoWire()
    {
        var remelted = Mag with
        {
            Process = new() { Type = ProcessType.Gtaw, Current = 200, TravelSpeed = 3 * Mm },
            Wire = null,
            Flow = new(),
            Passes = [new(), new() { Offset = 4 * Mm }],
        };
        var solution = FiniteVolumeSolver.Solve(remelted);
        Near(solution.Summary.Passes[0].Bead.Width + 4 * Mm, solution.Summary.Bead.Width, 0.02);
        Assert.True(solution.Field.VelocityAt(0, 6 * Mm, 0).Y > 0.01);
    }

    [Theory]
    [InlineData(3, 1, 60, 15, Backing.Ceramic)]
    [InlineData(3, 0.1, 60, 15, Backing.Ceramic)]
    [InlineData(6, 2, 45, 20, Backing.Steel)]
    [InlineData(3, 5, 60, 5, Backing.Steel)]
    public void AGappedGroovesOutlineHoldsItsTrueArea(double gap, double face, double degrees, double thickness, Backing backing)
    {
        var joint =
            new ButtJoint(thickness * Mm) { RootGap = gap * Mm, RootFace = face * Mm, Angle = degrees * Degree, Backing = backing }.Section();
        double groove = joint.Top.At(0.1) * 0.2 - joint.Top.Area(-0.1, 0.1) + joint.Prefilled;
        Near(gap * thickness + Math.Pow(thickness - face, 2) * Math.Tan(degrees * Degree / 2), groove / (Mm * Mm), 0.005);
        Assert.Equal(0, joint.Top.At(0));
    }
}
