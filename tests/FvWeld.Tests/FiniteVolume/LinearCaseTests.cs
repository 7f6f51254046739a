using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>Where the analytical field is exact, the finite-volume one must tend to it.</summary>
public sealed class LinearCaseTests
{
    private static readonly GoldakSource Goldak = new(4 * Mm, 10 * Mm, 5 * Mm, 3 * Mm);

    public static TheoryData<string, double, double> Sources => new()
    {
        { "gaussian", 0, 0 }, { "gaussian", 25, -15 }, { "goldak", 0, 0 }, { "ellipsoid", 34, 0 }, { "parabolic", 30, 20 },
    };

    [Theory]
    [MemberData(nameof(Sources))]
    public void TheErrorFallsAtSecondOrderInSpace(string source, double travelAngle, double workAngle)
    {
        var weld = Linear with
        {
            Process = Linear.Process with { TravelAngle = travelAngle * Degree, WorkAngle = workAngle * Degree },
            Source = source switch
            {
                "goldak" => Goldak,
                "ellipsoid" => new EllipsoidSource(4 * Mm, 6 * Mm, 7 * Mm),
                "parabolic" => new GaussianParabolicSource(4 * Mm, 7 * Mm),
                _ => Linear.Source,
            },
        };
        double coarse = FieldError(weld, 0.5), fine = FieldError(weld, 1);
        Assert.InRange(Order(coarse, fine), 1.75, 2.5);
        Assert.True(fine < 5e-3, $"{fine}");
    }

    [Fact]
    public void ATransientsErrorFallsAtSecondOrderInSpaceAndTimeTogether()
    {
        var weld = Linear with { Source = Goldak, Path = WeldPath.Straight(16 * Mm) };
        Assert.InRange(Order(FieldError(weld, 0.4), FieldError(weld, 0.8)), 1.75, 2.5);
    }

    [Fact]
    public void TheErrorFallsAtSecondOrderInTime()
    {
        var weld = Linear with { Source = Goldak, Path = WeldPath.Straight(16 * Mm) };
        var source = weld.Source.Shape(0, 0)!;
        var grid = new GridPlanner(weld, source, new(weld, weld.Path)).Plan(symmetric: true).Grid(0.4);
        double[] After(int steps)
        {
            using var equation = TestGrids.Equation(weld, grid);
            var (stepper, arc) = (new TimeStepper(equation), new ArcHeat(grid, source));
            equation.Arc.Power = 4000;

            // Uneven steps, as the adaptive ones are.
            double Time(int step) => 2 * Math.Pow((double)step / steps, 1.5);
            for (int step = 1; step <= steps; step++)
            {
                equation.Arc.Clear();
                arc.Add(equation.Arc, weld.Process.TravelSpeed * Time(step), 0, 0);
                Assert.False(double.IsInfinity(stepper.Try(Time(step) - Time(step - 1), 1e-4, default)));
                stepper.Accept();
            }

            return [.. grid.Nodes().Select(n => equation.State.Potential.At(n.Node, n.Station))];
        }

        double[] coarse = After(20), medium = After(40), fine = After(80);
        Assert.InRange(
            Order(coarse.Zip(medium, (a, b) => Math.Abs(a - b)).Max(), medium.Zip(fine, (a, b) => Math.Abs(a - b)).Max()), 1.8, 2.3);
    }

    [Fact]
    public void AWaitAWeaveATurnADwellAndAnArcOffMoveFollowTheAnalyticalField()
    {
        PathSegment[] route =
        [
            new() { Dwell = 0.3, ArcOn = false }, new() { X = 8 * Mm, Speed = 8 * Mm }, new() { X = 8 * Mm },
                new() { Dwell = 0.4, Power = 2500 },
            new() { X = 12 * Mm, Y = 4 * Mm, Power = 3000 }, new() { X = 4 * Mm, Speed = 40 * Mm, ArcOn = false }, new() { Dwell = 0.3 },
        ];
        double[] times = [0.2, 1, 1.6, 2.5, 3.3, 5];
        var weld = Linear with
        {
            Source = Goldak,
            Path = new(route) { Weave = new(1.5 * Mm, 1.5) },
            Probes = [new("near", 9 * Mm, 3 * Mm, -1.5 * Mm) { Times = times }],
            Grid = new() { Refinement = 0.6 },
        };
        var (solution, exact) = (weld.Solve(), AnalyticalSolver.Field(weld));
        var cycle = solution.Field.CycleAt(9 * Mm, 3 * Mm, -1.5 * Mm);
        double rise = times.Max(time => exact.TemperatureAt(9 * Mm, 3 * Mm, -1.5 * Mm, time)) - 300;
        Assert.All(times, time =>
            Assert.Equal(exact.TemperatureAt(9 * Mm, 3 * Mm, -1.5 * Mm, time), cycle.TemperatureAt(time), 0.015 * rise));
        Assert.InRange(solution.Summary.Energy.Imbalance!.Value, -1e-4, 1e-4);
    }

    [Fact]
    public void ASpotWeldsHistoryIsRightUpToTheMomentItsArcGoesOut()
    {
        var weld = Linear with { Path = new([new() { Dwell = 1 }]), Grid = Coarse };
        var (solution, exact) = (weld.Solve(), AnalyticalSolver.Solve(weld));
        var (cycle, exactCycle) = (solution.Field.CycleAt(0, 3.2 * Mm, 0), exact.Field.CycleAt(0, 3.2 * Mm, 0));

        // For the next 0.06 s the surface's cooling is thinner than a cell, which no interpolation can mend.
        double[] times = [.. TestGrids.Even(0.8, 1, 20), .. TestGrids.Even(1.06, 1.3, 12)];
        Assert.All(times, time => Near(exactCycle.TemperatureAt(time), cycle.TemperatureAt(time), 0.01));
        Near(exact.Summary.Bead.Width, solution.Summary.Bead.Width, 0.01);
        var far = solution.Field.CycleAt(0, 17 * Mm, -9 * Mm);
        Assert.All(far.Times, time => Assert.True(far.TemperatureAt(time) > 299.99));
    }

    // The source must be small: its offset up the faces shows at a distance r as (σ/r)^(4/3).
    [Theory]
    [InlineData(false, 90)]
    [InlineData(true, 90)]
    [InlineData(false, 130)]
    public void FarFromTheRootAThickJointHoldsItsShareOfRosenthalsField(bool tee, double angle)
    {
        FilletJoint joint = tee ? new TeeJoint(80 * Mm) : new CornerJoint(80 * Mm);
        var field = (Linear with { Joint = joint with { Angle = angle * Degree }, Source = new GaussianSource(0.1 * Mm) }).Solve().Field;
        foreach (var (x, y, z) in new[] { (-30 * Mm, 0, 0), (-20 * Mm, 0, -8 * Mm), (-40 * Mm, 9 * Mm, 2 * Mm),
            (-15 * Mm, -5 * Mm, -3 * Mm) })
        {
            double r = Math.Sqrt(x * x + y * y + z * z),
                rosenthal = 4000 / (2 * Math.PI * 30 * r) * Math.Exp(-5 * Mm * (r + x) * 7800 * 700 / 60);
            Near(180 / (360 - angle) * rosenthal, field.TemperatureAt(x, y, z) - 300, 0.02);
        }
    }

    // Far behind the arc each of the three plates takes a third: T = Q/(v Σd ρc √(π α t)).
    [Fact]
    public void AThinTeeCoolsThroughThreePlates()
    {
        var weld =
            Linear with { Joint = new TeeJoint(1 * Mm), Process = Linear.Process with { Power = 1200 }, Source = new GaussianSource(Mm) };
        double scale = Math.Pow(1200 / (5 * Mm * 3 * Mm), 2) / (Math.PI * 30 * 7800 * 700);
        Near(scale * (Math.Pow(473.15, -2) - Math.Pow(773.15, -2)), weld.Solve().Summary.Cooling.Root, 0.02);
    }

    [Fact]
    public void AFoilCoolsAsFastFoldedAsFlat()
    {
        double Cooling(Joint joint) =>
            (Linear with { Joint = joint, Process = Linear.Process with { Power = 400 }, Grid = Coarse }).Solve().Summary.Cooling.Root;
        Near(Cooling(new PlateJoint(0.1 * Mm)), Cooling(new CornerJoint(0.1 * Mm)), 0.02);
    }

    // The root mean square over points around the pool, as a share of the highest rise among them.
    private static double FieldError(WeldCase weld, double refinement)
    {
        var (field, exact) = (FiniteVolumeSolver.SolveField(
            weld with { Grid = new() { Refinement = refinement } }, new() { Threads = 1 }, default).Field, AnalyticalSolver.Field(weld));
        var random = new Random(3);
        var points = Enumerable.Range(0, 300)
            .Select(_ => (X: field.Moment.X + (8 - 30 * random.NextDouble()) * Mm, Y: (16 * random.NextDouble() - 8) * Mm,
                Z: -8 * Mm * random.NextDouble())).ToList();
        return Math.Sqrt(points.Average(p => Math.Pow(field.TemperatureAt(p.X, p.Y, p.Z) - exact.TemperatureAt(p.X, p.Y, p.Z), 2)))
            / points.Max(p => exact.TemperatureAt(p.X, p.Y, p.Z) - 300);
    }
}
