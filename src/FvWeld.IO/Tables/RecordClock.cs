using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>The times of a logger's readings. Every column of times is used, checked against the one that is, or warned of.</summary>
internal sealed class RecordClock
{
    /// <summary>Two clocks keep the same time if they differ by no more than a second's rounding and this share.</summary>
    private const double Drift = 0.01;

    /// <summary>If more rows than this share repeat a time, the clock is too coarse for the readings.</summary>
    private const double MostRepeats = 0.25;

    /// <summary>So many seconds are a date, as Unix counts them.</summary>
    private const double LeastDate = 1e9;

    /// <summary>A step is a pause if it is longer than this, s, and this many times every other.</summary>
    private const double Pause = 5;

    private readonly Table table;
    private readonly List<Timeline> used;
    private readonly double zero;

    /// <param name="table">The record.</param>
    /// <param name="columns">Those of its columns that have no other use.</param>
    public RecordClock(Table table, IReadOnlyList<Column> columns)
    {
        this.table = table;
        var all = TimeColumns.Read(table, columns);
        var readable = all.FindAll(timeline => !timeline.IsAmbiguous);
        var main = readable.MinBy(timeline => (!Array.Exists(timeline.Columns, TimeColumns.IsNamed), timeline.IsTimeOfDay, timeline.Tick))
            ?? throw NoClock(all, columns);
        var namesakes = readable.FindAll(other => other.IsTimeOfDay == main.IsTimeOfDay && NameOf(other) == NameOf(main));
        used = namesakes.Count > 1 && namesakes.TrueForAll(HeadsChannels) ? namesakes : [main];
        double earliest = used.SelectMany(timeline => timeline.Unwrapped()).Where(double.IsFinite).DefaultIfEmpty().Min();
        IsTimeOfDay = main.IsTimeOfDay || earliest > LeastDate;
        zero = IsTimeOfDay ? earliest : 0;
        readable.Except(used).ToList().ForEach(other => Compare(main, other));

        var unread = columns.Except(readable.SelectMany(timeline => timeline.Columns))
            .Where(column => TimeColumns.IsNamed(column) || TimeColumns.NamesFraction(column) || column.Measures(Dimension.Time)).ToList();
        if (unread.Count > 0)
        {
            table.Warn(table.HeaderLine, $"the time is taken from {main.Columns[0]}, and not from {Table.Listed(unread)}");
        }
    }

    /// <summary>Whether the times are those of a clock, and so count from the earliest.</summary>
    public bool IsTimeOfDay { get; }

    /// <summary>The time of each row, s; NaN where it is missing. If channels have their own times, these stand to their left.</summary>
    public double[] TimesOf(Column channel)
    {
        var timeline = used.FindLast(one => one.Columns[0].Index < channel.Index) ?? used[0];
        Array.ForEach(timeline.Columns, column => table.Use(column, "the time"));
        double[] times = Array.ConvertAll(timeline.Unwrapped(), time => Math.Round(time - zero, 9));
        int[] timed = [.. Enumerable.Range(0, times.Length).Where(n => !double.IsNaN(times[n]))];
        (int Before, int Row)[] steps = [.. timed.Zip(timed.Skip(1))];
        CheckDates(timeline, steps);
        CheckOrder(times, steps);
        CheckRepeats(times, steps, channel);
        WarnOfPause(times, steps);
        return times;
    }

    private static string NameOf(Timeline timeline) => timeline.Columns[0].Words.FirstOrDefault("");

    private bool HeadsChannels(Timeline timeline) =>
        table.Columns.ElementAtOrDefault(timeline.Columns.Max(column => column.Index) + 1) is { } next && !TimeColumns.IsNamed(next);

    private InvalidCaseException NoClock(List<Timeline> ambiguous, IReadOnlyList<Column> columns)
    {
        if (ambiguous is [{ Columns: [var clock] }, ..])
        {
            return Timeline.NoClockTime(table, table.Rows.First(row => !row[clock.Index].IsMissing), clock);
        }

        // Reading a column that is named as the time shows what it lacks.
        if (columns.FirstOrDefault(TimeColumns.IsNamed) is { } named)
        {
            table.Values(named, Dimension.Time);
        }

        return table.Problem(table.HeaderLine, "no column gives the time", "Head one \"Time [s]\"");
    }

    private void Compare(Timeline main, Timeline other)
    {
        var pairs = main.Unwrapped().Zip(other.Unwrapped(), (own, theirs) => (Own: own, Lead: theirs - own)).Index()
            .Where(pair => double.IsFinite(pair.Item.Lead)).ToList();
        if (pairs is not [var (_, start), ..])
        {
            return;
        }

        string both = $"{main.Columns[0]} and {other.Columns[0]}";
        foreach (var (row, (own, lead)) in pairs)
        {
            if (Math.Abs(lead - start.Lead) > 1 + Drift * Math.Abs(own - start.Own))
            {
                throw table.Problem(table.Rows[row].Line, $"{both} both give the time, and they disagree", "Remove the wrong one");
            }
        }

        if (main.IsTimeOfDay == other.IsTimeOfDay && pairs.Exists(pair => Math.Abs(pair.Item.Lead) > 1e-3))
        {
            table.Warn(table.HeaderLine, $"{both} give different times; the first is used, and the time offset refers to it");
        }
    }

    // Dates are not read, since 01/02 is ambiguous. It is enough that they change only at midnight.
    private void CheckDates(Timeline timeline, (int Before, int Row)[] steps)
    {
        var dates = table.Columns.FirstOrDefault(TimeColumns.IsDate) ?? timeline.Columns[0];
        string DateIn(int row) => ClockTime.DateIn(table.Rows[row][dates.Index].Text);
        bool isDated = timeline.Period == ClockTime.Day && (TimeColumns.IsDate(dates) || TimeColumns.IsClock(table, dates));
        foreach (var (before, row) in isDated ? steps : [])
        {
            bool passesMidnight = Math.Abs(timeline.Seconds[row] - timeline.Seconds[before]) > ClockTime.Day / 2;
            if (!passesMidnight && DateIn(row).Length > 0 && DateIn(before).Length > 0 && DateIn(row) != DateIn(before))
            {
                throw table.Problem(table.Rows[row].Line, "the record goes on at another date", "Put each run in a file of its own");
            }
        }
    }

    private void CheckOrder(double[] times, (int Before, int Row)[] steps)
    {
        // Some loggers put the newest row first.
        int direction = steps.Sum(step => Math.Sign(times[step.Row] - times[step.Before])) < 0 ? -1 : 1;
        foreach (var (before, row) in steps.Where(step => direction * (times[step.Row] - times[step.Before]) < 0).Take(1))
        {
            throw table.Problem(
                table.Rows[row].Line,
                Invariant($"the time turns back, from {times[before]:G9} to {times[row]:G9} s"),
                "Put each run in a file of its own; if this is one run, sort its rows by time");
        }
    }

    private void WarnOfPause(double[] times, (int Before, int Row)[] steps)
    {
        var longest = steps.Select(step => (Length: Math.Abs(times[step.Row] - times[step.Before]), step.Row)).OrderDescending().Take(2).ToList();
        if (longest is [var (pause, row), var (next, _)] && pause > Pause && pause > Pause * next)
        {
            table.Warn(table.Rows[row].Line, Invariant($"the record pauses for {pause:G4} s, and goes on as the same weld; if it is another, remove it"));
        }
    }

    private void CheckRepeats(double[] times, (int Before, int Row)[] steps, Column channel)
    {
        var repeats = Array.FindAll(steps, step => times[step.Row] == times[step.Before]);
        if (repeats is not [var (_, first), ..])
        {
            return;
        }

        string cause = Invariant($"{repeats.Length} of the {times.Length} rows repeat the time of the row before");
        int differing = repeats.Count(step => table.Rows[step.Row][channel.Index] != table.Rows[step.Before][channel.Index]);
        if (differing > MostRepeats * times.Length)
        {
            throw table.Problem(
                table.Rows[first].Line,
                $"{cause}, with other readings",
                "Give the time with its fractions of a second, and one channel a column");
        }

        table.Warn(table.Rows[first].Line, $"{cause}; each is used at the time that it shows");
    }
}
