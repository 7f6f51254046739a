using FvWeld.IO.Tables;
using FvWeld.IO.Units;

namespace FvWeld.IO.Measurements;

/// <summary>Pairs the case's probes with the columns of a record.</summary>
/// <param name="probes">The names of the case's probes.</param>
/// <param name="pairings">"PROBE=COLUMN", for columns that do not bear their probe's name.</param>
internal sealed class ProbeChannels(IReadOnlyList<string> probes, IReadOnlyList<string> pairings)
{
    private static readonly string[] ChannelWords =
        ["channel", "chan", "ch", "kanal", "sensor", "probe", "tc", "thermocouple", "tag", "tagname", "variable", "position", "name", "id", "no"];

    private readonly Dictionary<string, string> paired =
        pairings.Select(pairing => Pair(pairing, probes)).DistinctBy(pair => pair.Probe).ToDictionary();

    public bool IsNamed(Column column) => probes.Any(probe => column.IsCalled(NameOf(probe)));

    /// <summary>The reading of a header such as "near_K", where the probe's name shows that the last letter is no part of it.</summary>
    public Heading? LetterHeading(Column column, string probe) =>
        column.Header is [.., '_', _] && column.HeadingNamed(name => name == Column.Plain(NameOf(probe))) is { IsInDoubt: true } heading
            ? heading
            : null;

    /// <summary>The column of each probe that was recorded.</summary>
    /// <param name="table">The record.</param>
    /// <param name="columns">Those of its columns that are not named as times.</param>
    public Dictionary<string, Column> Find(Table table, List<Column> columns)
    {
        var channels = ByName(table, columns);
        var others = columns.FindAll(column => !channels.ContainsValue(column) && MayHoldTemperatures(column));
        if (channels.Count == 0 && paired.Count == 0 && probes is [var probe] && OnlyThermocouple(others, probe) is { } only)
        {
            others.Remove(channels[probe] = only);
            if (!Vocabulary.Thermocouple.IsAllOf(only))
            {
                table.Warn(table.HeaderLine, $"{only} is taken for probe \"{probe}\", as the only thermocouple. --probe confirms a pair");
            }
        }

        if (channels.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"none of the columns {Table.Listed(table.Columns.DistinctBy(column => column.Title))} is named as a probe of the case "
                    + $"({(probes.Count == 0 ? "it has none" : Table.Listed(probes))})",
                "Give the case a [[probe]] at each thermocouple, and name it as its column or pair them with --probe \"PROBE=COLUMN\"");
        }

        RefuseStackedChannels(table, columns.Except(channels.Values));
        if (others.Count > 0)
        {
            table.Warnings.Add($"{table.Path}: these columns belong to no probe, and are not fitted: {Table.Listed(others)}.");
        }

        return channels;
    }

    /// <summary>Every column of temperatures, in the table's order, by its probe's name or else its own.</summary>
    public List<(string Name, Column Column)> FindAll(Table table, List<Column> columns)
    {
        var named = ByName(table, columns).ToDictionary(pair => pair.Value, pair => pair.Key);
        var found = columns.FindAll(column => named.ContainsKey(column) || MayHoldTemperatures(column) || Lettered(column) is not null);
        RefuseStackedChannels(table, columns.Except(found));
        return found.ConvertAll(column => (named.GetValueOrDefault(column) ?? OwnName(column), column));
    }

    // With no probe to go by, the last letter of "fast_C" is taken for a unit.
    private static Heading? Lettered(Column column) => column.Header is [.., '_', 'K' or 'C' or 'F']
        ? column.HeadingNamed(name => name == Column.Plain(column.Header[..^2]))
        : null;

    private static string OwnName(Column column) => (Lettered(column)?.Name ?? column.Name) is { Length: > 0 } name ? name : column.Title;

    private Dictionary<string, Column> ByName(Table table, List<Column> columns)
    {
        var channels = new Dictionary<string, Column>();
        foreach (string probe in probes)
        {
            var named = columns.FindAll(column => column.IsCalled(NameOf(probe)));
            var asTyped = named.FindAll(column => column.Header == paired.GetValueOrDefault(probe));
            switch (asTyped.Count > 0 ? asTyped : named)
            {
                case [var only] when channels.ContainsValue(only):
                    throw table.Problem(
                        table.HeaderLine,
                        $"column {only} could be probe \"{channels.First(pair => pair.Value == only).Key}\" or \"{probe}\"",
                        "Give each probe a column, under names that differ in a letter or a digit");
                case [var only]:
                    channels[probe] = only;
                    break;
                case [_, ..] several:
                    throw table.Problem(
                        table.HeaderLine, $"{Table.Listed(several)} could each be probe \"{probe}\"", "Give the whole header with --probe");
                case [] when paired.TryGetValue(probe, out string? wanted):
                    table.Warnings.Add($"{table.Path}: there is no column \"{wanted}\", so probe \"{probe}\" is not fitted to this file.");
                    break;
            }
        }

        return channels;
    }

    // In a long table, a column says whose reading each row is.
    private static void RefuseStackedChannels(Table table, IEnumerable<Column> columns)
    {
        foreach (var column in columns.Where(column => column.Words.Length > 0 && column.Words.All(ChannelWords.Contains) && !column.HasUnit))
        {
            var names = table.Rows.Where(row => !row[column.Index].IsBlank).GroupBy(row => row[column.Index].Text).ToList();
            if (names.Count > 1 && names.TrueForAll(rows => rows.Count() > 1))
            {
                throw table.Problem(
                    names[1].First().Line,
                    $"column {column} names more than one channel: {Table.Listed(names.Select(rows => rows.Key))}",
                    "Give each channel a column of its own");
            }
        }
    }

    private static bool MayHoldTemperatures(Column column) => column.Measures(Dimension.Temperature)
        || (Vocabulary.Thermocouple.Names(column) && column.UnitBelow.Length == 0 && !column.Headings().Any(HasOtherUnit));

    private static bool HasOtherUnit(Heading heading) =>
        !heading.IsInDoubt && heading.Unit.Length > 1 && UnitText.Read(heading.Unit) is not null;

    // "CH2" is named as a thermocouple, but plainly not as the probe "CH1".
    private static Column? OnlyThermocouple(List<Column> columns, string probe)
    {
        string[] own = new Column(0, probe).Words;
        bool IsAnotherOfItsSeries(Column column) => own.Length > 1 && column.Words.SkipLast(1).SequenceEqual(own.SkipLast(1));
        var rivals = columns.FindAll(column => !Vocabulary.NamesSomethingElse(column));
        var withUnits = rivals.FindAll(column => column.Measures(Dimension.Temperature));
        return (withUnits.Count > 0 ? withUnits : rivals) is [var only] && Vocabulary.Thermocouple.Names(only) && !IsAnotherOfItsSeries(only)
            ? only
            : null;
    }

    private static (string Probe, string Column) Pair(string pairing, IReadOnlyList<string> probes) =>
        pairing.Split('=', 2, StringSplitOptions.TrimEntries) is [var probe, var column] && probes.Contains(probe)
            ? (probe, column)
            : throw new InvalidCaseException(
                "--probe",
                $"{Quantity.Quoted(pairing)} does not start with a probe of the case",
                $"Write PROBE=COLUMN; the probes are {Table.Listed(probes)}");

    private string NameOf(string probe) => paired.GetValueOrDefault(probe, probe);
}
