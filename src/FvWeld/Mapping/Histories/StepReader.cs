using System.Numerics;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>Reads a transient's steps at a mesh's nodes. Their weights along x are kept for as long as the stations stay.</summary>
internal sealed class StepReader(NodalField anyStep, Point3[] points, Pieces pieces)
{
    private readonly QuickTrack[] tracks = QuickTrack.Through(anyStep, points);
    private readonly (int First, Vector4 Weights)[] along = new (int, Vector4)[points.Length];
    private double[] stations = [];

    public void Read(NodalField step, float[] values)
    {
        bool hasMoved = stations != step.Grid.X;
        stations = step.Grid.X;
        pieces.ForEachOf(points.Length, NodeHistories.NodesAPiece, (first, end) =>
        {
            for (int node = first; node < end; node++)
            {
                if (hasMoved)
                {
                    var cubic = step.Along(points[node].X, Lagrange.IntervalNear(stations, points[node].X, along[node].First));
                    along[node] = (cubic.First, new((float)cubic[0], (float)cubic[1], (float)cubic[2], (float)cubic[3]));
                }

                values[node] = tracks[node].In(step, along[node].First, along[node].Weights);
            }
        });
    }
}
