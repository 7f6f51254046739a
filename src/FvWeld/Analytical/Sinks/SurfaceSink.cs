using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Analytical.Sinks;

/// <summary>
/// Ghosh's surface loss, as a sink on cells of the top surface. The heat that the cells lost in each span of ages spreads through
/// the insulated body as a source's would. The loss depends on the temperature that it lowers, so each subclass solves for it.
/// </summary>
internal abstract class SurfaceSink(WeldCase weld, Body body, double[] edgesX, double[] edgesY, double finest)
{
    /// <summary>The loss is followed for this long after the arc, s.</summary>
    protected const double Horizon = 2e4;

    /// <summary>The sink is a correction, so its Gaussians end sooner than the sources'.</summary>
    protected const double Cutoff = 4.5;

    /// <summary>
    /// From one span of ages to the next, the diffusion length grows by the first factor while the arc is still within a cell of where
    /// it was, and by the second, which is 10 % of the age, after that.
    /// </summary>
    private const double EarlyGrowth = 1.25, LateGrowth = 1.05;

    /// <summary>
    /// The first span's diffusion length is this share of a cell or of the plate, so that its heat is felt where it left.
    /// </summary>
    private const double FirstSpan = 1.0 / 8;

    /// <summary>The cells reach this many diffusion lengths at the <see cref="Horizon"/>, where the rise is 1 % of the middle's.</summary>
    private const double ReachInLengths = 3;

    /// <summary>From one cell to the next, away from the weld, where the temperature is ever smoother.</summary>
    private const double GrowthAcross = 1.2;

    protected double[] EdgesX { get; } = edgesX;

    protected double[] CentresX { get; } = Centres(edgesX);

    /// <summary>The cells' centres as one layer of rows.</summary>
    protected Layer[] Surface { get; } = [new(0, Centres(edgesY))];

    protected int Rows => Surface[0].Y.Length;

    protected int Cells => CentresX.Length * Rows;

    public static SurfaceSink Solve(WeldCase weld, Evaluator sources, double detail, IProgress<SolveProgress>? progress) =>
        weld.Path is null ? new SteadySink(weld, sources, detail) : new TransientSink(weld, sources, detail, progress);

    /// <summary>
    /// Takes the loss's effect off the layers' rows, which lie <paramref name="stride"/> apart in <paramref name="rises"/>.
    /// </summary>
    public void Subtract(ReadOnlySpan<double> x, ReadOnlySpan<Layer> layers, double time, Span<double> rises, int stride)
    {
        int rows = Rows, count = layers[0].Y.Length;
        var shares = new CellShares(Math.Max(EdgesX.Length, edgesY.Length));
        double[] across = new double[rows], lost = new double[x.Length * rows], spread = new double[count * x.Length];
        var (least, most) = Superposition.Range(x);
        double twoAlpha = 2 * body.Diffusivity, oldest = Math.Sqrt(twoAlpha * Math.Max(OldestFelt(least, time), 0));
        for (double w = Math.Sqrt(twoAlpha * YoungestFelt(time)), next; w < oldest; w = next)
        {
            double growth = w * w * weld.Process.TravelSpeed < twoAlpha * finest / 2 ? EarlyGrowth : LateGrowth;
            next = Math.Min(Math.Max(w * growth, Math.Min(finest, body.Thinnest) * FirstSpan), oldest);
            double middle = (w + next) / 2, scale = (body.Wedge?.Gain(middle) ?? 1) / body.HeatCapacity;
            var ages = new AgeSpan(time, w * w / twoAlpha, next * next / twoAlpha, middle);
            double[] map = MapOf(ages, least, most);
            Array.Clear(lost);
            for (int i = 0; i < x.Length; i++)
            {
                var along = SharesAlong(x[i], ages, shares, out int first);
                RowSums.AddWeighted(along, map.AsSpan(first * rows), lost.AsSpan(i * rows, rows));
            }

            for (int k = 0; k < layers.Length; k++)
            {
                for (int j = 0; j < count && (k == 0 || layers[k].Y != layers[k - 1].Y); j++)
                {
                    SharesAcross(layers[k].Y[j], middle, shares, across);
                    for (int i = 0; i < x.Length; i++)
                    {
                        spread[j * x.Length + i] = RowSums.Dot(across, lost.AsSpan(i * rows, rows));
                    }
                }

                double atDepth = scale * ThroughPlate(layers[k].Depth, middle);
                for (int j = 0; j < count && atDepth > 0; j++)
                {
                    var row = rises.Slice((k * count + j) * stride, x.Length);
                    for (int i = 0; i < row.Length; i++)
                    {
                        row[i] -= atDepth * spread[j * x.Length + i];
                    }
                }
            }
        }
    }

    /// <summary>
    /// Edges a step apart from <paramref name="from"/> to <paramref name="to"/>, then ever further apart out to the limits.
    /// </summary>
    protected static double[] Edges(double lowest, double from, double to, double highest, double step, double growth)
    {
        (from, to) = (Math.Clamp(from, lowest, highest), Math.Clamp(to, lowest, highest));
        int cells = Math.Max((int)Math.Ceiling((to - from) / step), 1);
        var edges = new List<double>();
        for (int n = 0; n <= cells; n++)
        {
            edges.Add(from + (to - from) * n / cells);
        }

        for (double width = step; edges[0] > lowest || edges[^1] < highest; width *= growth)
        {
            edges.InsertRange(0, edges[0] > lowest ? [Math.Max(edges[0] - width, lowest)] : []);
            edges.AddRange(edges[^1] < highest ? [Math.Min(edges[^1] + width, highest)] : []);
        }

        return [.. edges];
    }

    /// <summary>
    /// Edges across the weld, fine from <paramref name="from"/> to <paramref name="to"/>, out to where the heat ever gets.
    /// </summary>
    protected static double[] EdgesAcross(Body body, double from, double to, double step)
    {
        double lowest = Math.Max(from - Reach(body), body.Edges.Start);
        double highest = Math.Min(to + Reach(body), body.Edges.Start + body.Edges.Gap);
        return Edges(lowest, from, to, highest, step, GrowthAcross);
    }

    /// <summary>How far the heat ever gets, m.</summary>
    protected static double Reach(Body body) => ReachInLengths * Math.Sqrt(2 * body.Diffusivity * Horizon);

    /// <summary>The edges, first and last, of the cells within a range.</summary>
    protected static (int First, int Last) Window(double[] edges, double from, double to)
    {
        int first = Array.BinarySearch(edges, from), last = Array.BinarySearch(edges, to);
        return (Math.Max(first < 0 ? ~first - 1 : first, 0), Math.Min(last < 0 ? ~last : last, edges.Length - 1));
    }

    /// <summary>From the rises by row, the flux by column, less that of the plate before welding, W/m².</summary>
    protected double[] FluxAt(double[] rises)
    {
        var (initial, ambient) = (weld.Process.InitialTemperature, weld.Process.AmbientTemperature);
        double before = weld.Losses.FromTop(initial, ambient).Flux;
        var flux = new double[Cells];
        for (int n = 0; n < flux.Length; n++)
        {
            var (j, i) = Math.DivRem(n, CentresX.Length);
            flux[i * Rows + j] = weld.Losses.FromTop(initial + Math.Max(rises[n], 0), ambient).Flux - before;
        }

        return flux;
    }

    protected virtual double YoungestFelt(double time) => 0;

    protected abstract double OldestFelt(double leastX, double time);

    /// <summary>What each cell loses in a span of ages, by column and then row; it need only be right near a range of x.</summary>
    protected abstract double[] MapOf(in AgeSpan ages, double leastX, double mostX);

    /// <summary>The weights that turn that map's columns, from the <paramref name="first"/>, into J/m² diffused to a place.</summary>
    protected abstract ReadOnlySpan<double> SharesAlong(double x, in AgeSpan ages, CellShares shares, out int first);

    private static double[] Centres(double[] edges)
    {
        var centres = new double[edges.Length - 1];
        for (int n = 0; n < centres.Length; n++)
        {
            centres[n] = (edges[n] + edges[n + 1]) / 2;
        }

        return centres;
    }

    private void SharesAcross(double y, double w, CellShares shares, double[] across)
    {
        Array.Clear(across);
        var mirrors = body.Edges;
        if (w * w > mirrors.MixedVariance)
        {
            for (int j = 0; j < across.Length; j++)
            {
                across[j] = (edgesY[j + 1] - edgesY[j]) / mirrors.Gap;
            }

            return;
        }

        for (int fold = mirrors.FoldOf(edgesY[0] - Cutoff * w); fold <= mirrors.FoldOf(edgesY[^1] + Cutoff * w); fold++)
        {
            double image = mirrors.Image(y, fold);
            var (first, last) = Window(edgesY, image - Cutoff * w, image + Cutoff * w);
            var ofImage = shares.Of(new NormalDistribution(image, w), edgesY.AsSpan(first..(last + 1)));
            for (int j = first; j < last; j++)
            {
                across[j] += ofImage[j - first];
            }
        }
    }

    /// <summary>The plate's Green's function from its surface, 1/m.</summary>
    private double ThroughPlate(double depth, double w)
    {
        if (w * w > body.Plate.MixedVariance)
        {
            return 1 / body.Plate.Gap;
        }

        double period = 2 * body.Plate.Gap, sum = 0;
        for (double image = depth - period * Math.Floor((depth + Cutoff * w) / period); image < Cutoff * w; image += period)
        {
            sum += Math.Exp(-image * image / (2 * w * w));
        }

        return 2 * Gaussian.Peak * sum / w;
    }

    /// <summary>
    /// The ages from <paramref name="Youngest"/> to <paramref name="Oldest"/> at a time, s, and their diffusion length, m.
    /// </summary>
    protected readonly record struct AgeSpan(double Time, double Youngest, double Oldest, double Spread);
}
