using FvWeld.IO.Validation;
using MathNet.Numerics.LinearAlgebra;

namespace FvWeld.Fit;

/// <summary>
/// Gauss–Newton on the summed magnitudes of the errors, by reweighted least squares. Magnitudes rather than squares, since some rows
/// are plainly off. It works on a coarse grid, whose beads are within a few percent of the default's.
/// </summary>
internal static class Descent
{
    private const double Refinement = 0.6;
    private const int Iterations = 4;

    // Errors under this, about the scatter of repeated welds, count by their squares.
    private const double Scatter = 0.04;

    // The pull towards the first guesses, and the longest move, in steps.
    private const double Pull = 0.002, LongestMove = 1.5;

    /// <summary>The constants that suit some welds best, in steps from the first guesses.</summary>
    public static Vector<double> Fit(List<RealWeld> welds)
    {
        var position = Vector<double>.Build.Dense(Unknown.All.Count);
        List<Miss> Solve(Vector<double> at) => Miss.Of(welds, Unknown.Constants(at), Refinement);
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            var misses = Solve(position);
            var errors = Errors(misses);

            // Alternate sides cancel what bias one-sided differences have.
            double side = iteration % 2 == 0 ? 1 : -1;
            var slopes = Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, position.Count).Select(n =>
                (Errors(Solve(position.MapIndexed((m, at) => m == n ? at + side : at))) - errors) / side));

            // A jump this large is a weld that lost its solution, not a slope.
            slopes.MapInplace(slope => Math.Abs(slope) > 1 ? 0 : slope);
            var move = Move(slopes, errors, Vector<double>.Build.Dense(Miss.Weights(misses)), position);

            // The last move is halved, which averages the two sides' answers.
            position += move * Math.Min(iteration == Iterations - 1 ? 0.5 : 1, LongestMove / move.InfinityNorm());
        }

        return position;
    }

    private static Vector<double> Errors(List<Miss> misses) => Vector<double>.Build.DenseOfEnumerable(misses.Select(miss => miss.Error));

    private static Vector<double> Move(Matrix<double> slopes, Vector<double> errors, Vector<double> weights, Vector<double> position)
    {
        var move = Vector<double>.Build.Dense(position.Count);
        for (int pass = 0; pass < 30; pass++)
        {
            var expected = errors + slopes * move;
            var weighted = slopes.MapIndexed((row, _, slope) => slope * weights[row] / double.Hypot(expected[row], Scatter));
            var normal = weighted.TransposeThisAndMultiply(slopes) + Pull * Matrix<double>.Build.DenseIdentity(move.Count);
            move = normal.Solve(-weighted.TransposeThisAndMultiply(errors) - Pull * position);
        }

        return move;
    }
}
