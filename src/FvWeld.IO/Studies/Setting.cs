using FvWeld.IO.Cases;
using FvWeld.IO.Tables;

namespace FvWeld.IO.Studies;

/// <summary>One key's value for each of several welds: numbers in SI, or texts. NaN and "" keep the case's own value.</summary>
internal sealed record Setting(InputKey Key, double[]? Numbers, string[]? Texts)
{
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
                unused.Add(InputKey.Misspelt(column) is not { } meant ? column : throw table.Problem(
                    table.HeaderLine, $"column \"{column.Header}\" names no key of the case",
                    $"Did you mean {meant}? Correct the header, or remove the column"));
                continue;
            }

            if (settings.Exists(other => other.Key == key))
            {
                throw table.Problem(table.HeaderLine, $"\"{column.Header}\" and an earlier column both set {key.Name}", "Keep one of them");
            }

            if (table.Rows.FirstOrDefault(row => row[column.Index] is { IsMissing: true, IsBlank: false }) is { } unknown)
            {
                throw table.Problem(
                    unknown.Line,
                    $"\"{unknown[column.Index].Text}\" in column \"{column.Header}\" is not a setting",
                    "Give the value, or leave the cell blank to keep the case's");
            }

            settings.Add(key.IsNumeric
                ? new(key, table.Values(column, key.Dimension, heading), null)
                : new(key, null, [.. table.Rows.Select(row => row[column.Index].Text)]));
            if (table.Rows.Where(row => row[column.Index].IsBlank).ToList() is [var first, ..] gaps)
            {
                table.Warnings.Add(Invariant($"{table.Path}:{first.Line}: column \"{column.Header}\" is blank in {gaps.Count} of ")
                    + Invariant($"{table.Rows.Count} rows, which keep the case's {key.Name}."));
            }
        }

        unused.ForEach(column => RefuseIfSetting(table, column, settings, document));
        return settings;
    }

    public CaseDocument Apply(CaseDocument document, int n) => Numbers is null
        ? Texts![n].Length == 0 ? document : document.With(Key.Name, Texts[n])
        : double.IsNaN(Numbers[n]) ? document : document.With(Key.Name, Numbers[n]);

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
                $"column \"{column.Header}\" looks like a setting, but names no key of the case",
                $"Call it {string.Join(" or ", unset)}, or remove it");
        }
    }
}
