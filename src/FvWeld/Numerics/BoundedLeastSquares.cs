using MathNet.Numerics.LinearAlgebra;

namespace FvWeld.Numerics;

/// <summary>
/// Levenberg–Marquardt in the unit cube. MathNet's own minimiser does not serve here: it maps bounds through a sine, which sticks
/// at them, and it cannot step back from a point where the weld has no solution.
/// </summary>
/// <param name="residuals">At each of several points, solved side by side; null where there is no solution.</param>
/// <param name="steps">Each input's step for central differences.</param>
internal sealed class BoundedLeastSquares(Func<double[][], double[]?[]> residuals, double[] steps)
{
    /// <summary>Slopes hold over no more than about a third of the bounds.</summary>
    private const double LongestStep = 0.35;

    /// <summary>Each attempt halves the longest step, so the last is 1 % of the bounds.</summary>
    private const int MostAttempts = 6;

    // As shares of the normal matrix's mean diagonal. Steps start as Gauss–Newton's; after a failure the damping must be felt at once.
    private const double FirstDamping = 1e-6, LeastDampingAfterFailure = 1e-4, DampingFactor = 10;

    /// <summary>Changes no step that the data decide, and keeps one that they do not decide finite.</summary>
    private const double LeastDamping = 1e-9;

    /// <summary>Keeps the normal matrix regular where every slope is zero.</summary>
    private const double Trace = 1e-30;

    /// <summary>A position this near to a bound is on it.</summary>
    private const double Rounding = 1e-12;

    /// <summary>A fit that is going to settle takes well under this many.</summary>
    public int MaxIterations { get; init; } = 25;

    /// <summary>From the sum of squares, the least gain that is worth another step.</summary>
    public required Func<double, double> WorthwhileGain { get; init; }

    /// <summary>Told of each iteration's number.</summary>
    public Action<int>? OnIteration { get; init; }

    /// <summary>Descends from a point whose residuals are known.</summary>
    public LeastSquaresFit Minimise(double[] position, double[] misfit)
    {
        double damping = FirstDamping;
        for (int iteration = 0; ; iteration++)
        {
            OnIteration?.Invoke(iteration);
            var slopes = Slopes(position, misfit);
            double cost = SumOfSquares(misfit);
            double worthwhile = WorthwhileGain(cost);
            bool moved = false;
            for (int attempt = 0; attempt < MostAttempts && !moved; attempt++)
            {
                double[] next = Step(slopes, misfit, position, damping, LongestStep / (1 << attempt));
                var change = Vector<double>.Build.Dense(next) - Vector<double>.Build.Dense(position);
                double promised = cost - SumOfSquares([.. Vector<double>.Build.Dense(misfit) + slopes * change]);
                if (promised <= worthwhile || iteration == MaxIterations)
                {
                    return new(position, misfit, slopes, Settled: promised <= worthwhile);
                }

                if (residuals([next])[0] is { } trial && SumOfSquares(trial) < cost)
                {
                    (position, misfit, moved) = (next, trial, true);
                }

                damping = moved
                    ? Math.Max(damping / DampingFactor, LeastDamping)
                    : Math.Max(damping * DampingFactor, LeastDampingAfterFailure);
            }

            // No step gains what it promises: the descent has reached the solver's noise, or the edge of the welds that have a solution.
            if (!moved)
            {
                return new(position, misfit, slopes, Settled: true);
            }
        }
    }

    /// <summary>The end of one Gauss–Newton step, of any length.</summary>
    public static double[] FullStep(Matrix<double> slopes, double[] misfit, double[] position) =>
        Step(slopes, misfit, position, LeastDamping, longest: 1);

    public static double SumOfSquares(double[] misfit) => misfit.Sum(value => value * value);

    /// <summary>
    /// The damped Gauss–Newton step's end. An input that it would push past a bound is held there, and the rest solved again.
    /// </summary>
    private static double[] Step(Matrix<double> slopes, double[] misfit, double[] position, double damping, double longest)
    {
        var normal = slopes.TransposeThisAndMultiply(slopes);
        var gradient = slopes.TransposeThisAndMultiply(Vector<double>.Build.Dense(misfit));
        normal += Matrix<double>.Build.DenseIdentity(position.Length) * (damping * normal.Diagonal().Average() + Trace);
        var change = Vector<double>.Build.Dense(position.Length);
        var free = Enumerable.Range(0, position.Length).Where(n => gradient[n] > 0 ? position[n] > 0 : position[n] < 1).ToList();
        while (free.Count > 0)
        {
            var pull = gradient + normal * change;
            var direction = Matrix<double>.Build.Dense(free.Count, free.Count, (i, j) => normal[free[i], free[j]])
                .Solve(Vector<double>.Build.Dense(free.Count, i => -pull[free[i]]));
            double Room(int i) => direction[i] == 0 ? 1 : ((direction[i] > 0 ? 1 : 0) - position[free[i]] - change[free[i]]) / direction[i];
            int first = Enumerable.Range(0, free.Count).MinBy(Room);
            double share = Math.Min(Room(first), 1);
            for (int i = 0; i < free.Count; i++)
            {
                change[free[i]] += share * direction[i];
            }

            if (share == 1)
            {
                break;
            }

            free.RemoveAt(first);
        }

        change *= Math.Min(1, longest / change.InfinityNorm());
        return [.. position.Select((at, n) => (at + change[n]) switch { < Rounding => 0, > 1 - Rounding => 1, var inside => inside })];
    }

    // Central differences; one-sided beside a bound, or beside a point without a solution.
    private Matrix<double> Slopes(double[] position, double[] misfit)
    {
        double[][] points = [.. Enumerable.Range(0, 2 * position.Length).Select(side =>
            position.Select((at, n) => n != side / 2 ? at : Math.Clamp(at + (side % 2 == 0 ? -steps[n] : steps[n]), 0, 1)).ToArray())];
        var around = residuals(points);
        return Matrix<double>.Build.Dense(misfit.Length, position.Length, (row, n) =>
        {
            var (low, below) = around[2 * n] is { } left ? (points[2 * n][n], left[row]) : (position[n], misfit[row]);
            var (high, above) = around[2 * n + 1] is { } right ? (points[2 * n + 1][n], right[row]) : (position[n], misfit[row]);
            return high > low ? (above - below) / (high - low) : 0;
        });
    }
}

/// <summary>Where a descent ended, with the residuals and their slopes there.</summary>
internal sealed record LeastSquaresFit(double[] Position, double[] Misfit, Matrix<double> Slopes, bool Settled);
