using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.IO.Measurements;

/// <summary>Reads a logger's file: its times, and a column for each probe of the case that was recorded.</summary>
internal sealed class ThermocoupleTable(ProbeChannels probes)
{
    /// <summary>No thermocouple reads outside this range, K; loggers write such numbers for an open circuit.</summary>
    private const double Coldest = 150, Hottest = 3000;

    public bool Knows(Column column) => TimeColumns.IsNamed(column) || probes.IsNamed(column)
        || (Vocabulary.Thermocouple.Names(column) && column.Measures(Dimension.Temperature));

    /// <param name="table">The file.</param>
    /// <param name="offset">What its clock read when the arc was at x = 0, s; NaN to fit it; null if the user has not said.</param>
    public ThermocoupleLog Read(Table table, double? offset)
    {
        var channels = probes.Find(table, [.. table.Columns.Where(column => !TimeColumns.IsNamed(column))]);
        var clock = new RecordClock(table, [.. table.Columns.Except(channels.Values)]);
        var records = channels.Select(pair => Channel(table, clock, pair.Key, pair.Value)).ToList();
        if (offset is null && clock.IsTimeOfDay)
        {
            throw table.Problem(
                table.HeaderLine,
                "clock times do not show when the arc passed x = 0",
                "Add --time-offset fit, or give the time from the first row, such as --time-offset \"12 s\"");
        }

        return Joined(Path.GetFileName(table.Path), records) with { TimeOffset = offset is double.NaN ? null : offset ?? 0 };
    }

    /// <summary>Every curve of the file, whether or not the case has a probe for it, without its gaps.</summary>
    public List<RecordedCurve> ReadCurves(Table table)
    {
        const double LeastOfAWeld = 273.15 + 400;
        var channels = probes.FindAll(table, [.. table.Columns.Where(column => !TimeColumns.IsNamed(column))]);
        var curves = new List<RecordedCurve>();
        var clock = channels.Count == 0 ? null : new RecordClock(table, [.. table.Columns.Except(channels.Select(one => one.Column))]);
        foreach (var (name, column) in channels)
        {
            var (_, times, readings) = Channel(table, clock!, name, column);
            int[] rows = [.. Enumerable.Range(0, times.Length).Where(n => !double.IsNaN(readings[n])).OrderBy(n => times[n])];
            bool isSurroundings = Vocabulary.NamesSomethingElse(column) && !readings.Any(reading => reading > LeastOfAWeld);
            if (rows.Length < 2 || times[rows[0]] == times[rows[^1]] || isSurroundings)
            {
                table.Use(column, "nothing");
                table.Warn(table.HeaderLine, $"{column} holds no thermal cycle, and is left out");
                continue;
            }

            table.Use(column, $"curve \"{name}\"");
            curves.Add(new(name, Array.ConvertAll(rows, n => times[n]), Array.ConvertAll(rows, n => readings[n])));
        }

        return curves.Count > 0 ? curves : throw table.Problem(
            table.HeaderLine,
            $"none of the columns {Table.Listed(table.Columns)} holds temperatures at two times or more",
            "Give a column such as \"Time [s]\", and one such as \"TC1 [C]\" for each curve");
    }

    /// <summary>One log. Channels with times of their own follow each other in it, and lack readings at the others' times.</summary>
    private static ThermocoupleLog Joined(string name, List<Record> records)
    {
        var clocks = new List<double[]>();
        var channels = new Dictionary<string, IReadOnlyList<double>>();
        foreach (var record in records.Where(record => !clocks.Exists(record.Times.SequenceEqual)))
        {
            clocks.Add(record.Times);
        }

        foreach (var (probe, times, readings) in records)
        {
            channels[probe] = [.. clocks.SelectMany(clock => clock.SequenceEqual(times) ? readings : clock.Select(_ => double.NaN))];
        }

        return new(name, [.. clocks.SelectMany(clock => clock)], channels);
    }

    private Record Channel(Table table, RecordClock clock, string probe, Column column)
    {
        table.Use(column, $"probe \"{probe}\"");
        double[] times = clock.TimesOf(column);
        double[] readings = table.Values(column, Dimension.Temperature, probes.LetterHeading(column, probe));
        int[] wrong = [.. Enumerable.Range(0, readings.Length)
            .Where(n => readings[n] is < Coldest or > Hottest || (double.IsNaN(times[n]) && !double.IsNaN(readings[n])))];
        if (wrong.Length > 0)
        {
            table.Warn(
                table.Rows[wrong[0]].Line,
                Invariant($"{wrong.Length} readings of {column} have no time, or lie outside {Coldest} to {Hottest} K, and are left out"));
            Array.ForEach(wrong, n => readings[n] = double.NaN);
        }

        return new(probe, times, readings);
    }

    private sealed record Record(string Probe, double[] Times, double[] Readings);
}
