using FvWeld.Analytical;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// Neighbouring nodes in an analytical field. While the torch is far from them they change slowly, so a few evaluations serve many times.
/// </summary>
internal sealed class NodeCluster
{
    // Few enough to lie close together, and enough to share the field's time integral.
    private const int MostNodes = 400;

    // A stretch of time lasts while the torch moves this share of its distance, and is worth its evaluations only if it spans more steps.
    private const double Approach = 0.5, FewestSteps = 8;

    // The last coefficient of a polynomial that is used, which is several times its error: a share of the rise, or in K.
    private const double Share = 3e-3, Kelvins = 0.05;
    private static readonly Chebyshev Polynomial = new(6);
    private readonly double[] x, y, z;

    // By the polynomial's node, then the mesh's. Null while the stretch has no polynomial.
    private double[][]? rises;
    private double from = double.NaN, length;

    private NodeCluster(int[] nodes, Point3[] points)
    {
        Nodes = nodes;
        double[] Of(Func<Point3, double> coordinate) => Array.ConvertAll(nodes, node => coordinate(points[node]));
        (x, y, z) = (Of(at => at.X), Of(at => at.Y), Of(at => at.Z));
    }

    public int[] Nodes { get; }

    /// <summary>Halves some nodes across their longest extent, again and again.</summary>
    public static List<NodeCluster> Of(int[] nodes, Point3[] points)
    {
        if (nodes.Length <= MostNodes)
        {
            return [new(nodes, points)];
        }

        Func<int, double>[] axes = [node => points[node].X, node => points[node].Y, node => points[node].Z];
        int[] sorted = [.. nodes.OrderBy(axes.MaxBy(axis => nodes.Max(axis) - nodes.Min(axis))!)];
        return [.. Of(sorted[..(nodes.Length / 2)], points), .. Of(sorted[(nodes.Length / 2)..], points)];
    }

    /// <summary>The nodes' rises, at one of a run of times that are about <paramref name="step"/> apart.</summary>
    public double[] RisesAt(Evaluator evaluator, double fastest, double time, double step)
    {
        if (!(time >= from && time <= from + length))
        {
            // A step may be tried again, shorter.
            (from, length) = (time - step, Approach * DistanceFrom(evaluator.Model, time - step) / fastest);
            rises = double.IsFinite(length) && length > FewestSteps * step ? Sampled(evaluator) : null;
        }

        if (rises is null)
        {
            return evaluator.AtPoints(x, y, z, time, 0);
        }

        return Sum(rises, n => Polynomial.Weight(n, (time - from) / length));
    }

    private static double[] Sum(double[][] samples, Func<int, double> weight)
    {
        var sum = new double[samples[0].Length];
        for (int n = 0; n < samples.Length; n++)
        {
            RowSums.AddWeighted([weight(n)], samples[n], sum);
        }

        return sum;
    }

    // Null unless they are smooth: a change of the power or of the route may be felt here.
    private double[][]? Sampled(Evaluator evaluator)
    {
        double[][] samples = Array.ConvertAll(Polynomial.Nodes, node => evaluator.AtPoints(x, y, z, from + node * length, 0));
        return Sum(samples, Polynomial.WeightInLast).Zip(samples[0], samples[^1])
            .All(node => Math.Abs(node.First) <= Math.Max(Kelvins, Share * Math.Min(node.Second, node.Third))) ? samples : null;
    }

    private double DistanceFrom(Superposition model, double time)
    {
        var torch = model.Route.TorchAt(time);
        return Enumerable.Range(0, x.Length).Min(n =>
        {
            var (across, depth) = model.Body.Locate(y[n], z[n]);
            return new Point3(x[n] - torch.X, across - torch.Y, depth).Length;
        });
    }
}
