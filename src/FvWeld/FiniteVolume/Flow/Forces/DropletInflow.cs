using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// The filler's mass and its <paramref name="thrust"/>, ṁ v along the torch, which enter the liquid in the droplets' cylinder. As the work
/// moves under the arc, its surface rises or sinks. Where that is liquid the flow must fill it or drain it, and the inflow is the sum.
/// </summary>
internal sealed class DropletInflow(FlowState state, Melt melt, GridBox box, HeatInput cylinder, Point3 thrust) : FlowForce
{
    // 1 in the liquid that the droplets enter; a separate puddle cannot be filled from there.
    private readonly Lines<float> isFed = state.Faces.NewField(), wasLiquid = state.Faces.NewField();
    private readonly int[] pending = new int[state.Mesh.Nodes * state.Grid.X.Length];

    public override void Add()
    {
        MarkFed();
        double weights = state.SumOverNodes((_, node) => SetWeights(node)), perWeight = weights > 0 ? 1 / weights : 0, uptake = 0;
        foreach (var column in state.Mesh.Columns)
        {
            uptake += SetUptake(column);
        }

        state.ForNodes((_, node) =>
        {
            Line<float> inflow = state.Inflow[node], volume = state.Faces.Volume[node], share = box.Window(cylinder.Shares, node);
            Line3 force = state.BodyForce[node];
            var whole = (1 / cylinder.Total * thrust).Everywhere();
            foreach (var i in inflow.Packs)
            {
                force[i] += share[i] / Max(volume[i], Tiny) * whole;
                inflow[i] *= uptake * perWeight;
            }
        });
    }

    private double SetWeights(int node)
    {
        Line<float> weight = state.Inflow[node], share = box.Window(cylinder.Shares, node), fraction = melt.Fraction[node];
        Line<float> fed = isFed[node];
        foreach (var i in weight.Packs)
        {
            weight[i] = fed[i] * fraction[i] * share[i];
        }

        return weight.Total();
    }

    private double SetUptake(Column column)
    {
        Line<float> uptake = state.Uptake[column.Index], area = state.Faces.Top.X[column.Index];
        Line<float> fraction = melt.Fraction[column.TopNode], fed = isFed[column.TopNode];
        Wide<float> massSpeed = state.Density * state.TravelSpeed;
        foreach (var i in uptake.Packs)
        {
            uptake[i] = fed[i] * fraction[i] * massSpeed * area[i];
        }

        return uptake.Total();
    }

    // Floods the liquid from the node that takes the most filler, unless nothing has melted or frozen.
    private void MarkFed()
    {
        var heart = Heart();
        if (heart is var (fedNode, fedAt) && isFed[fedNode][fedAt] > 0 && wasLiquid.All.SequenceEqual(state.IsLiquid.All))
        {
            return;
        }

        state.IsLiquid.CopyTo(wasLiquid);
        isFed.Clear();
        int stations = state.Grid.X.Length, count = 0;
        void Reach(int node, int station)
        {
            if ((uint)station < (uint)stations && state.IsLiquid[node][station] > isFed[node][station])
            {
                isFed[node][station] = 1;
                pending[count++] = node * stations + station;
            }
        }

        if (heart is var (first, at))
        {
            Reach(first, at);
        }

        while (count > 0)
        {
            var (node, station) = Math.DivRem(pending[--count], stations);
            foreach (var family in state.Faces.Families)
            {
                Reach(family.Next[node], station + family.Shift);
                Reach(family.Previous[node], station - family.Shift);
            }
        }
    }

    private (int Node, int Station)? Heart()
    {
        (int, int)? heart = null;
        float most = 0;
        for (int node = 0; node < state.Mesh.Nodes; node++)
        {
            Line<float> share = box.Window(cylinder.Shares, node), fraction = melt.Fraction[node];
            for (int i = 0; cylinder.Reaches(box.WholeNode(node)) && i < state.Grid.X.Length; i++)
            {
                (heart, most) = share[i] * fraction[i] > most ? ((node, i), share[i] * fraction[i]) : (heart, most);
            }
        }

        return heart;
    }
}
