using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>The time of each row by one clock, which may be split over columns: "10:15:07" and "ms", or hours, minutes and seconds.</summary>
/// <param name="Columns">The coarsest first.</param>
/// <param name="Seconds">As the clock shows them; NaN where a time is missing.</param>
/// <param name="Tick">The unit of the finest column, s.</param>
/// <param name="Period">After how long a time of day starts again, s; null for an elapsed time.</param>
internal sealed record Timeline(Column[] Columns, double[] Seconds, double Tick, double? Period = null)
{
    private const double Minute = 60, Hour = 3600;

    public bool IsTimeOfDay => Period is not null;

    /// <summary>Whether it is a time such as "12:30" that no column of seconds completes, and so may be hours or minutes.</summary>
    public bool IsAmbiguous => IsTimeOfDay && Tick == Minute && Columns.Length == 1;

    public static Timeline OfNumbers(Table table, Column column, Heading? heading = null) =>
        new([column], table.Values(column, Dimension.Time, heading), table.UnitOf(column, Dimension.Time, heading)?.Scale ?? 1);

    public static Timeline OfClock(Table table, Column column)
    {
        string[] texts = [.. table.Rows.Select(row => row[column.Index]).Where(cell => !cell.IsMissing).Select(cell => cell.Text)];
        bool inMinutes = $"{column.Header} {column.UnitBelow}".Contains("mm:ss", StringComparison.OrdinalIgnoreCase);
        bool lacksSeconds = Array.TrueForAll(texts, text => ClockTime.Seconds(text, inMinutes) is null);
        double? SecondsIn(string text) => ClockTime.Seconds(lacksSeconds ? ClockTime.WithSeconds(text) : text, inMinutes);
        double Read(Row row) =>
            row[column.Index].IsMissing ? double.NaN : SecondsIn(row[column.Index].Text) ?? throw NoClockTime(table, row, column);
        bool showsHours = lacksSeconds || Array.Exists(texts, text => text.Count(':') > 1);
        return new([column], [.. table.Rows.Select(Read)], lacksSeconds ? Minute : 1, showsHours ? ClockTime.Day : Hour);
    }

    public static InvalidCaseException NoClockTime(Table table, Row row, Column column) => table.Problem(
        row.Line,
        $"{Quantity.Quoted(row[column.Index].Text)} in column {column} is not a clock time with hours, minutes and seconds",
        "Write it like 14:05:09.2, or put (mm:ss) in the header");

    /// <summary>This clock with a finer one added; null unless that only counts what lies between this one's ticks.</summary>
    public Timeline? Refined(Timeline finer)
    {
        bool isWhole = Array.TrueForAll(Seconds, time => !(Math.Abs(Math.IEEERemainder(time, Tick)) > 1e-6 * Tick));
        bool liesBetween = finer.Tick < Tick && !finer.IsTimeOfDay && Array.TrueForAll(finer.Seconds, time => !(time < 0 || time >= Tick));

        // Elapsed seconds also stay below a minute in a short record, but they do not start again when the minute changes.
        bool RunsThroughTick(int n) => Seconds[n] > Seconds[n - 1] && finer.Seconds[n] > finer.Seconds[n - 1];
        if (!isWhole || !liesBetween || (finer.Tick >= 1 && Enumerable.Range(1, Seconds.Length - 1).Any(RunsThroughTick)))
        {
            return null;
        }

        double[] sums = [.. Seconds.Zip(finer.Seconds, (coarse, fine) => coarse + fine)];
        return new([.. Columns, .. finer.Columns], sums, finer.Tick, Tick == Hour ? ClockTime.Day : Period);
    }

    /// <summary>The times with a day added at each midnight, or an hour where the clock shows no hours.</summary>
    public double[] Unwrapped()
    {
        double[] times = [.. Seconds];
        double previous = double.NaN;
        for (int n = 0; n < times.Length && Period is { } period; n++)
        {
            if (!double.IsNaN(times[n]))
            {
                previous = times[n] = double.IsNaN(previous) ? times[n] : previous + Math.IEEERemainder(times[n] - previous, period);
            }
        }

        return times;
    }
}
