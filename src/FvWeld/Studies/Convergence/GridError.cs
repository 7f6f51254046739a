namespace FvWeld.Studies;

/// <summary>How a result moves over three grids.</summary>
internal enum GridTrend
{
    /// <summary>Each step is in the same direction, and smaller than the one before.</summary>
    Monotonic,

    /// <summary>The second step turns back.</summary>
    Oscillating,

    /// <summary>The second step is no smaller than the first.</summary>
    Diverging,

    /// <summary>The grids agree to the solver's tolerance.</summary>
    Unchanged,

    /// <summary>A grid gave no value.</summary>
    NotReached,

    /// <summary>The result is known to follow the grid, so three values that seem to settle prove nothing.</summary>
    GridDependent,
}

/// <summary>The discretisation error of one result, from three grids whose cells shrink by one ratio.</summary>
/// <param name="Trend">How the result moves.</param>
/// <param name="Order">The observed order; NaN unless the trend is monotonic.</param>
/// <param name="Richardson">The value at zero cell size; NaN unless the order is at least ½, below which it runs away.</param>
/// <param name="Band">The grid convergence index of the finest grid's value, in that value's unit.</param>
internal sealed record GridError(GridTrend Trend, double Order, double Richardson, double Band)
{
    /// <summary>The scheme's formal order.</summary>
    private const double FormalOrder = 2;

    // Roache's safety factors: the small one if the observed order is within a share of the formal one, and otherwise the large.
    private const double SmallSafety = 1.25, LargeSafety = 3, NearFormal = 0.1;

    /// <summary>Below this order, Richardson's value runs away.</summary>
    private const double LeastOrderToExtrapolate = 0.5;

    /// <summary>Values within this share of each other differ by the solver's tolerance.</summary>
    private const double SolverTolerance = 1e-6;

    /// <summary>For a result that is known not to converge: no order, and no band.</summary>
    public static GridError Unbounded { get; } = new(GridTrend.GridDependent, double.NaN, double.NaN, double.NaN);

    /// <summary>
    /// Roache's grid convergence index, F · step/(rᵖ − 1). The small safety factor, 1.25, needs the observed order near the formal
    /// one; otherwise it is 3. An order above the formal one means that the last step was small by luck, so the step is then taken
    /// from the one before. Below order 1, or with no order, the band is 3 times the spread, which the index equals at order 1 and r = √2.
    /// </summary>
    public static GridError Of(double coarse, double medium, double fine, double ratio)
    {
        double first = medium - coarse, second = fine - medium;
        double spread = Math.Max(Math.Max(Math.Abs(first), Math.Abs(second)), Math.Abs(fine - coarse));
        if (!double.IsFinite(spread))
        {
            return new(GridTrend.NotReached, double.NaN, double.NaN, double.NaN);
        }

        var trend = spread <= SolverTolerance * Math.Abs(fine) ? GridTrend.Unchanged
            : first * second <= 0 ? GridTrend.Oscillating
            : Math.Abs(second) >= Math.Abs(first) ? GridTrend.Diverging : GridTrend.Monotonic;
        if (trend != GridTrend.Monotonic)
        {
            return new(trend, double.NaN, double.NaN, LargeSafety * spread);
        }

        double order = Math.Log(first / second) / Math.Log(ratio);
        double trusted = Math.Pow(ratio, Math.Min(order, FormalOrder));
        double safety = Math.Abs(order - FormalOrder) <= NearFormal * FormalOrder ? SmallSafety : LargeSafety;
        double richardson = order >= LeastOrderToExtrapolate ? fine + second / (first / second - 1) : double.NaN;
        double band = order >= 1 ? safety * Math.Abs(first) / trusted / (trusted - 1) : LargeSafety * spread;
        return new(trend, order, richardson, band);
    }
}
