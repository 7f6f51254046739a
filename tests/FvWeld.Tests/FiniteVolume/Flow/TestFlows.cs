using FvWeld.FiniteVolume.Flow;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>Flows in which all the metal is liquid, for the exact solutions that no weld describes.</summary>
internal static class TestFlows
{
    public static FlowState Liquid(WeldGrid grid, Sides sides, double density, double viscosity, double travelSpeed = 0)
    {
        var state = new FlowState(grid, sides, deforms: true, TestGrids.Serial)
        {
            Density = density,
            Viscosity = viscosity,
            TravelSpeed = travelSpeed,
        };
        state.Regrid();
        foreach (var (_, node, i) in grid.Nodes())
        {
            state.IsLiquid[node][i] = 1;
        }

        return state;
    }

    /// <summary>A layer between two heights that depend on y, on even cells.</summary>
    public static WeldGrid Layer(double[] x, double[] y, int layers, Func<double, double> top, double depth)
    {
        Profile Lowered(double by) => new([.. y.Select(at => (at, top(at) - by))]);
        return TestGrids.Of(new ProfileJoint(Lowered(0), Lowered(depth)), x, y, layers);
    }

    public static void Settle(this FlowState state, double rate)
    {
        var solver = new FlowSolver(state);
        for (int step = 0; !(solver.Evaluate().Greater < 1e-4); step++)
        {
            Assert.True(step < 500, $"{solver.Evaluate()}");
            solver.Step(rate);
        }
    }

    public static Point3 PlaceOf(this WeldGrid grid, Column column, int node, int station) =>
        new(grid.X[station], column.Y, grid.Z(column, node, station));

    public static void Set(this Lines3 field, int line, int station, Point3 value)
    {
        var vectors = field[line];
        vectors[station] = value;
    }
}
