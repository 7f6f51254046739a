using FvWeld.IO.Cases;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.IO.Studies;

/// <summary>
/// Reads the files of a calibration. One with a column of times is a thermocouple record of the case's own weld. Any other has a weld in
/// each row: its settings, what was measured on it, and the name of its record.
/// </summary>
internal sealed class Measurements
{
    public const int MostWelds = 500;

    private static readonly string[] NameHeaders = ["weld", "name", "id", "sample", "specimen", "run", "case"];
    private static readonly string[] RecordHeaders = ["thermocouples", "thermocouple", "record"];
    private static readonly string[] UncertaintyWords = ["sd", "std", "uncertainty"];

    private readonly CaseDocument document;
    private readonly IReadOnlyList<InputKey> fitted;
    private readonly Dictionary<string, ResultKey> results;
    private readonly ThermocoupleTable thermocouples;
    private readonly double? timeOffset;

    /// <param name="document">The case.</param>
    /// <param name="fitted">The keys to fit.</param>
    /// <param name="pairings">Each --probe.</param>
    /// <param name="timeOffset">As for <see cref="ThermocoupleTable.Read"/>.</param>
    public Measurements(CaseDocument document, IReadOnlyList<InputKey> fitted, IReadOnlyList<string> pairings, double? timeOffset)
    {
        (this.document, this.fitted, this.timeOffset) = (document, fitted, timeOffset);
        results = ResultKey.Catalogue(document);
        thermocouples = new([.. ResultKey.ProbeNames(document)], pairings);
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
            bool IsKnown(Column column) => thermocouples.Knows(column) || DescribesWeld(column) || InputKey.Of(column, document) is not null;
            var table = Table.Read(path, IsKnown, sheet, "--sheet");
            if (table.Columns.Any(ThermocoupleTable.IsTime)
                && !table.Columns.Any(column => DescribesWeld(column) && !thermocouples.Knows(column)))
            {
                records.Add(thermocouples.Read(table, timeOffset));
            }
            else
            {
                hasSettings |= ReadWelds(table);
            }

            Warnings.AddRange(table.Warnings);
        }

        if (records.Count > 0 && Welds.Count == 1 && !hasSettings)
        {
            Welds[0] = Welds[0] with { Logs = [.. Welds[0].Logs, .. records] };
        }
        else if (records.Count > 0)
        {
            Welds.Add(new("the case's weld", values => With(document, values).Read().Case) { Logs = records });
        }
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

    private bool DescribesWeld(Column column) =>
        column.HeadingNamed(name => results.ContainsKey(name) || RecordHeaders.Contains(name)) is not null;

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

        var rest = table.Columns.Where(column => column.Header.Length > 0).ToList();
        Column? Take(params string[] names) =>
            rest.Find(column => column.HeadingNamed(names.Contains) is not null) is { } found && rest.Remove(found) ? found : null;
        var (name, record, offset) = (Take(NameHeaders), Take(RecordHeaders), Take("timeoffset"));
        var measured = MeasuredColumns(table, rest);
        var unused = new List<Column>();
        var settings = Setting.Read(table, rest, document, unused);
        if (measured.Count == 0 && record is null)
        {
            throw table.Problem(
                table.HeaderLine,
                $"none of the columns {Table.Listed(table.Columns.Select(column => column.Header))} is a measurement",
                "Give a row for each weld, with columns such as \"Width (mm)\" and \"Penetration (mm)\", or a record with \"Time (s)\"");
        }

        if (settings.Find(setting => fitted.Contains(setting.Key)) is { } both)
        {
            throw table.Problem(
                table.HeaderLine, $"a column sets {both.Key.Name}, which is also to be fitted", "Remove the column, or do not fit the key");
        }

        double[]? offsets = offset is null ? null : table.Values(offset, Dimension.Time);
        foreach (var (n, row) in table.Rows.Index())
        {
            var own = settings.Aggregate(document, (changed, setting) => setting.Apply(changed, n));
            string label = name is null || row[name.Index].IsBlank ? Invariant($"weld {Welds.Count + 1}") : row[name.Index].Text;
            Welds.Add(new(label, values => Located(With(own, values), table, row))
            {
                Values = [.. measured.Where(column => !double.IsNaN(column.Values[n])).Select(column => column.At(n))],
                Logs = record is null || row[record.Index].IsMissing ? [] : [Record(table, row[record.Index].Text, offsets?[n])],
            });
            if (Welds[^1] is { Values: [], Logs: [] })
            {
                Welds.RemoveAt(Welds.Count - 1);
                table.Warnings.Add(Invariant($"{table.Path}:{row.Line}: the row has no measurement, and is left out."));
            }
        }

        if (unused.Count > 0)
        {
            string names = Table.Listed(unused.Select(column => column.Header));
            table.Warnings.Add($"{table.Path}: these columns are neither settings nor measurements, and are not used: {names}.");
        }

        return settings.Count > 0;
    }

    private List<MeasuredColumn> MeasuredColumns(Table table, List<Column> rest)
    {
        var measured = new List<MeasuredColumn>();
        foreach (var column in rest.ToList())
        {
            if (column.HeadingNamed(results.ContainsKey) is { } heading && rest.Remove(column))
            {
                var result = results[Column.Plain(heading.Name)];
                double[] values = Array.ConvertAll(table.Values(column, result.Unit.Dimension, heading), result.Unit.FromSi);
                bool IsDoubt(string name) => Array.Exists(UncertaintyWords, word =>
                    name.EndsWith(word, StringComparison.Ordinal) && results.GetValueOrDefault(name[..^word.Length])?.Name == result.Name);
                var doubt = rest.Find(other => other.HeadingNamed(IsDoubt) is not null);
                double[]? doubts = doubt is null ? null : table.Values(doubt, result.Unit.Dimension);
                double zero = doubt is null ? 0 : table.UnitOf(doubt, result.Unit.Dimension)?.Offset ?? 0;
                rest.RemoveAll(other => other == doubt);
                measured.Add(new(result, values, doubts is null ? null : Array.ConvertAll(doubts, size => (size - zero) / result.Unit.Scale)));
            }
        }

        return measured;
    }

    private ThermocoupleLog Record(Table welds, string file, double? ownOffset)
    {
        var table = Table.Read(
            Path.Combine(Path.GetDirectoryName(welds.Path) ?? "", file), thermocouples.Knows, sheetOption: "a workbook for each record");
        var log = thermocouples.Read(table, ownOffset is null or double.NaN ? timeOffset : ownOffset);
        welds.Warnings.AddRange(table.Warnings);
        return log with { Name = file };
    }

    // A row's settings reach the case as overrides, which have no line of their own.
    private Model.WeldCase Located(CaseDocument weld, Table table, Row row)
    {
        try
        {
            return weld.Read().Case;
        }
        catch (InvalidCaseException error)
        {
            bool FromRow(InputProblem problem) => problem.File == Entry.Override.File && fitted.All(key => key.Name != problem.Key);
            throw new InvalidCaseException(
                [.. error.Problems.Select(problem => FromRow(problem) ? problem with { File = table.Path, Line = row.Line } : problem)]);
        }
    }

    private sealed record MeasuredColumn(ResultKey Result, double[] Values, double[]? Uncertainties)
    {
        public MeasuredValue At(int row) =>
            new(Result.Name, Result.Of, Values[row]) { Uncertainty = Uncertainties?[row] is { } doubt and not double.NaN ? doubt : null };
    }
}
