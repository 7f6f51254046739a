using FvWeld.Grids;

namespace FvWeld.Mapping;

/// <summary>Reads a grid's fields at a mesh's nodes, again and again. Threads may read different nodes at once.</summary>
internal sealed class NodeReader
{
    private readonly QuickTrack[] tracks;

    // Where along x each node was read last.
    private readonly int[] intervals;

    public NodeReader(NodalField field, Point3[] points)
    {
        // The nodes of a mesh that is drawn out along the weld share a few tracks.
        var known = new Dictionary<(double, double), QuickTrack>();
        tracks = Array.ConvertAll(points, point =>
            known.TryGetValue((point.Y, point.Z), out var track) ? track : known[(point.Y, point.Z)] = new(field, point.Y, point.Z));
        intervals = new int[points.Length];
    }

    /// <summary>The value at a node's y and z, in the field that this was made for or in a later step of it.</summary>
    public double At(NodalField field, int node, double x) => tracks[node].In(field, x, ref intervals[node]);
}
