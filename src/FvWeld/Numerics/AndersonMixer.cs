namespace FvWeld.Numerics;

/// <summary>Anderson's acceleration of x = g(x): the blend of recent steps whose residuals g(x) − x cancel best.</summary>
internal sealed class AndersonMixer(int depth)
{
    private readonly List<double[]> points = [];
    private readonly List<double[]> residuals = [];

    public int Depth => depth;

    /// <summary>The last blend's weights, oldest step first. They sum to 1.</summary>
    public double[] Weights { get; private set; } = [];

    public void Forget()
    {
        points.Clear();
        residuals.Clear();
    }

    /// <summary>The next x, given this one and its residual, of which the share <paramref name="damping"/> is applied.</summary>
    public double[] Next(double[] point, double[] residual, double damping)
    {
        if (points.Count == depth)
        {
            points.RemoveAt(0);
            residuals.RemoveAt(0);
        }

        points.Add((double[])point.Clone());
        residuals.Add(residual);
        Weights = BestBlend();
        var next = new double[point.Length];
        for (int k = 0; k < points.Count; k++)
        {
            double[] x = points[k], r = residuals[k];
            double weight = Weights[k];
            for (int n = 0; n < next.Length; n++)
            {
                next[n] += weight * (x[n] + damping * r[n]);
            }
        }

        return next;
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int n = 0; n < a.Length; n++)
        {
            sum += a[n] * b[n];
        }

        return sum;
    }

    // Minimises |Σ w r|² with Σ w = 1, so w ∝ G⁻¹ 1 for the residuals' Gram matrix G. A little more on its diagonal keeps w modest.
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

            gram[a, a] = gram[a, a] * (1 + Tune.F("reg", 1e-4f)) + 1e-60;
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
