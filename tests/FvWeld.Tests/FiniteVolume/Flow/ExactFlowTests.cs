using FvWeld.FiniteVolume.Flow;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class ExactFlowTests
{
    private static readonly Sides FreeTop = Sides.Walls with { FreeTop = true };

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    public void AShearedSlotHasItsExactProfileAtSecondOrder(double degrees)
    {
        double coarse = SlotError(6, degrees * Degree), fine = SlotError(12, degrees * Degree);
        Assert.InRange(Order(coarse, fine), 1.8, 2.4);
        Assert.InRange(fine, 0, 0.01);
    }

    [Fact]
    public void AManufacturedFlowOnAWarpedVeeConvergesAtSecondOrder()
    {
        var (coarse, fine) = (ManufacturedErrors(24), ManufacturedErrors(48));
        Assert.InRange(Order(coarse.Velocity, fine.Velocity), 1.8, 2.4);
        Assert.InRange(fine.Velocity, 0, 0.1);

        // The pressure is first order in the one plane where the grid has its kink, which leaves 3/2 over the ball.
        Assert.InRange(Order(coarse.Pressure, fine.Pressure), 1.3, 2.4);
    }

    [Fact]
    public void AForceThatAPressureCanHoldMovesNothingHoweverSharplyItVaries()
    {
        double[] even = TestGrids.Even(0, 1, 8);
        var grid = TestFlows.Layer(even, even, 8, _ => 0, depth: 1);
        using var state = TestFlows.Liquid(grid, FreeTop, density: 1, viscosity: 1);
        foreach (var (column, node, i) in grid.Nodes())
        {
            state.BodyForce.Z[node][i] = node - column.FirstNode == 4 ? 1 : 0;
        }

        var solver = new FlowSolver(state);
        for (int step = 0; step < 400; step++)
        {
            solver.Evaluate();
            solver.Step(rate: 20);
        }

        Assert.InRange(PoolMotion.PeakSpeed(state), 0, 1e-6);
        Assert.Equal(0.125, state.Pressure[8][4] - state.Pressure[0][4], 1e-4);
    }

    [Fact]
    public void NothingMovesInSolidMetalOrPassesIntoIt()
    {
        var grid = OperatorTests.Warped(12);
        using var state = TestFlows.Liquid(grid, FreeTop, density: 7000, viscosity: 0.1);
        var solid = grid.Nodes().Where(n => grid.PlaceOf(n.Column, n.Node, n.Station).Length > 5 * Mm).ToList();
        solid.ForEach(n => state.IsLiquid[n.Node][n.Station] = 0);
        foreach (var (column, node, i) in grid.Nodes())
        {
            state.BodyForce.Set(node, i, new(1e6 * column.Y, 0, 1e6 * grid.X[i]));
        }

        state.Settle(rate: 20);
        Assert.True(PoolMotion.PeakSpeed(state) > 1e-3);
        Assert.DoesNotContain(solid, n => state.Velocity[n.Node][n.Station].Length != 0 || state.Faces.Families.Any(family =>
            state.Fluxes[family.Index][n.Node][n.Station] != 0 || family.Before(state.Fluxes[family.Index], n.Node)[n.Station] != 0));
    }

    // Without the term for the face's curvature, it would feel the shear μ Ω.
    [Fact]
    public void ALiquidThatTurnsAsASolidFeelsNoShearOnItsCurvedFace()
    {
        var grid = TestFlows.Layer(TestGrids.Even(0, 1, 4), TestGrids.Even(-0.5, 0.5, 40), 20, y => Math.Sqrt(1 - y * y) - 1, depth: 0.2);
        using var state = TestFlows.Liquid(grid, FreeTop, density: 1e-9, viscosity: 1);
        foreach (var (column, node, i) in grid.Nodes())
        {
            state.Velocity.Set(node, i, new(0, grid.Z(column, node, i) + 1, -column.Y));
        }

        var continuity = new Continuity(state);
        var momentum = new Momentum(state, continuity);
        continuity.Update();
        momentum.Evaluate();
        Assert.All(grid.Section.Columns[1..^1], column =>
            Assert.InRange(momentum.Residual[column.TopNode][2].Length / state.Faces.Top[column.Index][2].Length, 0, 0.01));
    }

    // A closed, shallow pool of depth 1 under the shear 1, which pulls both along it and up its slope. Far from its sides, u = (3s² − 2s)/4
    // at the height s.
    private static double SlotError(int layers, double slope)
    {
        double[] x = TestGrids.Even(-6, 6, 2 * layers), y = Array.ConvertAll(x, along => along * Math.Cos(slope));
        var grid = TestFlows.Layer(x, y, layers, at => at * Math.Tan(slope), depth: 1 / Math.Cos(slope));
        using var state = TestFlows.Liquid(grid, FreeTop, density: 1e-3, viscosity: 1);
        var shear = new Point3(0.6, 0.8 * Math.Cos(slope), 0.8 * Math.Sin(slope));
        foreach (var (column, _, i) in grid.Nodes())
        {
            state.Top.Stress.Set(column.Index, i, shear);
        }

        state.Settle(rate: 6e3);
        return Enumerable.Range(0, layers + 1).Max(k =>
        {
            double s = (double)k / layers;
            return (state.Velocity[grid.Section.Columns[layers].Node(k)][layers] - (3 * s * s - 2 * s) / 4 * shear).Length / 0.25;
        });
    }

    // A whirl in a ball under the root, with a pressure of its own, at a Reynolds number of about 10 and under a moving arc.
    private static (double Velocity, double Pressure) ManufacturedErrors(int cells)
    {
        const double Radius = 2.8 * Mm, Density = 7000, Viscosity = 0.1, Travel = 0.02, Step = 1e-6;
        Point3[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        static Point3 Scaled(Point3 at) => 1 / Radius * (at - new Point3(0, 0, -4.3 * Mm));
        static double Bump(Point3 r) => Math.Pow(Math.Max(1 - r.Dot(r), 0), 4);

        // The curl of (1 − r²)⁵ (1 + x) (1, 2, 3), scaled.
        static Point3 Velocity(Point3 at)
        {
            var r = Scaled(at);
            var g = 0.01 * Bump(r) * (-10 * (1 + r.X) * r + new Point3(1 - r.Dot(r), 0, 0));
            return new(3 * g.Y - 2 * g.Z, g.Z - 3 * g.X, 2 * g.X - g.Y);
        }

        static double Pressure(Point3 at) => 30 * Bump(Scaled(at));
        Point3 Force(Point3 at) => axes.Aggregate(default(Point3), (sum, axis) =>
        {
            Point3 after = Velocity(at + Step * axis), before = Velocity(at - Step * axis), carrying = Velocity(at) - Travel * axes[0];
            return sum + Density * carrying.Dot(axis) / (2 * Step) * (after - before)
                - Viscosity / (Step * Step) * (after + before - 2 * Velocity(at))
                + (Pressure(at + Step * axis) - Pressure(at - Step * axis)) / (2 * Step) * axis;
        });

        var grid = OperatorTests.Warped(cells);
        using var state = TestFlows.Liquid(grid, FreeTop, Density, Viscosity, Travel);
        var ball = grid.Nodes().Select(n => (n.Node, n.Station, At: grid.PlaceOf(n.Column, n.Node, n.Station)))
            .Where(n => Bump(Scaled(n.At)) > 0).ToList();
        ball.ForEach(n => state.BodyForce.Set(n.Node, n.Station, Force(n.At)));
        state.Settle(rate: 30);
        double level = ball.Average(n => state.Pressure[n.Node][n.Station] - Pressure(n.At));
        static double RootMeanSquare(IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));
        return (
            RootMeanSquare(ball.Select(n => (state.Velocity[n.Node][n.Station] - Velocity(n.At)).Length))
                / RootMeanSquare(ball.Select(n => Velocity(n.At).Length)),
            RootMeanSquare(ball.Select(n => state.Pressure[n.Node][n.Station] - level - Pressure(n.At))));
    }
}
