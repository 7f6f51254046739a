using FvWeld.FiniteVolume;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// A quasi-steady field moves past the nodes, each of which travels along one track of it. They read the weld's own field, as probes do,
/// until its outlet. The wide field takes over there, and serves the nodes beyond its sides.
/// </summary>
internal sealed class SteadyHistories(SteadyField own, SteadyField wide, double speed, Point3[] points, double leastX, Pieces pieces)
    : NodeHistories
{
    // The last cell before an outlet feels it. The fields are blended over the two before that.
    private const int LastSound = 1, BlendFrom = 3;
    private readonly NodeReader inOwn = new(own.Potential, points), inWide = new(wide.Potential, points);
    private readonly bool[] isReached = Array.ConvertAll(points, point => own.Reaches(point.Y, point.Z));
    private readonly double blendFrom = own.Grid.X[BlendFrom], blendTo = own.Grid.X[LastSound];

    public override double End { get; } = (leastX - wide.Grid.X[LastSound]) / speed;

    public override void Read(double time, ArraySegment<int> nodes, float[] temperatures) =>
        pieces.ForEachOf(nodes.Count, NodesAPiece, n => temperatures[n] = (float)At(nodes[n], points[nodes[n]].X - speed * time));

    private double At(int node, double fromArc)
    {
        double wideShare = isReached[node] ? Math.Clamp((fromArc - blendFrom) / (blendTo - blendFrom), 0, 1) : 1;
        double ofOwn = wideShare < 1 ? own.TemperatureOf(inOwn.At(own.Potential, node, fromArc)) : 0;
        double ofWide = wideShare > 0 ? wide.TemperatureOf(inWide.At(wide.Potential, node, fromArc)) : 0;
        return Simd.Between(ofOwn, ofWide, wideShare);
    }
}
