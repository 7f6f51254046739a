using FvWeld.Analytical;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

public class AssumptionsTests
{
    private static readonly WeldCase Linear = Weld(Gaussian);
    private static readonly BeadSource Bead = new(BeadOutline.Parabolic, 12 * Mm, 3 * Mm);

    /// <summary>Cases that each have one thing dropped, by words that the warning must hold.</summary>
    private static readonly Dictionary<string, WeldCase> Dropped = new()
    {
        ["material.latent_heat"] = Linear with { Material = Linear.Material with { LatentHeat = 247e3 } },
        ["material.liquid_conductivity"] = Linear with { Material = Linear.Material with { LiquidConductivity = 420 } },
        ["material.liquid_specific_heat"] = Linear with { Material = Linear.Material with { LiquidSpecificHeat = 800 } },
        ["conductivity 25 W/(m K)"] = Linear with { Material = Linear.Material with { Conductivity = new([(Initial, 20), (1745, 30)]) } },
        ["losses.emissivity"] = Linear with { Losses = new() },
        ["underside"] = Linear with { Losses = new() { Law = LossLaw.Ghosh, Emissivity = 0 } },
        ["[wire]"] = Linear with { Wire = Filler },
        ["20 % thicker"] = Linear with { Wire = Filler, Bead = Bead },
        ["joint.tilt"] = Linear with { Joint = Linear.Joint with { Slope = 0.1 } },
        ["[grid]"] = Linear with { Grid = new() { Resolution = Resolution.Fine } },
        ["process.arc_force"] = Linear with { Process = Linear.Process with { ArcForce = 0.05 } },
        ["process.travel_angle"] = Weld(new PointSource(), travel: 10),
        ["180°/270°"] = Linear with { Joint = new TeeJoint(10 * Mm) },
        ["joint.contact_conductance"] = Linear with { Joint = new TeeJoint(10 * Mm) { ContactConductance = 1e4 } },
        ["joint.width"] = Linear with { Joint = new TeeJoint(10 * Mm) { Width = 0.1 } },
        ["2.3 % of the source"] =
            Linear with { Joint = Linear.Joint with { Width = 30 * Mm }, Process = Linear.Process with { Offset = 10 * Mm } },
    };

    /// <summary>Cases that are refused, by the key at fault and the alternative.</summary>
    private static readonly (WeldCase Weld, string Key, string Alternative)[] Refused =
    [
        (Linear with { Joint = new ButtJoint(10 * Mm) }, "joint.type", "fvweld run"),
        (Linear with { Source = new LineSource(), Joint = new TeeJoint(2 * Mm) }, "source.type", "point"),
        (Linear with { Joint = new CornerJoint(10 * Mm), Wire = Filler, Bead = Bead }, "bead", "fvweld run"),
        (Linear with { Source = new PointSource(), Losses = new() { Law = LossLaw.Ghosh } }, "losses.law", "gaussian"),
    ];

    public static TheoryData<string> Words => [.. Dropped.Keys];

    [Fact]
    public void ALinearCaseIsWarnedOnlyOfItsPeak() =>
        Assert.Contains("above the boiling point", Assert.Single(AnalyticalSolver.Solve(Linear).Summary.Warnings));

    [Theory]
    [MemberData(nameof(Words))]
    public void WhatIsDroppedIsNamed(string words) =>
        Assert.Contains(Assumptions.Warnings(Dropped[words], Dropped[words].Field().Model), warning => warning.Contains(words));

    [Fact]
    public void MoreHeatThanTheMachineGivesIsNamed() => Assert.Contains(
        AnalyticalSolver.Solve(Linear with { Process = Linear.Process with { Current = 150, Voltage = 20 } }).Summary.Warnings,
        warning => warning.Contains("total efficiency is 1.33"));

    [Fact]
    public void WhatCannotBeTreatedIsRefusedWithTheAlternative() => Assert.All(Refused, refused =>
    {
        var problem = Assert.Single(Assert.Throws<InvalidCaseException>(() => AnalyticalSolver.Solve(refused.Weld)).Problems);
        Assert.StartsWith(refused.Key, problem.Key);
        Assert.Contains(refused.Alternative, problem.Remedy);
    });

    [Fact]
    public void ASquareButtIsAPlate() => Assert.Equal(
        Linear.Field().PeakTemperatureAt(3 * Mm, -Mm),
        (Linear with { Joint = new ButtJoint(15 * Mm) { RootFace = 15 * Mm } }).Field().PeakTemperatureAt(3 * Mm, -Mm));

    [Fact]
    public void TheArcsPowerIsItsMeanWhileItBurns()
    {
        PathSegment[] segments = [new() { X = 10 * Mm }, new() { ArcOn = false, Dwell = 9 }, new() { X = 40 * Mm, Power = 2000 }];
        Assert.Equal(2500, AnalyticalSolver.Solve(Linear with { Path = new(segments) }).Summary.Energy.Arc, 1e-9);
    }
}
