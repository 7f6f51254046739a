using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Measurement;

/// <summary>A point source melts a half circle in a half-space, and a line source a band with upright sides in a plate.</summary>
public class OutlineMatchTests
{
    private const double Mm = 1e-3, Thickness = 4 * Mm;

    // The computed circle is a chain of chords.
    private const double Chords = 0.005 * Mm;

    private static readonly WeldCase Weld = ExactField.Weld with { Source = new PointSource(), Joint = new PlateJoint() };
    private static readonly WeldSolution Round = AnalyticalSolver.Solve(Weld);
    private static readonly double Radius = Round.Summary.Bead.Width / 2;

    [Theory]
    [InlineData(0.3, 0, 180)]
    [InlineData(1.4, 0, 180)]
    [InlineData(0.8, 0, 90)]
    [InlineData(1.2, 150, 110)]
    public void AnyPartOfAConcentricArcIsTheDifferenceOfTheRadiiAway(double share, double from, double to)
    {
        var match = Match(Round, Arc(share * Radius, from, to));
        Assert.All(match.Offsets, offset => Assert.Equal((1 - share) * Radius, offset, Chords));
        Assert.Equal(Math.Abs(1 - share) * Radius, match.MeanDistance, Chords);
        Assert.Equal(share * Radius * double.DegreesToRadians(Math.Abs(to - from)), match.ComparedLength, Chords);
        Assert.Empty(match.Doubts());
    }

    [Fact]
    public void TheMeanIsTheIntegralAlongTheLineWhateverItsClicks()
    {
        double depth = Radius / 2, end = 0.8 * Radius, slant = double.Hypot(end, depth);
        double exact = Radius - (end * slant + depth * depth * Math.Asinh(end / depth)) / (2 * end);
        double Through(params double[] shares) => Match(Round, [.. shares.Select(share => (share * end, -depth))]).MeanDistance;

        Assert.Equal(exact, Through(0, 1), Chords);
        Assert.Equal(Through(0, 1), Through(1, 0), 1e-12);
        Assert.Equal(Through(0, 1), Through(0, 0.01, 0.02, 0.02, 0.03, 0.9, 1), 1e-12);
        Assert.Equal(Radius - depth, Match(Round, [(0, -depth), (end, -depth)]).GreatestDistance, Chords);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0)]
    [InlineData(-0.1)]
    public void AFaceThatIsRaisedFlatOrSunkenIsLeftOut(double height)
    {
        double radius = 1.25 * Radius;
        var face = Arc(radius, 180, 0).Select(point => (point.Y, -height * point.Z * Math.Abs(point.Z) / radius));
        var match = Match(Round, [.. Arc(radius, 0, 180), .. face]);

        Assert.Equal(1, match.MeanDistance / (radius - Radius), 0.01);
        Assert.Equal(1, match.ComparedLength / (Math.PI * radius), 0.01);
        Assert.Empty(match.Traced.Doubts());
    }

    [Fact]
    public void AWeldThatMeltsThroughHasTwoLinesAndNoRoot()
    {
        var through = AnalyticalSolver.Solve(Weld with { Source = new LineSource(), Joint = new PlateJoint(Thickness) });
        double left = through.Summary.Bead.Width / 2 + 0.2 * Mm, right = -through.Summary.Bead.Width / 2 + 0.6 * Mm;
        var apart = Match(through, [(left, 0), (left, -Thickness)], [(right, 0), (right, -Thickness)]);
        var closed = Match(through, [(left, 0), (left, -Thickness), (right, -Thickness), (right, 0), (left, 0)]);

        Assert.Equal([-0.2 * Mm, 0.6 * Mm], [apart.Offsets[0], apart.Offsets[^1]], (a, b) => Math.Abs(a - b) < Chords);
        Assert.Equal(0.4 * Mm, apart.MeanDistance, Chords);
        Assert.Equal(0.4 * Mm, closed.MeanDistance, Chords);
        Assert.Empty(Match(through, [(left, 0), (left, -Thickness)]).Doubts());
    }

    [Fact]
    public void TheSideOfAnHourglassInAGrooveIsNoFace()
    {
        (double Y, double Z)[] side = [(5.6 * Mm, 8 * Mm), (1 * Mm, 1 * Mm), (1 * Mm, -0.5 * Mm), (4 * Mm, -2 * Mm)];
        var butt = Weld with { Joint = new ButtJoint(10 * Mm), Macrograph = new() { Outline = [side] } };
        Assert.Empty(new TracedLine(butt).Surface);
    }

    // The computed line is the traced one, but for a thin finger under its root or a thin wing beyond each toe.
    [Theory]
    [InlineData(3, 0)]
    [InlineData(0, 3)]
    public void ALobeThatTheDistancesMissIsWarnedOf(double finger, double wing)
    {
        const double Size = 5 * Mm, Thin = 3;
        var (flank, bottom) = (Arc(Size, Thin, 90 - Thin), -Size - finger * Mm);
        (double Y, double Z)[] half = [(Size + wing * Mm, 0), .. flank, (0, bottom)];
        OutlinePoint[] loop = [.. half.Select(at => new OutlinePoint(new(at.Y, at.Z), at.Y > 0)), new(default, false)];
        var fusion = new Zone([loop], Size * Size).WithMirrorImage();
        OutlineMatch Against(params (double Y, double Z)[][] lines) =>
            new(new(Weld with { Macrograph = new() { Outline = lines } }), fusion);
        var whole = Against(Arc(Size, 0, 180));

        Assert.InRange(whole.GreatestDistance, 0, 0.3 * Mm);
        Assert.Contains("reaches 3.0 mm beyond", Assert.Single(whole.Doubts()), StringComparison.Ordinal);
        Assert.Empty(Against(Arc(Size, 20, 70), Arc(Size, 110, 160)).Doubts());
    }

    [Fact]
    public void AShortPartOfALineWeighsNoMoreInAFitThanTheWhole()
    {
        static double Uncertainty(double from, double to) => new MeasuredSeries(0, Match(Round, Arc(Radius, from, to)).Traced).Uncertainty;
        Assert.Equal(1, Uncertainty(30, 45) / Uncertainty(0, 180), 0.001);
    }

    [Fact]
    public void SeveralPassesAreMeasuredInTheFinishedSection()
    {
        var weld = new WeldCase
        {
            Process = new() { Current = 250, Voltage = 28, ArcEfficiency = 0.55, TravelSpeed = 6 * Mm },
            Source = new GaussianSource(3 * Mm),
            Wire = new() { Diameter = 1.2 * Mm, FeedSpeed = 120 * Mm },
            Joint = new PlateJoint(15 * Mm),
            Material = MaterialLibrary.Find("a36")!.Material,
            Grid = new() { Resolution = Resolution.Coarse },
            Passes = [new(), new() { Offset = 6 * Mm, InterpassTemperature = 400 }],
        };

        // The second pass does not reach the first one's far side.
        var farSide = OutlineMatch.FusionOf(FiniteVolumeSolver.Solve(weld with { Passes = [] })).Curves().Single()
            .Where(point => point.Y < -Mm).Select(point => (point.Y, point.Z));
        var summary = FiniteVolumeSolver.Solve(weld with { Macrograph = new() { Outline = [[.. farSide]] } }).Summary;

        Assert.InRange(summary.Macrograph!.MeanDistance, 0, 0.05 * Mm);
        Assert.All(summary.Passes, pass => Assert.Null(pass.Macrograph));
    }

    [Fact]
    public void WithoutFusionThereIsNoDistance()
    {
        var cold = Weld with { Source = new GaussianSource(50 * Mm), Macrograph = new() { Outline = [Arc(Radius, 0, 180)] } };
        var summary = AnalyticalSolver.Solve(cold).Summary;

        Assert.Equal([double.NaN, double.NaN], [summary.Macrograph!.MeanDistance, summary.Macrograph.GreatestDistance]);
        Assert.Contains(summary.Warnings, warning => warning.Contains("no distance", StringComparison.Ordinal));
    }

    [Fact]
    public void DepthsCountedDownwardsAndLinesRunTogetherAreDoubted()
    {
        var upsideDown = Match(Round, Arc(Radius, 200, 340));
        var joined = Match(Round, [.. Arc(Radius, 0, 60), .. Arc(Radius, 180, 120)]);
        var sparse = Match(Round, [(3 * Mm, 0), (2 * Mm, -2 * Mm), (0, -3 * Mm), (-3 * Mm, 0), (-2 * Mm, -2 * Mm)]);

        Assert.Equal(double.NaN, upsideDown.MeanDistance);
        Assert.Contains("check its frame", Assert.Single(upsideDown.Traced.Doubts()), StringComparison.Ordinal);
        Assert.All([joined, sparse], match => Assert.Contains("long step", Assert.Single(match.Traced.Doubts()), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(false, 45, -1)]
    [InlineData(true, -45, 1)]
    public void AFilletsLevelFlangeRunsAlongARowOfThePicture(bool isMirrored, double degrees, int side)
    {
        var view = new Macrograph
        {
            PixelSize = 0.1 * Mm,
            OriginColumn = 300,
            OriginRow = 200,
            Rotation = double.DegreesToRadians(degrees),
            IsMirrored = isMirrored,
        };
        double leg = 10 * Mm / Math.Sqrt(2);
        var (onFlange, onWeb, back) = (view.PixelOf(leg, leg), view.PixelOf(-leg, leg), view.PointOf(300, 100));

        Assert.Equal(
            [300 + 100 * side, 200, 300, 100, -leg, leg],
            [onFlange.Column, onFlange.Row, onWeb.Column, onWeb.Row, back.Y, back.Z],
            (a, b) => Math.Abs(a - b) < 1e-9);
    }

    private static OutlineMatch Match(WeldSolution solution, params (double Y, double Z)[][] lines) =>
        OutlineMatch.Of(solution, new() { Outline = lines });

    /// <summary>The angles run from the left toe down through the metal.</summary>
    private static (double Y, double Z)[] Arc(double radius, double from, double to) => [.. Enumerable.Range(0, 181)
        .Select(n => double.DegreesToRadians(double.Lerp(from, to, n / 180.0)))
        .Select(angle => (radius * Math.Cos(angle), -radius * Math.Sin(angle)))];
}
