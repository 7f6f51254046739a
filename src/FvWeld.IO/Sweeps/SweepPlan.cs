using FvWeld.IO.Cases;
using FvWeld.IO.Measurements;
using FvWeld.IO.Reports;
using FvWeld.IO.Settings;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>A column of sweep.csv that comes from the plan: a setting, or a label carried over from the table.</summary>
/// <param name="Header">With its unit.</param>
/// <param name="Key">Null for a label.</param>
/// <param name="Value">For a weld's index: a number in the header's unit, or a text.</param>
internal sealed record PlanColumn(string Header, InputKey? Key, Func<int, object> Value)
{
    /// <summary>The unit in the header; empty if there is none.</summary>
    public string Unit { get; init; } = "";

    public static PlanColumn Of(InputKey key, Func<int, object> value) =>
        new(key.Header, key, value) { Unit = key.Dimension == Dimension.None ? "" : key.Dimension.UsualUnit };

    /// <summary>The column as tables and figures show it.</summary>
    public PlanColumn In(UnitSystem units) => units.For(Unit) is var shown && shown.Symbol == Unit ? this : this with
    {
        Header = Header.Replace($"[{Unit}]", $"[{shown.Symbol}]", StringComparison.Ordinal),
        Unit = shown.Symbol,
        Value = weld => Value(weld) is var value && value is double number ? shown.Of(number) : value,
    };
}

/// <summary>The welds of a sweep: each row of a table with each combination of the ranges, the last range changing fastest.</summary>
internal sealed class SweepPlan
{
    public const int MostWelds = 100_000;

    private readonly CaseDocument document;
    private readonly List<(Setting Setting, int Stride)> settings = [];
    private readonly FeedTie? tie;
    private readonly InputKey? follower;

    /// <param name="document">The case.</param>
    /// <param name="rows">The table, if there is one.</param>
    /// <param name="ranges">Each --vary.</param>
    /// <param name="follows">The key of the current or of the feed, if it is to follow the other.</param>
    public SweepPlan(CaseDocument document, TableReference? rows, IReadOnlyList<string> ranges, string? follows)
    {
        this.document = document;
        var varied = ranges.Select(range => RangeText.Values(range, document)).ToList();
        var table = rows is null ? null : Table.Read(rows.Path, column => InputKey.Of(column, document) is not null, rows.Sheet, "--sheet");
        double count = varied.Aggregate((double)(table?.Rows.Count ?? 1), (product, setting) => product * setting.Count);
        CheckCount(count);
        int stride = Count = (int)count;
        if (table is not null)
        {
            AddTable(table, stride /= table.Rows.Count);
        }

        varied.ForEach(setting => Add(setting, stride /= setting.Count));
        if (settings.Count == 0)
        {
            throw new InvalidCaseException(
                "", "nothing is swept", "Give a table, or a range such as --vary \"process.current=280..360 A step 20\"");
        }

        Warnings.AddRange(FeedTie.LeftBehindInPasses([.. Keys], document));
        if (follows is null)
        {
            WarnIfLeftBehind(InputKey.Feed, "The current changes and the wire feed does not", FeedTie.FeedOption);
            WarnIfLeftBehind(InputKey.Current, "The wire feed changes and the current does not", FeedTie.CurrentOption);
            return;
        }

        (tie, follower) = (FeedTie.Asked(follows, document, Sets(follows)), InputKey.Named(follows, document));

        // Without its key it is no axis of the maps.
        Columns.Add(PlanColumn.Of(follower, weld => follower.Shown(tie.ValueOf(follows, SettingsOf(weld).Document))) with { Key = null });
    }

    public int Count { get; }

    public List<PlanColumn> Columns { get; } = [];

    public List<string> Warnings { get; } = [];

    public VariedWelds Welds => new([.. Keys], Count, index => Weld(index).Case, Changed);

    private IEnumerable<string> Keys => settings.Select(one => one.Setting.Key.Name);

    public static void CheckCount(double welds)
    {
        if (welds > MostWelds)
        {
            throw new InvalidCaseException(
                "", Invariant($"the sweep has {welds:N0} welds, past the limit of {MostWelds:N0}"), "Take larger steps, or split it");
        }
    }

    /// <exception cref="InvalidCaseException">The weld's settings are not valid.</exception>
    public LoadedCase Weld(int index)
    {
        var own = SettingsOf(index);
        return own.Read(Tied(own.Document));
    }

    private WeldCase? Changed(int index, string key) =>
        SettingsOf(index).WithAnother(key) is { } changed ? Tied(changed).Read().Case : null;

    private WeldSettings SettingsOf(int weld) =>
        new(document, settings.ConvertAll(one => (one.Setting, weld / one.Stride % one.Setting.Count)));

    private CaseDocument Tied(CaseDocument weld) => tie?.Apply(follower!, weld) ?? weld;

    private bool Sets(string key) => Keys.Contains(key);

    private void WarnIfLeftBehind(string key, string what, string option)
    {
        if (Sets(FeedTie.Other(key)) && !Sets(key) && document.Entries.ContainsKey(key) && FeedTie.MeltsWire(document))
        {
            Warnings.Add($"{what}, though a real wire melts faster at a higher current. Add {option}, or set the {FeedTie.Word(key)} too.");
        }
    }

    private void AddTable(Table table, int stride)
    {
        // An earlier sweep.csv may serve as the table. Its results must not pass for settings, nor for the new results.
        var labels = new List<Column>();
        var found = Setting.Read(table, table.Columns.Where(column => !SweepTable.IsResult(table, column)), document, labels);
        labels.RemoveAll(column => column.Header.Length == 0 && table.IsEmpty(column));
        if (found.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"none of the columns {Table.Listed(table.Columns)} names a key of the case",
                "Head each with a key and its unit, such as \"process.current [A]\" or \"Current (A)\"");
        }

        // Every column of the results needs a name of its own.
        HashSet<string> taken = ["", "status", "reason", "warnings", .. ResultKey.Targets(document).Values.Select(result => result.Name)];
        string Label(Column column) =>
            taken.Contains(column.Header) || table.Columns.Count(other => other.Header == column.Header) > 1
                ? Invariant($"column {column.Index + 1} {column.Header}").Trim()
                : column.Header;
        Columns.AddRange(labels.Select(column => new PlanColumn(Label(column), null, weld => table.Rows[weld / stride][column.Index].Text)));
        found.ForEach(setting => Add(setting, stride));
        labels.ForEach(column => table.Use(column, "a label"));
        document.OnTableRead?.Invoke(table.Account);
        Warnings.AddRange(table.Warnings);
        labels.RemoveAll(MeasurementFiles.NamesWeld);
        if (labels.Count > 0)
        {
            Warnings.Add($"{table.Path}: these columns set nothing, and are only copied to sweep.csv: {Table.Listed(labels)}.");
        }
    }

    private void Add(Setting setting, int stride)
    {
        var key = setting.Key;
        if (Sets(key.Name))
        {
            throw new InvalidCaseException(key.Name, "the sweep sets the key twice", "Give it in the table or in one --vary");
        }

        settings.Add((setting, stride));
        var own = new Lazy<object>(() => key.IsNumeric ? key.Shown(OwnValue(key)) : document.Entries.GetValueOrDefault(key.Name)?.Text ?? "");
        object ValueIn(int row) => (setting.Numbers?[row], setting.Texts?[row]) switch
        {
            (double number, _) when !double.IsNaN(number) => key.Shown(number),
            (_, { Length: > 0 } text) => text,
            _ => own.Value,
        };
        Columns.Add(PlanColumn.Of(key, weld => ValueIn(weld / stride % setting.Count)));
    }

    private double OwnValue(InputKey key)
    {
        try
        {
            return document.ValueOf(key.Name) ?? double.NaN;
        }
        catch (InvalidCaseException)
        {
            // A case that the table completes has no defaults by itself.
            return double.NaN;
        }
    }
}
