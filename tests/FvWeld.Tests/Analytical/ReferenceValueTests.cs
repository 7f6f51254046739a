using FvWeld.Analytical;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>Values from an independent quadrature of the Green's function, given to seven figures.</summary>
public class ReferenceValueTests
{
    [Theory]
    [InlineData("gaussian", 4, -1, 0.5, 2320.054)]
    [InlineData("gaussian", 4, -1, 10, 698.5764)]
    [InlineData("gaussian", 0, -6, 2, 1034.861)]
    [InlineData("ellipsoid", 4, -1, 0.5, 1930.345)]
    [InlineData("ellipsoid", 0, -6, 2, 1098.789)]
    [InlineData("ellipsoid", 0, -6, 10, 675.2131)]
    public void QuasiSteadyTemperatures(string source, double y, double z, double time, double expected)
    {
        var field = Weld(Source(source), travel: source == "ellipsoid" ? 34 : 0).Field();
        Assert.Equal(expected, field.TemperatureAt(0, y * Mm, z * Mm, time), 1e-6 * expected);
    }

    [Theory]
    [InlineData(4, -1, 8.5, 1740.963)]
    [InlineData(4, -1, 10, 1752.549)]
    [InlineData(0, -6, 20, 567.5092)]
    public void GoldakWithAStartAndAStop(double y, double z, double time, double expected)
    {
        var field = (Weld(Goldak) with { Path = WeldPath.Straight(50 * Mm) }).Field();
        Assert.Equal(expected, field.CycleAt(40 * Mm, y * Mm, z * Mm).TemperatureAt(time), 1e-6 * expected);
    }

    [Theory]
    [InlineData(30, 21.25, 2850.81)]
    [InlineData(30, 40, 446.081)]
    [InlineData(0, 21.25, 2491.154)]
    [InlineData(0, 21.5, 2532.297)]
    public void WinczeksOverlay(double angle, double time, double expected) =>
        Assert.Equal(expected, Winczek(angle).Field().TemperatureAt(147 * Mm, 0, 0, time), 2e-6 * expected);

    [Theory]
    [InlineData("gaussian", 0, 10.86643, 3.706098)]
    [InlineData("gaussian", 1, 14.49314, 6.204684)]
    [InlineData("ellipsoid", 0, 9.027997, 4.335798)]
    [InlineData("ellipsoid", 1, 13.46375, 6.674226)]
    [InlineData("winczek", 0, 8.222098, 4.049461)]
    [InlineData("winczek", 1, 13.62739, 6.628093)]
    public void Zones(string source, int isotherm, double width, double depth)
    {
        var weld = source == "winczek" ? Winczek(30) : Weld(Source(source), travel: source == "ellipsoid" ? 34 : 0);
        var field = AnalyticalSolver.Field(weld);
        double temperature = weld.Isotherms![isotherm];
        Assert.Equal(temperature, field.PeakTemperatureAt(width / 2 * Mm, 0), 1e-5 * temperature);
        Assert.Equal(temperature, field.PeakTemperatureAt(0, -depth * Mm), 1e-5 * temperature);
    }

    private static WeldCase Winczek(double angle) => Weld(Parabolic, 30 * Mm) with
    {
        Process = new()
        {
            Current = 280,
            Voltage = 28,
            ArcEfficiency = 0.7,
            TravelSpeed = 7 * Mm,
            TravelAngle = angle * Degree,
            InitialTemperature = 293.15,
        },
        Material = new() { Density = 7800, SpecificHeat = 670, Conductivity = 8e-6 * 7800 * 670, Solidus = 1766.15, Liquidus = 1793.15 },
        Path = WeldPath.Straight(200 * Mm),
        Isotherms = [1766.15, 993.15],
    };
}
