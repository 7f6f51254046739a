using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>One result on the three grids, in its key's unit; <paramref name="Fine"/> also names it.</summary>
internal sealed record GridResult(double Coarse, double Medium, SummaryValue Fine, GridError Error)
{
    /// <summary>
    /// The share of a value that three grids cannot show: what refining leaves as it is (the domain's size, the tolerances of the
    /// solver and of the measurement), and the scatter from where an isotherm happens to fall between nodes.
    /// </summary>
    public const double Unseen = 1e-3;

    /// <summary>The grid convergence index as a share of the finest value.</summary>
    public double Gci => Error.Band == 0 ? 0 : Error.Band / Math.Abs(Fine.Value);

    /// <summary>On the finest value.</summary>
    public double ErrorBar => Error.Band + Unseen * Math.Abs(Fine.Value);

    /// <summary>The error bar on the case's own grid, the middle one.</summary>
    public double MediumErrorBar => Math.Abs(Fine.Value - Medium) + ErrorBar;
}

/// <summary>A case solved on its own grid, a coarser one and a finer one.</summary>
/// <param name="Solution">On the case's own grid.</param>
/// <param name="Cells">Of the three grids, coarsest first.</param>
/// <param name="Results">Each measured result, in the summary's order.</param>
internal sealed record GridStudy(WeldSolution Solution, int[] Cells, List<GridResult> Results)
{
    // The progress at which the grids start, by their usual costs.
    private const double CoarseStarts = 0.25, FineStarts = 0.35;

    /// <summary>It may sit in a spike at the pool's edge, which is as narrow as the cells are.</summary>
    private const string PeakSpeed = "flow.peak_speed_m_s";

    /// <summary>Of cell sizes: that between the named resolutions, so that a default case is solved on coarse, medium and fine.</summary>
    public static double Ratio { get; } = Math.Sqrt(2);

    /// <summary>The results without those of each pass, which only the data files hold.</summary>
    public List<GridResult> OwnResults => Results.FindAll(result => result.Fine.Pass is null);

    /// <exception cref="NoSolutionException">One of the grids has no solution; the message says which.</exception>
    public static GridStudy Run(WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        WeldSolution On(string name, double factor, double from, double to)
        {
            try
            {
                var refined = weld with { Grid = weld.Grid with { Refinement = weld.Grid.Refinement * factor } };
                return FiniteVolumeSolver.Solve(refined, StageProgress.Within(options, $"{name} grid", from, to), cancellation);
            }
            catch (NoSolutionException error) when (factor != 1)
            {
                throw new NoSolutionException(
                    error.Reason, $"The case solves on its own grid, but not on the {name.ToLowerInvariant()} one. {error.Message}");
            }
        }

        var solution = On("Medium", factor: 1, from: 0, to: CoarseStarts);
        var coarse = On("Coarse", factor: 1 / Ratio, from: CoarseStarts, to: FineStarts).Summary;
        var fine = On("Fine", factor: Ratio, from: FineStarts, to: 1).Summary;
        Dictionary<string, double> onCoarse = ByKey(coarse), onMedium = ByKey(solution.Summary);
        var results = new List<GridResult>();
        foreach (var value in fine.Values().Where(value => value.IsResult))
        {
            double first = onCoarse.GetValueOrDefault(value.Key, double.NaN), second = onMedium.GetValueOrDefault(value.Key, double.NaN);
            var error = value.Key.EndsWith(PeakSpeed, StringComparison.Ordinal)
                ? GridError.Unbounded
                : GridError.Of(first, second, value.Value, Ratio);
            results.Add(new(first, second, value, error));
        }

        return new(solution, [coarse.Numerics.Cells!.Value, solution.Summary.Numerics.Cells!.Value, fine.Numerics.Cells!.Value], results);
    }

    /// <summary>Says how many results do not converge monotonically, and which can have no error bar; empty if there are none.</summary>
    public List<string> Warnings()
    {
        int count = OwnResults.Count(result => result.Error.Trend is GridTrend.Oscillating or GridTrend.Diverging);
        string warning = Invariant($"Convergence is not monotonic for {count} of the {OwnResults.Count} results. ")
            + "They have no order and no Richardson value, and their index is three times the spread over the grids. "
            + "If an error bar is too wide, repeat with a higher grid.refinement.";
        List<string> warnings = count == 0 ? [] : [warning];
        if (Results.Exists(result => result.Error.Trend == GridTrend.GridDependent))
        {
            warnings.Add("The flow's peak speed has no error bar: it can lie in a spike at the pool's edge, which does not converge "
                + "with the grid. Quote the mean speed.");
        }

        return warnings;
    }

    private static Dictionary<string, double> ByKey(WeldSummary summary) =>
        summary.Values().ToDictionary(value => value.Key, value => value.Value);
}
