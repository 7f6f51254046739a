using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// Finds roughly the change of velocity that would balance a force: Gauss–Seidel sweeps over whole columns, on upwind differences between
/// face neighbours and with a step in pseudo-time. The three components share one matrix, so a column's top can be kept exactly to the
/// free face, however that slopes.
/// </summary>
internal sealed class ColumnRelaxation
{
    // Runs of columns; every other one is swept at the same time. The fewer, the further a sweep carries a change.
    private const int Slabs = 4;
    private readonly FlowState state;
    private readonly Faces faces;
    private readonly Lines<float>[] fromNext, fromPrevious;
    private readonly Lines<float> inversePivot;

    // A column's worth of lines for each slab, counted from the top down.
    private readonly Lines3 scratch;

    public ColumnRelaxation(FlowState state)
    {
        (this.state, faces) = (state, state.Faces);
        (fromNext, fromPrevious, inversePivot) = (faces.NewFaceFields(), faces.NewFaceFields(), faces.NewField());
        scratch = new(state.Arena, Slabs * faces.Tallest);
    }

    /// <summary>Follows the state's fluxes and drag. <paramref name="rate"/> is one over the step in pseudo-time.</summary>
    public void Factor(double rate)
    {
        state.ForRuns(nodes => SetRows(nodes, rate));
        state.ForNodes(Invert);
    }

    /// <summary>Sweeps from no change, to the left and back in turn.</summary>
    public void Solve(Lines3 force, Lines3 change, int sweeps)
    {
        change.Clear();
        for (int half = 0; half < 2 * sweeps; half++)
        {
            var (parity, leftwards) = (half % 2, half / 2 % 2 == 0);
            state.Workers.For(Slabs / 2, pair => Sweep(2 * pair + parity, leftwards, force, change));
        }
    }

    private void SetRows(Run nodes, double rate)
    {
        Line<float> pivot = inversePivot[nodes], drag = state.Drag[nodes], volume = faces.Volume[nodes];
        Wide<float> inertia = state.Density * rate, viscosity = state.Viscosity, drift = -state.Density * state.TravelSpeed;
        foreach (var i in pivot.Packs)
        {
            pivot[i] = inertia * volume[i] + drag[i];
        }

        foreach (var family in faces.Families)
        {
            Line<float> linkAfter = family.Link[nodes], linkBefore = family.Before(family.Link, nodes);
            Line<float> areaAfter = family.Area.X[nodes], areaBefore = family.Before(family.Area.X, nodes);
            Line<float> leaving = state.Fluxes[family.Index][nodes], entering = family.Before(state.Fluxes[family.Index], nodes);
            Line<float> next = fromNext[family.Index][nodes], previous = fromPrevious[family.Index][nodes];
            foreach (var i in pivot.Packs)
            {
                next[i] = viscosity * linkAfter[i] - Min(leaving[i] + drift * areaAfter[i], 0);
                previous[i] = viscosity * linkBefore[i] + Max(entering[i] + drift * areaBefore[i], 0);
                pivot[i] += next[i] + previous[i];
            }
        }
    }

    // The first node stands apart from the column's elimination, so that it too can be kept to its face.
    private void Invert(Column column, int node)
    {
        var pivot = inversePivot[node];
        int below = node > column.FirstNode + 1 ? node - 1 : faces.None, up = faces.Upward.Index;
        Line<float> fromBelow = fromPrevious[up][node], toBelow = fromNext[up][below], pivotBelow = inversePivot[below];
        Line<float> isLiquid = state.IsLiquid[node], isInside = state.IsInside[node];
        foreach (var i in pivot.Packs)
        {
            pivot[i] = isLiquid[i] * isInside[i] / Max(pivot[i] - fromBelow[i] * toBelow[i] * pivotBelow[i], Tiny);
        }
    }

    private void Sweep(int slab, bool leftwards, Lines3 force, Lines3 change)
    {
        var columns = state.Mesh.Columns;
        int first = columns.Length * slab / Slabs, end = columns.Length * (slab + 1) / Slabs;
        for (int n = first; n < end; n++)
        {
            Relax(columns[leftwards ? n : first + end - 1 - n], slab * faces.Tallest, force, change);
        }
    }

    private void Relax(Column column, int room, Lines3 force, Lines3 change)
    {
        int first = column.FirstNode, top = column.TopNode, up = faces.Upward.Index;
        Line3 Partial(int node) => scratch[room + top - node];
        Eliminate(first, force, change, fromNext[up][first], change[first + 1], Partial(first));
        state.Underside.KeepTo(column, Partial(first));
        for (int node = first + 1; node <= top; node++)
        {
            Eliminate(node, force, change, fromPrevious[up][node], Partial(node - 1), Partial(node));
        }

        state.Top.KeepTo(column, Partial(top));
        Wide<float> sideways = state.IsMirror(column) ? 0 : 1;
        for (int node = top; node >= first; node--)
        {
            int above = node < top && node > first ? node + 1 : faces.None;
            Line3 own = change[node], partial = Partial(node), upper = change[above];
            Line<float> fromAbove = fromNext[up][node], pivot = inversePivot[node];
            foreach (var i in pivot.Packs)
            {
                var value = partial[i] + fromAbove[i] * pivot[i] * upper[i];
                own[i] = new(value.X, sideways * value.Y, value.Z);
            }
        }
    }

    private void Eliminate(int node, Lines3 force, Lines3 change, Line<float> fromKnown, Line3 known, Line3 partial)
    {
        var (along, across) = (faces.Along, faces.Across);
        Line<float> fromAhead = fromNext[along.Index][node], fromBehind = fromPrevious[along.Index][node], pivot = inversePivot[node];
        Line<float> fromLeft = fromNext[across.Index][node], fromRight = fromPrevious[across.Index][node];
        Line3 own = change[node], left = across.After(change, node), right = across.Before(change, node), source = force[node];
        foreach (var i in pivot.Packs)
        {
            var fromOthers = fromAhead[i] * own[i + 1] + fromBehind[i] * own[i - 1] + (fromLeft[i] * left[i] + fromRight[i] * right[i]);
            partial[i] = pivot[i] * (source[i] + fromOthers + fromKnown[i] * known[i]);
        }
    }
}
