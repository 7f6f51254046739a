using FvWeld.IO.Sweeps;

namespace FvWeld.IO.Reports.Studies;

/// <summary>A sweep for people.</summary>
internal sealed class SweepReport(Sweep sweep, SweepTable table)
{
    private const int ReportedRows = 200;

    private readonly List<PlanColumn> columns = sweep.Plan.Columns.ConvertAll(column => column.In(sweep.First.Case.Units));

    public string Tally => Invariant($"{table.Solved} of {sweep.Plan.Count} welds solved")
        + (table.Failed > 0 ? Invariant($", {table.Failed} failed") : "")
        + (table.Count(WeldOutcome.NotRun) is > 0 and int left ? Invariant($", {left} not run") : "")
        + (sweep.Reused > 0 ? Invariant($"; {sweep.Reused} finished by an earlier run") : "");

    public TextGrid Welds(int most)
    {
        var shown = ProcessMaps.Headline(table.Keys, sweep.First.Case.Units);
        IEnumerable<string> Results(WeldOutcome outcome) => shown.Select(result => TextGrid.Figure(result.Unit.Of(outcome.ValueOf(result.Key))));
        return new(
            sweep.Plan.Count > most ? Invariant($"The first {most} welds; sweep.csv has all") : "Welds",
            [.. columns.Select(column => column.Header), .. shown.Select(result => result.Label), "Status"],
            [.. table.Rows.Take(most).Select(row => (string[])[.. Inputs(row.Weld), .. Results(row.Outcome), row.Outcome.Status])]);
    }

    public ReportPage Page(IReadOnlyList<string> warnings)
    {
        var page = new ReportPage(sweep.First.Case.Title, $"Sweep with the {sweep.Solver.Name} solver")
        {
            Settings = "The first weld: " + SettingsLine.Of(sweep.First.Case),
        };
        page.Paragraph(Tally + ".");
        page.Warnings(warnings);
        new ProcessMaps(sweep.Plan, table, sweep.First.Case.Units).AddTo(page);
        var failed = table.Rows.Where(row => row.Outcome.Reason.Length > 0).Take(ReportedRows)
            .Select(row => (string[])[.. Inputs(row.Weld), row.Outcome.Reason]);
        new TextGrid("Welds without a result", [.. columns.Select(column => column.Header), "Reason"], [.. failed]).AddTo(page);
        Welds(ReportedRows).AddTo(page);
        page.Listing("The first weld's case", CaseFile.Format(sweep.First.Case));
        return page;
    }

    private IEnumerable<string> Inputs(int weld) =>
        columns.Select(column => column.Value(weld)).Select(value => value is double number ? Invariant($"{number:G6}") : (string)value);
}
