using System.Globalization;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.IO.Tables;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>A sweep's rows in the plan's order, read back from the journal one at a time.</summary>
internal sealed class SweepTable
{
    /// <summary>Later passes have no columns in sweep.csv, which a spreadsheet must still show. sweep.json holds them all.</summary>
    private const int MostPassesWithColumns = 10;

    private readonly int withWarnings;

    /// <summary>
    /// A pure number such as process.total_efficiency has the same name as a setting and as a result, and gets one column.
    /// </summary>
    private readonly HashSet<string> settings;

    public SweepTable(SweepPlan plan, Sweep sweep, WeldCase first)
    {
        (Plan, Sweep, First) = (plan, sweep, first);
        settings = [.. Plan.Columns.Select(column => column.Header)];
        for (int weld = 0; weld < Plan.Count; weld++)
        {
            var outcome = sweep.Outcome(weld);
            Counts[outcome.Status] = Counts.GetValueOrDefault(outcome.Status) + 1;
            withWarnings += outcome.Warnings.Count > 0 ? 1 : 0;

            // Joints differ in what applies to them. A key that is new goes after the one before it, which keeps the summary's order.
            int place = 0;
            foreach (var (key, _) in Results(outcome).Where(value => HasColumn(value.Key)))
            {
                int found = Keys.IndexOf(key, place);
                if (found < 0 && !Keys.Contains(key))
                {
                    Keys.Insert(found = place, key);
                }

                place = Math.Max(place, found + 1);
            }
        }
    }

    public SweepPlan Plan { get; }

    public Sweep Sweep { get; }

    /// <summary>The first valid weld, which gives the title and the units.</summary>
    public WeldCase First { get; }

    /// <summary>Every key that some weld has; of a pass, only the main ones.</summary>
    public List<string> Keys { get; } = [];

    public int Solved => Count(WeldOutcome.Solved);

    public int Failed => Plan.Count - Solved - Count(WeldOutcome.NotRun);

    public IEnumerable<(int Weld, WeldOutcome Outcome)> Rows =>
        Enumerable.Range(0, Plan.Count).Select(weld => (weld, Sweep.Outcome(weld)));

    private Dictionary<string, int> Counts { get; } = [];

    /// <summary>Whether a table is an earlier sweep.csv, and the column is one of those after its settings.</summary>
    public static bool IsResult(Table table, Column column) =>
        table.Columns is [.., { Header: "status" }, { Header: "reason" }, { Header: "warnings" }]
        && (column.Index >= table.Columns.Count - 3
            || table.Columns.Take(column.Index + 1).Any(before => before.Header is "bead.leg_left_mm" or "bead.penetration_mm"));

    public int Count(string status) => Counts.GetValueOrDefault(status);

    /// <summary>Points to the rows that need a look, with the first of each kind as an example.</summary>
    public IEnumerable<string> Warnings()
    {
        if (withWarnings > 0)
        {
            var (weld, outcome) = Rows.First(row => row.Outcome.Warnings.Count > 0);
            yield return Invariant($"sweep.csv lists warnings for {withWarnings} of the welds. Weld {weld + 1}: {outcome.Warnings[0]}");
        }

        if (Failed > 0)
        {
            var (weld, outcome) = Rows.First(row => row.Outcome.Status is not (WeldOutcome.Solved or WeldOutcome.NotRun));
            yield return Invariant($"{Failed} of the welds failed; sweep.csv gives each reason. Weld {weld + 1}: {outcome.Reason}");
        }

        if (Count(WeldOutcome.NotRun) is > 0 and int left)
        {
            yield return Invariant(
                $"{left} of the welds were not run: a task was killed or ran out of time. Run the same command again to finish them.");
        }
    }

    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Row([.. Plan.Columns.Select(column => CsvWriter.Text(column.Header)), .. Keys, "status", "reason", "warnings"]);
        foreach (var (weld, outcome) in Rows)
        {
            var values = outcome.Values.ToDictionary();
            csv.Row(
            [
                .. Plan.Columns.Select(column => column.Value(weld))
                    .Select(value => value is double number ? CsvWriter.Number(number) : CsvWriter.Text((string)value)),
                .. Keys.Select(key => CsvWriter.Number(values.GetValueOrDefault(key, double.NaN))),
                outcome.Status,
                CsvWriter.Text(outcome.Reason),
                CsvWriter.Text(string.Join(' ', outcome.Warnings)),
            ]);
        }
    }

    public void WriteJson(Stream stream, IEnumerable<string> warnings) =>
        StudyJson.Write(stream, First.Title, Sweep.SolverName, warnings, json =>
    {
        json.WriteNumber("welds", Plan.Count);
        json.WriteNumber("solved", Solved);
        json.WriteNumber("failed", Failed);
        json.WriteNumber("not_run", Count(WeldOutcome.NotRun));
        json.WriteNumber("reused", Sweep.Reused);
        json.WriteEach("rows", Rows, row =>
        {
            foreach (var column in Plan.Columns)
            {
                if (column.Value(row.Weld) is double number)
                {
                    json.WriteFigure(column.Header, number);
                }
                else
                {
                    json.WriteString(column.Header, (string)column.Value(row.Weld));
                }
            }

            foreach (var (key, value) in Results(row.Outcome))
            {
                json.WriteFigure(key, value);
            }

            json.WriteString("status", row.Outcome.Status);
            json.WriteString("reason", row.Outcome.Reason);
            SummaryJson.WriteTexts(json, "warnings", row.Outcome.Warnings);
        });
    });

    private static bool HasColumn(string key) => key.Split('.', 3) is not ["passes", var index, var inPass]
        || (int.Parse(index, CultureInfo.InvariantCulture) < MostPassesWithColumns && PassTable.Shows(inPass));

    private IEnumerable<KeyValuePair<string, double>> Results(WeldOutcome outcome) =>
        outcome.Values.Where(value => !settings.Contains(value.Key));
}
