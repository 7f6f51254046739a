using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The energy equation's Jacobian in a form that multigrid can invert: how much more heat a node loses as its own u rises, and how much
/// more it gains as a neighbour's does. It starts from conduction, to which the other terms add.
/// </summary>
internal sealed class RoughJacobian
{
    private readonly Conduction conduction;
    private readonly int[] revisions;

    public RoughJacobian(EnergyState state, Conduction conduction)
    {
        this.conduction = conduction;
        FromAbove = conduction.Deforms ? state.NewField<float>() : conduction.Upward;
        FromBelow = conduction.Deforms ? state.NewField<float>() : conduction.Upward;
        Matrix = new(state.Arena, state.Workers, conduction.Links(FromAbove, FromBelow, alongWeld: false));
        revisions = new int[state.Mesh.Columns.Length];
    }

    public LineMatrix Matrix { get; }

    /// <summary>The node's own loss: to the surroundings, to storage, and along the weld.</summary>
    public Lines<float> Own => Matrix.DiagonalAlong;

    /// <summary>The node's own loss to the other nodes of its station.</summary>
    public Lines<float> OwnInSection => Matrix.DiagonalAcross;

    public Lines<float> FromBehind => Matrix.Behind;

    public Lines<float> FromAhead => Matrix.Ahead;

    /// <summary>A node's gain from the one above. Like <see cref="OwnInSection"/>, it may be added to only in a lifted column.</summary>
    public Lines<float> FromAbove { get; }

    /// <summary>The gain of the node above from this one; likewise.</summary>
    public Lines<float> FromBelow { get; }

    public void Fill(Column column, bool lifted, EnergyTerm[] terms)
    {
        bool outdated = lifted || revisions[column.Index] != conduction.Revision(column);
        revisions[column.Index] = conduction.Revision(column);
        if (outdated)
        {
            conduction.SumInSection.Of(column).CopyTo(OwnInSection.Of(column));
            conduction.Upward.Of(column).CopyTo(FromAbove.Of(column));
            conduction.Upward.Of(column).CopyTo(FromBelow.Of(column));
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
