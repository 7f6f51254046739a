using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The energy equation's Jacobian in a form that multigrid can invert: how much more heat a node loses as its own u rises, and how much
/// more it gains as a neighbour's does. It starts from conduction, to which the other terms add.
/// </summary>
internal sealed class RoughJacobian
{
    private readonly GridMetrics metrics;
    private readonly Conduction conduction;
    private readonly Lines<float> fromAbove, fromBelow;
    private readonly int[] revisions;

    public RoughJacobian(EnergyState state, Conduction conduction)
    {
        (metrics, this.conduction) = (state.Metrics, conduction);
        fromAbove = conduction.Deforms ? state.NewField<float>() : conduction.Upward;
        fromBelow = conduction.Deforms ? state.NewField<float>() : conduction.Upward;
        Matrix = new(state.Arena, state.Workers, conduction.Links(fromAbove, fromBelow, alongWeld: false));
        revisions = new int[state.Mesh.Columns.Length];
    }

    public LineMatrix Matrix { get; }

    /// <summary>The node's own loss: to the surroundings, to storage, and along the weld.</summary>
    public Lines<float> Own => Matrix.DiagonalAlong;

    public Lines<float> FromBehind => Matrix.Behind;

    public Lines<float> FromAhead => Matrix.Ahead;

    /// <summary>
    /// Each node's own loss to the other nodes of its station, its gain from the node above, and that node's gain from it. Only a lifted
    /// column has lines of its own for these: the others' are not renewed, and may be the true conductances themselves.
    /// </summary>
    public (Lines<float> Own, Lines<float> FromAbove, Lines<float> FromBelow) InColumn(Column column) =>
        conduction.Deforms && metrics.IsLifted(column)
            ? (Matrix.DiagonalAcross.Of(column), fromAbove.Of(column), fromBelow.Of(column))
            : throw new InvalidOperationException("A term may add upward links only to a column that the surface has lifted.");

    public void Fill(Column column, EnergyTerm[] terms)
    {
        bool outdated = metrics.IsLifted(column) || revisions[column.Index] != conduction.Revision(column);
        revisions[column.Index] = conduction.Revision(column);
        if (outdated)
        {
            conduction.SumInSection.Of(column).CopyTo(Matrix.DiagonalAcross.Of(column));
            conduction.Upward.Of(column).CopyTo(fromAbove.Of(column));
            conduction.Upward.Of(column).CopyTo(fromBelow.Of(column));
        }

        conduction.SetSlopesAlong(column, this);
        foreach (var term in terms)
        {
            term.AddSlopes(column, this);
        }

        for (int node = column.FirstNode; outdated && node <= column.TopNode; node++)
        {
            Matrix.Prune(node);
        }
    }
}
