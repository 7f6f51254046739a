using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports;

/// <summary>The bead's sizes beside the ranges of real welds, for the terminal and the report.</summary>
internal sealed class RangeTable(WeldSummary summary, BeadRanges ranges, UnitSystem units)
{
    /// <summary>A range's ends are not known more closely.</summary>
    private const int RangeDigits = 3;

    public static string[] Headers => ["Size", "Predicted", "Nine real welds in ten"];

    public string Basis => ranges.Extrapolations.Count == 0
        ? "The ranges are measured: they come from the model's errors on published welds, most of them by flux-cored wire."
            + (ranges.LegLeft is null ? "" : " Of fillets, only legs and widths were compared; the rest is carried over from beads on plate.")
        : $"The ranges are extrapolated, and so wider: the model has not been held against real welds with {Unlike}.";

    public IEnumerable<string[]> Rows =>
        from range in ranges.ByKey()
        join value in summary.Values() on "bead." + range.Key equals value.Key
        let unit = units.For(value.Unit)
        select new[]
        {
            unit.Symbol.Length > 0 ? $"{value.Label}, {unit.Symbol}" : value.Label,
            Digits.Of(unit.Of(value.Value), RangeDigits),
            $"{Digits.Of(unit.Of(range.Low), RangeDigits)} to {Digits.Of(unit.Of(range.High), RangeDigits)}",
        };

    private string Unlike => string.Join(" or ", ranges.Extrapolations);

    /// <summary>Null for a weld without ranges.</summary>
    public static RangeTable? Of(WeldSolution solution) =>
        solution.Summary.Ranges is { } ranges ? new(solution.Summary, ranges, solution.Case.Units) : null;
}
