using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// μ ∇²u − ρ (w·∇) u − ∇p + b − drag = 0 over each control volume, as the force that is left on it, in N. Here u is the velocity relative
/// to the work and w = u − v eₓ that relative to the arc.
/// </summary>
internal sealed class Momentum(FlowState state, Continuity continuity)
{
    private readonly Carriage carriage = new(state, state.Faces);

    public Lines3 Residual { get; } = state.Faces.NewVectors();

    /// <summary>Gives solid metal, the planes of symmetry and the free faces the velocities that they must have.</summary>
    public void Constrain() => state.ForColumns((_, column) =>
    {
        var (velocity, isLiquid) = (state.Velocity[column.Nodes], state.IsLiquid[column.Nodes]);
        foreach (var i in isLiquid.Packs)
        {
            velocity[i] = isLiquid[i] * velocity[i];
        }

        state.KeepToBoundaries(column, state.Velocity);
        Line3 onTop = state.Velocity[column.TopNode], normal = state.Top.Normal[column.Index], area = state.Top.Area[column.Index];
        var uptake = state.Uptake[column.Index];
        foreach (var i in uptake.Packs)
        {
            onTop[i] += uptake[i] / Max(state.Density * area[i].Dot(normal[i]), Tiny) * normal[i];
        }
    });

    /// <summary>Fills <see cref="Residual"/>, and returns the sum of its magnitudes over that of the viscous forces, up to 1.</summary>
    public double Evaluate()
    {
        var viscous = new double[state.Mesh.Columns.Length];
        double unbalanced = state.SumOverColumns(column =>
        {
            viscous[column.Index] = SetViscous(column);
            carriage.Set(column, state.Fluxes, drift: -state.Density * state.TravelSpeed);
            Apply(carriage.Stencil, column);
            AddStress(column, column.TopNode);
            AddStress(column, column.FirstNode);
            return AddTheRest(column);
        });
        return unbalanced / (Math.Max(viscous.Total(), unbalanced) + Tiny);
    }

    private void Apply(Stencil stencil, Column column)
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            stencil.AddDifferences(node, state.Velocity.X, Residual.X[node]);
            stencil.AddDifferences(node, state.Velocity.Y, Residual.Y[node]);
            stencil.AddDifferences(node, state.Velocity.Z, Residual.Z[node]);
        }
    }

    private double SetViscous(Column column)
    {
        var force = Residual[column.Nodes];
        force.Clear();
        Apply(state.Conductances.Laplacian, column);
        Line<float> isLiquid = state.IsLiquid[column.Nodes], isInside = state.IsInside[column.Nodes];
        Wide<float> viscosity = state.Viscosity, magnitude = 0;
        foreach (var i in isLiquid.Packs)
        {
            force[i] = viscosity * force[i];
            magnitude += isLiquid[i] * isInside[i] * force[i].Length();
        }

        return Sum(magnitude);
    }

    // The Laplacian leaves μ ∂u/∂n on a face. The true shear has μ n·∂u/∂s besides, which matters where the face is curved.
    private void AddStress(Column column, int node)
    {
        if (state.FreeFaceAt(column, node) is not { } face)
        {
            return;
        }

        var across = state.Faces.Across;
        bool inner = across.IsInner[node][0] > 0;
        Line3 force = Residual[node], stress = face.Stress[column.Index], normal = face.Normal[column.Index];
        Line3 area = face.Area[column.Index];
        Line3 own = state.Velocity[node], left = inner ? across.After(state.Velocity, node) : own;
        Line3 right = inner ? across.Before(state.Velocity, node) : own;
        var length = state.Metrics.Length;
        Wide<float> halfViscosity = state.Viscosity / 2, perWidth = 1 / column.Width;
        foreach (var i in length.Packs)
        {
            var alongWeld = normal[i].Dot(own[i + 1] - own[i - 1]) / Max(length[i], Tiny);
            var turning = new Wide3(alongWeld, perWidth * normal[i].Dot(left[i] - right[i]), 0);
            force[i] += area[i].Length() * (stress[i] - halfViscosity * turning);
        }
    }

    // Mass from outside brings its momentum as a body force, and has to be given the liquid's own.
    private double AddTheRest(Column column)
    {
        var nodes = column.Nodes;
        Line3 force = Residual[nodes], velocity = state.Velocity[nodes], gradient = continuity.Gradient[nodes];
        Line<float> volume = state.Faces.Volume[nodes], drag = state.Drag[nodes], inflow = state.Inflow[nodes];
        Line<float> isLiquid = state.IsLiquid[nodes], isInside = state.IsInside[nodes], openness = continuity.Openness[nodes];
        foreach (var i in volume.Packs)
        {
            force[i] = isLiquid[i] * isInside[i] * (force[i] - volume[i] * gradient[i] - (drag[i] + Max(inflow[i], 0)) * velocity[i]);
        }

        state.KeepToBoundaries(column, Residual);

        // A force on metal that is all but solid moves nothing.
        Wide<float> magnitude = 0;
        foreach (var i in volume.Packs)
        {
            magnitude += openness[i] * force[i].Length();
        }

        return Sum(magnitude);
    }
}
