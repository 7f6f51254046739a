using FvWeld.Measurement;

namespace FvWeld.Studies;

/// <summary>Where in its range a fitted conductivity lies.</summary>
internal enum FitBound
{
    None,

    /// <summary>At the still liquid's, which stirring cannot lower.</summary>
    Lower,

    Upper,
}

/// <summary>The uniform liquid conductivity with which conduction alone comes nearest to a bead's width and penetration.</summary>
/// <param name="Best">That weld; its conductivity is NaN if none has a bead.</param>
/// <param name="Bound">Whether the search ended on a bound.</param>
/// <param name="Width">The width's relative error.</param>
/// <param name="Depth">The penetration's.</param>
internal sealed record ConductivityFit(ConductingWeld Best, FitBound Bound, double Width, double Depth)
{
    /// <summary>The search ends at this many times the still liquid's conductivity, where a pool is nearly isothermal.</summary>
    public const double Range = 64;

    /// <summary>A larger error is more than two grids of one resolution explain, and would show in a macrograph.</summary>
    public const double NotableMiss = 0.05;

    /// <summary>A scan finds the best stretch first, since the misfit may have two hollows, or no value at all at one end.</summary>
    private const int ScanSteps = 4;

    /// <summary>These leave the conductivity within 7 %, which moves a bead by about the grid's noise.</summary>
    private const int Halvings = 4;

    /// <summary>Whether the best conductivity still gives another bead.</summary>
    public bool Misses => !(Math.Abs(Width) <= NotableMiss && Math.Abs(Depth) <= NotableMiss);

    /// <summary>Seeks the least sum of the two squared errors over log k, from the <paramref name="still"/> weld up.</summary>
    public static ConductivityFit Of(BeadSummary wanted, ConductingWeld still, Func<double, ConductingWeld> solve)
    {
        static double Error(double? found, double target) => found == target ? 0 : (found ?? double.NaN) / target - 1;
        ConductivityFit At(double position)
        {
            var weld = position == 0 ? still : solve(still.Conductivity * Math.Pow(Range, position));
            var bead = weld.Solution?.Summary.Bead;
            var bound = position switch { 0 => FitBound.Lower, 1 => FitBound.Upper, _ => FitBound.None };
            return new(weld, bound, Error(bead?.Width, wanted.Width), Error(bead?.Penetration, wanted.Penetration));
        }

        // Only the best weld so far is kept, since each holds a field.
        var best = new ConductivityFit(new(double.NaN, null), FitBound.None, double.NaN, double.NaN);
        double bestPosition = double.NaN;
        bool Improves(double position)
        {
            if (position is not (>= 0 and <= 1) || At(position) is not { } trial || Cost(trial) >= Cost(best))
            {
                return false;
            }

            (best, bestPosition) = (trial, position);
            return true;
        }

        for (int n = 0; n <= ScanSteps; n++)
        {
            Improves((double)n / ScanSteps);
        }

        for (int n = 1; n <= Halvings; n++)
        {
            double step = Math.ScaleB(1.0 / ScanSteps, -n);
            if (!Improves(bestPosition - step))
            {
                Improves(bestPosition + step);
            }
        }

        return best;
    }

    // Where the flow leaves a root unfused, the depth has no relative error, and the width alone is fitted.
    private static double Cost(ConductivityFit fit) => double.IsNaN(fit.Width + fit.Depth)
        ? double.PositiveInfinity
        : fit.Width * fit.Width + (double.IsFinite(fit.Depth) ? fit.Depth * fit.Depth : 0);
}
