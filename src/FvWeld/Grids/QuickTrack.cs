using System.Numerics;
using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// A track that is read millions of times. Wherever the surface above it is at rest, ahead of the pool and behind it, its weights in the
/// section stay the same, so they are worked out once. It gives the track's own values, in single precision.
/// </summary>
internal sealed class QuickTrack
{
    private readonly SectionWeights behind, ahead;
    private readonly double restsUpTo, restsFrom;

    // Null if the surface never moves.
    private readonly Track? track;

    public QuickTrack(NodalField field, double y, double z)
    {
        var (whole, x) = (field.TrackAt(y, z), field.Grid.X);
        int first = 0, last = x.Length - 1;
        while (first < last && whole.HasSameSurface(first + 1, 0))
        {
            first++;
        }

        while (last > first && whole.HasSameSurface(last - 1, x.Length - 1))
        {
            last--;
        }

        (behind, ahead, track) = (whole.WeightsAt(0), whole.WeightsAt(x.Length - 1), first < last ? whole : null);
        (restsUpTo, restsFrom) = (x[first], x[last]);
    }

    /// <summary>
    /// The value in the track's own field or, if no surface moves, in any on the same section. The search along x starts in
    /// <paramref name="interval"/>, and leaves its result there.
    /// </summary>
    public double In(NodalField field, double x, ref int interval)
    {
        if (track is not null && x > restsUpTo && x < restsFrom)
        {
            return track.At(x);
        }

        double[] stations = field.Grid.X;
        var along = field.Along(x, interval = Lagrange.IntervalNear(stations, x, interval));
        ref readonly var weights = ref x <= restsUpTo ? ref behind : ref ahead;
        var values = field.Values;
        Vector4 sum = default, coldest = new(float.MaxValue);
        for (int j = 0; j < weights.Columns; j++)
        {
            Vector4 column = default;
            for (int k = 0, at = weights.LowestNodes[j] * stations.Length + along.First; k < weights.Layers; k++, at += stations.Length)
            {
                var four = new Vector4(values.Slice(at, 4));
                column += weights.Through[k] * four;
                coldest = Vector4.MinNative(coldest, four);
            }

            sum += weights.Across[j] * column;
        }

        double value = along[0] * sum.X + along[1] * sum.Y + along[2] * sum.Z + along[3] * sum.W;
        return double.MaxNative(value, float.MinNative(float.MinNative(coldest.X, coldest.Y), float.MinNative(coldest.Z, coldest.W)));
    }
}
