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
    private readonly SteadyReader inOwn = new(own.Potential, points), inWide = new(wide.Potential, points);
    private readonly double[] x = Array.ConvertAll(points, point => point.X);
    private readonly bool[] isReached = Array.ConvertAll(points, point => own.Reaches(point.Y, point.Z));
    private readonly double blendFrom = own.Grid.X[BlendFrom], blendTo = own.Grid.X[LastSound];

    public override double End { get; } = (leastX - wide.Grid.X[LastSound]) / speed;

    public override void Read(double time, ArraySegment<int> nodes, float[] temperatures) =>
        pieces.ForEachOf(nodes.Count, NodesAPiece, (first, end) =>
        {
            for (int n = first; n < end; n++)
            {
                int node = nodes[n];
                double fromArc = x[node] - speed * time;
                bool isInOwn = fromArc >= blendFrom && isReached[node];
                temperatures[n] = (float)(isInOwn ? own.TemperatureOf(inOwn.At(node, fromArc)) : Beyond(node, fromArc));
            }
        });

    private double Beyond(int node, double fromArc)
    {
        double ofWide = wide.TemperatureOf(inWide.At(node, fromArc));
        return fromArc <= blendTo || !isReached[node] ? ofWide
            : Simd.Between(own.TemperatureOf(inOwn.At(node, fromArc)), ofWide, (fromArc - blendFrom) / (blendTo - blendFrom));
    }
}
