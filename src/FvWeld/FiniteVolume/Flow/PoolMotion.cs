using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>The liquid as a whole. Each integral is weighted by the liquid fraction.</summary>
/// <param name="MeanSpeed">Relative to the work, m/s.</param>
/// <param name="Depth">The volume over the free surface, m.</param>
internal sealed record PoolMotion(double MeanSpeed, double Depth)
{
    public static PoolMotion None { get; } = new(0, 0);

    public static PoolMotion Of(FlowState state, Melt melt)
    {
        int columns = state.Mesh.Columns.Length;
        double[] volumes = new double[columns], areas = new double[columns];
        double moving = state.SumOverNodes((column, node) =>
        {
            Line<float> fraction = melt.Fraction[node], volume = state.Faces.Volume[node];
            var velocity = state.Velocity[node];
            Wide<float> liquid = 0, speeds = 0;
            foreach (var i in fraction.Packs)
            {
                liquid += fraction[i] * volume[i];
                speeds += fraction[i] * volume[i] * velocity[i].Length();
            }

            volumes[column.Index] += Sum(liquid);
            areas[column.Index] += FreeArea(state, column, node, fraction);
            return Sum(speeds);
        });

        // A pool under solid skin is no deeper than it is large.
        double volume = volumes.Total(), depth = Math.Min(volume / areas.Total(), Math.Cbrt(state.Grid.Copies * volume));
        return volume > 0 ? new(moving / volume, depth) : None;
    }

    public static double PeakSpeed(FlowState state)
    {
        double peak = 0;
        for (int node = 0; node < state.Mesh.Nodes; node++)
        {
            for (int i = 0; i < state.Grid.X.Length; i++)
            {
                peak = Math.Max(peak, state.Velocity[node][i].Length);
            }
        }

        return peak;
    }

    /// <summary>Of the liquid on top, where it is widest, m.</summary>
    public static double HalfWidth(FlowState state, Melt melt)
    {
        double widest = 0;
        for (int i = 0; i < state.Grid.X.Length; i++)
        {
            widest = Math.Max(widest, state.Mesh.Columns.Total(column => column.Width * melt.Fraction[column.TopNode][i]));
        }

        return widest * state.Grid.Copies / 2;
    }

    private static double FreeArea(FlowState state, Column column, int node, Line<float> fraction)
    {
        if (state.FreeFaceAt(column, node) is not { } face)
        {
            return 0;
        }

        var area = face.Area[column.Index];
        Wide<float> sum = 0;
        foreach (var i in fraction.Packs)
        {
            sum += fraction[i] * area[i].Length();
        }

        return Sum(sum);
    }
}
