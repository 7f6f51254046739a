using FvWeld.IO.Cases;
using FvWeld.IO.Settings;
using FvWeld.IO.Sweeps;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Studies;

namespace FvWeld.IO.Measurements;

/// <summary>
/// Reads the files of a calibration. One with a column of times is a thermocouple record of the case's own weld. Any other has a weld in
/// each row: its settings, what was measured on it, and the names of its record and its traced outline. Unless rows name outlines, the
/// case's own is a measurement too.
/// </summary>
internal sealed class MeasurementFiles
{
    public const int MostWelds = 500;

    private static readonly string[] NameHeaders = ["weld", "name", "id", "sample", "specimen", "run", "case"];
    private static readonly string[] RecordHeaders = ["thermocouples", "thermocouple", "record"];
    private static readonly string[] UncertaintyWords = ["sd", "std", "uncertainty"];

    private readonly CaseDocument document;
    private readonly IReadOnlyList<InputKey> fitted;
    private readonly Dictionary<string, ResultKey> results;
    private readonly ProbeChannels probes;
    private readonly ThermocoupleTable thermocouples;
    private readonly List<WeldSettings> rows = [];
    private readonly double? timeOffset;

    /// <param name="document">The case.</param>
    /// <param name="fitted">The keys to fit.</param>
    /// <param name="pairings">Each --probe.</param>
    /// <param name="timeOffset">As for <see cref="ThermocoupleTable.Read"/>.</param>
    public MeasurementFiles(CaseDocument document, IReadOnlyList<InputKey> fitted, IReadOnlyList<string> pairings, double? timeOffset)
    {
        (this.document, this.fitted, this.timeOffset) = (document, fitted, timeOffset);
        results = ResultKey.Catalogue(document);
        results["beadheight"] = results["reinforcement"];
        results["beaddepth"] = results["penetration"];
        probes = new([.. ResultKey.ProbeNames(document)], pairings);
        thermocouples = new(probes);
    }

    public List<MeasuredWeld> Welds { get; } = [];

    public List<string> Warnings { get; } = [];

    public static bool NamesWeld(Column column) => column.HeadingNamed(NameHeaders.Contains) is not null;

    public void Read(IEnumerable<string> paths, string? sheet)
    {
        var records = new List<ThermocoupleLog>();
        bool hasSettings = false;
        foreach (string path in paths)
        {
            bool IsKnown(Column column) => thermocouples.Knows(column) || InputKey.Of(column, document) is not null
                || MacrographColumns.NamesOutlines(column)
                || column.HeadingNamed(name => results.ContainsKey(name) || RecordHeaders.Contains(name)) is not null;
            var table = Table.Read(path, IsKnown, sheet, "--sheet");
            if (IsRecord(table))
            {
                records.Add(thermocouples.Read(table, timeOffset));
            }
            else
            {
                hasSettings |= ReadWelds(table);
            }

            document.OnTableRead?.Invoke(table.Account);
            Warnings.AddRange(table.Warnings);
        }

        bool hasOutline = document.Entries.ContainsKey(MacrographKeys.Outline) && !Welds.Exists(weld => weld.FitsOutline);
        if (records.Count == 0 && !hasOutline)
        {
            return;
        }

        WeldCase Own(IReadOnlyList<double> values) => CaseOf(new(document, []), values);
        if (Welds is [var only] && !hasSettings)
        {
            only = hasOutline ? only with { Case = Own, FitsOutline = true } : only;
            Welds[0] = only with { Logs = [.. only.Logs, .. records] };
        }
        else
        {
            Welds.Add(new("the case's weld", Own) { Logs = records, FitsOutline = hasOutline });
        }
    }

    /// <summary>The tables' rows as their columns of settings make them, with the fitted keys at their first guesses.</summary>
    public VariedWelds Rows(IReadOnlyList<FreeInput> inputs)
    {
        double[] start = [.. inputs.Select(input => input.StartInBounds)];
        string[] keys = [.. rows.SelectMany(row => row.Values).Select(value => value.Setting.Key.Name).Distinct()
            .Where(key => !CaseKeys.IsWithin(key, MacrographKeys.Table.Name))];
        WeldCase? Changed(int row, string key) => rows[row].WithAnother(key) is { } changed ? With(changed, start).Read().Case : null;
        return new(keys, rows.Count, row => CaseOf(rows[row], start), Changed);
    }

    /// <summary>The case with the fitted values; the first weld, if the case is only whole with a row's settings.</summary>
    public LoadedCase FittedCase(IReadOnlyList<double> values)
    {
        try
        {
            return With(document, values).Read();
        }
        catch (InvalidCaseException)
        {
            return new(Welds[0].Case(values), []);
        }
    }

    private CaseDocument With(CaseDocument weld, IReadOnlyList<double> values) =>
        fitted.Index().Aggregate(weld, (changed, key) => changed.With(key.Item.Name, values[key.Index]));

    // A table of welds may give the time of day of each, and a logger may record a depth. A probe's column decides.
    private bool IsRecord(Table table)
    {
        bool DescribesWeld(Column column) => column.HeadingNamed(results.ContainsKey) is not null || NamesFiles(table, column)
            || MacrographColumns.NamesOutlines(column);
        bool IsProbe(Column column) => probes.IsNamed(column) && column.Measures(Dimension.Temperature) && !DescribesWeld(column);
        return table.Columns.Any(column => TimeColumns.Holds(table, column))
            && (table.Columns.Any(IsProbe) || !table.Columns.Any(column => DescribesWeld(column) && !thermocouples.Knows(column)));
    }

    // Above numbers, "Thermocouple" heads readings and "Record" counts rows.
    private static bool NamesFiles(Table table, Column column) =>
        column.HeadingNamed(RecordHeaders.Contains) is not null && !table.Rows.Any(row => row[column.Index].IsValue);

    private bool ReadWelds(Table table)
    {
        if (Welds.Count + table.Rows.Count > MostWelds)
        {
            throw Table.Problem(
                table.Path,
                null,
                Invariant($"there are more welds than the limit of {MostWelds}"),
                "Keep fewer; a thermocouple record needs a column \"Time [s]\"");
        }

        var rest = table.Columns.Where(column => column.Header.Length > 0 || !table.IsEmpty(column)).ToList();

        // What a sweep.csv says of the process or an outline follows from its settings, and is neither another setting nor a measurement.
        var echoes = rest.FindAll(column => column.Header.Split('.')[0] is "process" or "macrograph" && SweepTable.IsResult(table, column));
        rest.RemoveAll(echoes.Contains);
        Column? Take(string purpose, Predicate<Column> fits)
        {
            var found = rest.Find(fits);
            if (found is not null)
            {
                rest.Remove(found);
                table.Use(found, purpose);
            }

            return found;
        }

        var name = Take("the weld's name", NamesWeld);
        var record = Take("the file of its record", column => NamesFiles(table, column));
        var offset = Take("the time offset", column => column.HeadingNamed(plain => plain == "timeoffset") is not null);
        var macrographs = MacrographColumns.Take(table, rest);
        var measured = MeasuredColumns(table, rest);
        var unused = new List<Column>();
        var settings = Setting.Read(table, rest, document, unused);
        unused.AddRange(echoes);
        if (measured.Count == 0 && record is null && macrographs.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"none of the columns {Table.Listed(table.Columns)} is a measurement",
                "Give a row for each weld, with columns such as \"Width (mm)\" and \"Penetration (mm)\", or a record with \"Time (s)\"");
        }

        if (settings.Find(setting => fitted.Contains(setting.Key)) is { } both)
        {
            throw table.Problem(
                table.HeaderLine, $"a column sets {both.Key.Name}, which is also to be fitted", "Remove the column, or do not fit the key");
        }

        double[]? offsets = offset is null ? null : table.Values(offset, Dimension.Time);

        // The case's outline and picture are of its own weld, not of a row's.
        var shared = document.Without(MacrographKeys.Outline).Without(MacrographKeys.Picture);
        foreach (var (n, row) in table.Rows.Index())
        {
            var own = new WeldSettings(shared, [.. settings.Concat(macrographs).Select(setting => (setting, n))]);
            rows.Add(own);
            string label = name is null || row[name.Index].IsBlank ? Invariant($"weld {Welds.Count + 1}") : row[name.Index].Text;
            Welds.Add(new(label, values => CaseOf(own, values))
            {
                Values = [.. measured.Where(column => !double.IsNaN(column.Values[n])).Select(column => column.At(n))],
                Logs = record is null || row[record.Index].IsMissing ? [] : [Record(table, row[record.Index].Text, offsets?[n])],
                FitsOutline = macrographs is [var outlines, ..] && outlines.Gives(n),
            });
            if (Welds[^1] is { Values: [], Logs: [], FitsOutline: false })
            {
                Welds.RemoveAt(Welds.Count - 1);
                table.Warn(row.Line, "the row has no measurement, and is left out");
            }
        }

        if (unused.Count > 0)
        {
            string names = Table.Listed(unused);
            table.Warnings.Add($"{table.Path}: these columns are neither settings nor measurements, and are not used: {names}.");
        }

        return settings.Count > 0;
    }

    private List<MeasuredColumn> MeasuredColumns(Table table, List<Column> rest)
    {
        var measured = new List<MeasuredColumn>();
        bool IsSetting(Column column) =>
            InputKey.Of(column, document) is var (key, _) && CaseKeys.IsWithin(key.Name, "bead") && !fitted.Contains(key);
        foreach (var column in rest.ToList())
        {
            if (column.HeadingNamed(results.ContainsKey) is not { } heading || IsSetting(column) || !rest.Remove(column))
            {
                continue;
            }

            var result = results[Column.Plain(heading.Name)];
            if (measured.Exists(earlier => earlier.Result.Name == result.Name))
            {
                table.Warn(table.HeaderLine, $"{column} and an earlier column both give {result.Name}, and each counts as a measurement");
            }

            if (ResultKey.Doubt(heading.Name) is { } doubt)
            {
                table.Warnings.Add($"{table.Path}: {doubt}");
            }

            table.Use(column, $"the measured {result.Name}");
            double[] values = Array.ConvertAll(table.Values(column, result.Unit.Dimension, heading), result.Unit.FromSi);
            measured.Add(new(result, values, Uncertainties(table, rest, result)));
        }

        return measured;
    }

    private double[]? Uncertainties(Table table, List<Column> rest, ResultKey result)
    {
        bool IsDoubt(string name) => Array.Exists(UncertaintyWords, word =>
            name.EndsWith(word, StringComparison.Ordinal) && results.GetValueOrDefault(name[..^word.Length])?.Name == result.Name);
        if (rest.Find(other => other.HeadingNamed(IsDoubt) is not null) is not { } column)
        {
            return null;
        }

        rest.Remove(column);
        table.Use(column, $"the uncertainty of {result.Name}");
        var heading = column.HeadingNamed(IsDoubt);

        // An uncertainty is a difference, so a temperature scale's zero drops out.
        double zero = table.UnitOf(column, result.Unit.Dimension, heading)?.Offset ?? 0;
        return Array.ConvertAll(table.Values(column, result.Unit.Dimension, heading), size => (size - zero) / result.Unit.Scale);
    }

    private ThermocoupleLog Record(Table welds, string file, double? ownOffset)
    {
        var table = Table.Read(
            Path.Combine(Path.GetDirectoryName(welds.Path) ?? "", file), thermocouples.Knows, sheetOption: "a workbook for each record");
        var log = thermocouples.Read(table, ownOffset is null or double.NaN ? timeOffset : ownOffset);
        document.OnTableRead?.Invoke(table.Account);
        welds.Warnings.AddRange(table.Warnings);
        return log with { Name = file };
    }

    private WeldCase CaseOf(WeldSettings weld, IReadOnlyList<double> values)
    {
        var fits = fitted.Select((key, n) => (new Setting(key, [values[n]], null) { Origin = "--fit" }, 0));
        var whole = weld with { Values = [.. weld.Values, .. fits] };
        return whole.Read(whole.Document).Case;
    }

    private sealed record MeasuredColumn(ResultKey Result, double[] Values, double[]? Uncertainties)
    {
        public MeasuredValue At(int row) =>
            new(Result.Name, Result.Of, Values[row]) { Uncertainty = Uncertainties?[row] is { } doubt and not double.NaN ? doubt : null };
    }
}
