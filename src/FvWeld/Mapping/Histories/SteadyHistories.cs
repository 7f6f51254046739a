using FvWeld.FiniteVolume;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>A quasi-steady field moves past the nodes, each of which travels along one track of it.</summary>
internal sealed class SteadyHistories(SteadyField field, double speed, Point3[] points, double leastX, Pieces pieces) : NodeHistories
{
    private readonly Track[] tracks = field.Potential.TracksThrough(points);

    // The last cell before the outlet feels it.
    public override double End { get; } = (leastX - field.Grid.X[1]) / speed;

    public override void Read(double time, ArraySegment<int> nodes, float[] temperatures) =>
        pieces.ForEachOf(nodes.Count, NodesAPiece, n =>
            temperatures[n] = (float)field.TemperatureOf(tracks[nodes[n]].At(points[nodes[n]].X - speed * time)));
}
