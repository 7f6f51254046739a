using FvWeld.Model;
using static FvWeld.Tests.Measurement.ExactField;

namespace FvWeld.Tests.Measurement;

public class IsothermTests
{
    [Theory]
    [InlineData(Solidus, true)]
    [InlineData(Solidus, false)]
    [InlineData(500, true)]
    [InlineData(30000, false)]
    public void RosenthalIsothermMatchesItsClosedForm(double temperature, bool symmetry)
    {
        var measured = Rosenthal(Weld with { Isotherms = [temperature], Grid = new() { Symmetry = symmetry } }).Measured().Isotherms[0];

        // The isotherm is a surface of revolution on which x = ln(tail/r)/λ − r.
        double tail = Power / (2 * Math.PI * Conductivity * (temperature - Initial));
        double X(double r) => Math.Log(tail / r) / Decay - r;
        double front = MathNet.Numerics.RootFinding.Bisection.FindRoot(r => X(r) - r, 1e-6 * tail, tail, 1e-13, 200), radius = 0, volume = 0;
        for (int n = 0; n < 20000; n++)
        {
            double step = (tail - front) / 20000, r = front + (n + 0.5) * step, squared = r * r - X(r) * X(r);
            (radius, volume) = (Math.Max(radius, Math.Sqrt(squared)), volume + Math.PI / 2 * squared * (1 + 1 / (Decay * r)) * step);
        }

        Close.To(front, measured.Front, 1e-5);
        Close.To(tail, measured.Tail, 1e-5);
        Close.To(2 * radius, measured.Width, 1e-5);
        Close.To(radius, measured.Depth, 1e-5);
        Close.To(Math.PI / 2 * radius * radius, measured.Area, 1e-4);
        Close.To(volume, measured.Volume, 3e-4);
    }

    [Fact]
    public void RosenthalPoolAndCoolingMatchTheirClosedForms()
    {
        var summary = Rosenthal(Weld with { Probes = [new("side", 0.01, 5e-3, -1e-3) { Times = [4] }] }).Measured();

        static double Behind(double temperature) => Power / (2 * Math.PI * Conductivity * (temperature - Initial));
        Close.To((Behind(773.15) - Behind(1073.15)) / Speed, summary.Cooling.Centre, 1e-6);
        Close.To(Behind(Solidus) - Behind(Solidus + 40), summary.Pool.MushyLength, 1e-4);
        Assert.Equal(double.PositiveInfinity, summary.Pool.PeakTemperature);
        Close.To(Initial + RosenthalPeak(5e-3, -1e-3), summary.Probes[0].PeakTemperature, 1e-7);
        Close.To(Initial + RosenthalRise(0.01 - 4 * Speed, 5e-3, -1e-3), summary.Probes[0].Samples[0].Temperature, 1e-12);
        Assert.Empty(summary.Warnings);
    }

    [Fact]
    public void HazBandsAreTheRingsBetweenTheirTemperatures()
    {
        var steel = Weld with { Material = Weld.Material with { Ac1 = 1000, Ac3 = 1150 } };
        var haz = Melted(steel, (y, z) => double.Hypot(y, z) / 4e-3).Measured().Haz!;

        static double Radius(double temperature) => 4e-3 * Math.Sqrt(1 - Math.Log((temperature - Initial) / Melting));
        Close.To(Radius(1000) - 4e-3, haz.Whole.Width, 1e-4);
        Close.To(Radius(1373.15) - 4e-3, haz.CoarseGrained.Width, 1e-4);
        Close.To(Radius(1150) - Radius(1373.15), haz.FineGrained.Width, 1e-4);
        Close.To(Math.PI / 2 * (Math.Pow(Radius(1000), 2) - Math.Pow(Radius(1150), 2)), haz.Intercritical.Area, 1e-3);
    }

    [Fact]
    public void TiltedPoolHasItsTipsAndPeakOffTheCentreLine()
    {
        // A sheared ellipsoid about a point 5 mm down, wholly buried, so that no search along the surface finds its ends.
        static double Rise(double x, double y, double z) =>
            Melting * Math.Exp(1 - Math.Pow((x + 2 * (z + 5e-3)) / 6e-3, 2) - Math.Pow(y / 2e-3, 2) - Math.Pow((z + 5e-3) / 3e-3, 2));
        var weld = Weld with { Source = new GoldakSource(4e-3, 4e-3, 2e-3, 15e-3) };
        var summary = new ExactField(weld, Rise, (y, z) => Rise(-2 * (z + 5e-3), y, z)).Measured();

        Close.To(4 * Math.PI / 3 * 6e-3 * 2e-3 * 3e-3, summary.Isotherms[0].Volume, 1e-3);
        Close.To(Math.PI * 2e-3 * 3e-3, summary.Isotherms[0].Area, 2e-4);
        Close.To(8e-3, summary.Bead.Penetration, 1e-5);
        Close.To(Initial + Melting * Math.E, summary.Pool.PeakTemperature, 1e-5);
        Assert.Equal(double.NaN, summary.Bead.Width);
    }

    [Fact]
    public void ZoneCutOffByTheDomainIsNotReached()
    {
        // As on a grid, a line that is still heating at the outlet has its highest value there.
        static double Peak(double y, double z) =>
            RosenthalRise(-0.012001, y, z) > RosenthalRise(-0.012, y, z) ? RosenthalRise(-0.012, y, z) : RosenthalPeak(y, z);
        var field = new ExactField(Weld with { Isotherms = [Solidus, 900, 500] }, RosenthalRise, Peak)
        {
            Bounds = new(-0.012, 0.05, -0.009, 0.009, -0.05, 0),
        };
        var summary = field.Measured();

        Assert.DoesNotContain(
            summary.Values(), value => value.Key.StartsWith("isotherms.0", StringComparison.Ordinal) && double.IsNaN(value.Value));
        Assert.True(summary.Isotherms[1] is { Width: > 0, Area: > 0, Front: > 0, Tail: double.NaN, Volume: double.NaN });
        Assert.True(summary.Isotherms[2] is { Width: double.NaN, Depth: double.NaN, Area: double.NaN, Volume: double.NaN });
        Assert.Equal(double.NaN, summary.Cooling.Centre);
        Assert.Equal(2, summary.Warnings.Count(warning => warning.Contains("runs out of the solved domain", StringComparison.Ordinal)));
        Assert.Contains(summary.Warnings, warning => warning.Contains("t8/5 is not given", StringComparison.Ordinal));
    }

    [Fact]
    public void SectionAlongTheTravelIsNamed()
    {
        var weld = Weld with { Path = new([new() { X = 0, Y = 0.002 }]) };
        Assert.Contains(Rosenthal(weld).Measured().Warnings, warning => warning.Contains("not across the travel", StringComparison.Ordinal));
    }

    [Fact]
    public void ProbeAboveTheFinishedFaceIsRefused()
    {
        var error = Assert.Throws<InvalidCaseException>(
            () => Rosenthal(Weld with { Probes = [new("in", 0, 1e-3, 0), new("air", 0, 0, 1e-3)] }).Measured());
        Assert.Equal("probe.1.z", Assert.Single(error.Problems).Key);
    }
}
