using FvWeld.Analytical.Kernels;
using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>Rows along x at one depth in the body.</summary>
internal sealed record Layer(double Depth, double[] Y);

/// <summary>
/// The temperature rise in the flat body, K: the sum of what the arc and the filler have given. It is safe to share among threads.
/// </summary>
internal sealed class Superposition
{
    /// <summary>A point nearer than this to a point or line source is on it, m.</summary>
    private const double Touching = 1e-12;

    [ThreadStatic]
    private static Puffs? threadPuffs;

    [ThreadStatic]
    private static BoxProduct? threadProduct;

    private readonly MovingSource[] sources;
    private readonly bool isLine;

    public Superposition(WeldCase weld, Body body)
    {
        Body = body;
        Route = new(weld, body.Wedge?.Stretch ?? 1);
        var shape = weld.Source.Shape(weld.Process.TravelAngle, weld.Process.WorkAngle);
        isLine = weld.Source is LineSource;
        IsSingular = shape is null;

        // A surface flux is given for each unit of projected area, so it spreads wider along a fillet's faces.
        shape = shape?.Law == DepthLaw.Surface && body.Wedge is { } wedge
            ? shape with { SideSigma = shape.SideSigma * wedge.Stretch }
            : shape;
        Arc = shape is not null ? Kernel.Of(shape, body.Plate) : isLine ? UprightKernel.Line(body.Plate) : UprightKernel.Point(body.Plate);
        sources = weld.Bead is { } bead
            ? [new(Arc, Route, body), new(new BeadKernel(bead, body.Plate), Route, body, weld.FillerPower)]
            : [new(Arc, Route, body)];
    }

    public Body Body { get; }

    public Route Route { get; }

    public Kernel Arc { get; }

    /// <summary>Whether the source is a point or a line, on which the rise is infinite.</summary>
    public bool IsSingular { get; }

    /// <summary>Whether a grid costs far less than its points one by one, on every leg. On a fillet each row has its own depth.</summary>
    public bool Factors => sources.Length == 1 && !(Arc.Leads && (Arc.Drifts || Body.Wedge is not null))
        && (Arc.IsRound || Array.TrueForAll(Route.Line, leg => leg.Power == 0 || Math.Abs(Math.Sin(leg.Heading)) < 1e-12));

    /// <summary>Whether the layers of a box share most of their work.</summary>
    public bool SharesLayers => Factors && !Arc.Leads && !Arc.Drifts;

    /// <summary>When a point or line source passes right through a point; null if it never does.</summary>
    public double? Crossing(double x, double y, double depth)
    {
        for (int n = 0; IsSingular && n < Route.Legs.Length; n++)
        {
            ref readonly var leg = ref Route.Legs[n];
            double time = Route.Passing(leg, x, y);
            var (torchX, torchY) = leg.PositionAt(time);
            if (leg.Power > 0 && Distance(x - torchX, y - torchY, depth) < Touching)
            {
                // The arc is not yet burning at the very start of a leg.
                return !Route.IsSteady && time == leg.Start ? Math.BitIncrement(time + Touching / 8 / leg.Speed) : time;
            }
        }

        return null;
    }

    /// <summary>The rise from the heat given in a period.</summary>
    public double At(double x, double y, double depth, double time, Period given)
    {
        double rise = 0;
        AddPoints(new(in x), new(in y), new(in depth), time, given, new(ref rise));
        return rise;
    }

    /// <summary>Adds the rise at scattered points, which share one time integral.</summary>
    public void AddPoints(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> depth, double time, Period given, Span<double> rises)
    {
        var torch = TorchAt(time, given);
        double nearest = double.MaxValue, shallowest = double.MaxValue;
        for (int n = 0; n < x.Length; n++)
        {
            shallowest = depth[n] > 0 && depth[n] < shallowest ? depth[n] : shallowest;
            if (IsSingular)
            {
                rises[n] += Singularity(x[n] - torch.X, y[n] - torch.Y, depth[n], torch.Burning, ref nearest);
            }
        }

        var (minX, maxX) = Range(x);
        var (minY, maxY) = Range(y);
        var puffs = threadPuffs ??= new();
        foreach (var source in sources)
        {
            source.Release(time, given, new(minX, maxX, minY, maxY, nearest, shallowest), puffs);
            for (int n = 0; n < x.Length; n++)
            {
                rises[n] += Sum(source.Kernel, puffs, x[n], y[n], depth[n]);
            }
        }
    }

    /// <summary>Adds the rise on the layers' rows, which lie <paramref name="stride"/> apart in <paramref name="rises"/>.</summary>
    public void AddRows(
        ReadOnlySpan<double> x, ReadOnlySpan<Layer> layers, double time, Period given, Span<double> rises, int stride, bool rough)
    {
        var torch = TorchAt(time, given);
        double nearest = double.MaxValue, shallowest = double.MaxValue, minY = double.MaxValue, maxY = double.MinValue;
        int row = 0;
        foreach (var (depth, y) in layers)
        {
            var (least, most) = Range(y);
            (minY, maxY, shallowest) = (Math.Min(minY, least), Math.Max(maxY, most), depth > 0 ? Math.Min(shallowest, depth) : shallowest);
            for (int j = 0; IsSingular && j < y.Length; j++, row++)
            {
                for (int i = 0; i < x.Length; i++)
                {
                    rises[row * stride + i] += Singularity(x[i] - torch.X, y[j] - torch.Y, depth, torch.Burning, ref nearest);
                }
            }
        }

        var (minX, maxX) = Range(x);
        var puffs = threadPuffs ??= new();
        foreach (var source in sources)
        {
            source.Release(time, given, new(minX, maxX, minY, maxY, nearest, shallowest) { IsRough = rough }, puffs);
            if (BoxProduct.Suits(source.Kernel, puffs))
            {
                (threadProduct ??= new()).Add(source.Kernel, puffs, Body.Edges, x, layers, rises, stride);
            }
            else
            {
                AddPointByPoint(source.Kernel, puffs, x, layers, rises, stride);
            }
        }
    }

    public static (double Least, double Most) Range(ReadOnlySpan<double> values)
    {
        double least = values[0], most = values[0];
        foreach (double value in values)
        {
            (least, most) = (value < least ? value : least, value > most ? value : most);
        }

        return (least, most);
    }

    /// <summary>Where the torch gave the period's newest heat, and whether it is giving it now.</summary>
    private (double X, double Y, bool Burning) TorchAt(double time, Period given)
    {
        var (x, y, burning) = Route.TorchAt(Math.Min(time, given.To));
        return (x, y, burning && time <= given.To);
    }

    private void AddPointByPoint(
        Kernel kernel, Puffs puffs, ReadOnlySpan<double> x, ReadOnlySpan<Layer> layers, Span<double> rises, int stride)
    {
        int row = 0;
        foreach (var (depth, y) in layers)
        {
            for (int j = 0; j < y.Length; j++, row++)
            {
                for (int i = 0; i < x.Length; i++)
                {
                    rises[row * stride + i] += Sum(kernel, puffs, x[i], y[j], depth);
                }
            }
        }
    }

    private double Sum(Kernel kernel, Puffs puffs, double x, double y, double depth)
    {
        var edges = Body.Edges;
        if (edges.IsOpen)
        {
            return kernel.Sum(puffs, x, y, depth);
        }

        double sum = 0;
        for (int fold = edges.FoldOf(puffs.Breadth.From), last = edges.FoldOf(puffs.Breadth.To); fold <= last; fold++)
        {
            sum += kernel.Sum(puffs, x, edges.Image(y, fold), depth);
        }

        return sum;
    }

    /// <summary>
    /// Infinity on a burning point or line source; otherwise zero, and the distance counts towards <paramref name="nearest"/>.
    /// </summary>
    private double Singularity(double dx, double dy, double depth, bool burning, ref double nearest)
    {
        double distance = Distance(dx, dy, depth);
        if (burning && distance < Touching)
        {
            return double.PositiveInfinity;
        }

        nearest = Math.Min(nearest, Math.Max(distance, Touching));
        return 0;
    }

    private double Distance(double dx, double dy, double depth) => Math.Sqrt(dx * dx + dy * dy + (isLine ? 0 : depth * depth));
}
