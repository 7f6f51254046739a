using FvWeld.FiniteVolume.Energy;
using FvWeld.Model;
using FvWeld.Model.Keys;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class JointTests
{
    private static readonly Dictionary<string, Joint> Joints = new()
    {
        ["plate"] = new PlateJoint(15 * Mm),
        ["half-space"] = new PlateJoint(),
        ["corner"] = new CornerJoint(12 * Mm) { Angle = 110 * Degree, WebThickness = 16 * Mm, ContactConductance = 2000 },
        ["tee"] = new TeeJoint(12 * Mm) { WebThickness = 8 * Mm, Tilt = 45 * Degree },
        ["lap"] = new LapJoint(12 * Mm) { ContactConductance = 5000 },
        ["butt"] = new ButtJoint(14 * Mm) { RootFace = 7 * Mm, WebThickness = 16 * Mm, ContactConductance = 1000, Slope = 5 * Degree },
        ["profile"] = new ProfileJoint(
            new([(-0.06, 0.004), (-0.005, 0.004), (0, 0), (0.009, 0.003), (0.05, 0.003)]), new([(-0.06, -0.012), (0.05, -0.015)])),
    };

    public static TheoryData<string> Names => [.. Joints.Keys];

    [Fact]
    public void EveryKindOfJointIsTested() => Assert.All(JointKeys.Table.Type!.Words, word => Assert.Contains(word, Joints.Keys));

    [Theory]
    [MemberData(nameof(Names))]
    public void EnergyAndDepositBalanceWithTheSpecificHeatSpike(string joint)
    {
        var weld = Quick with
        {
            Joint = Joints[joint],
            Material = MaterialLibrary.CarbonSteel.Material,
            Process = Quick.Process with { TravelAngle = 10 * Degree }
        };
        FilletTests.Balanced(weld, weld.Solve().Summary);
    }

    [Fact]
    public void AHorizontalFilletSagsTowardsTheFlatPlate()
    {
        var solution = (Quick with { Joint = new CornerJoint(12.7 * Mm) { Tilt = 45 * Degree } }).Solve();
        Assert.True(solution.Field.FaceAt(4 * Mm) > solution.Field.FaceAt(-4 * Mm) + 0.3 * Mm);
        Assert.True(solution.Summary.Bead.LegLeft > solution.Summary.Bead.LegRight);
    }

    [Fact]
    public void MirroredSettingsMirrorTheWeld()
    {
        FvWeld.Measurement.BeadSummary Bead(int side) => (Quick with
        {
            Joint = new CornerJoint(12.7 * Mm) { Tilt = side * 30 * Degree },
            Process = Quick.Process with { WorkAngle = side * 10 * Degree, Offset = side * -Mm },
        }).Solve().Summary.Bead;
        var (one, other) = (Bead(1), Bead(-1));
        Assert.True(Math.Abs(one.LegLeft!.Value - one.LegRight!.Value) > 0.3 * Mm);
        Near(one.LegLeft.Value, other.LegRight, 5e-4);
        Near(one.LegRight.Value, other.LegLeft, 5e-4);
        Near(one.Penetration, other.Penetration, 2e-3);
    }

    [Fact]
    public void DownhillThePoolRunsUnderTheArcAndCushionsIt()
    {
        double Penetration(double slope) =>
            (Quick with { Joint = new CornerJoint(12.7 * Mm) { Slope = slope * Degree } }).Solve().Summary.Bead.Penetration;
        Assert.True(Penetration(-10) < Penetration(0) && Penetration(0) < Penetration(10));
    }

    [Fact]
    public void AConstantTableEqualsTheConstant()
    {
        var table = Quick.Material with
        {
            Conductivity = new([(300, 21), (900, 21), (1700, 21)]),
            SpecificHeat = new([(2000, 703.4), (250, 703.4)])
        };
        Near(Quick.Solve().Summary.Bead.Penetration, (Quick with { Material = table }).Solve().Summary.Bead.Penetration, 1e-6);
    }

    [Fact]
    public void APureMetalIsTheLimitOfANarrowMeltingRange()
    {
        FvWeld.Measurement.WeldSummary Melting(double range) =>
            (Quick with { Material = Quick.Material with { Liquidus = 1745 + range } }).Solve().Summary;
        var (pure, narrow) = (Melting(0), Melting(3));
        FilletTests.Balanced(Quick with { Material = Quick.Material with { Liquidus = 1745 } }, pure);
        Near(narrow.Bead.LegLeft!.Value, pure.Bead.LegLeft, 0.01);
        Near(narrow.Cooling.Root, pure.Cooling.Root, 0.01);
    }

    // Two 2 mm sheets, heated along the upper one. Far behind the source the field is one-dimensional, and where the plates overlap
    // their difference decays as exp(−s/ℓ), with ℓ² = k d R/2 for the resistance R = 1/h + 2 d/3k between their mean temperatures.
    [Theory]
    [InlineData(2000)]
    [InlineData(8000)]
    public void HeatCrossesAnUnfusedFaceAtItsConductance(double conductance)
    {
        const double Sheet = 2 * Mm;
        var weld = Linear with
        {
            Joint = new LapJoint(Sheet) { Overlap = 60 * Mm, ContactConductance = conductance },
            Process = Linear.Process with { TravelSpeed = 1e-6 }
        };
        double[] y = [.. TestGrids.Even(-42, 0, 168).Select(value => value * Sheet / Math.Sqrt(8)),
            .. TestGrids.Even(0, 4, 16).Skip(1).Select(value => value * Sheet / Math.Sqrt(8))];
        var grid = TestGrids.Of(weld.Joint, TestGrids.Even(0, Mm, 2), y, 32);
        using var equation = TestGrids.Equation(weld, grid);

        // Heat enters the lower sheet's free end and leaves through the upper sheet, next to the root.
        foreach (var (column, node, i) in grid.Nodes())
        {
            equation.Arc.Add(node, i, grid.Length(i) * (node == column.TopNode ? column.Y == y[^1] ? 1 : column.Y == y[160] ? -1 : 0 : 0));
        }

        equation.Arc.Power = 100;
        var solver = new EnergySolver(equation);
        solver.Refresh();
        solver.Solve(new(1e-7, 0, 20), default);
        var field = equation.State.Snapshot();
        double At(double along, double normal) =>
            field.TrackAt(-(along + normal) / Math.Sqrt(2), (normal - along) / Math.Sqrt(2)).At(0.5 * Mm);
        double Difference(double along) => At(along, -Sheet / 2) - At(along, Sheet / 2);
        Near(Math.Sqrt(30 * Sheet * (1 / conductance + 2 * Sheet / 90) / 2), 6 * Mm / Math.Log(Difference(6 * Mm) / Difference(12 * Mm)),
            0.04);
    }

    [Fact]
    public void PoorContactHoldsHeatInALapsUpperPlateAndGoodContactIsPerfect()
    {
        double Cooling(double? conductance) =>
            (Quick with { Joint = new LapJoint(9 * Mm) { ContactConductance = conductance } }).Solve().Summary.Cooling.ToeRight;
        double perfect = Cooling(null);
        Near(perfect, Cooling(1e8), 0.002);
        Assert.True(Cooling(0) > 1.02 * perfect);
    }
}
