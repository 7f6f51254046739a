using System.Runtime.InteropServices;
using FvWeld.Fields;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// Between a transient's steps the potential is a cubic in time, as it is at a probe. No cubic spans a jump in the power.
/// </summary>
internal sealed class TransientHistories : NodeHistories
{
    // The four of a cubic, and those of the times that are tried around it.
    private const int StepsKept = 8;
    private readonly TemperatureField field;
    private readonly StepStore store;
    private readonly Point3[] points;
    private readonly Pieces pieces;
    private readonly NodeReader reader;
    private readonly int[] jumps;

    // The nodes' potentials at the steps that were read last, the latest at the end.
    private readonly List<(int Step, float[] Potentials)> kept = [];

    public TransientHistories(TemperatureField field, Trajectory path, StepStore store, Point3[] points, Pieces pieces)
    {
        (this.field, this.store, this.points, this.pieces) = (field, store, points, pieces);
        reader = new(store.Read(0), points);
        jumps = [.. path.Switches().Select(time => store.Times.FindIndex(step => step >= time * (1 - 1e-8)))];
    }

    public override double End => store.Times[^1];

    public override void Read(double time, ArraySegment<int> nodes, float[] temperatures)
    {
        var times = CollectionsMarshal.AsSpan(store.Times);
        var cubic = Lagrange.Within(times, jumps, time, Lagrange.Interval(times, time));
        float[][] steps = [.. Enumerable.Range(cubic.First, cubic.Count).Select(PotentialsAt)];
        pieces.ForEachOf(nodes.Count, NodesAPiece, n =>
        {
            double potential = 0, coldest = double.MaxValue;
            for (int step = 0; step < steps.Length; step++)
            {
                potential += cubic[step] * steps[step][nodes[n]];
                coldest = double.MinNative(coldest, steps[step][nodes[n]]);
            }

            temperatures[n] = (float)field.TemperatureOf(double.MaxNative(potential, coldest));
        });
    }

    private float[] PotentialsAt(int step)
    {
        int place = kept.FindIndex(entry => entry.Step == step), freed = place >= 0 ? place : kept.Count == StepsKept ? 0 : -1;
        float[] potentials = freed >= 0 ? kept[freed].Potentials : new float[points.Length];
        if (freed >= 0)
        {
            kept.RemoveAt(freed);
        }

        if (place < 0)
        {
            var solved = store.Read(step);
            pieces.ForEachOf(points.Length, NodesAPiece, node => potentials[node] = (float)reader.At(solved, node, points[node].X));
        }

        kept.Add((step, potentials));
        return potentials;
    }
}
