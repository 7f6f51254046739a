using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>What must hold for any weld, on seeded samples.</summary>
public class PropertyTests
{
    public static TheoryData<string> Distributed => ["gaussian", "goldak", "ellipsoid", "parabolic"];

    public static TheoryData<string> Sources => ["point", "line", "gaussian", "goldak", "ellipsoid", "parabolic"];

    [Theory]
    [MemberData(nameof(Distributed))]
    public void EnergyIsConservedAtAnyTilt(string source)
    {
        var random = new Random(11);
        for (int n = 0; n < 4; n++)
        {
            double thickness = random.LogBetween(3, 12) * Mm;
            var weld = Weld(Source(source), thickness, travel: random.Between(-50, 50), work: n % 2 * random.Between(-40, 40));
            AssertClose(Power * 2, HeatIn(weld with { Path = WeldPath.Straight(10 * Mm) }, thickness, 0), 1e-6, what: weld.Process);
        }
    }

    [Theory]
    [InlineData(BeadOutline.Parabolic, 3)]
    [InlineData(BeadOutline.Elliptic, 0)]
    public void ABeadAddsTheWiresHeat(BeadOutline outline, double crown)
    {
        var weld = Weld(Gaussian, 6 * Mm) with
        {
            Path = WeldPath.Straight(10 * Mm),
            Wire = Filler,
            Bead = new(outline, 12 * Mm, 3 * Mm, 2 * Mm),
        };
        double filler = 7800 * Math.PI * 0.6 * Mm * 0.6 * Mm * 0.1 * 700 * (2673 - Initial);
        AssertClose((Power + filler) * 2, HeatIn(weld, 6 * Mm, crown * Mm), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Distributed))]
    public void AVanishingTiltIsTheUntiltedSource(string source)
    {
        // The slight tilt goes through the sheared kernels, the upright torch through the plain ones.
        var (upright, tilted) = (Weld(Source(source)).Field(), Weld(Source(source), travel: 1e-7, work: -1e-7).Field());
        foreach (var (x, y, z) in Points(12, 20))
        {
            AssertClose(upright.RiseAt(x, y, z, 0), tilted.RiseAt(x, y, z, 0), 1e-6, 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Distributed))]
    public void MirroringTheWorkAngleAndOffsetMirrorsTheField(string source)
    {
        WeldCase Leaning(int sign) => Weld(Source(source), travel: 15, work: sign * 25) is var weld
            ? weld with { Process = weld.Process with { Offset = sign * Mm } } : weld;
        var (left, right) = (Leaning(1).Field(), Leaning(-1).Field());
        foreach (var (x, y, z) in Points(13, 10))
        {
            AssertClose(left.RiseAt(x, y, z, 0), right.RiseAt(x, -y, z, 0), 1e-9, 1e-9);
        }

        Assert.True(left.RiseAt(0, 3 * Mm, -3 * Mm, 0) > 1.2 * left.RiseAt(0, -3 * Mm, -3 * Mm, 0));
    }

    [Theory]
    [MemberData(nameof(Distributed))]
    public void AShrinkingSourceTendsToRosenthals(string source)
    {
        HeatSource Sized(double s) => source switch
        {
            "gaussian" => new GaussianSource(s),
            "goldak" => new GoldakSource(s, 2 * s, s, s),
            "ellipsoid" => new EllipsoidSource(s, s, 2 * s),
            _ => new GaussianParabolicSource(s, s),
        };
        foreach (var (x, y, z) in Points(14, 6))
        {
            double r = Math.Sqrt(x * x + y * y + z * z);
            double rosenthal = Power / (2 * Math.PI * Conductivity * r) * Math.Exp(-5 * Mm * (r + x) / (2 * Diffusivity));
            foreach (double size in (double[])[1e-4, 1e-6, 2e-8])
            {
                AssertClose(rosenthal, Weld(Sized(size), null, travel: 20).Field().RiseAt(x, y, z, 0), 1e-7 + size / Mm);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void ALongWeldTendsToTheQuasiSteadyField(string source)
    {
        var weld = Weld(Source(source), travel: 10);
        var (steady, started) = (weld.Field(), (weld with { Path = WeldPath.Straight(0.6) }).Field());
        foreach (var (x, y, z) in Points(15, 8))
        {
            AssertClose(steady.TemperatureAt(x, y, z) - Initial, started.TemperatureAt(0.3 + x, y, z) - Initial, 1e-6, 1e-9);
            AssertClose(steady.PeakTemperatureAt(y, z) - Initial, started.PeakTemperatureAt(y, z) - Initial, 1e-6);
        }

        Assert.True(started.RiseAt(0, 0, -8 * Mm, 1) < 0.9 * steady.RiseAt(0, 0, -8 * Mm, 1));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void TurningTheRouteTurnsTheField(string source)
    {
        var weld = Weld(Source(source), travel: 20, work: 10);
        var straight = (weld with { Path = WeldPath.Straight(30 * Mm) }).Field();
        foreach (double heading in (double[])[0.7, Math.PI / 2, Math.PI])
        {
            var (sin, cos) = Math.SinCos(heading);
            var turned = (weld with { Path = new([new() { X = 30 * Mm * cos, Y = 30 * Mm * sin }]) }).Field();
            foreach (var (x, y, z) in Points(16, 4))
            {
                double along = x + 20 * Mm;
                AssertClose(straight.RiseAt(along, y, z, 4), turned.RiseAt(along * cos - y * sin, along * sin + y * cos, z, 4), 1e-6, 1e-9);
            }
        }
    }

    [Fact]
    public void AWaitOnlyDelaysAndAZeroLengthSegmentDoesNothing()
    {
        var plain = (Weld(Goldak) with { Path = WeldPath.Straight(30 * Mm) }).Field();
        PathSegment[] segments =
            [new() { ArcOn = false, Dwell = 3 }, new() { X = 0 }, new() { X = 11 * Mm }, new() { X = 11 * Mm }, new() { X = 30 * Mm }];
        var waiting = (Weld(Goldak) with { Path = new(segments) }).Field();
        Assert.Equal(Initial, waiting.TemperatureAt(0, 0, 0, 3));
        foreach (var (x, y, z) in Points(17, 10))
        {
            AssertClose(plain.RiseAt(x + 20 * Mm, y, z, 4), waiting.RiseAt(x + 20 * Mm, y, z, 7), 1e-6, 1e-9);
            AssertClose(plain.PeakTemperatureAt(y, z), waiting.PeakTemperatureAt(y, z), 1e-6);
        }
    }

    [Fact]
    public void AStripWithEdgesLevelsOffAtItsHeatInput()
    {
        var weld = Weld(Goldak) with { Joint = new PlateJoint(10 * Mm) { Width = 30 * Mm } };
        var field = (weld with { Process = weld.Process with { Offset = 4 * Mm } }).Field();
        double plateau = Power / (5 * Mm * HeatCapacity * 10 * Mm * 30 * Mm);
        AssertClose(plateau, field.RiseAt(0, -15 * Mm, -10 * Mm, 3600), 1e-6);
        AssertClose(plateau, field.PeakTemperatureAt(-15 * Mm, 0) - Initial, 1e-6);
        AssertClose(field.RiseAt(0, 15 * Mm, 0, 5), field.RiseAt(0, 14.999 * Mm, 0, 5), 1e-7);
        Assert.True(double.IsNaN(field.TemperatureAt(0, 16 * Mm, 0, 5)));
        Assert.InRange(field.CycleAt(0, 0, 0).Times[^1], 50, 5000);
    }

    internal static IEnumerable<(double X, double Y, double Z)> Points(int seed, int count)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, count).Select(
            _ => (random.Between(-15, 5) * Mm, random.Between(-8, 8) * Mm, random.Between(-8, 0) * Mm));
    }

    /// <summary>∫ρc (T − T0) dV three seconds after the weld. The trapezoid rule is exact to rounding for so smooth a field.</summary>
    private static double HeatIn(WeldCase weld, double thickness, double crown)
    {
        const int Levels = 5;
        double step = 5 * Mm, height = (thickness + crown) / (Levels - 1), heat = 0;
        double[] axis = [.. Enumerable.Range(-13, 28).Select(n => n * step)], rises = new double[axis.Length * axis.Length];
        var evaluator = weld.Field().Evaluator;
        for (int k = 0; k < Levels; k++)
        {
            evaluator.FillRows(axis, [new(k * height, axis)], 5, 0, rises);
            heat += rises.Sum() * (k is 0 or Levels - 1 ? 0.5 : 1);
        }

        return heat * HeatCapacity * step * step * height;
    }
}
