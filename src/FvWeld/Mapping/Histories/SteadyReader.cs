using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// Reads a quasi-steady field as it moves past a mesh's nodes. A node stays between two stations for many times, so its cubic is kept.
/// Threads may read different nodes at once.
/// </summary>
internal sealed class SteadyReader(NodalField field, Point3[] points)
{
    private readonly QuickTrack[] tracks = QuickTrack.Through(field, points);
    private readonly CubicPiece[] pieces = new CubicPiece[points.Length];
    private readonly int[] intervals = new int[points.Length];

    // Beyond the inlet nothing changes.
    private readonly double lastX = Math.BitDecrement(field.Grid.X[^1]);

    /// <summary>The value at a node's y and z.</summary>
    [MethodImpl(Jit.Inline)]
    public double At(int node, double x)
    {
        x = double.MinNative(x, lastX);
        return pieces[node].Holds(x) ? pieces[node].At(x) : Renew(node, x);
    }

    private double Renew(int node, double x)
    {
        if (tracks[node].MovingAt(x) is { } moving)
        {
            return moving.At(x);
        }

        intervals[node] = Lagrange.IntervalNear(field.Grid.X, x, intervals[node]);
        return (pieces[node] = tracks[node].Piece(field, intervals[node])).At(x);
    }
}
