using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// Integrates a source over each control volume. In the coordinates (∫X, ∫Y) a source's footprint is uniform on the unit square, so a
/// volume's share is the area of its mapped outline. Upright that is a product of erf differences; leaning, turned or on a deformed
/// surface, neighbours still share their corners, so the power is exact on any grid. What hangs over an edge is lost.
/// </summary>
internal sealed class ArcHeat(WeldGrid grid, SourceShape source)
{
    private const double Negligible = 7;
    private readonly SectionMesh mesh = grid.Section;
    private double centreX, centreY, sin, cos;

    /// <summary>Fills the shares for a torch whose axis crosses z = 0 at (x, y), and whose front points to the heading.</summary>
    public void Spread(HeatInput heat, double x, double y, double heading)
    {
        (centreX, centreY) = (x, y);
        (sin, cos) = Math.SinCos(heading);
        heat.Clear();
        if (source.Law == DepthLaw.Surface)
        {
            OverSurface(heat);
        }
        else
        {
            ThroughDepth(heat);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static double Area((double U, double V) a, (double U, double V) b, (double U, double V) c, (double U, double V) d) =>
        ((c.U - a.U) * (d.V - b.V) - (d.U - b.U) * (c.V - a.V)) / 2;

    [MethodImpl(Simd.Inline)]
    private (double U, double V) Mapped(double x, double y, double depth)
    {
        (x, y) = (x - centreX, y - centreY);
        return (source.ShareBehind(cos * x + sin * y - source.Lead * depth), source.ShareRightOf(cos * y - sin * x - source.Drift * depth));
    }

    // The stations that the source can reach, leaning through a given depth.
    private (int First, int End) Stations(double depth)
    {
        double reach = Negligible * Math.Max(Math.Max(source.FrontSigma, source.RearSigma), source.SideSigma) + double.Hypot(source.Lead, source.Drift) * depth;
        return (Lagrange.Interval(grid.X, centreX - reach), Lagrange.Interval(grid.X, centreX + reach) + 2);
    }

    // The flux runs along the torch's axis and lands where it meets the surface.
    [MethodImpl(Simd.Hot)]
    private void OverSurface(HeatInput heat)
    {
        var tops = mesh.Tops;
        int lastStation = grid.X.Length - 1;
        var (first, end) = Stations(source.Lead == 0 && source.Drift == 0 ? 0 : tops.Max(column => Math.Abs(grid.Surface(column, 0))));
        (double U, double V)[] right = new (double, double)[end + 1], left = new (double, double)[end + 1];
        for (int j = 0; j <= tops.Length; j++)
        {
            Column before = tops[Math.Max(j - 1, 0)], after = tops[Math.Min(j, tops.Length - 1)];
            (right, left) = (left, right);
            for (int i = first; i <= end; i++)
            {
                int behind = Math.Max(i - 1, 0), ahead = Math.Min(i, lastStation);
                double height = (grid.Surface(before, behind) + grid.Surface(before, ahead) + grid.Surface(after, behind) + grid.Surface(after, ahead)) / 4;
                left[i] = Mapped(grid.RearFace(i), (before.Y + after.Y) / 2, -height);
            }

            for (int i = first; j > 0 && i < end; i++)
            {
                heat.Add(before.TopNode, i, Area(right[i], right[i + 1], left[i + 1], left[i]));
            }
        }
    }

    // Depth counts down from the local surface, in thin slices whose footprint is taken at their middle.
    [MethodImpl(Simd.Hot)]
    private void ThroughDepth(HeatInput heat)
    {
        var tops = mesh.Tops;
        var (first, end) = Stations(source.Reach);
        int slices = source.Lead == 0 && source.Drift == 0 ? 1 : 32;
        double thickness = Math.Min(source.Reach, 4.5 * source.DepthScale) / slices;
        (double U, double V)[] right = new (double, double)[end + 1], left = new (double, double)[end + 1];
        for (int slice = 0; slice < slices; slice++)
        {
            double from = slice * thickness, to = slice + 1 < slices ? from + thickness : source.Reach;
            for (int j = 0; j <= tops.Length; j++)
            {
                Column before = tops[Math.Max(j - 1, 0)], after = tops[Math.Min(j, tops.Length - 1)];
                (right, left) = (left, right);
                for (int i = first; i <= end; i++)
                {
                    left[i] = Mapped(grid.RearFace(i), (before.Y + after.Y) / 2, from + thickness / 2);
                }

                if (j > 0)
                {
                    DownColumn(heat, before, first, end, right, left, from, to);
                }
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void DownColumn(HeatInput heat, Column column, int first, int end, (double U, double V)[] right, (double U, double V)[] left, double from, double to)
    {
        Span<double> byNode = stackalloc double[column.Count];
        double liftTaken = double.NaN;
        for (int i = first; i < end; i++)
        {
            double footprint = Area(right[i], right[i + 1], left[i + 1], left[i]);
            if (Math.Abs(footprint) < 1e-13)
            {
                continue;
            }

            if (grid.Lift(column)[i] != liftTaken)
            {
                liftTaken = grid.Lift(column)[i];
                ShareDepth(column, i, from, to, byNode);
            }

            for (int k = 0; k < byNode.Length; k++)
            {
                heat.Add(column.FirstNode + k, i, footprint * byNode[k]);
            }
        }
    }

    // Each node's share of the slice, with what lies below the plate mirrored back into it.
    private void ShareDepth(Column column, int station, double from, double to, Span<double> byNode)
    {
        double top = grid.Surface(column, station), plate = top - grid.Z(column, column.FirstNode, station), start = source.ShareAbove(from), end = source.ShareAbove(to);
        double Above(double depth) => depth <= from ? start : depth >= to ? end : source.ShareAbove(depth);
        double shallower = 0;
        for (int node = column.TopNode; node >= column.FirstNode; node--)
        {
            double depth = node > column.FirstNode ? top - (grid.Z(column, node, station) + grid.Z(column, node - 1, station)) / 2 : plate, folded = 0;
            for (double mirror = 0; mirror - depth < to; mirror += 2 * plate)
            {
                folded += Above(mirror + depth) - Above(mirror - depth);
            }

            byNode[node - column.FirstNode] = folded - shallower;
            shallower = folded;
        }
    }
}
