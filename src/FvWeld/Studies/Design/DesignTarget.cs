using FvWeld.Measurement;

namespace FvWeld.Studies;

/// <summary>A wanted result: one value if the limits are equal, else anything between them. A limit may be infinite.</summary>
/// <param name="Name">For results and messages.</param>
/// <param name="Result">Takes the number from a solution, in the limits' unit.</param>
/// <param name="Lower">The least value.</param>
/// <param name="Upper">The greatest value.</param>
public sealed record DesignTarget(string Name, Func<WeldSummary, double> Result, double Lower, double Upper)
{
    /// <summary>The share by which a value misses the target; negative if it is too small, zero between the limits.</summary>
    internal double Miss(double value) =>
        double.IsNaN(value) ? double.NaN
        : value < Lower ? (value - Lower) / Math.Abs(Lower)
        : value > Upper ? (value - Upper) / Math.Abs(Upper)
        : 0;

    /// <summary>The target with its limits drawn in by a share, so that a search that ends near them ends inside the real ones.</summary>
    internal DesignTarget Narrowed(double share)
    {
        double margin = (Upper - Lower) / 2;
        return this with
        {
            Lower = double.IsFinite(Lower) ? Lower + Math.Min(share * Math.Abs(Lower), margin) : Lower,
            Upper = double.IsFinite(Upper) ? Upper - Math.Min(share * Math.Abs(Upper), margin) : Upper,
        };
    }

    /// <summary>One value is met within the tolerance; limits are kept strictly, unless they are closer together than it.</summary>
    internal bool IsMet(double value, double tolerance) =>
        Miss(value) == 0 || (Upper - Lower < tolerance * Math.Abs(Upper) && double.IsFinite(Upper) && Math.Abs(Miss(value)) <= tolerance);
}

/// <summary>Settings, and the full solution that they gave.</summary>
/// <param name="Settings">The free inputs' values, in their order.</param>
/// <param name="Results">The targets' results, in their order.</param>
/// <param name="Solution">The run.</param>
public sealed record DesignAnswer(IReadOnlyList<double> Settings, IReadOnlyList<double> Results, WeldSolution Solution);

/// <summary>What a search for settings found.</summary>
/// <param name="IsReachable">Whether the answers meet every target.</param>
/// <param name="Answers">Distinct answers, the preferred first; if the targets are not reachable, the one nearest weld.</param>
/// <param name="Solves">How many welds were solved.</param>
public sealed record DesignResult(bool IsReachable, IReadOnlyList<DesignAnswer> Answers, int Solves);
