using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>The flow in one box about the pool: its state, what drives it, and its solver.</summary>
internal sealed class PoolBox : IDisposable
{
    private readonly FlowForce[] forces;

    public PoolBox(WeldCase weld, PoolDrivers drivers, EnergyEquation energy, GridRange range)
    {
        Box = new(energy.State.Grid, range);
        var sides = new Sides(
            MirrorOnRight: Box.Whole.IsHalf && range.FirstTop == 0, MirrorOnLeft: false, FreeTop: true,
            FreeUnderside: Box.Grid.Section.HasUnderside && !weld.Joint.Section().IsCarried);
        State = new(Box.Grid, sides, deforms: weld.Wire is not null, energy.State.Workers)
        {
            Density = weld.Material.Density,
            TravelSpeed = weld.Process.TravelSpeed,
        };
        Melt = new(energy.State, Box, State, weld.Flow!.MushyConstant);
        forces = drivers.On(State, Melt, Box, energy);
        Regrid();
        Solver = new(State);
        (Inertia, Trail) = (new(State, Melt), new(State, Melt));
        Currents = new(Box, State, State.Faces, State.Fluxes, Inertia.Conductance);
    }

    public GridBox Box { get; }

    public FlowState State { get; }

    public Melt Melt { get; }

    public FlowSolver Solver { get; }

    public HeatInertia Inertia { get; }

    public Trail Trail { get; }

    public Currents Currents { get; }

    /// <summary>Follows the whole grid's surface.</summary>
    public void Regrid()
    {
        Box.FollowSurface();
        State.Regrid();
        Array.ForEach(forces, force => force.Regrid());
    }

    /// <summary>Follows the temperature, and returns the flow's residuals.</summary>
    public FlowResiduals Evaluate(double viscosity)
    {
        State.Viscosity = viscosity;
        Melt.Update();
        State.ClearLoads();
        Array.ForEach(forces, force => force.Add());
        return Solver.Evaluate();
    }

    /// <summary>Starts from a flow on the same whole grid.</summary>
    public void Load(FlowField start) => State.Load([.. start.Velocity, start.Pressure], Box.WholeNode, Box.Range.FirstStation);

    public FlowField Snapshot()
    {
        // Metal may have frozen since the last step.
        Melt.Update();
        var velocity = State.Velocity;
        return new([Whole(velocity.X, 0), Whole(velocity.Y, 0), Whole(velocity.Z, 0)], Whole(State.Pressure, MeanPressure()), State.Viscosity);
    }

    public void Dispose() => State.Dispose();

    // Metal that is all but solid counts for little: its pressure can be far from the liquid's.
    private double MeanPressure()
    {
        double weighted = 0, weights = 0;
        for (int node = 0; node < State.Mesh.Nodes; node++)
        {
            Line<float> fraction = Melt.Fraction[node], volume = State.Faces.Volume[node], pressure = State.Pressure[node];
            for (int i = 0; i < Box.Grid.X.Length; i++)
            {
                weights += fraction[i] * volume[i];
                weighted += fraction[i] * volume[i] * pressure[i];
            }
        }

        return weights > 0 ? weighted / weights : 0;
    }

    private NodalField Whole(Lines<float> field, double level)
    {
        int stations = Box.Whole.X.Length;
        var values = new float[Box.Whole.Section.Nodes * stations];
        State.ForNodes((_, node) =>
        {
            Line<float> source = field[node], isLiquid = State.IsLiquid[node];
            var target = values.AsSpan(Box.WholeNode(node) * stations + Box.Range.FirstStation, Box.Grid.X.Length);
            for (int i = 0; i < target.Length; i++)
            {
                target[i] = isLiquid[i] > 0 ? (float)(source[i] - level) : 0;
            }
        });
        return new(Box.Whole, values);
    }
}
