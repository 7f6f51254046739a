using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Reports.Figures;
using FvWeld.IO.Results;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports;

/// <summary>The report of one solution, whose parts the studies' reports also use.</summary>
internal static class WeldReport
{
    /// <summary>report.html and its figures.</summary>
    public static IReadOnlyList<ReportFile> Files(WeldSolution solution, string caseToml)
    {
        var page = new ReportPage(solution.Case, solution.Summary.Solver == "analytical" ? "Analytical solution" : "Finite-volume solution");
        page.Warnings(solution.Summary.Warnings);
        page.Heading("Cross-section");
        AddSection(page, solution, "section");
        if (solution.Case.Macrograph is { } macrograph && OverlayFigure.Shows(macrograph))
        {
            var overlay = new OverlayFigure(solution, macrograph);
            page.Heading("Against the real weld");
            page.Figure("overlay", overlay.Draw(), overlay.Caption);
        }

        if (RangeTable.Of(solution) is { } ranges)
        {
            page.Heading("How far a real weld may differ");
            page.Table(RangeTable.Headers, ranges.Rows);
            page.Paragraph(ranges.Basis);
        }

        PassTable.Of(solution.Case, solution.Summary).AddTo(page);
        page.Heading("Results");
        if (solution.HasSeveralPasses)
        {
            page.Paragraph(PassTable.WhoseFigures);
        }

        var values = solution.Summary.OwnValues().Where(value => value.Group != "Ranges");
        page.Values([.. values.Select(value => solution.Case.Units.Show(value))]);
        AddThermalFigures(page, solution);
        page.Listing("Inputs", caseToml);
        return page.Files();
    }

    /// <summary>The cross-section, with the outlines of <paramref name="other"/> over it.</summary>
    public static void AddSection(ReportPage page, WeldSolution solution, string name, WeldSolution? other = null) => page.Figure(
        name,
        solution.HasSeveralPasses ? PassesFigure.Draw(solution) : SectionFigure.Draw(solution, other),
        solution.HasSeveralPasses ? PassesFigure.Caption(solution) :
        $"The cross-section{(solution.Case.Path is null ? "" : " at mid-length")}, to scale and seen along the travel, "
        + "coloured by peak temperature."
        + (solution.Summary.Bead.DepositArea is null ? "" : " Thin dashes show the joint before welding.")
        + (solution.Summary.Bead.DesignThroat > 0 ? " The dotted triangle gives the design throat a." : "")
        + (other is null ? "" : $" Colours and dimensions are {solution.Summary.Solver}; the blue lines are {other.Summary.Solver}."));

    /// <summary>The isotherms, the thermal cycles and the energy budget, with the lines of <paramref name="other"/> over them.</summary>
    public static void AddThermalFigures(ReportPage page, WeldSolution solution, WeldSolution? other = null)
    {
        HardnessReport.AddTo(page, solution);
        string last = solution.HasSeveralPasses ? " in the last pass" : "";
        string when = solution.Case.Path is null ? last : $" at {Digits.Of(solution.Field.Moment.Time, 3)} s, as the arc passes mid-length";
        static string Stretch(IsothermFigure figure) => figure.IsToScale ? "" : " The upright scale is stretched.";
        IsothermFigure side = new(solution, fromAbove: false), top = new(solution, fromAbove: true);
        page.Heading("Pool and isotherms" + last);
        page.Figure("longitudinal", side.Draw(other), $"The longitudinal section through the arc{when}.{Stretch(side)}");
        page.Figure("top", top.Draw(other), $"The surface from above{when}.{Stretch(top)}");
        FlowReport.AddTo(page, solution);

        page.Heading("Thermal cycles");
        var passes = solution.HasSeveralPasses ? new PassCyclesFigure(solution) : null;
        page.Figure(
            "cycles",
            passes?.Draw() ?? CycleFigure.Draw(solution, other),
            passes?.Caption ??
            "The temperatures of points fixed in the work; a line is missing while its point is in the air."
            + (NamedCycle.AllOf(solution).Count > CycleFigure.MostCycles ? " The remaining probes are in cycles.csv." : "")
            + (other is null ? "" : $" Full lines are {solution.Summary.Solver}; dashed ones are {other.Summary.Solver}."));

        var energy = solution.Summary.Energy;
        page.Heading("Energy budget" + last);
        var bars = EnergyBars(energy, solution.Case.Path is not null);
        page.Figure("energy", BarChart.Draw("Power (W)", bars), energy.Imbalance is { } imbalance
            ? $"Heat in and out{last}, as shares of the input. They differ by {Digits.Of(Math.Abs(imbalance), 2)} of it."
            : "Heat in and out, as shares of the input. What stays in the metal is the remainder.");
    }

    private static List<Bar> EnergyBars(EnergyBudget energy, bool hasPath)
    {
        var bars = new List<Bar>();
        double input = energy.Arc + (energy.Filler ?? 0);
        void Add(string name, double? power, int colour)
        {
            if (power is { } watts)
            {
                bars.Add(new(name, watts, $"{Digits.Fixed(watts, 0)} W, {Digits.Fixed(100 * watts / input, 1)} %", colour));
            }
        }

        Add("In: arc", energy.Arc, 1);
        Add("In: filler", energy.Filler, 1);
        Add("Out: radiation and convection", energy.SurfaceLoss, 0);
        Add(hasPath ? "Out: left in the metal" : "Out: carried off by the metal", energy.Outflow ?? input - (energy.SurfaceLoss ?? 0), 0);
        return bars;
    }
}
