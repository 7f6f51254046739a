using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>The way that the pool's temperatures have gone, step by step, since a mark.</summary>
internal sealed class Trail(FlowState state, Melt melt)
{
    private readonly Lines<float> marked = state.NewField<float>(), last = state.NewField<float>();
    private double length;

    /// <summary>Since the mark; −1 before the first.</summary>
    public int Steps { get; private set; } = -1;

    /// <summary>The distance from the mark over the way's length: near 1 if the pool drifts, and near 0 if it swings.</summary>
    public double Straightness => DistanceFrom(marked) / length;

    public void Mark()
    {
        melt.Superheat.CopyTo(marked);
        melt.Superheat.CopyTo(last);
        (length, Steps) = (0, 0);
    }

    public void Follow()
    {
        if (Steps < 0)
        {
            Mark();
            return;
        }

        (length, Steps) = (length + DistanceFrom(last), Steps + 1);
        melt.Superheat.CopyTo(last);
    }

    private double DistanceFrom(Lines<float> earlier) => state.SumOverColumns(column =>
    {
        Line<float> now = melt.Superheat[column.Nodes], then = earlier[column.Nodes], volume = state.Faces.Volume[column.Nodes];
        Wide<float> sum = 0;
        foreach (var i in now.Packs)
        {
            sum += volume[i] * Abs(now[i] - then[i]);
        }

        return Sum(sum);
    });
}
