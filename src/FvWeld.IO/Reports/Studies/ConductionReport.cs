using FvWeld.IO.Reports.Figures;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>The part of `compare` that sets a weld with flow beside conduction alone. The terminal shows its table and notes too.</summary>
internal static class ConductionReport
{
    // In the order of the files' models and columns, and with the files' units.
    private static readonly string[] Models = ["Flow", "Still liquid", "Case's k", "Fitted k"];

    private static readonly (string Name, string Unit)[] Results =
    [
        ("Liquid's k", "W/(m K)"), ("Width", "mm"), ("Penetration", "mm"), ("Fusion area", "mm²"), ("Pool tail", "mm"),
        ("Peak temperature", "K"), ("t8/5", "s"),
    ];

    public static TextGrid Table(ConductionComparison comparison)
    {
        double[][] columns = Array.ConvertAll(ConductionFiles.Models(comparison), model => ConductionFiles.Numbers(model.Weld));
        string[] Row((string Name, string Unit) result, int row)
        {
            var unit = comparison.Flow.Case.Units.For(result.Unit);
            string Cell(double[] column) => TextGrid.Figure(unit.Of(column[row]));

            // The conductivity is an input, and a share of a temperature would depend on the scale's zero.
            string Error(double[] column) => row == 0 || !double.IsFinite(column[row] / columns[0][row]) ? ""
                : result.Unit == "K" ? Invariant($"{unit.OfDifference(column[row] - columns[0][row]):+0;-0;0} {unit.Symbol}")
                : TextGrid.Percent(column[row] / columns[0][row] - 1, signed: true);
            var conducting = columns[1..].SelectMany(column => new[] { Cell(column), Error(column) });
            return [$"{result.Name}, {unit.Symbol}", Cell(columns[0]), .. conducting];
        }

        string[] headers = ["Result", Models[0], .. Models[1..].SelectMany(model => new[] { model, "Error" })];
        return new("What conduction alone gets wrong", headers, [.. Results.Select(Row)]);
    }

    /// <summary>Why a column is empty, and how near the fit comes.</summary>
    public static List<string> Notes(ConductionComparison comparison) =>
    [
        .. Models.Zip(ConductionFiles.Models(comparison), (name, model) => (Name: name, model.Weld.Failure))
            .Where(model => model.Failure.Length > 0)
            .Select(model => $"{model.Name}: no solution. {model.Failure.Split(". ")[0].TrimEnd('.')}."),
        ConductionFiles.Verdict(comparison.Fit),
    ];

    public static void AddTo(ReportPage page, ConductionComparison comparison)
    {
        Table(comparison).AddTo(page);
        page.Paragraph(
            "The last three models have no flow, and one conductivity k throughout the liquid: that of the liquid at rest, the case's "
            + "liquid_conductivity, and the one fitted to the flow's width and penetration. The flow's k includes its eddies'.");
        Notes(comparison).ForEach(page.Paragraph);
        if (comparison.Fit.Best is { Solution: { } fitted } best)
        {
            page.Figure("section-conduction", SectionFigure.Draw(comparison.Flow, fitted, "conduction"),
                "The cross-section with flow, in colours and dimensions. The blue lines are conduction alone, with the fitted liquid "
                + $"conductivity of {Digits.Of(best.Conductivity, 3)} W/(m K).");
        }
    }
}
