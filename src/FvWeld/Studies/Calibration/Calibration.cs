using FvWeld.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FvWeld.Studies;

/// <summary>Fits inputs, within bounds, to the bead dimensions, traced outlines and thermocouple records of one or many welds.</summary>
public static class Calibration
{
    /// <summary>A gain of a hundredth of one residual's variance is a move of a tenth of a standard error.</summary>
    private const double WorthwhileShare = 0.01;

    /// <summary>At this correlation, either input's error is five times what it would be if the other were known.</summary>
    private const double TradingCorrelation = 0.98;

    // Chance seldom makes the error twice the usual uncertainty, or the scatter three times the stated one.
    private const double PoorError = 2 * MeasuredSeries.UsualUncertainty, PoorScatter = 3;

    // The progress at which each stage starts, and the iterations in which a descent shows half of its own.
    private const double FitStarts = 0.05, RefitStarts = 0.6, LeavingOutStarts = 0.9, UsualIterations = 3;

    /// <summary>Finds the least weighted squares nearest to the inputs' first guesses.</summary>
    /// <param name="inputs">What to fit; all welds share them.</param>
    /// <param name="welds">What was measured.</param>
    /// <param name="solver">Either solver.</param>
    /// <param name="options">Threads and progress.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InvalidCaseException">The inputs, the measurements or a case are wrong.</exception>
    /// <exception cref="NoSolutionException">No point tried within the bounds solves every weld.</exception>
    public static CalibrationResult Fit(
        IReadOnlyList<FreeInput> inputs,
        IReadOnlyList<MeasuredWeld> welds,
        WeldSolver solver,
        SolveOptions? options = null,
        CancellationToken cancellation = default)
    {
        FreeInput.Check(inputs);
        var runner = new StudyRunner(solver, options, cancellation);
        runner.Report("First guess", 0);
        var model = new CalibrationModel(inputs, welds, runner);
        var fit = Descend(model, model.Start, runner, FitStarts);
        if (model.Series.Exists(series => series.Log is not null))
        {
            double[][] first = model.Predict([fit.Position])[0]!;
            foreach (var (n, series) in model.Series.Index().Where(one => one.Item.Log is not null))
            {
                series.AllowForCorrelation(first[n]);
            }

            fit = Descend(model, fit.Position, runner, RefitStarts);
        }

        runner.Report("Leaving out one at a time", LeavingOutStarts);
        var leftOut = LeaveOneOut(model, fit, runner, byWeld: model.Series.DistinctBy(series => series.Weld).Count() > 1);
        return Result(model, welds, fit, leftOut, runner);
    }

    private static LeastSquaresFit Descend(CalibrationModel model, double[] start, StudyRunner runner, double fraction)
    {
        double count = model.Series.Sum(series => series.Measured.Length * series.Independence);
        double noise = model.Series.Sum(series => series.Jitter(runner.Noise));
        var search = new BoundedLeastSquares(points => Array.ConvertAll(model.Predict(points), model.Residuals), model.Steps)
        {
            WorthwhileGain = cost => (WorthwhileShare * cost + noise) / count,
            OnIteration = iteration =>
                runner.Report("Fitting", fraction + (LeavingOutStarts - fraction) * iteration / (iteration + UsualIterations)),
        };
        double[] misfit = model.Residuals(model.Predict([start])[0]) ?? throw new NoSolutionException(
            FailureReason.NotConverged, "The model has no finite temperature for a record; move its probe off the source.");
        return search.Minimise(start, misfit);
    }

    // Each refit is one Gauss–Newton step from the full fit, which costs no solve. Each prediction is a real solve.
    private static double[]?[] LeaveOneOut(CalibrationModel model, LeastSquaresFit fit, StudyRunner runner, bool byWeld)
    {
        MeasuredSeries[] rows = [.. model.Series.SelectMany(series => Enumerable.Repeat(series, series.Measured.Length))];
        var groups = model.Series.GroupBy(series => byWeld ? series.Weld : model.Series.IndexOf(series)).ToList();
        var predictions = runner.Map(groups.Count, n =>
        {
            int weld = groups[n].First().Weld;
            int[] kept = [.. Enumerable.Range(0, rows.Length).Where(row => !groups[n].Contains(rows[row]))];
            if (kept.Length < fit.Position.Length)
            {
                return [.. groups[n].Select(_ => (double[]?)null)];
            }

            var slopes = Matrix<double>.Build.DenseOfRowVectors(kept.Select(fit.Slopes.Row));
            double[] position = BoundedLeastSquares.FullStep(slopes, Array.ConvertAll(kept, row => fit.Misfit[row]), fit.Position);
            var own = model.Series.FindAll(series => series.Weld == weld);
            double[][]? predicted = model.Predict(weld, position);
            return groups[n].Select(series => predicted?[own.IndexOf(series)]).ToArray();
        });
        return [.. predictions.SelectMany(group => group)];
    }

    private static CalibrationResult Result(
        CalibrationModel model, IReadOnlyList<MeasuredWeld> welds, LeastSquaresFit fit, double[]?[] leftOut, StudyRunner runner)
    {
        var doubt = new FitUncertainty(fit, model.Series, model.NoisySteps, runner.Noise);
        double[][] fitted = model.Predict([fit.Position])[0]!;
        FittedInput[] inputs = [.. model.Inputs.Select((input, n) => Fitted(input, fit.Position[n], doubt, n))];
        double ErrorOf(double[]?[] predicted, int n) => predicted[n] is { } samples ? model.Series[n].Error(samples) : double.NaN;
        double DistanceOf(double[]?[] predicted, int n) =>
            predicted[n] is { } offsets ? model.Series[n].Outline!.MeanSize(offsets) : double.NaN;
        double Overall(double[]?[] predicted) =>
            Math.Sqrt(model.Series.Select((series, n) => Math.Pow(ErrorOf(predicted, n) / series.Size, 2)).Average());
        var all = model.Series.Select((series, n) => (Series: series, N: n, Weld: welds[series.Weld].Name)).ToList();
        var result = new CalibrationResult
        {
            Inputs = inputs,
            Correlations = [.. inputs.Select((_, i) => inputs.Select((_, j) => doubt.Correlation(i, j)).ToArray())],
            Values = [.. all.Where(one => one.Series.Value is not null).Select(one =>
                new FittedValue(one.Weld, one.Series.Name, one.Series.Measured[0], fitted[one.N][0], leftOut[one.N]?[0] ?? double.NaN))],
            Cycles = [.. all.Where(one => one.Series.Log is not null).Select(one => new FittedCycle(
                one.Weld, one.Series.Name, one.Series.Times, one.Series.Measured, fitted[one.N],
                ErrorOf(fitted, one.N), ErrorOf(leftOut, one.N)))],
            Outlines = [.. all.Where(one => one.Series.Outline is not null).Select(one =>
                new FittedOutline(one.Weld, DistanceOf(fitted, one.N), DistanceOf(leftOut, one.N))
                {
                    Section = model.SectionOf(one.Series.Weld, fit.Position),
                })],
            Error = Overall(fitted),
            LeaveOneOutError = Overall(leftOut),
            Solves = runner.Solves,
            Warnings = [],
        };
        return result with { Warnings = [.. model.Warnings, .. model.SolverWarnings(fit.Position), .. Cautions(result, fit, doubt)] };
    }

    private static FittedInput Fitted(FreeInput input, double position, FitUncertainty doubt, int n)
    {
        bool isDetermined = doubt.IsDetermined(n);
        double reach = isDetermined ? doubt.HalfWidth(n) : 1;
        double lower = input.At(Math.Max(position - reach, 0));
        double upper = input.At(Math.Min(position + reach, 1));
        return new(input.Name, input.At(position), lower, upper, isDetermined, IsAtBound: position is 0 or 1);
    }

    private static IEnumerable<string> Cautions(CalibrationResult result, LeastSquaresFit fit, FitUncertainty doubt)
    {
        foreach (var (n, input) in result.Inputs.Index())
        {
            if (!input.IsDetermined)
            {
                yield return $"The measurements cannot determine {input.Name} within its bounds. "
                    + "Fix it at a known value, or measure something that depends on it.";
            }
            else if (input.IsAtBound)
            {
                yield return $"{input.Name} ended on a bound, so the intervals are only a guide. "
                    + "Widen its bounds, or look for a fault in the case.";
            }

            foreach (int other in Enumerable.Range(0, n).Where(other => Math.Abs(result.Correlations[n][other]) > TradingCorrelation))
            {
                yield return $"{result.Inputs[other].Name} and {input.Name} trade against each other "
                    + Invariant($"(correlation {result.Correlations[n][other]:F3}): use them only as a pair.");
            }
        }

        if (!fit.Settled)
        {
            yield return "The fit was still improving at its last iteration. Run it again from the fitted case.";
        }

        if (doubt.UsesStatedUncertainty)
        {
            yield return "The measured values are too few to show their own scatter, "
                + "so the intervals take their stated uncertainty (5 % unless given).";
        }

        if (result.Error > PoorError || doubt.Scatter > PoorScatter)
        {
            yield return Invariant($"The best fit still misses the measurements by {100 * result.Error:F1} %, ")
                + "far more than their uncertainty. Look for a fault in the case, or for physics that the model lacks.";
        }

        // A lone outline is one measurement, so nobody looks for a fit without it.
        if (double.IsNaN(result.LeaveOneOutError) && result is not { Outlines.Count: 1, Values.Count: 0, Cycles.Count: 0 })
        {
            yield return "There is no leave-one-out error: too few measurements would be left, or a refit has no solution.";
        }
    }
}
