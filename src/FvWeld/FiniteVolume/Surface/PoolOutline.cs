using FvWeld.Grids;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>
/// The pool as the surface sees it: how far each surface node is above the solidus. Where nodes at its edge melt and freeze by turns,
/// it can be made to follow the field ever more slowly, until it rests at their mean.
/// </summary>
internal sealed class PoolOutline(WeldGrid grid)
{
    // The weight of the newest field falls by this factor a step.
    private const double Fading = 0.9;

    private readonly double[] excess = new double[grid.Lifts.Length];
    private double weight = 1;

    /// <summary>Whether the outline lags behind the field.</summary>
    public bool IsAveraged => weight < 1;

    public void Slow() => weight *= Fading;

    /// <summary>Takes in a node's present excess, and gives the outline's.</summary>
    public double Follow(Column column, int station, double present)
    {
        ref double kept = ref excess[column.Index * grid.X.Length + station];
        return kept = IsAveraged ? kept + weight * (present - kept) : present;
    }
}
