using FvWeld.Grids;

namespace FvWeld.Mapping;

internal static class Tracks
{
    /// <summary>Each point's track. The nodes of a mesh that is drawn out along the weld share a few.</summary>
    public static Track[] TracksThrough(this NodalField field, Point3[] points)
    {
        var known = new Dictionary<(double, double), Track>();
        return Array.ConvertAll(points, point =>
            known.TryGetValue((point.Y, point.Z), out var track) ? track : known[(point.Y, point.Z)] = field.TrackAt(point.Y, point.Z));
    }
}
