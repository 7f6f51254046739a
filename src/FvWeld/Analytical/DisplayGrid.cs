using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>The nodes of one block: columns at <paramref name="Y"/>, each with the heights Z[k · Y.Length + j], rising with k.</summary>
internal sealed record DisplayBlock(double[] Y, double[] Z, bool IsTop)
{
    public int Levels => Z.Length / Y.Length;
}

/// <summary>
/// A grid on which to show an analytical field: fitted to the joint, fine at the weld, and wide enough for all that is measured.
/// </summary>
internal sealed class DisplayGrid
{
    // Outside the core, a spacing grows by this share of its distance from the core.
    private const double Growth = 0.14;

    // A long path's core is cut into no more nodes than this, which bounds the size of its frames.
    private const int MostAlong = 240, MostAcross = 80;

    // Nodes over the pool's radius. Where the field does not factor into a matrix product, each costs a hundred times more.
    private const double CheapNodes = 8, DearNodes = 4, ShareWithWeave = 0.6;

    // A weld that melts little still shows its source: the pool counts as at least this many of the source's details.
    private const double SmallestPool = 1.5;

    // The search for the grid's ends steps outwards by this factor, up to so many times its start.
    private const double ReachStep = 1.2, FarthestAside = 100, FarthestBehind = 3000;

    // The grid ends where the rise is below these shares of the lowest one measured, so that every isotherm closes inside it.
    private const double SideLevel = 0.5, FrontLevel = 0.1, TailLevel = 0.85;

    // The depth shown, over the width; and a lap's width shown, over its overlap.
    private const double Surplus = 1.5;

    // A last spacing may be this many times the usual one, so that no sliver is left.
    private const double LongestLast = 1.4;

    public DisplayGrid(AnalyticalField field)
    {
        var (section, route, moment) = (field.Section, field.Model.Route, field.Moment);
        double stretch = field.Model.Body.Wedge?.Stretch ?? 1, size = Math.Max(field.PoolRadius, SmallestPool * field.Detail);
        Step = size / NodesOverPool(field.Model);
        var (minX, maxX, minY, maxY) = route.Bounds;
        (minY, maxY) = (minY / stretch, maxY / stretch);

        double Peak(double y) => field.PeakRiseAt(moment.X, y, section.Top.At(y));
        double level = Math.Min(field.LowestRise, Peak(moment.Y + Step) / 2), top = section.Top.At(moment.Y);
        double side = Reach(
            2 * size, FarthestAside,
            y => Math.Max(Peak(maxY + y), Peak(minY - y)) > SideLevel * level && y < section.LeftEdge - section.RightEdge);
        double front = Reach(2 * size, FarthestAside, x => field.RiseAt(x, moment.Y, top, 0) > FrontLevel * level && route.IsSteady);
        double tail = Reach(4 * size, FarthestBehind, x => route.IsSteady && Cools(field, x, top, level));
        X = route.IsSteady
            ? Axis(-tail, -2 * size, 0, size, front, Step, Growth / 2)
            : Axis(minX - side, minX, moment.X, maxX, maxX + side, Math.Max(Step, (maxX - minX) / MostAlong), 2 * Growth);

        double beyondFork = Surplus * section.Fork?.Y ?? double.MaxValue, right = Math.Min(minY - side, beyondFork);
        double left = Math.Max(maxY + side, -beyondFork);
        double[] across = WithBends(section, Axis(
            Math.Max(right, section.RightEdge), minY - size / stretch, moment.Y, maxY + size / stretch, Math.Min(left, section.LeftEdge),
            Math.Max(Step / stretch, (maxY - minY) / MostAcross), Growth));
        Blocks = BlocksOf(section, across, field.Model.Body.Wedge is null ? Surplus * side : double.MaxValue, size);
    }

    /// <summary>The finest spacing, m.</summary>
    public double Step { get; }

    public double[] X { get; }

    public DisplayBlock[] Blocks { get; }

    private static double NodesOverPool(Superposition model)
    {
        if (model.Route.IsSteady || model.SharesLayers)
        {
            return CheapNodes;
        }

        double nodes = model.Factors ? CheapNodes : DearNodes;
        return model.Route.Weave is null ? nodes : ShareWithWeave * nodes;
    }

    /// <summary>Whether the centre line, so far behind the arc, is still hot and has not levelled off.</summary>
    private static bool Cools(AnalyticalField field, double behind, double top, double level)
    {
        double rise = field.RiseAt(-behind, field.Moment.Y, top, 0);
        return rise > TailLevel * level && field.RiseAt(-2 * behind, field.Moment.Y, top, 0) < AnalyticalField.LevelledOff * rise;
    }

    private static double Reach(double start, double mostTimes, Func<double, bool> goesOn)
    {
        double reach = start;
        while (reach < mostTimes * start && goesOn(reach))
        {
            reach *= ReachStep;
        }

        return reach;
    }

    /// <summary>Nodes a step apart through the core, one of them on the anchor, and ever further apart out to the ends.</summary>
    private static double[] Axis(double from, double coreFrom, double anchor, double coreTo, double to, double step, double growth)
    {
        anchor = Math.Clamp(anchor, from, to);
        var nodes = new List<double> { anchor };
        foreach (int sign in (int[])[-1, 1])
        {
            double end = sign < 0 ? anchor - from : to - anchor, core = sign < 0 ? anchor - coreFrom : coreTo - anchor;
            for (double at = 0; at < end;)
            {
                double spacing = step + growth * Math.Max(at - core, 0);
                at = at + LongestLast * spacing < end ? at + spacing : end;
                nodes.Add(at < end ? anchor + sign * at : sign < 0 ? from : to);
            }
        }

        nodes.Sort();
        return [.. nodes];
    }

    /// <summary>Puts a node on each bend of the outline, in place of any that is too near.</summary>
    private static double[] WithBends(JointSection section, double[] axis)
    {
        List<double> nodes = [.. axis], bends = [.. section.Bends];
        foreach (double bend in bends)
        {
            int above = ~nodes.BinarySearch(bend);
            if (above > 0 && above < nodes.Count)
            {
                int nearer = bend - nodes[above - 1] < nodes[above] - bend ? above - 1 : above;
                bool keep = nearer == 0 || nearer == nodes.Count - 1 || bends.Contains(nodes[nearer]);
                nodes.Insert(above, bend);
                if (!keep)
                {
                    nodes.RemoveAt(nearer == above ? above + 1 : nearer);
                }
            }
        }

        return [.. nodes];
    }

    private DisplayBlock[] BlocksOf(JointSection section, double[] y, double deepest, double size)
    {
        double depth = Math.Min(section.Top.At(0) - section.BottomAt(0), deepest);
        double[] shares = Array.ConvertAll(Axis(0, 0, 0, size / 2, depth, Math.Min(Step, depth / 4), Growth), below => below / depth);
        DisplayBlock Between(double[] columns, Func<double, double> upper, Func<double, double> lower, bool isTop)
        {
            var z = new double[shares.Length * columns.Length];
            for (int n = 0; n < z.Length; n++)
            {
                double at = columns[n % columns.Length], top = upper(at);
                z[n] = top - shares[^(n / columns.Length + 1)] * Math.Min(top - lower(at), deepest);
            }

            return new(columns, z, isTop);
        }

        int split = section.Fork is null ? -1 : Array.IndexOf(y, section.Fork.Y);
        return split <= 0 || section.Fork is not { } fork
            ? [Between(y, section.Top.At, section.BottomAt, true)]
            :
            [
                Between(y[split..], section.Top.At, section.BottomAt, true),
                Between(y[..(split + 1)], section.Top.At, fork.Roof.At, true),
                Between(y[..(split + 1)], fork.Floor.At, section.BottomAt, false),
            ];
    }
}
