using System.Runtime.CompilerServices;
using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The energy equation's Jacobian in a form that multigrid can invert: how much more heat a node loses as its own u rises, and how much
/// more it gains as a neighbour's does. It starts from conduction, to which the other terms add.
/// </summary>
internal sealed class RoughJacobian
{
    // The downwind node's greatest weight at a face: about the third that the advection's own scheme gives it.
    private const double MostDownwind = 0.3;

    // Keeps the zeros past a line's end from being divided by.
    private const double LeastSlope = 1e-20;
    private readonly EnergyState state;
    private readonly Conductances conduction;
    private readonly LinkPair upward, sideways;
    private readonly int[] revisions;
    private readonly bool[] renewed;
    private readonly bool stirred;

    /// <summary>If it is <paramref name="stirred"/>, a term may add to the links of any column, and to those across the weld.</summary>
    public RoughJacobian(EnergyState state, Conductances conduction, bool stirred)
    {
        (this.state, this.conduction, this.stirred) = (state, conduction, stirred);
        LinkPair Links(Lines<float> exact, bool own) => own ? new(state.NewField<float>(), state.NewField<float>()) : new(exact, exact);
        upward = Links(conduction.Upward, own: conduction.Deforms || stirred);
        sideways = Links(conduction.Sideways, own: stirred);
        Matrix = new(state.Arena, state.Workers, conduction.Links(upward, sideways, alongWeld: false));
        (revisions, renewed) = (new int[state.Mesh.Columns.Length], new bool[state.Mesh.Columns.Length]);
    }

    public LineMatrix Matrix { get; }

    /// <summary>The node's own loss: to the surroundings, to storage, and along the weld.</summary>
    public Lines<float> Own => Matrix.DiagonalAlong;

    public Lines<float> FromBehind => Matrix.Behind;

    public Lines<float> FromAhead => Matrix.Ahead;

    /// <summary>
    /// The part of a face's mass flux that may carry the downwind node's enthalpy before it outweighs the conduction between the nodes.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Wide<float> Downwind(Wide<float> flux, Wide<float> enthalpySlope, Wide<float> conductance) =>
        Min(MostDownwind * flux, Max(conductance, 0) / Max(enthalpySlope, LeastSlope));

    /// <summary>
    /// Each node's own loss to the other nodes of its station, and the links upward and, if it is stirred, sideways. Only a lifted or
    /// stirred column has lines of its own for these: the others' are not renewed, and may be the true conductances themselves.
    /// </summary>
    public (Lines<float> Own, LinkPair Upward, LinkPair Sideways) InColumn(Column column) =>
        stirred || (conduction.Deforms && state.Metrics.IsLifted(column))
            ? (Matrix.DiagonalAcross.Of(column), upward, stirred ? sideways : default)
            : throw new InvalidOperationException("A term may add upward links only to a column that the surface has lifted.");

    public void Fill(EnergyTerm[] terms)
    {
        // A term may add to a link that a neighbouring column holds, so all are started first.
        state.ForColumns((_, column) => Start(column));
        state.ForColumns((_, column) =>
        {
            foreach (var term in terms)
            {
                term.AddSlopes(column, this);
            }

            for (int node = column.FirstNode; renewed[column.Index] && node <= column.TopNode; node++)
            {
                Matrix.Prune(node);
            }
        });
    }

    private void Start(Column column)
    {
        renewed[column.Index] = stirred || state.Metrics.IsLifted(column) || revisions[column.Index] != conduction.Revision(column);
        revisions[column.Index] = conduction.Revision(column);
        if (renewed[column.Index])
        {
            conduction.SumInSection.Of(column).CopyTo(Matrix.DiagonalAcross.Of(column));
            upward.Set(column, conduction.Upward);
        }

        if (stirred)
        {
            sideways.Set(column, conduction.Sideways);
        }

        StartAlong(column);
    }

    private void StartAlong(Column column)
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<float> link = conduction.Forward[node], hasNext = state.Metrics.HasNext;
            Line<float> own = Own[node], fromAhead = FromAhead[node], fromBehind = FromBehind[node];
            foreach (var i in own.Packs)
            {
                Wide<float> ahead = link[i], behind = link[i - 1] * hasNext[i - 1];
                fromAhead[i] = ahead;
                fromBehind[i] = behind;
                own[i] = ahead + behind;
            }
        }
    }
}
