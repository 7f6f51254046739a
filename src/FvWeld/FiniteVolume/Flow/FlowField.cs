using FvWeld.Grids;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>A solved flow on the whole grid, in memory that outlives the solve. It is zero in solid metal.</summary>
/// <param name="Velocity">Along x, y and z, relative to the work, m/s.</param>
/// <param name="Pressure">Less its mean over the liquid, Pa.</param>
/// <param name="Viscosity">Pa s.</param>
internal sealed record FlowField(NodalField[] Velocity, NodalField Pressure, double Viscosity)
{
    public static FlowField Still(WeldGrid grid, double viscosity)
    {
        var zero = new NodalField(grid, new float[grid.Section.Nodes * grid.X.Length]);
        return new([zero, zero, zero], zero, viscosity);
    }

    /// <summary>The same on another grid.</summary>
    public FlowField On(WeldGrid grid) => new(Array.ConvertAll(Velocity, part => part.On(grid)), Pressure.On(grid), Viscosity);
}
