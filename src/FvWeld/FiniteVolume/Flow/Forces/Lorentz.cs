using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// A plate's J × B, laid about the torch's axis. The current enters through the surface, so depths count from that as it stands.
/// </summary>
internal sealed class Lorentz(FlowState state, TorchAxis axis, CurrentField field) : FlowForce
{
    private readonly Lines3 force = state.Faces.NewVectors();

    public override void Regrid() => state.ForNodes((column, node) =>
    {
        var (grid, line) = (state.Grid, force[node]);
        for (int i = 0; i < grid.X.Length; i++)
        {
            double z = grid.Z(column, node, i);
            var outwards = axis.Outwards(grid.X[i], column.Y, z);
            double radius = outwards.Length;
            var (away, down) = field.At(radius, -axis.Down.Z * (grid.Surface(column, i) - z));
            line[i] = (radius > 0 ? away / radius : 0) * outwards + down * axis.Down;
        }
    });

    public override void Add() => state.ForRuns(nodes => state.BodyForce[nodes].Add(force[nodes]));
}
