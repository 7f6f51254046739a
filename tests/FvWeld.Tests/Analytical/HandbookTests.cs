using FvWeld.Analytical;
using FvWeld.Analytical.Estimates;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>The exercises of V. Kumar's ME692 lecture notes with their arithmetic redone, and the formulas against the solver.</summary>
public class HandbookTests
{
    private const double Celsius = 273.15, FourFigures = 5e-4;

    [Fact]
    public void GmawOnAThickPlate()
    {
        var estimate = Handbook.Estimate(Exercise(0.8 * 300 * 28, 4, null, 25, 5e6, 20, 1520, 910));
        AssertClose(11.408, estimate.OperatingParameter, 5e-5);
        AssertSize(estimate.Isotherms[0], 2.870, 28.52, 6.878);
        AssertSize(estimate.Isotherms[1], 3.335, 48.07, 9.104);
        Assert.Equal((HeatFlow.Thick, null, null), (estimate.Flow, estimate.Thin, estimate.Adams));
    }

    [Fact]
    public void GtawOnAThickPlate()
    {
        var estimate = Handbook.Estimate(
            Exercise(0.5 * 150 * 23, 3, null, 25, 5e6, 20, 1520, 910), new() { RateTemperature = 650 + Celsius });
        AssertClose(119.3e-9, estimate.Isotherms[0].Volume, FourFigures);
        AssertClose(19.05e-6, estimate.Isotherms[0].Area, FourFigures);
        AssertClose(1.336 * Mm, estimate.Isotherms[1].HazWidth!.Value, FourFigures);
        AssertClose(2.933, estimate.Cooling.Time, FourFigures);
        AssertClose(108.4, estimate.Cooling.Rate, FourFigures);
        Assert.False(estimate.IsFastMoving);
    }

    [Fact]
    public void AluminiumSheet()
    {
        // The exercise takes its sizes from α = 55 mm²/s and 1.7 J/mm³ to melting, and its rate from a rounded k and ρc.
        var estimate = Handbook.Estimate(Exercise(990, 4, 2, 55e-6 * 1.7e9 / 630, 1.7e9 / 630, 20, 650, 275));
        AssertSize(estimate.Isotherms[0], 6.967, 25.26, 11.96);
        AssertClose(111.8e-6, estimate.Isotherms[1].HazArea!.Value, FourFigures);
        Assert.Equal(HeatFlow.Thin, estimate.Flow);
        Assert.Null(estimate.En1011);
        Assert.All([estimate.Cooling, estimate.Thick.Cooling, estimate.Thin!.Cooling], cooling => Assert.Equal(double.NaN, cooling.Time));
        AssertClose(2.737, Handbook.Estimate(
            Exercise(990, 4, 2, 149, 2.7e6, 20, 650), new() { RateTemperature = 275 + Celsius }).Cooling.Rate, FourFigures);
    }

    [Theory]
    [InlineData(3600, 25, 730, 5.900)]
    [InlineData(3600, 200, 430, 28.39)]
    [InlineData(3600, 25, 430, 14.22)]
    [InlineData(5400, 25, 430, 21.33)]
    public void AdamsWidths(double power, double initial, double limit, double width) =>
        AssertClose(width * Mm,
            Assert.Single(Handbook.Estimate(Exercise(power, 5, 5, 28, 4.4e6, initial, 1510, limit)).Adams!.Zones).Distance, FourFigures);

    [Fact]
    public void AdamsPeaks()
    {
        var peaks = Handbook.Estimate(Exercise(3600, 5, 5, 28, 4.4e6, 25, 1510), new() { PeakDistances = [1.5 * Mm, 3 * Mm] }).Adams!.Peaks;
        Assert.Equal(1184.0, peaks[0].Temperature - Celsius, 0.05);
        Assert.Equal(975.4, peaks[1].Temperature - Celsius, 0.05);
    }

    [Fact]
    public void CriticalCoolingRateAndBestSpeed()
    {
        var critical = Handbook.Estimate(Exercise(0.85 * 25 * 280, 10, 5, 28, 4.4e6, 25, 1510), new() { RateTemperature = 530 + Celsius });
        Assert.Equal(7.040, critical.Cooling.Rate, 5e-4);
        Assert.Equal(0.306, critical.RelativeThickness, 5e-4);
        var best = Handbook.Estimate(Exercise(0.9 * 25 * 300, 5, 6, 28, 4.4e6, 30, 1510), new() { WantedCoolingRate = 6 });
        Assert.Equal(8.353 * Mm, best.Settings!.Speed, 5e-4 * Mm);
        Assert.True(double.IsNaN(best.Settings.Preheat));
        Assert.Contains(best.Warnings, warning => warning.Contains("no preheat is needed"));
    }

    /// <summary>At 1.2 kJ/mm and 100 °C the two formulas are 7.971 F3 s and 2345.7 F2/d² s.</summary>
    [Theory]
    [InlineData("plate", 30, 7.971)]
    [InlineData("plate", 10, 23.457)]
    [InlineData("butt", 10, 21.111)]
    [InlineData("tee", 30, 5.341)]
    [InlineData("tee", 10, 10.556)]
    [InlineData("corner", 10, 15.716)]
    [InlineData("lap", 10, 15.716)]
    public void En1011TakesTheLargerTime(string joint, double thickness, double expected)
    {
        var weld = Weld(Gaussian) with
        {
            Process = new() { Current = 250, Voltage = 30, ArcEfficiency = 0.7, TravelSpeed = 5 * Mm, InitialTemperature = 100 + Celsius },
            Joint = joint switch
            {
                "plate" => new PlateJoint(thickness * Mm),
                "butt" => new ButtJoint(thickness * Mm),
                "corner" => new CornerJoint(thickness * Mm),
                "lap" => new LapJoint(thickness * Mm),
                _ => new TeeJoint(thickness * Mm),
            },
        };
        AssertClose(expected, Handbook.Estimate(weld, new() { Process = ArcProcess.Gmaw }).En1011!.CoolingTime, 1e-4);
        AssertClose(1.5e6, Handbook.Estimate(weld, new() { Process = ArcProcess.Saw }).En1011!.HeatInput, 1e-12);
        AssertClose(0.9e6, Handbook.Estimate(weld, new() { Process = ArcProcess.Gtaw }).En1011!.HeatInput, 1e-12);
        AssertClose(1.05e6, Handbook.Estimate(weld).En1011!.HeatInput, 1e-12);
        Assert.Null(Handbook.Estimate(weld with { Material = MaterialLibrary.Stainless304L.Material }).En1011);
    }

    [Fact]
    public void TheSettingsFoundGiveTheWantedCoolingInEveryRegime()
    {
        var random = new Random(31);
        var flows = new HashSet<HeatFlow>();
        for (int n = 0; n < 30; n++)
        {
            var weld = Weld(Gaussian, random.LogBetween(4, 40) * Mm) with
            {
                Material = MaterialLibrary.CarbonSteel.Material,
                Wire = Filler,
            };
            var now = Handbook.Estimate(weld);
            double rate = now.Cooling.Rate * random.Between(0.2, 0.9);
            double time = Math.Max(now.Cooling.Time, now.En1011!.CoolingTime) * random.Between(1.1, 4);
            WeldEstimate[] With(CoolingSettings? settings) =>
            [
                Handbook.Estimate(weld with { Process = weld.Process with { TravelSpeed = settings!.Speed } }),
                Handbook.Estimate(weld with { Process = weld.Process with { InitialTemperature = settings.Preheat } }),
            ];
            var byTime = Handbook.Estimate(weld, new() { WantedCoolingTime = time });
            Assert.All(With(Handbook.Estimate(weld, new() { WantedCoolingRate = rate }).Settings), met =>
                AssertClose(rate, met.Cooling.Rate, 1e-8));
            Assert.All(With(byTime.Settings), met => AssertClose(time, met.Cooling.Time, 1e-8));
            Assert.All(With(byTime.En1011Settings), met => AssertClose(time, met.En1011!.CoolingTime, 1e-8));
            flows.Add(now.Flow);
        }

        Assert.Equal(3, flows.Count);
    }

    [Theory]
    [InlineData("point", null, false)]
    [InlineData("line", 4.0, false)]
    [InlineData("point", 300.0, true)]
    public void IsothermsAreTheSolvers(string source, double? thickness, bool corner)
    {
        var weld = Weld(Source(source), thickness * Mm);
        weld = corner ? weld with { Joint = new CornerJoint(thickness!.Value * Mm) } : weld;
        foreach (var (estimate, solved) in Handbook.Estimate(weld).Isotherms.Zip(AnalyticalSolver.Solve(weld).Summary.Isotherms))
        {
            double[] expected = [solved.Width, solved.Depth, solved.Area, solved.Front, solved.Tail, solved.Volume];
            double[] found = [estimate.Width, estimate.Depth, estimate.Area, estimate.Front, estimate.Tail, estimate.Volume];
            Assert.All(expected.Zip(found), pair => AssertClose(pair.First, pair.Second, 2e-3));
            var field = weld.Field();
            foreach (var (x, y) in ((double, double)[])[(0, estimate.WidthAtArc / 2), (-estimate.WidestBehind, estimate.Width / 2)])
            {
                AssertClose(estimate.Temperature, field.TemperatureAt(x, y, field.FaceAt(y)), 1e-6);
            }
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(13)]
    [InlineData(40)]
    public void AFastSourceMeetsRykalinAndCoolsAsTheSolversPlateDoes(double thickness)
    {
        var weld = Weld(new PointSource(), thickness * Mm, 0.5);
        weld = weld with { Process = weld.Process with { Power = 4e5 } };
        var estimate = Handbook.Estimate(weld);
        Assert.True(estimate.IsFastMoving);
        foreach (var limit in (LimitEstimate[])[estimate.Thick, estimate.Thin!])
        {
            var (exact, fast) = (limit.Isotherms[0], limit.FastIsotherms[0]);
            double[] expected = [exact.Width, exact.Area, exact.Tail, exact.Volume, exact.WidestBehind];
            Assert.All(expected.Zip([fast.Width, fast.Area, fast.Tail, fast.Volume, fast.WidestBehind]), pair =>
                AssertClose(pair.First, pair.Second, 5e-3));
        }

        var field = weld.Field();
        double When(double level) => MathNet.Numerics.FindRoots.OfFunction(time => field.TemperatureAt(0, 0, 0, time) - level, 0.1, 1000);
        AssertClose(When(773.15) - When(1073.15), estimate.Cooling.Time, 1e-4);
        AssertClose(1 / (When(822.65) - When(823.65)), estimate.Cooling.Rate, 1e-4);
    }

    [Fact]
    public void AnyValidWeldGivesNumbers()
    {
        var random = new Random(32);
        for (int n = 0; n < 300; n++)
        {
            var weld = Exercise(random.LogBetween(1, 1e6), random.LogBetween(0.02, 3000), random.LogBetween(0.02, 500),
                random.LogBetween(1, 400), 4e6, 20, 1500, 25);
            var estimate = Handbook.Estimate(weld, new() { WantedCoolingRate = random.LogBetween(1e-3, 1e6) });
            Assert.All(estimate.Thick.Isotherms.Concat(estimate.Thin!.Isotherms), zone => Assert.True(
                double.IsFinite(zone.Width + zone.Volume + zone.WidestBehind) && zone.Volume >= 0 && zone.Tail >= zone.Front * (1 - 1e-9),
                    $"{zone}"));
            Assert.True(estimate.Cooling.Time > 0 && estimate.Cooling.Rate > 0);
        }
    }

    [Fact]
    public void WrongOptionsAreAllNamed()
    {
        var options = new EstimateOptions { RateTemperature = 200, WantedCoolingRate = -1, PeakDistances = [Mm], Process = ArcProcess.Saw };
        var error = Assert.Throws<InvalidCaseException>(() => Handbook.Estimate(Weld(Gaussian, null), options));
        Assert.Equal(["--at", "--cooling-rate", "--peak-at", "--process"], error.Problems.Select(problem => problem.Key));
    }

    private static void AssertSize(IsothermEstimate isotherm, double front, double tail, double halfWidth)
    {
        AssertClose(front * Mm, isotherm.Front, FourFigures);
        AssertClose(tail * Mm, isotherm.Tail, FourFigures);
        AssertClose(halfWidth * Mm, isotherm.Width / 2, FourFigures);
    }

    /// <summary>Speed and thickness are in mm, temperatures in °C; the first isotherm is the melting point.</summary>
    private static WeldCase Exercise(
        double power, double speed, double? thickness, double conductivity, double heatCapacity, double initial, params double[] isotherms)
    {
        double melting = isotherms[0] + Celsius, density = melting > 1000 ? 7800 : 2700;
        return Weld(new PointSource(), thickness * Mm) with
        {
            Process = new()
            {
                Power = power,
                TravelSpeed = speed * Mm,
                InitialTemperature = initial + Celsius,
                AmbientTemperature = initial + Celsius,
            },
            Material = new()
            {
                Density = density,
                SpecificHeat = heatCapacity / density,
                Conductivity = conductivity,
                Solidus = melting,
                Liquidus = melting,
            },
            Isotherms = Array.ConvertAll(isotherms, isotherm => isotherm + Celsius),
        };
    }
}
