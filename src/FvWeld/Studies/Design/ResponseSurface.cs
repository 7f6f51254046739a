using MathNet.Numerics.LinearAlgebra;

namespace FvWeld.Studies;

/// <summary>A quadratic through a few solved welds, which stands in for the solver while a search looks around.</summary>
internal sealed class ResponseSurface
{
    // A little ridge on the curvature leaves a plane where the samples are too few for more. That on the slopes only keeps them finite.
    private const double SlopeRidge = 1e-8, CurvatureRidge = 1e-4;

    private readonly Matrix<double> coefficients;
    private readonly bool[] logarithmic;

    public ResponseSurface(IReadOnlyList<(double[] Position, double[] Results)> samples)
    {
        int dimensions = samples[0].Position.Length;
        logarithmic = [.. samples[0].Results.Select((_, n) => samples.All(sample => sample.Results[n] > 0))];
        var terms = Matrix<double>.Build.DenseOfRowArrays(samples.Select(sample => Terms(sample.Position)));
        var values = Matrix<double>.Build.DenseOfRowArrays(samples.Select(sample => Levels(sample.Results)));
        double RidgeOf(int term) => term == 0 ? 0 : term <= dimensions ? SlopeRidge : CurvatureRidge;
        var ridge = Matrix<double>.Build.DenseDiagonal(terms.ColumnCount, terms.ColumnCount, RidgeOf);
        coefficients = (terms.TransposeThisAndMultiply(terms) + ridge).Solve(terms.TransposeThisAndMultiply(values));
    }

    public static int TermCount(int dimensions) => (dimensions + 1) * (dimensions + 2) / 2;

    public double[] At(double[] position) =>
        [.. coefficients.LeftMultiply(Vector<double>.Build.Dense(Terms(position)))
            .Select((level, n) => logarithmic[n] ? Math.Exp(level) : level)];

    /// <summary>The surface, shifted to pass through a solved weld.</summary>
    public Func<double[], double[]> Through(double[] anchor, double[] results)
    {
        double[] there = At(anchor);
        return position =>
            [.. At(position)
                .Select((value, n) => logarithmic[n] && results[n] > 0 ? value * results[n] / there[n] : value + results[n] - there[n])];
    }

    private double[] Levels(double[] results) => [.. results.Select((value, n) => logarithmic[n] ? Math.Log(value) : value)];

    private static double[] Terms(double[] position)
    {
        double[] x = Array.ConvertAll(position, at => 2 * at - 1);
        return [1, .. x, .. x.SelectMany((first, n) => x.Skip(n).Select(second => first * second))];
    }
}
