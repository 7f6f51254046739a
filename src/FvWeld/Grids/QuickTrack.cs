using System.Numerics;
using System.Runtime.CompilerServices;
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

    /// <summary>Each point's track. The nodes of a mesh that is drawn out along the weld share a few.</summary>
    public static QuickTrack[] Through(NodalField field, Point3[] points)
    {
        var known = new Dictionary<(double, double), QuickTrack>();
        return Array.ConvertAll(points, point =>
            known.TryGetValue((point.Y, point.Z), out var track) ? track : known[(point.Y, point.Z)] = new(field, point.Y, point.Z));
    }

    /// <summary>The track itself where the surface above it moves, as its weights then change; null elsewhere.</summary>
    public Track? MovingAt(double x) => x > restsUpTo && x < restsFrom ? track : null;

    /// <summary>The cubic between two stations under a surface at rest.</summary>
    public CubicPiece Piece(NodalField field, int interval)
    {
        double[] stations = field.Grid.X;
        int first = Math.Clamp(interval - 1, 0, stations.Length - 4);
        var values = AtFourStations(field, first, in stations[interval] < restsUpTo ? ref behind : ref ahead, out float floor);
        return new(stations.AsSpan(first, 4), values, stations[interval], stations[interval + 1], floor);
    }

    /// <summary>In any field on the same section, if no surface moves: from four stations, with their weights.</summary>
    public float In(NodalField field, int first, Vector4 along) =>
        float.MaxNative(Vector4.Dot(along, AtFourStations(field, first, behind, out float floor)), floor);

    [MethodImpl(Jit.Inline)]
    private static Vector4 AtFourStations(NodalField field, int first, in SectionWeights weights, out float least)
    {
        var values = field.Values;
        int stations = field.Grid.X.Length;
        Vector4 sum = default, coldest = new(float.MaxValue);
        for (int j = 0; j < weights.Columns; j++)
        {
            Vector4 column = default;
            for (int k = 0, at = weights.LowestNodes[j] * stations + first; k < weights.Layers; k++, at += stations)
            {
                var four = new Vector4(values.Slice(at, 4));
                column += weights.Through[k] * four;
                coldest = Vector4.MinNative(coldest, four);
            }

            sum += weights.Across[j] * column;
        }

        least = float.MinNative(float.MinNative(coldest.X, coldest.Y), float.MinNative(coldest.Z, coldest.W));
        return sum;
    }
}
