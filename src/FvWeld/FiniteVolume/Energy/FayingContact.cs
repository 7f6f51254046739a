using System.Runtime.CompilerServices;
using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The resistance of faying faces that have not fused. The face cuts through cells, since the grid moves and the face does not.
/// A marker χ goes from 0 in the left plate to 1 in the right one over about a cell. Each cell in which it varies gets a jump J χ in u
/// as one more unknown, at the cost h A J²/k, and that unknown is eliminated at once. So u = χ passes no heat when h = 0, and a flux
/// q through the face makes the jump q/h.
/// </summary>
internal sealed class FayingContact : ICellCut
{
    // Fusion sets in over this share of the solidus's potential, centred on it, so that the iteration has a fixed point.
    private const double FusionRange = 0.1;

    // A trace of contact stays, so that no node is cut off altogether.
    private const double MostOpen = 0.9999;

    // The points at which an upright face is watched for melting.
    private const int UprightSamples = 32;
    private readonly WeldGrid grid;
    private readonly JointSection joint;
    private readonly GridMetrics metrics;
    private readonly double faceY, faceZ, faceLength, blur, perLength;
    private readonly Line<float> fusedLength;
    private readonly (Column Column, double Z, double Step)[] samples;
    private readonly double[] fused;

    private FayingContact(Arena arena, GridMetrics metrics, JointSection joint, double conductance, double conductivity)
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
            ? [.. Enumerable.Range(0, UprightSamples)
                .Select(n => (root, end.Z * (n + 0.5) / UprightSamples, faceLength / UprightSamples))]
            : [.. grid.Section.Tops.Where(column => column.Y <= 0 && column.Y >= end.Y)
                .Select(column => (column, column.Y * faceZ / faceY, (column.Y < 0 ? column.Width : -column.MinY) / -faceY))];
        fused = new double[samples.Length * grid.X.Length];
    }

    /// <summary>Null where the contact is perfect, or passes no heat because the face is the mirror plane.</summary>
    public static FayingContact? Of(WeldCase weld, EnergyState state)
    {
        if (weld.Joint.ContactConductance is not { } conductance || state.Grid.IsHalf
            || weld.Joint.Section() is not { FayingFace: { } face } joint || face.End == face.Root)
        {
            return null;
        }

        return new(state.Arena, state.Metrics, joint, conductance, weld.Material.MeanSolid(weld.Process.InitialTemperature).Conductivity);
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
                double ofSolidus = PotentialAt(potential, samples[s].Column, samples[s].Z, i) / solidus;
                double melted = Math.Clamp(0.5 + (ofSolidus - 1) / FusionRange, 0, 1);
                double before = !steady ? fused[s * stations + i] : i + 1 < stations ? fused[s * stations + i + 1] : 0;
                fused[s * stations + i] = Math.Max(before, melted);
                length += samples[s].Step * fused[s * stations + i];
            }

            change = Math.Max(change, Math.Abs((float)length - fusedLength[i]));
            fusedLength[i] = (float)length;
        }

        return change;
    }

    /// <summary>How far each of the points that are watched has fused at a station, from 0 to 1.</summary>
    public double[] FusedAt(int station) => [.. samples.Select((_, s) => fused[s * grid.X.Length + station])];

    /// <summary>Gives a station what <see cref="FusedAt"/> found on another grid of the same section.</summary>
    public void Restore(int station, double[] shares)
    {
        double length = 0;
        for (int s = 0; s < samples.Length; s++)
        {
            fused[s * grid.X.Length + station] = shares[s];
            length += samples[s].Step * shares[s];
        }

        fusedLength[station] = (float)length;
    }

    /// <summary>
    /// Puts the contact into a cell's links. Its lower nodes are <paramref name="a"/> (right) and <paramref name="c"/> (left).
    /// </summary>
    public void Weaken(ref CellLinks cell, Strip strip, int a, int c, Pack<float> i)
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
        var stiffness = Max(kb * (mb - ma) + kc * (mc - ma) + kd * (md - ma), 0);
        var faceArea = Sqrt(stiffness * (zb - za + zd - zc) * ((strip.Left.Y - strip.Right.Y) / 2));

        // The face is open beyond the fused length, unless that reaches its end.
        var fromRoot = (strip.Left.Y + strip.Right.Y) / 2 * faceY + faceZ / 4 * (za + zb + zc + zd);
        var fusedThrough = Clamp((fusedLength[i] - (faceLength - blur)) / blur, 0, 1);
        var open = Clamp(0.5 + (fromRoot - fusedLength[i]) / blur, 0, 1) * (1 - fusedThrough);
        var weight = MostOpen * open / (stiffness + perLength * faceArea + 1e-12);
        cell.Right += weight * ka * kb;
        cell.Left += weight * kc * kd;
        cell.Low += weight * ka * kc;
        cell.High += weight * kb * kd;
        cell.Rising += weight * ka * kd;
        cell.Falling += weight * kb * kc;
    }

    [MethodImpl(Jit.Inline)]
    private (Wide<float> Z, Wide<float> Marker) Marker(Column column, int node, Pack<float> i)
    {
        var mesh = grid.Section;
        var z = mesh.Z[node] + mesh.Follow[node] * metrics.Lift[column.Index][i];
        if (column.Y > 0 || column.Y < faceY * faceLength - 1e-12 || faceY == 0)
        {
            bool inLeftPlate = column.Y > 0 || (joint.Fork is not null && !column.IsTop);
            return (z, inLeftPlate ? 0 : column.Y < 0 ? 1 : 0.5);
        }

        // Blurred over the column's own cells where it meets the face.
        double face = column.Y * faceZ / faceY;
        int below = column.FirstNode + Lagrange.Interval(mesh.Z.AsSpan(column.FirstNode, column.Count), face);
        var above = (z - face) / (mesh.Z[below + 1] - mesh.Z[below]);
        return (z, Clamp(0.5 + above, 0, 1));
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
