using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Flow;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>
/// A unit square in x and z, one kelvin warmer at x = 0 than at x = 1, through the weld's own energy equation and forces.
/// </summary>
public sealed class HeatedSquareTests
{
    private const int Cells = 48;
    private const double Cold = 10;

    private static readonly WeldCase Unit = Linear with
    {
        Process = new() { Power = 0, TravelSpeed = 1e-12, InitialTemperature = 1, AmbientTemperature = 1 },
        Material = new() { Density = 1, Conductivity = 1, SpecificHeat = 1, Solidus = 2, Liquidus = 3 },
        Flow = new(),
    };

    // De Vahl Davis, Int. J. Numer. Methods Fluids 3, 249 (1983), and Hortmann, Perić and Scheuerer, ibid. 11, 189 (1990); second-hand.
    [Theory]
    [InlineData(1e3, 1.118)]
    [InlineData(1e4, 2.245)]
    [InlineData(1e5, 4.522)]
    public void BuoyancyCarriesThePublishedHeat(double rayleigh, double nusselt)
    {
        const double Prandtl = 0.71;
        Near(nusselt, Nusselt(Prandtl, freeTop: false, (state, melt) => new Buoyancy(state, melt, new(0, 0, rayleigh * Prandtl))), 0.005);
    }

    // From an independent solver on staggered cells, at a Prandtl number of 1.
    [Theory]
    [InlineData(100, 1.096)]
    [InlineData(1000, 1.926)]
    [InlineData(5000, 3.434)]
    public void MarangonisShearCarriesTheComputedHeat(double reynolds, double nusselt) =>
        Near(nusselt, Nusselt(1, freeTop: true, (state, melt) => new Marangoni(state, melt, Unit.Material, new(1, 1, 0, -reynolds, 0))), 0.01);

    private static double Nusselt(double viscosity, bool freeTop, Func<FlowState, Melt, FlowForce> forceOn)
    {
        // The cells are finer at the walls, where the layers of heat and shear are thin.
        double[] edges = Array.ConvertAll(TestGrids.Even(0, 1, Cells), s => s - 0.9 * Math.Sin(2 * Math.PI * s) / (2 * Math.PI));
        var grid = TestFlows.Layer(edges, [-0.5, 0.5], Cells, _ => 0, depth: 1);
        Array.ForEach(grid.Section.Columns, column => edges.CopyTo(grid.Section.Z, column.FirstNode));
        using var energy = TestGrids.Equation(Unit, grid);
        var ends = new HeldEnds(energy.State);
        energy.Terms[Array.FindIndex(energy.Terms, term => term is SurfaceLosses)] = ends;
        foreach (var (_, node, i) in grid.Nodes())
        {
            energy.State.Potential.At(node, i) = Cold + 1 - edges[i];
        }

        var (box, heat) = (new GridBox(grid, GridRange.Whole(grid)), new EnergySolver(energy));
        using var state = TestFlows.Liquid(box.Grid, new(MirrorOnRight: true, MirrorOnLeft: true, freeTop, FreeUnderside: false), 1, viscosity);
        var (melt, flow) = (new Melt(energy.State, box, state, mushyConstant: 0), new FlowSolver(state));
        var (force, inertia) = (forceOn(state, melt), new HeatInertia(state, melt));
        var currents = new Currents(box, state, state.Faces, state.Fluxes, inertia.Conductance);
        heat.Refresh();
        for (int step = 0; step < 3000; step++)
        {
            melt.Update();
            state.ClearLoads();
            force.Add();
            double error = flow.Evaluate().Greater, rate = 50 + 10 * PoolMotion.PeakSpeed(state) + 1e4 / (1 + step * step);
            flow.Step(rate);
            inertia.Update(rate);
            energy.Stirring!.Follow(currents);
            if (Math.Max(error, heat.Improve()) < 1e-3)
            {
                return ends.HeatIn();
            }
        }

        throw new InvalidOperationException("The square did not settle.");
    }

    // Ties both ends to their temperatures, through a conductance whose own resistance does not matter.
    private sealed class HeldEnds(EnergyState state) : EnergyTerm
    {
        private const double PerArea = 1e5;

        public double HeatIn() => state.Grid.Nodes().Where(n => n.Station == 0).Sum(n => Heat(n.Column, n.Node, 0));

        public override void AddHeat(Column column, Lines<double> gain) =>
            ForEnds(column, (node, i) => gain[node][i] += Heat(column, node, i));

        public override void AddChange(Column column, Change change, Lines<float> gain) =>
            ForEnds(column, (node, i) => gain[node][i] -= Tie(column, node) * change.Potential[node][i]);

        public override void AddSlopes(Column column, RoughJacobian jacobian) =>
            ForEnds(column, (node, i) => jacobian.Own[node][i] += Tie(column, node));

        private static void ForEnds(Column column, Action<int, int> body)
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                body(node, 0);
                body(node, Cells);
            }
        }

        private float Tie(Column column, int node) => (float)(PerArea * state.Mesh.AreaAtRest(column, node));

        private double Heat(Column column, int node, int i) => Tie(column, node) * (Cold + (i == 0 ? 1 : 0) - state.Potential[node][i]);
    }
}
