using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>The report of `converge`, and its table, which the terminal shows too.</summary>
internal static class ConvergenceReport
{
    private static readonly string[] Plotted = ["bead.width_mm", "bead.penetration_mm", "pool.tail_mm", "cooling.t85_s"];

    public static string[] Headers => ["Result", "Coarse", "Medium", "Fine", "Error bar", "GCI", "Order", "Richardson"];

    public static IReadOnlyList<ReportFile> Files(GridStudy study, IReadOnlyList<string> warnings, string caseToml)
    {
        var page = new ReportPage(study.Solution.Case, "Grid convergence of the finite-volume solution");
        page.Warnings(warnings);
        page.Heading("Error bars");
        page.Paragraph(Grids(study) + " It covers the grid alone, not the model or its inputs.");
        page.Table(Headers, Rows(study));
        AddPlot(page, study);
        PassTable.Of(study.Solution.Case, study.Solution.Summary).AddTo(page);
        page.Heading("Cross-section on the case's own (medium) grid");
        WeldReport.AddSection(page, study.Solution, "section");
        WeldReport.AddThermalFigures(page, study.Solution);
        page.Listing("Inputs", caseToml);
        return page.Files();
    }

    public static string Grids(GridStudy study) => Invariant(
        $"The grids have {study.Cells[0]:N0}, {study.Cells[1]:N0} and {study.Cells[2]:N0} cells; the medium one is the case's own. ")
        + Invariant($"The error bar is on the fine value: the grid convergence index (GCI) plus {100 * GridResult.Unseen} %.")
        + (study.Solution.HasSeveralPasses ? " converge.csv also has each pass's results." : "");

    /// <summary>The results that some grid reached. Where there is no order, the trend stands in its place.</summary>
    public static IEnumerable<string[]> Rows(GridStudy study) =>
        from result in study.OwnResults
        where !(double.IsNaN(result.Coarse) && double.IsNaN(result.Medium) && double.IsNaN(result.Fine.Value))
        let error = result.Error
        let unit = study.Solution.Case.Units.For(result.Fine.Unit)
        select new[]
        {
            ComparisonReport.NameOf(study.Solution.Case.Units.Show(result.Fine)),
            Digits.Of(unit.Of(result.Coarse), 5), Digits.Of(unit.Of(result.Medium), 5), Digits.Of(unit.Of(result.Fine.Value), 5),
            double.IsFinite(result.ErrorBar) ? "±" + Digits.Of(unit.OfDifference(result.ErrorBar), 2) : "",
            double.IsFinite(result.Gci) ? Digits.Fixed(100 * result.Gci, 2) + " %" : "",
            error.Trend == GridTrend.Monotonic ? Digits.Fixed(error.Order, 2) : ConvergenceFiles.Trend(result),
            Digits.OrBlank(unit.Of(error.Richardson), 5),
        };

    /// <summary>Against the square of the cell size, on which a second-order result lies on a straight line.</summary>
    private static void AddPlot(ReportPage page, GridStudy study)
    {
        var plot = new LinePlot("(Cell size / that of the medium grid)²", "Difference from the fine grid (%)") { XRange = (0, 2.1) };
        double square = GridStudy.Ratio * GridStudy.Ratio;
        var results = study.Results.FindAll(
            result => Array.IndexOf(Plotted, result.Fine.Key) >= 0 && double.IsFinite(result.Gci) && result.Fine.Value != 0);
        foreach (var (n, result) in results.Index())
        {
            double Percent(double value) => 100 * (value / result.Fine.Value - 1);
            plot.Add(ComparisonReport.NameOf(result.Fine with { Unit = "" }), [square, 1, 1 / square],
                [Percent(result.Coarse), Percent(result.Medium), 0], Marks.LineAndPoints, n);
            plot.Add("", [0.08 * (n + 1)], [0], Marks.Points, n, [100 * result.ErrorBar / Math.Abs(result.Fine.Value)]);
        }

        if (results.Count > 0)
        {
            page.Figure("convergence", plot.Draw(), "The main results on the three grids, and on the left the error bar of each. "
                + "A result that converges at second order lies on a straight line.");
        }
    }
}
