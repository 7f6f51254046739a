using FvWeld.IO.Sweeps;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>A sweep for people.</summary>
internal sealed class SweepReport(SweepTable table)
{
    private const int ReportedRows = 200;

    private readonly List<PlanColumn> columns = table.Plan.Columns.ConvertAll(column => column.In(table.First.Units));

    public string Tally => Invariant($"{table.Solved} of {table.Plan.Count} welds solved")
        + (table.Failed > 0 ? Invariant($", {table.Failed} failed") : "")
        + (table.Count(WeldOutcome.NotRun) is > 0 and int left ? Invariant($", {left} not run") : "")
        + (table.Sweep.Reused > 0 ? Invariant($"; {table.Sweep.Reused} finished by an earlier run") : "");

    public TextGrid Welds(int most)
    {
        var shown = ProcessMaps.Headline(table.Keys, table.First.Units);
        IEnumerable<string> Results(WeldOutcome outcome) => shown.Select(result => TextGrid.Figure(result.Unit.Of(outcome.ValueOf(result.Key))));
        return new(
            table.Plan.Count > most ? Invariant($"The first {most} welds; sweep.csv has all") : "Welds",
            [.. columns.Select(column => column.Header), .. shown.Select(result => result.Label), "Status"],
            [.. table.Rows.Take(most).Select(row => (string[])[.. Inputs(row.Weld), .. Results(row.Outcome), row.Outcome.Status])]);
    }

    public ReportPage Page(IReadOnlyList<string> warnings)
    {
        var page = new ReportPage(table.First.Title, $"Sweep with the {table.Sweep.SolverName} solver")
        {
            Settings = "The first weld: " + SettingsLine.Of(table.First),
        };
        page.Paragraph(Tally + ".");
        page.Warnings(warnings);
        new ProcessMaps(table).AddTo(page);
        var failed = table.Rows.Where(row => row.Outcome.Reason.Length > 0).Take(ReportedRows)
            .Select(row => (string[])[.. Inputs(row.Weld), row.Outcome.Reason]);
        new TextGrid("Welds without a result", [.. columns.Select(column => column.Header), "Reason"], [.. failed]).AddTo(page);
        Welds(ReportedRows).AddTo(page);
        page.Listing("The first weld's case", CaseFile.Format(table.First));
        return page;
    }

    private IEnumerable<string> Inputs(int weld) =>
        columns.Select(column => column.Value(weld)).Select(value => value is double number ? Invariant($"{number:G6}") : (string)value);
}
