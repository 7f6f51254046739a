using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.IO.Studies;

/// <summary>Reads a logger's file: a column of times, and a column for each probe of the case that was recorded.</summary>
/// <param name="probes">The names of the case's probes.</param>
/// <param name="pairings">"PROBE=COLUMN", for columns that do not bear their probe's name.</param>
internal sealed class ThermocoupleTable(IReadOnlyList<string> probes, IReadOnlyList<string> pairings)
{
    /// <summary>No thermocouple reads outside this range, K; loggers write such numbers for an open circuit.</summary>
    private const double Coldest = 150, Hottest = 3000;

    private static readonly string[] TimeNames =
        ["time", "elapsed", "elapsedtime", "timestamp", "datetime", "clock", "clocktime", "zeit", "temps", "tiempo", "tempo"];

    private readonly Dictionary<string, string> paired =
        pairings.Select(pairing => Pair(pairing, probes)).DistinctBy(pair => pair.Probe).ToDictionary();

    public static bool IsTime(Column column) => column.HeadingNamed(TimeNames.Contains) is not null
        || (column.Measures(Dimension.Time) && column.HeadingNamed(name => name == "t") is not null);

    public bool Knows(Column column) => IsTime(column) || probes.Any(probe => Records(column, probe));

    /// <param name="table">The file.</param>
    /// <param name="offset">What its clock read when the arc was at x = 0, s; NaN to fit it; null if the user has not said.</param>
    public ThermocoupleLog Read(Table table, double? offset)
    {
        var clock = table.Columns.Where(IsTime).OrderBy(table.HoldsClockTimes).FirstOrDefault()
            ?? throw table.Problem(table.HeaderLine, "no column gives the time", "Head one \"Time [s]\"");
        double[] times = table.Times(clock);
        if (offset is null && table.HoldsClockTimes(clock))
        {
            throw table.Problem(
                table.HeaderLine,
                "clock times do not show when the arc passed x = 0",
                "Add --time-offset fit, or give the time from the first row, such as --time-offset \"12 s\"");
        }

        var channels = Channels(table, [.. table.Columns.Where(column => !IsTime(column))]);
        return new(
            Path.GetFileName(table.Path),
            times,
            channels.ToDictionary(pair => pair.Key, IReadOnlyList<double> (pair) => Readings(table, pair.Value, times)))
        {
            TimeOffset = offset is double.NaN ? null : offset ?? 0,
        };
    }

    private Dictionary<string, Column> Channels(Table table, List<Column> columns)
    {
        var channels = new Dictionary<string, Column>();
        foreach (string probe in probes)
        {
            switch (columns.FindAll(column => Records(column, probe)))
            {
                case [var only]:
                    channels[probe] = only;
                    break;
                case [_, ..] several:
                    throw table.Problem(
                        table.HeaderLine, $"{Headers(several)} could each be probe \"{probe}\"", "Give the whole header with --probe");
                case [] when paired.TryGetValue(probe, out string? wanted):
                    table.Warnings.Add($"{table.Path}: there is no column \"{wanted}\", so probe \"{probe}\" is not fitted to this file.");
                    break;
            }
        }

        var others = columns.FindAll(
            column => !channels.ContainsValue(column) && (column.Measures(Dimension.Temperature) || IsCalledTemperature(column)));
        if (channels.Count == 0 && paired.Count == 0 && probes.Count == 1
            && (others.Count == 1 ? others : others.FindAll(IsCalledTemperature)) is [var single])
        {
            others.Remove(channels[probes[0]] = single);
        }

        if (channels.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"none of the columns {Headers(table.Columns)} is named as a probe of the case "
                    + $"({(probes.Count == 0 ? "it has none" : Table.Listed(probes))})",
                "Give the case a [[probe]] at each thermocouple, and name it as its column or pair them with --probe \"PROBE=COLUMN\"");
        }

        if (others.Count > 0)
        {
            table.Warnings.Add($"{table.Path}: these columns belong to no probe, and are not fitted: {Headers(others)}.");
        }

        return channels;
    }

    private static double[] Readings(Table table, Column column, double[] times)
    {
        double[] readings = table.Values(column, Dimension.Temperature);
        int[] wrong = [.. Enumerable.Range(0, readings.Length)
            .Where(n => readings[n] is < Coldest or > Hottest || (double.IsNaN(times[n]) && !double.IsNaN(readings[n])))];
        if (wrong.Length > 0)
        {
            table.Warnings.Add(Invariant($"{table.Path}:{table.Rows[wrong[0]].Line}: {wrong.Length} readings of \"{column.Header}\" ")
                + Invariant($"have no time, or lie outside {Coldest} to {Hottest} K, and are left out."));
            Array.ForEach(wrong, n => readings[n] = double.NaN);
        }

        return readings;
    }

    private static (string Probe, string Column) Pair(string pairing, IReadOnlyList<string> probes) =>
        pairing.Split('=', 2, StringSplitOptions.TrimEntries) is [var probe, var column] && probes.Contains(probe)
            ? (probe, column)
            : throw new InvalidCaseException(
                "--probe",
                $"{Quantity.Quoted(pairing)} does not start with a probe of the case",
                $"Write PROBE=COLUMN; the probes are {Table.Listed(probes)}");

    private bool Records(Column column, string probe) => column.IsCalled(paired.GetValueOrDefault(probe, probe));

    private static bool IsCalledTemperature(Column column) =>
        column.HeadingNamed(name => name == "t" || name.StartsWith("temp", StringComparison.Ordinal)) is not null;

    private static string Headers(IEnumerable<Column> columns) => Table.Listed(columns.Select(column => column.Header));
}
