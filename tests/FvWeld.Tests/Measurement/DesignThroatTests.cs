using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.Measurement.ExactField;

namespace FvWeld.Tests.Measurement;

public class DesignThroatTests
{
    private const double Mm = 1e-3;

    private static readonly double Half = Math.Sqrt(0.5);

    private static readonly WeldCase Filled =
        Weld with { Source = new GaussianSource(2 * Mm), Wire = new() { Diameter = Mm, FeedSpeed = 0.1 } };

    public static TheoryData<Joint> Fillets => [new CornerJoint(20 * Mm), new TeeJoint(20 * Mm), new LapJoint(20 * Mm)];

    [Theory]
    [MemberData(nameof(Fillets))]
    public void FlatFilletHasItsLegOverRootTwo(Joint joint) => Close.To(6 * Mm * Half, Fillet(joint, 6 * Mm, 6 * Mm).DesignThroat, 1e-4);

    [Theory]
    [MemberData(nameof(Fillets))]
    public void ConvexityDoesNotCount(Joint joint) => Close.To(6 * Mm * Half, Fillet(joint, 6 * Mm, 6 * Mm, crown: Mm).DesignThroat, 1e-4);

    [Theory]
    [MemberData(nameof(Fillets))]
    public void ConcaveFilletEndsAtItsHollow(Joint joint) =>
        Close.To(6 * Mm * Half - 0.8 * Mm, Fillet(joint, 6 * Mm, 6 * Mm, crown: -0.8 * Mm).DesignThroat, 1e-4);

    [Theory]
    [InlineData(8, 5)]
    [InlineData(5, 8)]
    public void ShorterLegDecides(double left, double right) =>
        Close.To(5 * Mm * Half, Fillet(new TeeJoint(20 * Mm), left * Mm, right * Mm).DesignThroat, 1e-4);

    [Fact]
    public void HollowOfAnUnequalFilletLiesOffTheBisector()
    {
        // From toe to toe, t runs from −1 to 1 and the face is m + d t − h (1 − t²), whose least value is m − h − d²/(4h).
        double middle = 6.5 * Mm * Half, rise = 1.5 * Mm * Half, hollow = Mm;
        var bead = Fillet(new TeeJoint(20 * Mm), 8 * Mm, 5 * Mm, crown: -hollow);
        Close.To(middle - hollow - rise * rise / (4 * hollow), bead.DesignThroat, 1e-4);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(120)]
    public void SkewedFilletFollowsItsAngle(double degrees)
    {
        double angle = double.DegreesToRadians(degrees);
        Close.To(6 * Mm * Math.Cos(angle / 2), Fillet(new CornerJoint(20 * Mm) { Angle = angle }, 6 * Mm, 6 * Mm).DesignThroat, 1e-4);
    }

    [Fact]
    public void PenetrationDoesNotCount()
    {
        var (shallow, deep) = (Fillet(new TeeJoint(20 * Mm), 6 * Mm, 6 * Mm), Fillet(new TeeJoint(20 * Mm), 6 * Mm, 6 * Mm, depth: 4 * Mm));
        Close.To(3 * Mm, deep.Throat - shallow.Throat, 1e-3);
        Close.To(shallow.DesignThroat!.Value, deep.DesignThroat, 1e-4);
    }

    [Fact]
    public void UndercutShortensTheTriangle()
    {
        // The face leaves the right plate at z = 3 mm, and runs inside it to the toe at z = 5 mm.
        var face = new Profile([(-1, 1), (-5 * Mm, 5 * Mm), (-4 * Mm, 2.5 * Mm), (Mm, 5 * Mm), (5 * Mm, 5 * Mm), (1, 1)]);
        var bead = Melted(Filled with { Joint = new TeeJoint(20 * Mm) }, (y, z) => double.Hypot(y, z - 3 * Mm) / (Math.Sqrt(29) * Mm), face.At);
        Close.To(3 * Mm, bead.Measured().Bead.DesignThroat, 1e-4);
    }

    [Fact]
    public void LapsTriangleEndsAtTheUpperPlatesTop()
    {
        var joint = new LapJoint(20 * Mm) { WebThickness = 4 * Mm };
        var top = joint.Section().Top;
        double Face(double y) => Math.Max(top.At(y), Math.Sqrt(Math.Max(36 * Mm * Mm - y * y, 0)));
        var bead = Melted(Filled with { Joint = joint }, (y, z) => double.Hypot(y, z) / (6.001 * Mm), Face).Measured().Bead;
        Close.To(4 * Mm * Half, bead.DesignThroat, 1e-4);
    }

    [Fact]
    public void OnlyAFilletHasOne()
    {
        static BeadSummary Bead(WeldCase weld, Func<double, double>? face = null) =>
            Melted(weld, (y, z) => double.Hypot(y, z) / (5 * Mm), face).Measured().Bead;
        var butt = new ButtJoint(20 * Mm);
        Assert.Null(Bead(Filled, y => Math.Max(Mm - y * y / (25 * Mm), 0)).DesignThroat);
        Assert.Null(Bead(Filled with { Joint = butt }, y => Math.Max(butt.Section().Top.At(y), 4 * Mm)).DesignThroat);
        Assert.Null(Bead(Weld with { Joint = new TeeJoint(20 * Mm) }).DesignThroat);
    }

    /// <summary>A parabolic face between the toes, and a fusion line that is a circle through them and a point under the root.</summary>
    private static BeadSummary Fillet(Joint joint, double leftLeg, double rightLeg, double crown = 0, double depth = Mm)
    {
        var (sin, cos) = Math.SinCos(((joint as FilletJoint)?.Angle ?? Math.PI / 2) / 2);
        SectionPoint left = new(leftLeg * sin, leftLeg * cos), right = new(-rightLeg * sin, rightLeg * cos), under = new(0, -depth);
        SectionPoint middle = 0.5 * (left + right), outwards = (left - right).Unit.Normal;
        double shift = ((under - middle).Dot(under - middle) - (left - middle).Dot(left - middle)) / (2 * (under - middle).Dot(outwards));
        var centre = middle + shift * outwards;
        var top = joint.Section().Top;
        double Face(double y) => (y - middle.Y) / (left.Y - middle.Y) is > -1 and < 1 and var t
            ? double.Lerp(middle.Z, left.Z, t) + crown * (1 - t * t)
            : top.At(y);

        // Above the line between the toes all is weld metal.
        double Distance(SectionPoint point) =>
            (point - Math.Max((point - middle).Dot(outwards), 0) * outwards - centre).Length / (left - centre).Length;
        return Melted(Filled with { Joint = joint }, (y, z) => Distance(new(y, z)), Face).Measured().Bead;
    }
}
