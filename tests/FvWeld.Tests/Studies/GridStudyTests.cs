using FvWeld.Analytical;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Studies;

public class GridStudyTests
{
    private static readonly double Ratio = GridStudy.Ratio;

    internal static WeldCase Linear { get; } = new()
    {
        Process = new() { Power = 4000, TravelSpeed = 5e-3, InitialTemperature = 300 },
        Source = new GaussianSource(2.5e-3),
        Joint = new PlateJoint(15e-3),
        Material = new() { Density = 7800, SpecificHeat = 700, Conductivity = 30, Solidus = 1745, Liquidus = 1785 },
        Losses = Losses.None,
        Isotherms = [1745, 1000],
        Probes = [new("near", 0.01, 4e-3, -1e-3) { Times = [2.5, 4] }],
        Grid = new() { Resolution = Resolution.Coarse },
    };

    [Theory]
    [InlineData(0.6)]
    [InlineData(1)]
    [InlineData(1.5)]
    [InlineData(2)]
    [InlineData(3)]
    public void PowerLawGivesItsOrderAndItsLimit(double order)
    {
        var error = GridError.Of(7 + 0.1 * Math.Pow(Ratio, 2 * order), 7 + 0.1 * Math.Pow(Ratio, order), 7.1, Ratio);

        Assert.Equal(GridTrend.Monotonic, error.Trend);
        Assert.Equal(order, error.Order, 9);
        Assert.Equal(7, error.Richardson, 9);
        Assert.InRange(error.Band, 0.125 - 1e-9, 2);
    }

    [Fact]
    public void SecondOrderGetsRoachesIndex() => Assert.Equal(1.25 * 0.1, GridError.Of(7.4, 7.2, 7.1, Ratio).Band, 9);

    [Theory]
    [InlineData(1.0, 1.2, 1.1, "Oscillating", 0.6)]
    [InlineData(1.0, 1.1, 1.3, "Diverging", 0.9)]
    [InlineData(1.0, 1.0, 1.0, "Unchanged", 0)]
    [InlineData(double.NaN, 1.0, 1.1, "NotReached", double.NaN)]
    public void OtherTrendsAreNamedAndNotExtrapolated(double coarse, double medium, double fine, string trend, double band)
    {
        var error = GridError.Of(coarse, medium, fine, Ratio);

        Assert.Equal((trend, double.NaN, double.NaN), (error.Trend.ToString(), error.Order, error.Richardson));
        Assert.Equal(band, error.Band, 9);
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("leaning ellipsoid")]
    [InlineData("goldak with a path")]
    public void ErrorBarCoversTheTrueErrorOfALinearCase(string name)
    {
        var weld = name switch
        {
            "gaussian" => Linear,
            "leaning ellipsoid" =>
                Linear with { Source = new EllipsoidSource(4e-3, 6e-3, 7e-3), Process = Linear.Process with { TravelAngle = 0.6 } },
            _ => Linear with { Source = new GoldakSource(4e-3, 10e-3, 5e-3, 3e-3), Path = WeldPath.Straight(0.02) },
        };
        var exact = AnalyticalSolver.Solve(weld).Summary.Values().ToDictionary(value => value.Key, value => value.Value);
        var results = GridStudy.Run(weld, new() { Threads = 1 }, default).Results;

        Assert.True(results.Count >= 25);
        Assert.All(results, result =>
        {
            Assert.Equal(exact[result.Fine.Key], result.Fine.Value, result.ErrorBar);
            Assert.Equal(exact[result.Fine.Key], result.Medium, result.MediumErrorBar);
        });

        // A bar that covers everything by being huge would be no use.
        Assert.InRange(results.Select(result => result.ErrorBar / Math.Abs(result.Fine.Value)).Order().ElementAt(results.Count / 2), 0, 0.02);
    }
}
