using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.Measurement.ExactField;

namespace FvWeld.Tests.Measurement;

public class BeadTests
{
    private const double Mm = 1e-3;

    private static readonly WeldCase Filled =
        Weld with { Source = new GaussianSource(2 * Mm), Wire = new() { Diameter = Mm, FeedSpeed = 0.1 } };

    [Fact]
    public void QuarterCircleFilletGivesItsGeometry()
    {
        // The face and the fusion line are the same circle about the root.
        const double R = 6 * Mm;
        var bead = Melted(Filled with { Joint = new CornerJoint(20 * Mm) },
            (y, z) => (z > Math.Abs(y) ? Math.Abs(y) * Math.Sqrt(2) : double.Hypot(y, z)) / R,
            y => Math.Max(Math.Abs(y), Math.Sqrt(Math.Max(R * R - y * y, 0)))).Measured().Bead;

        Close.To(R, bead.LegLeft, 1e-5);
        Close.To(R, bead.LegRight, 1e-5);
        Close.To(R, bead.Penetration, 1e-5);
        Close.To(R, bead.PenetrationLeft, 1e-5);
        Close.To(2 * R, bead.Throat, 1e-5);
        Close.To(R * Math.Sqrt(2), bead.Width, 1e-5);
        Close.To(R * (1 - Math.Sqrt(0.5)), bead.Reinforcement, 1e-4);
        Close.To(Math.PI * R * R / 4, bead.DepositArea, 1e-5);
        Close.To(Math.PI * R * R, bead.FusionArea, 2e-4);
        Close.To(0.75, bead.Dilution, 2e-4);
        Close.To(Math.PI / 2, bead.ToeAngleLeft, 1e-4);
        Close.To(Math.PI / 2, bead.ToeAngleRight, 1e-4);

        // From (−R, −R)/√2, where the circle crosses the faying face, straight up to the right toe.
        Close.To(R * Math.Sqrt(2), bead.ActualThroat, 1e-4);
        Assert.Equal((0, 0, 0), (bead.Concavity!.Value, bead.UndercutLeft!.Value, bead.UndercutRight!.Value));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.94)]
    public void ToeAngleFollowsAFaceThatCurvesMostAtItsToes(double sine)
    {
        // As under the pool's weight: the sine of the slope is sine · (t + t³)/2 at t = y/W, so the curvature is fourfold at the toes.
        const double W = 8 * Mm;
        double Slope(double t) => Math.Tan(Math.Asin(sine * (t + t * t * t) / 2));
        double Face(double y) => Math.Abs(y) >= W ? 0
            : (W - Math.Abs(y)) * Enumerable.Range(0, 100).Average(n => Slope(double.Lerp(Math.Abs(y) / W, 1, (n + 0.5) / 100)));
        var bead = Melted(Filled, (y, z) => double.Hypot(y, Math.Min(z, 0)) / W, Face).Measured().Bead;

        Assert.Equal(Math.Asin(sine), bead.ToeAngleLeft!.Value, double.DegreesToRadians(2));
    }

    [Fact]
    public void HazBandsOfAnUnmeltedFilletAddUp()
    {
        var weld = Weld with { Joint = new CornerJoint(20 * Mm), Material = Weld.Material with { Ac1 = 1000, Ac3 = 1120 } };
        var haz = Melted(weld, (y, z) => Math.Sqrt(1.1 + (y * y + z * z) / (25 * Mm * Mm))).Measured().Haz!;

        Close.To(5 * Mm * Math.Sqrt(Math.Log(Melting / (1000 - Initial)) - 0.1), haz.Whole.Width, 1e-5);
        Close.To(haz.Whole.Width, haz.CoarseGrained.Width + haz.FineGrained.Width + haz.Intercritical.Width, 1e-5);
    }

    [Fact]
    public void HazWidthFollowsTheSurfaceRoundALapsEdge()
    {
        // The fusion zone ends 3 mm up the 4 mm edge; the circle at Ac1 goes on over the upper plate's top.
        var weld = Weld with { Joint = new LapJoint(4 * Mm), Material = Weld.Material with { Ac1 = 450, Ac3 = 1120 } };
        var haz = Melted(weld, (y, z) => double.Hypot(y, z) / (3 * Mm)).Measured().Haz!;

        double radius = 3 * Math.Sqrt(1 + Math.Log(Melting / (450 - Initial)));
        Close.To((radius - 3 + 1 + Math.Sqrt(radius * radius - 16)) / 2 * Mm, haz.Whole.Width, 1e-4);
    }

    [Fact]
    public void EffectiveThroatLeavesTheConvexityOut()
    {
        // Toes at (±5, 5) mm under a parabolic crown 1 mm high; fusion just reaches the root.
        var bead = Melted(Filled with { Joint = new TeeJoint(20 * Mm) }, (y, z) => double.Hypot(y, z - 5 * Mm) / (5.00001 * Mm),
            y => Math.Max(Math.Abs(y), 6 * Mm - y * y / (25 * Mm))).Measured().Bead;

        Close.To(6 * Mm, bead.ActualThroat, 1e-4);
        Close.To(5 * Mm, bead.EffectiveThroat, 1e-4);
        Close.To(Mm, bead.Convexity, 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void UnequalLegsAndUndercutAreOnTheirOwnSides(int side)
    {
        // A straight face from 8 mm up one plate to 4 mm up the other, and a groove 0.3 mm deep in the short side's plate.
        SectionPoint longToe = new(8 * Mm / Math.Sqrt(2), 8 * Mm / Math.Sqrt(2)), shortToe = new(
            -4 * Mm / Math.Sqrt(2), 4 * Mm / Math.Sqrt(2));
        var face = new Profile(
            [(-1, 1), (shortToe.Y, shortToe.Z), (-2.2 * Mm, (2.2 - 0.3 * Math.Sqrt(2)) * Mm), (0, 4 * Mm), (longToe.Y, longToe.Z), (1, 1)]);
        var centre = 0.5 * (longToe + shortToe) + Mm * (shortToe - longToe).Unit.Normal;
        double radius = (longToe - centre).Length;
        var weld = Filled with { Joint = new CornerJoint(20 * Mm) { Tilt = 0.3 * side } };
        var bead = Melted(weld, (y, z) => (new SectionPoint(side * y, z) - centre).Length / radius, y => face.At(side * y)).Measured().Bead;

        var (longLeg, shortLeg) = side > 0 ? (bead.LegLeft, bead.LegRight) : (bead.LegRight, bead.LegLeft);
        Close.To(8 * Mm, longLeg, 1e-4);
        Close.To(4 * Mm, shortLeg, 1e-4);
        Close.To(0.3 * Mm, side > 0 ? bead.UndercutRight : bead.UndercutLeft, 0.03);
        Assert.Equal(0, side > 0 ? bead.UndercutLeft : bead.UndercutRight);
        Close.To(radius - centre.Z, bead.Penetration, 1e-4);

        // Whichever way it leans, the throat is from the nearer of the points where the circle crosses the faces' continuations.
        SectionPoint[] line = [.. face.Points.Skip(1).SkipLast(1).Select(point => new SectionPoint(point.Y, point.Z))];
        double Throat(SectionPoint way)
        {
            var root = (way.Dot(centre) + Math.Sqrt(radius * radius - Math.Pow(way.Normal.Dot(centre), 2))) * way;
            return (root.NearestOn(line) - root).Length;
        }

        Close.To(Math.Min(Throat(-1 * longToe.Unit), Throat(-1 * shortToe.Unit)), bead.ActualThroat, 2e-3);
    }

    [Fact]
    public void FingerWithShouldersHasTheAreaOfBoth()
    {
        static double Depth(double y) => 2 * Mm * (1 - y * y / (64 * Mm * Mm)) + 4 * Mm * Math.Exp(-y * y / (2 * Mm * Mm));
        var bead = Melted(Weld, (y, z) => Math.Max(1 - (z + Depth(y)) / (7 * Mm), 0)).Measured().Bead;

        Close.To(16 * Mm, bead.Width, 1e-5);
        Close.To(6 * Mm, bead.Penetration, 1e-5);
        Close.To((64.0 / 3 + 4 * Math.Sqrt(2 * Math.PI)) * Mm * Mm, bead.FusionArea, 5e-4);
        Assert.True(bead is { LegLeft: null, DepositArea: null, Dilution: null });
    }

    [Fact]
    public void SheetMeltedThroughIsARectangle()
    {
        var summary = Melted(Weld with { Joint = new PlateJoint(2 * Mm) }, (y, _) => y / (7 * Mm)).Measured();

        Close.To(2 * Mm, summary.Bead.Penetration, 1e-12);
        Close.To(28 * Mm * Mm, summary.Bead.FusionArea, 1e-5);
        Close.To(Math.PI * 7 * Mm * 10 * Mm * 2 * Mm, summary.Isotherms[0].Volume, 1e-4);
        Assert.Equal(2, summary.Zones[0].Zone.Curves().Count);
    }

    [Fact]
    public void ThinTeeIsMeasuredInAllThreeArms()
    {
        // A circle about the root, against a count of the points of a fine lattice that lie in both it and the metal.
        var weld = Weld with { Joint = new TeeJoint(2 * Mm) };
        var section = weld.Joint.Section();
        var places = Enumerable.Range(-500, 1000).Select(n => (n + 0.5) * 0.016 * Mm).ToArray();
        int count = places.Sum(y => places.Count(z => double.Hypot(y, z + 0.004 * Mm) < 7 * Mm && section.Contains(y, z + 0.004 * Mm)));

        Close.To(count * Math.Pow(0.016 * Mm, 2), Melted(weld, (y, z) => double.Hypot(y, z) / (7 * Mm)).Measured().Bead.FusionArea, 4e-3);
    }

    [Fact]
    public void TwoLobesThatMissTheRootAreLackOfFusion()
    {
        var weld = Weld with { Joint = new CornerJoint(20 * Mm), Source = new GaussianSource(3 * Mm) };
        var summary = Melted(weld, (y, z) => double.Hypot(Math.Abs(y) - 3 * Mm, z - 3 * Mm) / (2 * Mm)).Measured();

        Close.To(Math.PI * 4 * Mm * Mm, summary.Bead.FusionArea, 2e-4);
        Close.To((3 * Math.Sqrt(2) + 2) * Mm, summary.Bead.LegLeft, 1e-5);
        Assert.Equal(0, summary.Bead.Penetration);
        Assert.StartsWith("Lack of fusion at the root", Assert.Single(summary.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void UnfusedRootFaceIsNamedWithItsLength()
    {
        var weld = Weld with { Joint = new ButtJoint(8 * Mm) { RootFace = 3 * Mm } };
        string warning = Assert.Single(Melted(weld, (y, z) => double.Hypot(y, z) / (1.75 * Mm)).Measured().Warnings);
        Assert.StartsWith("Incomplete penetration: 1.25 mm of the 3 mm root face", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void LapWhoseEdgeMeltsKeepsTheEdgeAsItsLeg()
    {
        var summary = Melted(Weld with { Joint = new LapJoint(4 * Mm) }, (y, z) => double.Hypot(y, z) / (5 * Mm)).Measured();

        Close.To(5 * Mm, summary.Bead.LegLeft, 1e-5);
        Close.To(4 * Mm, summary.Bead.LegRight, 1e-9);
        Assert.StartsWith("The upper plate's edge is melted away", Assert.Single(summary.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ZoneInATeesWebIsFollowedAcrossTheSeam()
    {
        // A half circle on the web's face, which crosses the upright line through the heel away from both of its ends.
        var weld = Weld with { Joint = new TeeJoint(6 * Mm), Process = Weld.Process with { Offset = -2.5 * Mm } };
        var bead = Melted(weld, (y, z) => double.Hypot(y + 2.5 * Mm, z - 2.5 * Mm) / (2 * Mm)).Measured().Bead;

        Close.To(2 * Math.PI * Mm * Mm, bead.FusionArea, 2e-4);
        Assert.Equal(0, bead.LegLeft);
    }

    [Fact]
    public void ColdWeldHasNoBead()
    {
        var summary = Melted(Weld, (y, z) => 1.1 + double.Hypot(y, z) / Mm).Measured();

        Assert.All(summary.Values().Where(value => value.Group == "Bead"), value => Assert.Equal(double.NaN, value.Value));
        Assert.StartsWith("Nothing melts", Assert.Single(summary.Warnings), StringComparison.Ordinal);
    }
}
