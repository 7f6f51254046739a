using FvWeld.IO.Cases;
using FvWeld.IO.Tables;

namespace FvWeld.IO.Settings;

/// <summary>One key's value for each of several welds: numbers in SI, or texts. NaN and "" keep the case's own value.</summary>
internal sealed record Setting(InputKey Key, double[]? Numbers, string[]? Texts)
{
    /// <summary>A setting that has one value is tried at this share of it.</summary>
    private const double Nudge = 0.9;

    /// <summary>The table or the option that gave the values.</summary>
    public string Origin { get; init; } = "--vary";

    /// <summary>Each value's line in the table; null for an option.</summary>
    public int[]? Lines { get; init; }

    public int Count => Numbers?.Length ?? Texts!.Length;

    /// <summary>Reads the columns that name keys of the case.</summary>
    /// <param name="table">One weld a row.</param>
    /// <param name="columns">The columns that have no other use.</param>
    /// <param name="document">The case.</param>
    /// <param name="unused">Gets the columns that name no key.</param>
    public static List<Setting> Read(Table table, IEnumerable<Column> columns, CaseDocument document, List<Column> unused)
    {
        var settings = new List<Setting>();
        foreach (var column in columns)
        {
            if (InputKey.Of(column, document) is not var (key, heading))
            {
                RefuseIfScaled(table, column, document);
                unused.Add(InputKey.Misspelt(column) is not { } meant ? column : throw table.Problem(
                    table.HeaderLine, $"column {column} names no key of the case",
                    $"Did you mean {meant}? Correct the header, or remove the column"));
                continue;
            }

            if (settings.Exists(other => other.Key == key))
            {
                throw table.Problem(table.HeaderLine, $"{column} and an earlier column both set {key.Name}", "Keep one of them");
            }

            if (table.Rows.FirstOrDefault(row => row[column.Index] is { IsMissing: true, IsBlank: false }) is { } unknown)
            {
                throw table.Problem(
                    unknown.Line,
                    $"\"{unknown[column.Index].Text}\" in column {column} is not a setting",
                    "Give the value, or leave the cell blank to keep the case's");
            }

            Setting setting = key.IsNumeric
                ? new(key, table.Values(column, key.Dimension, heading), null)
                : new(key, null, [.. table.Rows.Select(row => row[column.Index].Text)]);
            settings.Add(setting with { Origin = table.Path, Lines = [.. table.Rows.Select(row => row.Line)] });
            table.Use(column, key.Name);
            if (table.Rows.Where(row => row[column.Index].IsBlank).ToList() is [var first, ..] gaps)
            {
                table.Warn(
                    first.Line,
                    Invariant($"column {column} is blank in {gaps.Count} of {table.Rows.Count} rows, which keep the case's {key.Name}"));
            }
        }

        unused.ForEach(column => RefuseIfSetting(table, column, settings, document));
        return settings;
    }

    public bool Gives(int n) => Numbers is null ? Texts![n].Length > 0 : !double.IsNaN(Numbers[n]);

    public CaseDocument Apply(CaseDocument document, int n) =>
        !Gives(n) ? document : Numbers is null ? document.With(Key.Name, Texts![n]) : document.With(Key.Name, Numbers[n]);

    /// <summary>Applies a value other than the nth, to see what that changes; null if there is none.</summary>
    public CaseDocument? ApplyAnother(CaseDocument document, int n)
    {
        if (!Gives(n))
        {
            return null;
        }

        if (Numbers is null)
        {
            int other = Array.FindIndex(Texts!, text => text.Length > 0 && !text.Equals(Texts![n], StringComparison.OrdinalIgnoreCase));
            return other < 0 ? null : Apply(document, other);
        }

        double own = Numbers[n], furthest = Numbers.Where(double.IsFinite).MaxBy(number => Math.Abs(number - own));
        double another = furthest == own ? Nudge * own : furthest;
        return another == own ? null : document.With(Key.Name, another);
    }

    // A factor hides the key's name, and the column would pass for a label.
    private static void RefuseIfScaled(Table table, Column column, CaseDocument document)
    {
        if (ScaleFactor.In(column.Header) is { } factor
            && InputKey.Of(column with { Header = column.Header.Replace(factor, "", StringComparison.Ordinal) }, document) is not null)
        {
            throw table.Scaled(column, factor);
        }
    }

    // A column of amperes, volts or speeds under a name that is not known is surely a setting, unless other columns give those.
    private static void RefuseIfSetting(Table table, Column column, List<Setting> settings, CaseDocument document)
    {
        string[] unset = [.. new[] { InputKey.Current, "process.voltage", InputKey.Speed, InputKey.Feed }
            .Where(key => document.Entries.ContainsKey(key) && !settings.Exists(setting => setting.Key.Name == key))
            .Where(key => column.Measures(CaseKeys.Find(key)!.Dimension))];
        if (unset.Length > 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"column {column} looks like a setting, but names no key of the case",
                $"Call it {string.Join(" or ", unset)}, or remove it");
        }
    }
}
