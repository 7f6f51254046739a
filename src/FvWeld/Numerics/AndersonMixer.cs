using System.Numerics;

namespace FvWeld.Numerics;

/// <summary>
/// Anderson's acceleration of x = g(x): the blend of recent steps whose residuals g(x) − x cancel best. Left alone it is drawn to any
/// place where the residual is small, even one with no fixed point or an unstable one. So a blend that runs against the residual, or
/// follows a rise in it, gives way to a plain step, which grows while the residual keeps its direction. That fails
/// where plain steps spiral outwards, so whenever the residual stalls, the guard is switched off or on again.
/// </summary>
internal sealed class AndersonMixer(int depth)
{
    // The residual has stalled when its square has not fallen to this share in this many steps.
    private const double Progress = 0.5;
    private const int Patience = 14;

    // The share of the residual that a plain step takes: at first, after a stall, and its bounds.
    private const double FirstDamping = 0.85, StalledDamping = 0.3, LeastDamping = 0.1, MostDamping = 1.2;

    // A smaller rise in the squared residual is usual on the way to a fixed point.
    private const double Rise = 1.3;

    // Cosines between two residuals in a row. Above the first the steps crawl; above the second longer ones are safe.
    private const double Crawling = 0.9, Aligned = 0.5;
    private const double Lengthening = 1.3, Shortening = 0.5;

    // Added to the Gram matrix's diagonal, as a share of it, to keep the blend's weights modest.
    private const double Regularisation = 1e-4;
    private readonly List<double[]> points = [];
    private readonly List<double[]> residuals = [];
    private double damping = FirstDamping, smallest = double.PositiveInfinity;
    private int stalled;
    private bool guarded = true;

    /// <summary>The next x, given this one and its residual.</summary>
    public double[] Next(double[] point, double[] residual)
    {
        double size = Dot(residual, residual);
        (smallest, stalled) = size < Progress * smallest ? (size, 0) : (smallest, stalled + 1);
        if (stalled > Patience)
        {
            (guarded, damping, smallest, stalled) = (!guarded, StalledDamping, size, 0);
        }

        Keep(depth - 1);
        if (guarded && residuals.Count > 0)
        {
            double before = Dot(residuals[^1], residuals[^1]), cosine = Dot(residual, residuals[^1]) / Math.Sqrt(size * before + 1e-300);
            bool rose = size > Rise * before;
            if (rose || cosine > Crawling)
            {
                double factor = cosine > Aligned ? Lengthening : cosine < 0 ? Shortening : 1;
                damping = Math.Clamp(damping * factor, LeastDamping, MostDamping);
            }

            Keep(rose ? 0 : depth);
        }

        points.Add((double[])point.Clone());
        residuals.Add(residual);
        double[] next = Blend();
        if (guarded && Dot(next, residual) < Dot(point, residual))
        {
            Keep(1);
            next = Blend();
        }

        return next;
    }

    private void Keep(int latest)
    {
        int dropped = Math.Max(points.Count - latest, 0);
        points.RemoveRange(0, dropped);
        residuals.RemoveRange(0, dropped);
    }

    private double[] Blend()
    {
        double[] weights = BestBlend();
        var next = new double[points[0].Length];
        for (int k = 0; k < points.Count; k++)
        {
            double[] x = points[k], r = residuals[k];
            double weight = weights[k];
            for (int n = 0; n < next.Length; n++)
            {
                next[n] += weight * (x[n] + damping * r[n]);
            }
        }

        return next;
    }

    private static double Dot(double[] a, double[] b)
    {
        var sums = Vector<double>.Zero;
        int n = 0;
        for (; n + Vector<double>.Count <= a.Length; n += Vector<double>.Count)
        {
            sums += new Vector<double>(a, n) * new Vector<double>(b, n);
        }

        double sum = Vector.Sum(sums);
        for (; n < a.Length; n++)
        {
            sum += a[n] * b[n];
        }

        return sum;
    }

    // Minimises |Σ w r|² with Σ w = 1, so w ∝ G⁻¹ 1 for the residuals' Gram matrix G.
    private double[] BestBlend()
    {
        int count = residuals.Count;
        var gram = new double[count, count];
        var weights = new double[count];
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                gram[a, b] = gram[b, a] = Dot(residuals[a], residuals[b]);
            }

            gram[a, a] = gram[a, a] * (1 + Regularisation) + 1e-60;
            weights[a] = 1;
        }

        for (int pivot = 0; pivot < count; pivot++)
        {
            for (int row = 0; row < count; row++)
            {
                double factor = row == pivot ? 0 : gram[row, pivot] / gram[pivot, pivot];
                weights[row] -= factor * weights[pivot];
                for (int column = pivot; column < count; column++)
                {
                    gram[row, column] -= factor * gram[pivot, column];
                }
            }
        }

        double total = 0;
        for (int k = 0; k < count; k++)
        {
            total += weights[k] /= gram[k, k];
        }

        for (int k = 0; k < count; k++)
        {
            weights[k] /= total;
        }

        return weights;
    }
}
