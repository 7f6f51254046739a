using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Flow;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.Benchmarks;

/// <summary>The lid-driven cube in the pool's flow solver, on one thread and from rest.</summary>
internal sealed class OwnCube : IDisposable
{
    // One over the step in pseudo-time, in lid speeds over the side. Of 0.25, 0.5, 1 and 2, this needs the fewest steps.
    private const double Rate = 2;

    // As a weld does, it starts on grids 2, 4, ... times coarser.
    private const int FewestCells = 12;
    private readonly Workers workers = new(1);
    private readonly FlowState state;
    private readonly FlowSolver solver;

    public OwnCube(double[] edges)
    {
        int count = edges.Length;
        double Face(int j) => (edges[Math.Max(j - 1, 0)] + edges[Math.Min(j, count - 1)]) / 2;
        Column[] columns = [.. edges.Select((y, j) => new Column(j, y, Face(j), Face(j + 1) - Face(j), j * count, count, 0, IsTop: true))];
        var mesh =
            new SectionMesh(columns, [new(columns, 0, count, IsTop: true)], [.. columns.SelectMany(_ => edges)], new double[count * count]);
        state =
            new(new(edges, mesh, isHalf: false), Sides.Walls, deforms: false, workers) { Density = 1, Viscosity = 1 / CubeFlow.Reynolds };
        state.Regrid();
        if (count / 2 >= FewestCells)
        {
            using var coarse = new OwnCube([.. edges.Where((_, n) => n % 2 == 0)]);
            coarse.Settle(Tolerances.Start);
            state.Load(Array.ConvertAll(coarse.state.Unknowns, field => coarse.Copy(field).On(state.Grid)), node => node, firstStation: 0);
        }

        state.ForNodes((column, node) =>
        {
            for (int i = 0; i < count; i++)
            {
                state.IsLiquid[node][i] = 1;
                bool onLid = node == column.TopNode && Math.Min(i, column.Index) > 0 && Math.Max(i, column.Index) < count - 1;
                state.Velocity.Y[node][i] += onLid ? 1 : 0;
            }
        });
        solver = new(state);
        Flow = new(edges, (i, j, k) => (state.Velocity.Y[j * count + k][i], state.Velocity.Z[j * count + k][i]));
    }

    /// <summary>As it now stands.</summary>
    public CubeFlow Flow { get; }

    public void Advance(int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            solver.Evaluate();
            solver.Step(Rate);
        }
    }

    public void Dispose()
    {
        state.Dispose();
        workers.Dispose();
    }

    private void Settle(Tolerances tolerances)
    {
        for (int step = 0; step < tolerances.MostFlowSteps && solver.Evaluate().Greater > tolerances.Flow; step++)
        {
            solver.Step(Rate);
        }
    }

    private NodalField Copy(Lines<float> field)
    {
        int stations = state.Grid.X.Length;
        return new(state.Grid, [.. Enumerable.Range(0, state.Mesh.Nodes * stations).Select(n => field[n / stations][n % stations])]);
    }
}
