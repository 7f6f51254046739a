using FvWeld.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace FvWeld.Studies;

/// <summary>
/// The errors of a fit's positions, from the linearised model: δx = P δr, with P the pseudo-inverse of the slopes. Single values share
/// one variance, taken from their scatter; the samples of a record or an outline each bring their own squared residual, since
/// their noise is seldom even.
/// </summary>
internal sealed class FitUncertainty
{
    /// <summary>
    /// Whether an input is determined is judged as if no measurement were better than this share, so that a lucky fit proves nothing.
    /// </summary>
    private const double BestAccuracy = 0.01;

    // The upper end of a 95 % interval, and the normal distribution's quantile there, which Student's equals at many degrees of freedom.
    private const double Upper95 = 0.975, Normal95 = 1.96, ManyDegrees = 1000;

    /// <summary>A scatter needs one degree of freedom, which the leverages give only within rounding.</summary>
    private const double OneDegree = 0.999;

    /// <summary>Of 1 − leverage, so that a sample that the fit passes through does not get an endless error.</summary>
    private const double LeastUnexplained = 0.1;

    /// <summary>Positions run from 0 to 1.</summary>
    private const double HalfTheBounds = 0.5;

    private readonly Matrix<double> fromValues, fromRecords, fromBounds, atBestAccuracy;
    private readonly double valueFreedom, recordFreedom;

    public FitUncertainty(LeastSquaresFit fit, IReadOnlyList<MeasuredSeries> series, double[] steps, double noise)
    {
        MeasuredSeries[] rows = [.. series.SelectMany(one => Enumerable.Repeat(one, one.Measured.Length))];
        double[] sizes = Array.ConvertAll(rows, row => row.Size * row.Weight);
        double jitter = Math.Sqrt(series.Sum(one => one.Jitter(noise)) / 2);
        (var inverse, fromBounds) = Invert(fit.Slopes, steps, jitter);
        Matrix<double> Spread(Func<int, double> variance) =>
            inverse.MapIndexed((_, row, gain) => gain * variance(row)).TransposeAndMultiply(inverse);

        int[] values = [.. Enumerable.Range(0, rows.Length).Where(row => rows[row].Value is not null)];
        int[] samples = [.. Enumerable.Range(0, rows.Length).Except(values)];
        double Leverage(int row) => fit.Slopes.Row(row) * inverse.Column(row);
        double independent = samples.Sum(row => rows[row].Independence);
        valueFreedom = values.Length - values.Sum(Leverage);
        recordFreedom = Math.Max(independent - samples.Sum(Leverage), 1);
        UsesStatedUncertainty = values.Length > 0 && valueFreedom < OneDegree;
        double squares = values.Sum(row => Math.Pow(fit.Misfit[row], 2));
        Scatter = UsesStatedUncertainty || values.Length == 0 ? 1 : Math.Sqrt(squares / valueFreedom);

        fromValues = Spread(row => rows[row].Value is not null ? Scatter * Scatter : 0);

        // The fit leans towards a sample on a steep flank and hides its error, which the leverage restores.
        double Squared(int row) => Math.Pow(fit.Misfit[row] / Math.Max(1 - Leverage(row), LeastUnexplained), 2) / rows[row].Independence;
        fromRecords = Spread(row => rows[row].Value is not null ? 0 : Squared(row) * independent / recordFreedom);
        atBestAccuracy = Spread(row => Math.Pow(BestAccuracy * sizes[row], 2) / rows[row].Independence);
    }

    /// <summary>Whether the single values are too few to show their own scatter.</summary>
    public bool UsesStatedUncertainty { get; }

    /// <summary>The single values' scatter over their stated uncertainty.</summary>
    public double Scatter { get; }

    /// <summary>Half the 95 % interval, by Student's t with Satterthwaite's degrees of freedom.</summary>
    public double HalfWidth(int n)
    {
        double doubt = (UsesStatedUncertainty || fromValues[n, n] == 0 ? 0 : Math.Pow(fromValues[n, n], 2) / valueFreedom)
            + Math.Pow(fromRecords[n, n], 2) / recordFreedom;
        double variance = Covariance(n, n), freedom = variance * variance / doubt;
        return (freedom < ManyDegrees ? StudentT.InvCDF(0, 1, freedom, Upper95) : Normal95) * Math.Sqrt(variance);
    }

    /// <summary>Whether the interval is narrower than the bounds.</summary>
    public bool IsDetermined(int n) =>
        Math.Max(HalfWidth(n), Normal95 * Math.Sqrt(atBestAccuracy[n, n] + fromBounds[n, n])) < HalfTheBounds;

    public double Correlation(int i, int j) =>
        i == j ? 1 : Covariance(i, i) * Covariance(j, j) is > 0 and double both ? Covariance(i, j) / Math.Sqrt(both) : 0;

    private double Covariance(int i, int j) => fromValues[i, j] + fromRecords[i, j] + fromBounds[i, j];

    // A direction in which a difference step moves the residuals less than the solver's noise does is not seen by the data.
    // Only the bounds limit it, so it gets their width for its spread.
    private static (Matrix<double> Inverse, Matrix<double> Unseen) Invert(Matrix<double> slopes, double[] steps, double noise)
    {
        var scale = Matrix<double>.Build.DenseOfDiagonalArray(steps);
        var scaled = slopes * scale;
        var inverse = Matrix<double>.Build.Dense(steps.Length, slopes.RowCount);
        var unseen = Matrix<double>.Build.Dense(steps.Length, steps.Length);
        foreach (var axis in scaled.TransposeThisAndMultiply(scaled).Evd(Symmetricity.Symmetric).EigenVectors.EnumerateColumns())
        {
            var (direction, response) = (scale * axis, scaled * axis);
            if (response.L2Norm() > noise)
            {
                inverse += direction.OuterProduct(response) / (response * response);
            }
            else
            {
                unseen += direction.OuterProduct(direction) / Math.Pow(direction.InfinityNorm(), 2);
            }
        }

        return (inverse, unseen);
    }
}
