using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>The report of `compare`, and its tables, which the terminal shows too.</summary>
internal static class ComparisonReport
{
    public static string[] ValueHeaders => ["Result", "Finite-volume", "Analytical", "Difference", "Relative"];

    public static string[] LadderHeaders(UnitSystem units) =>
        ["Switched on in turn", $"Width, {units.Length.Symbol}", "Change", $"Depth, {units.Length.Symbol}", "Change", "t8/5, s", "Change", "Note"];

    public static IReadOnlyList<ReportFile> Files(SolverComparison comparison, IReadOnlyList<string> warnings, string caseToml)
    {
        var units = comparison.FiniteVolume.Case.Units;
        var page = new ReportPage(comparison.FiniteVolume.Case, "The finite-volume and analytical solutions compared");
        page.Warnings(warnings);
        page.Heading("Cross-section");
        WeldReport.AddSection(page, comparison.FiniteVolume, "section", comparison.Analytical);

        page.Heading("What each assumption costs");
        page.Paragraph(
            "The ladder starts from the linear case, which both solvers treat, and switches on one effect at a time. Each change is "
            + "from the rung before. The effects interact, so another order would share the gap out differently.");
        page.Table(LadderHeaders(units), LadderRows(comparison.Ladder, units));
        AddLadder(page, comparison, "width", $"Bead width ({units.Length.Symbol})", figures => figures.Width, units.Length.Factor);
        AddLadder(page, comparison, "depth", $"Penetration ({units.Length.Symbol})", figures => figures.Depth, units.Length.Factor);
        AddLadder(page, comparison, "t85", "t8/5 at the face's centre (s)", figures => figures.CoolingTime, 1);
        if (comparison.Conduction is { } conduction)
        {
            ConductionReport.AddTo(page, conduction);
        }

        page.Heading("Results");
        page.Paragraph("A difference is the analytical value less the finite-volume one.");
        page.Table(ValueHeaders, ValueRows(comparison));
        WeldReport.AddThermalFigures(page, comparison.FiniteVolume, comparison.Analytical);
        page.Listing("Inputs", caseToml);
        return page.Files();
    }

    /// <summary>The results that apply to both solvers, and that at least one reached.</summary>
    public static IEnumerable<string[]> ValueRows(SolverComparison comparison) =>
        from value in comparison.Values
        where value.Analytical is { } analytical && !(double.IsNaN(analytical) && double.IsNaN(value.FiniteVolume.Value))
        let units = comparison.FiniteVolume.Case.Units
        let unit = units.For(value.FiniteVolume.Unit)
        select new[]
        {
            NameOf(units.Show(value.FiniteVolume)), Digits.Of(unit.Of(value.FiniteVolume.Value)), Digits.Of(unit.Of(value.Analytical!.Value)),
            Digits.OrBlank(unit.OfDifference(value.Difference), 3), Digits.Change(value.Share),
        };

    public static IEnumerable<string[]> LadderRows(List<Rung> ladder, UnitSystem units) => ladder.Select(rung => rung.Status == RungStatus.Solved
        ? new[]
        {
            rung.Label, Digits.Of(units.Length.Of(rung.Figures.Width)), Digits.Change(rung.Change.Width),
            Digits.Of(units.Length.Of(rung.Figures.Depth)), Digits.Change(rung.Change.Depth),
            Digits.Of(rung.Figures.CoolingTime), Digits.Change(rung.Change.CoolingTime), rung.Note,
        }
        : [rung.Label, "", "", "", "", "", "", (rung.Status == RungStatus.NoSolution ? "no solution: " : "") + rung.Note.Split(". ")[0]]);

    /// <summary>A result's name in a table without groups.</summary>
    public static string NameOf(SummaryValue value)
    {
        string group = value.Key.StartsWith("haz.", StringComparison.Ordinal) ? "HAZ" : Markup.Shortened(value.Group, 40);
        bool isName = value.Label.StartsWith("Péclet", StringComparison.Ordinal);
        string label = isName ? value.Label : char.ToLowerInvariant(value.Label[0]) + value.Label[1..];
        return $"{group}: {label}{(value.Unit.Length > 0 ? ", " : "")}{value.Unit}";
    }

    private static void AddLadder(
        ReportPage page, SolverComparison comparison, string name, string label, Func<RungFigures, double> pick, double perSi)
    {
        var rungs = comparison.Ladder.FindAll(rung => rung.Status == RungStatus.Solved);
        Bar BarOf(Rung rung) => new(
            rung.Label,
            pick(rung.Figures) * perSi,
            Digits.Of(pick(rung.Figures) * perSi) + (double.IsFinite(pick(rung.Change)) ? $" ({Digits.Change(pick(rung.Change))})" : ""),
            rung == rungs[0] ? 0 : 1);
        if (rungs.Exists(rung => double.IsFinite(pick(rung.Figures))))
        {
            page.Figure("ladder-" + name, BarChart.Draw(label, rungs.ConvertAll(BarOf)),
                $"{label} on each rung, with the change from the one before.");
        }
    }
}
