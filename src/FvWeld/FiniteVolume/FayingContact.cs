using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The resistance of faying faces that have not fused. The face cuts through cells, since the grid moves and the face does not.
/// A marker χ goes from 0 in the left plate to 1 in the right one over about a cell. Each cell in which it varies gets a jump J χ in u
/// as one more unknown, at the cost h A J²/k, and that unknown is eliminated at once. So u = χ passes no heat when h = 0, and a flux
/// q through the face makes the jump q/h.
/// </summary>
internal sealed unsafe class FayingContact
{
    private readonly WeldGrid grid;
    private readonly JointSection joint;
    private readonly GridMetrics metrics;
    private readonly double faceY, faceZ, faceLength, blur, perLength;
    private readonly float* fusedLength;
    private readonly (Column Column, double Z, double Step)[] samples;
    private readonly double[] fused;

    public FayingContact(Arena arena, GridMetrics metrics, JointSection joint, double conductance, double conductivity)
    {
        (this.metrics, this.joint, grid) = (metrics, joint, metrics.Grid);
        var end = joint.FayingFace!.Value.End;
        faceLength = double.Hypot(end.Y, end.Z);
        (faceY, faceZ) = (end.Y / faceLength, end.Z / faceLength);
        perLength = conductance / conductivity;
        var root = Array.Find(grid.Section.Tops, column => column.Y == 0)!;
        blur = root.Width;
        fusedLength = arena.Line(_ => 0);
        samples = faceY == 0
            ? [.. Enumerable.Range(0, 32).Select(n => (root, end.Z * (n + 0.5) / 32, faceLength / 32))]
            : [.. grid.Section.Tops.Where(column => column.Y <= 0 && column.Y >= end.Y)
                .Select(column => (column, column.Y * faceZ / faceY, (column.Y < 0 ? column.Width : -column.MinY) / -faceY))];
        fused = new double[samples.Length * grid.X.Length];
    }

    public bool Cuts(Strip strip) => strip.Right.Y <= 0 && strip.Left.Y >= faceY * faceLength;

    /// <summary>
    /// Finds how far the faces have fused at each station: wherever they have melted upstream if the weld is quasi-steady, or
    /// earlier if it is not. Returns the greatest change, m.
    /// </summary>
    public double Fuse(Lines<double> potential, double solidus, bool steady)
    {
        double change = 0;
        int stations = grid.X.Length;
        for (int i = stations - 1; i >= 0; i--)
        {
            double length = 0;
            for (int s = 0; s < samples.Length; s++)
            {
                // Fusion sets in over the last few percent of the way to the solidus, so that the iteration has a fixed point.
                double melted = Math.Clamp((PotentialAt(potential, samples[s].Column, samples[s].Z, i) / solidus - 0.95) / 0.1, 0, 1);
                double before = !steady ? fused[s * stations + i] : i + 1 < stations ? fused[s * stations + i + 1] : 0;
                length += samples[s].Step * (fused[s * stations + i] = Math.Max(before, melted));
            }

            change = Math.Max(change, Math.Abs((float)length - fusedLength[i]));
            fusedLength[i] = (float)length;
        }

        return change;
    }

    /// <summary>
    /// A cell's links with the contact in them. Its lower nodes are <paramref name="a"/> (right) and <paramref name="c"/> (left).
    /// </summary>
    public CellLinks Across(CellLinks cell, Strip strip, int a, int c, nint i)
    {
        var (za, ma) = Marker(strip.Right, a, i);
        var (zb, mb) = Marker(strip.Right, a + 1, i);
        var (zc, mc) = Marker(strip.Left, c, i);
        var (zd, md) = Marker(strip.Left, c + 1, i);

        // K χ at each corner, for the cell's matrix K. Eliminating the jump takes (K χ)(K χ)ᵀ/(χ K χ + h A/k) from K.
        var ka = cell.Right * (ma - mb) + cell.Low * (ma - mc) + cell.Rising * (ma - md);
        var kb = cell.Right * (mb - ma) + cell.High * (mb - md) + cell.Falling * (mb - mc);
        var kc = cell.Left * (mc - md) + cell.Low * (mc - ma) + cell.Falling * (mc - mb);
        var kd = -(ka + kb + kc);
        var stiffness = Simd.Greater(kb * (mb - ma) + kc * (mc - ma) + kd * (md - ma), Vector<float>.Zero);
        var faceArea = Vector.SquareRoot(stiffness * (zb - za + zd - zc) * (float)((strip.Left.Y - strip.Right.Y) / 2));

        var fromRoot = new Vector<float>((float)((strip.Left.Y + strip.Right.Y) / 2 * faceY)) + (float)(faceZ / 4) * (za + zb + zc + zd);
        var reached = Vector.Load(fusedLength + i);
        var through = Simd.Within((reached - new Vector<float>((float)(faceLength - blur))) / (float)blur, 0, 1);
        var open = Simd.Within(new Vector<float>(0.5f) + (fromRoot - reached) / (float)blur, 0, 1) * (Vector<float>.One - through);

        // A trace of contact stays, so that no node is cut off altogether.
        var weight = 0.9999f * open / (stiffness + (float)perLength * faceArea + new Vector<float>(1e-12f));
        cell.Right += weight * ka * kb;
        cell.Left += weight * kc * kd;
        cell.Low += weight * ka * kc;
        cell.High += weight * kb * kd;
        cell.Rising += weight * ka * kd;
        cell.Falling += weight * kb * kc;
        return cell;
    }

    [MethodImpl(Simd.Inline)]
    private (Vector<float> Z, Vector<float> Marker) Marker(Column column, int node, nint i)
    {
        var mesh = grid.Section;
        var z = new Vector<float>((float)mesh.Z[node]) + (float)mesh.Follow[node] * Vector.Load(metrics.Lift[column.Index] + i);
        if (column.Y > 0 || column.Y < faceY * faceLength - 1e-12 || faceY == 0)
        {
            return (z, new(column.Y > 0 || (joint.Fork is not null && !column.IsTop) ? 0 : column.Y < 0 ? 1 : 0.5f));
        }

        // Blurred over the column's own cells where it meets the face.
        double face = column.Y * faceZ / faceY;
        int below = column.FirstNode + Lagrange.Interval(mesh.Z.AsSpan(column.FirstNode, column.Count), face);
        var above = (z - new Vector<float>((float)face)) / (float)(mesh.Z[below + 1] - mesh.Z[below]);
        return (z, Simd.Within(new Vector<float>(0.5f) + above, 0, 1));
    }

    private double PotentialAt(Lines<double> potential, Column column, double z, int station)
    {
        int node = column.TopNode - 1;
        while (node > column.FirstNode && grid.Z(column, node, station) > z)
        {
            node--;
        }

        double low = grid.Z(column, node, station), share = (z - low) / (grid.Z(column, node + 1, station) - low);
        return Simd.Between(potential[node][station], potential[node + 1][station], Math.Clamp(share, 0, 1));
    }
}
