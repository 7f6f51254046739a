using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// Integrates a source over each control volume. In the coordinates (∫X, ∫Y) a source's footprint is uniform on the unit square, so a
/// volume's share is the area of its mapped outline. Upright that is a product of erf differences; leaning, turned or on a deformed
/// surface, neighbours still share their corners, so the power is exact on any grid. What hangs over an edge is lost.
/// </summary>
internal sealed class ArcHeat(WeldGrid grid, SourceShape source, double weight = 1)
{
    // In standard deviations: the source's reach sideways, and the depth that is sliced. The last slice takes all that is deeper.
    private const double Negligible = 7, SlicedDepth = 4.5;

    // Enough to follow a lean in a coarse grid, and a bound on the cost in a fine one.
    private const int FewestSlices = 8, MostSlices = 200;
    private const double NoFootprint = 1e-13;
    private readonly SectionMesh mesh = grid.Section;
    private double centreX, centreY, sin, cos;

    /// <summary>
    /// Whether the shares change as the surface does. An upright surface flux is per projected area, so its shares do not.
    /// </summary>
    public bool FollowsSurface => source is not { Law: DepthLaw.Surface, Lead: 0, Drift: 0 };

    /// <summary>Adds the shares for a torch whose axis crosses z = 0 at (x, y), and whose front points to the heading.</summary>
    public void Add(HeatInput heat, double x, double y, double heading)
    {
        (centreX, centreY) = (x, y);
        (sin, cos) = Math.SinCos(heading);
        if (source.Law == DepthLaw.Surface)
        {
            OverSurface(heat);
        }
        else
        {
            ThroughDepth(heat);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static double Area((double U, double V) a, (double U, double V) b, (double U, double V) c, (double U, double V) d) =>
        ((c.U - a.U) * (d.V - b.V) - (d.U - b.U) * (c.V - a.V)) / 2;

    [MethodImpl(Jit.Inline)]
    private (double U, double V) Mapped(double x, double y, double depth)
    {
        (x, y) = (x - centreX, y - centreY);
        return (source.ShareBehind(cos * x + sin * y - source.Lead * depth), source.ShareRightOf(cos * y - sin * x - source.Drift * depth));
    }

    // The stations that the source can reach, leaning through a given depth.
    private (int First, int End) Stations(double depth)
    {
        double reach = Negligible * Math.Max(Math.Max(source.FrontSigma, source.RearSigma), source.SideSigma)
            + double.Hypot(source.Lead, source.Drift) * depth;
        return (Lagrange.Interval(grid.X, centreX - reach), Lagrange.Interval(grid.X, centreX + reach) + 2);
    }

    // The flux runs along the torch's axis and lands where it meets the surface.
    private void OverSurface(HeatInput heat)
    {
        var tops = mesh.Tops;
        int lastStation = grid.X.Length - 1;
        var (first, end) = Stations(source.Lead == 0 && source.Drift == 0 ? 0 : tops.Greatest(column => Math.Abs(grid.Surface(column, 0))));
        (double U, double V)[] right = new (double, double)[end + 1], left = new (double, double)[end + 1];
        for (int j = 0; j <= tops.Length; j++)
        {
            Column before = tops[Math.Max(j - 1, 0)], after = tops[Math.Min(j, tops.Length - 1)];
            (right, left) = (left, right);
            for (int i = first; i <= end; i++)
            {
                int behind = Math.Max(i - 1, 0), ahead = Math.Min(i, lastStation);
                double height = (grid.Surface(before, behind) + grid.Surface(before, ahead) + grid.Surface(after, behind)
                    + grid.Surface(after, ahead)) / 4;
                left[i] = Mapped(grid.RearFace(i), (before.Y + after.Y) / 2, -height);
            }

            for (int i = first; j > 0 && i < end; i++)
            {
                heat.Add(before.TopNode, i, weight * Area(right[i], right[i + 1], left[i + 1], left[i]));
            }
        }
    }

    // Depth counts down from the local surface. A leaning source is cut into slices as thin as the top cells, each upright.
    private void ThroughDepth(HeatInput heat)
    {
        var tops = mesh.Tops;
        var (first, end) = Stations(source.Reach);
        double sliced = Math.Min(source.Reach, SlicedDepth * source.DepthScale), cell = mesh.Z[tops[0].TopNode] - mesh.Z[tops[0].TopNode - 1];
        int slices = source.Lead == 0 && source.Drift == 0 ? 1 : (int)Math.Clamp(Math.Ceiling(sliced / cell), FewestSlices, MostSlices);
        (double U, double V)[] right = new (double, double)[end + 1], left = new (double, double)[end + 1];
        for (int slice = 0; slice < slices; slice++)
        {
            double from = sliced * slice / slices, to = slice + 1 < slices ? sliced * (slice + 1) / slices : source.Reach,
                depth = Centroid(from, to);
            for (int j = 0; j <= tops.Length; j++)
            {
                Column before = tops[Math.Max(j - 1, 0)], after = tops[Math.Min(j, tops.Length - 1)];
                (right, left) = (left, right);
                for (int i = first; i <= end; i++)
                {
                    // Heading along x, U depends on the station alone and V on the column.
                    left[i] = sin == 0 && j > 0 && i > first
                        ? (right[i].U, left[first].V)
                        : Mapped(grid.RearFace(i), (before.Y + after.Y) / 2, depth);
                }

                if (j > 0)
                {
                    DownColumn(heat, before, first, end, right, left, from, to);
                }
            }
        }
    }

    // ∫δ dW by parts, with Simpson's rule.
    private double Centroid(double from, double to)
    {
        double start = source.ShareAbove(from), share = source.ShareAbove(to) - start;
        return share > 0 ? to - (to - from) * (4 * (source.ShareAbove((from + to) / 2) - start) + share) / (6 * share) : from;
    }

    private void DownColumn(HeatInput heat, Column column, int first, int end, (double U, double V)[] right, (double U, double V)[] left,
        double from, double to)
    {
        Span<double> byNode = stackalloc double[column.Count];
        double liftTaken = double.NaN;
        int lowest = 0, highest = -1;
        for (int i = first; i < end; i++)
        {
            double footprint = Area(right[i], right[i + 1], left[i + 1], left[i]);
            if (Math.Abs(footprint) < NoFootprint)
            {
                continue;
            }

            if (grid.Lift(column)[i] != liftTaken)
            {
                liftTaken = grid.Lift(column)[i];
                ShareDepth(column, i, from, to, byNode);
                (lowest, highest) = (Math.Max(byNode.IndexOfAnyExcept(0), 0), byNode.LastIndexOfAnyExcept(0));
            }

            for (int k = lowest; k <= highest; k++)
            {
                heat.Add(column.FirstNode + k, i, weight * footprint * byNode[k]);
            }
        }
    }

    // Each node's share of the slice, with what lies below the plate mirrored back into it.
    private void ShareDepth(Column column, int station, double from, double to, Span<double> byNode)
    {
        double top = grid.Surface(column, station), plate = top - grid.Z(column, column.FirstNode, station),
            start = source.ShareAbove(from), end = source.ShareAbove(to);
        double Above(double depth) => depth <= from ? start : depth >= to ? end : source.ShareAbove(depth);
        double shallower = 0;
        for (int node = column.TopNode; node >= column.FirstNode; node--)
        {
            double depth = node > column.FirstNode ? top - (grid.Z(column, node, station) + grid.Z(column, node - 1, station)) / 2 : plate,
                folded = 0;
            for (double mirror = 0; mirror - depth < to; mirror += 2 * plate)
            {
                folded += Above(mirror + depth) - Above(mirror - depth);
            }

            byNode[node - column.FirstNode] = folded - shallower;
            shallower = folded;
        }
    }
}
