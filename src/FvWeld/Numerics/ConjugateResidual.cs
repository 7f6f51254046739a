namespace FvWeld.Numerics;

/// <summary>Maps one field to another.</summary>
internal delegate void LinearMap(Lines<float> input, Lines<float> output);

/// <summary>
/// The generalised conjugate residual method (Eisenstat, Elman and Schultz 1983), without restarts: Newton's method restarts it.
/// </summary>
internal sealed class ConjugateResidual(Arena arena, Workers workers, int rows)
{
    private const int MostSteps = 8, Ranges = 16;

    // Of the squared residual. If more is left after all the steps, the method has stalled.
    private const double StalledShare = 0.1;
    private readonly Lines<float>[] directions = new Lines<float>[MostSteps];
    private readonly Lines<float>[] images = new Lines<float>[MostSteps];
    private readonly double[] partialSums = new double[Ranges * (MostSteps + 2)];

    /// <summary>
    /// Solves A x = <paramref name="residual"/> until that has shrunk by <paramref name="reduction"/>, and overwrites it.
    /// Returns the steps taken.
    /// </summary>
    public int Solve(LinearMap matrix, LinearMap preconditioner, Lines<float> residual, Lines<float> x, double reduction)
    {
        // Image k is A direction k less its overlaps with the earlier images; the directions are combined only at the end.
        double[] overlap = new double[MostSteps * MostSteps], imageNorm = new double[MostSteps], amount = new double[MostSteps];
        double remaining = Dots(residual, [residual])[0], initial = remaining, goal = remaining * reduction * reduction;
        int steps = 0;
        for (; steps < MostSteps && remaining > goal; steps++)
        {
            if (directions[steps].Count == 0)
            {
                (directions[steps], images[steps]) = (arena.Lines<float>(rows), arena.Lines<float>(rows));
            }

            var image = images[steps];
            preconditioner(residual, directions[steps]);
            matrix(directions[steps], image);
            if (steps > 0)
            {
                double[] weights = Dots(image, images[..steps]);
                for (int k = 0; k < steps; k++)
                {
                    overlap[k * MostSteps + steps] = weights[k] / imageNorm[k];
                    weights[k] /= -imageNorm[k];
                }

                AddTo(image, images[..steps], weights, keep: 1);
            }

            double[] dots = Dots(image, [image, residual]);
            if (!(dots[0] > 0))
            {
                break;
            }

            (imageNorm[steps], amount[steps]) = (dots[0], dots[1] / dots[0]);
            AddTo(residual, [image], [-amount[steps]], keep: 1);
            remaining -= amount[steps] * dots[1];
        }

        for (int k = steps - 1; k >= 0; k--)
        {
            for (int later = k + 1; later < steps; later++)
            {
                amount[k] -= overlap[k * MostSteps + later] * amount[later];
            }
        }

        // On cells a thousand times wider than high, rounding x to single precision makes more residual than a smooth error does, so no
        // step seems to help. The preconditioner's own step does, and the caller's next one removes the rounding.
        bool stalled = steps == MostSteps && remaining > StalledShare * initial;
        AddTo(x, directions[..(stalled ? 1 : steps)], stalled ? [1] : amount, keep: 0);
        return steps;
    }

    private static double Dot(Line<float> a, Line<float> b)
    {
        // Two sums take turns, so that neither waits for its own last addition.
        Wide<float> even = 0, odd = 0;
        foreach (var i in a.Packs)
        {
            (even, odd) = (odd, even + a[i] * b[i]);
        }

        return WideMath.Sum(even + odd);
    }

    private static void ScaleAndAdd(Line<float> target, double keep, Line<float> source, double weight)
    {
        Wide<float> kept = keep, added = weight;
        foreach (var i in target.Packs)
        {
            target[i] = kept * target[i] + added * source[i];
        }
    }

    private double[] Dots(Lines<float> field, Lines<float>[] others)
    {
        workers.ForRanges(rows, Ranges, (range, first, end) =>
        {
            for (int k = 0; k < others.Length; k++)
            {
                partialSums[range * (MostSteps + 2) + k] =
                    Dot(field.Part(first, end - first).Joined, others[k].Part(first, end - first).Joined);
            }
        });
        var dots = new double[others.Length];
        for (int n = 0; n < Ranges * others.Length; n++)
        {
            dots[n % others.Length] += partialSums[n / others.Length * (MostSteps + 2) + n % others.Length];
        }

        return dots;
    }

    private void AddTo(Lines<float> target, Lines<float>[] sources, double[] weights, float keep) =>
        workers.ForRanges(rows, Ranges, (_, first, end) =>
        {
            if (sources.Length == 0)
            {
                target.Part(first, end - first).Clear();
            }

            for (int k = 0; k < sources.Length; k++)
            {
                var source = sources[k].Part(first, end - first).Joined;
                ScaleAndAdd(target.Part(first, end - first).Joined, k == 0 ? keep : 1, source, weights[k]);
            }
        });
}
