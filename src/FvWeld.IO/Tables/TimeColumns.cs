using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>Finds the clocks of a logger's table.</summary>
internal static class TimeColumns
{
    /// <summary>The plain form of "t8/5", which is a result and no channel's clock.</summary>
    private const string CoolingTime = "t85";

    private static readonly string[] Names =
    [
        "elapsed", "elapsedtime", "timeelapsed", "relativetime", "reltime", "testtime", "runtime", "sampletime", "xvalue",
        "time", "timestamp", "datetime", "clock", "clocktime", "rtc", "duration",
        "zeit", "uhrzeit", "datumzeit", "datumuhrzeit", "temps", "heure", "tiempo", "hora", "tempo", "время", "时间", "時間", "時刻",
    ];

    /// <summary>Beside "time", these words leave it the record's time, as "arc" or "cooling" would not.</summary>
    private static readonly string[] Qualifiers =
    [
        "time", "date", "and", "of", "day", "since", "from", "start", "test", "abs", "absolute", "local", "gmt", "utc", "ch", "channel", "tc",
        "scan", "log", "record", "recording", "measurement", "acquisition", "experiment", "elapsed", "relative", "unix", "epoch",
    ];

    /// <summary>Whether the header names a time. "Time 2" does; "t" only with a unit of time.</summary>
    public static bool IsNamed(Column column) => column.HeadingNamed(name => Names.Contains(WithoutNumber(name))) is not null
        || (column.Words is var words && words.Contains("time") && words.All(word => Qualifiers.Contains(word) || char.IsDigit(word[0])))
        || (column.Measures(Dimension.Time) && column.HeadingNamed(name => WithoutNumber(name) == "t" && name != CoolingTime) is not null);

    /// <summary>Whether the header names a part of a second, in a unit that it does not say.</summary>
    public static bool NamesFraction(Column column) => column.Words is ["fraction" or "frac" or "subsec" or "subsecond" or "subseconds" or "ticks", ..];

    public static bool IsDate(Column column) => column.HeadingNamed(name => name is "date" or "datum" or "day") is not null;

    /// <summary>Whether the column can give a time or a part of one.</summary>
    public static bool Holds(Table table, Column column) => IsNamed(column) || IsClock(table, column) || UnitAsName(table, column) is not null;

    /// <summary>The clocks, in the order of their columns. One that is split over columns is put together.</summary>
    public static List<Timeline> Read(Table table, IEnumerable<Column> columns)
    {
        var timelines = new List<Timeline>();
        var parts = columns.Select(column => Part(table, column)).OfType<Timeline>();
        foreach (var part in parts.OrderByDescending(part => part.Tick))
        {
            // Seconds under a name of their own are an elapsed time, even beside a clock that shows none.
            bool MayExtend(Timeline coarser) => !(coarser.IsAmbiguous && IsNamed(part.Columns[0])) && coarser.Refined(part) is not null;
            if (timelines.FindIndex(MayExtend) is >= 0 and int extended)
            {
                timelines[extended] = timelines[extended].Refined(part)!;
            }
            else
            {
                timelines.Add(part);
            }
        }

        // By itself, "Min" or "h" may be anything.
        timelines.RemoveAll(timeline => timeline is { Tick: > 1, IsTimeOfDay: false } && !IsNamed(timeline.Columns[0]));
        return [.. timelines.OrderBy(timeline => timeline.Columns[0].Index)];
    }

    private static Timeline? Part(Table table, Column column)
    {
        if (IsClock(table, column))
        {
            // A spreadsheet shows a date as its midnight.
            var clock = Timeline.OfClock(table, column);
            return Array.Exists(clock.Seconds, time => time > 0) ? clock : null;
        }

        if (UnitAsName(table, column) is { } unit)
        {
            return Timeline.OfNumbers(table, column, new(column.Header, unit));
        }

        bool HasOwnUnit(Row row) => UnitText.Read(Numeral.Split(row[column.Index].Text).Unit, Dimension.Time) is not null;
        return IsNamed(column) && (column.Measures(Dimension.Time) || table.Rows.Any(HasOwnUnit)) ? Timeline.OfNumbers(table, column) : null;
    }

    public static bool IsClock(Table table, Column column) =>
        (column.Words is [] or ["unnamed", _] || IsNamed(column) || IsDate(column))
        && table.Rows.Any(row => ClockTime.Find(row[column.Index].Text) >= 0);

    /// <summary>The unit of a column of numbers that has no other name: "Seconds", "ms", "hh".</summary>
    private static string? UnitAsName(Table table, Column column)
    {
        string unit = Column.Unbracketed(column.Header).ToLowerInvariant() switch
        {
            "" => column.UnitBelow,
            "hh" => "h",
            "m" or "mm" => "min",
            "ss" => "s",
            "milli" or "millis" or "millitm" or "millisec" or "millisecs" or "msecs" or "msecond" or "mseconds" => "ms",
            var other => other,
        };
        bool agrees = column.UnitBelow.Length == 0 || UnitText.Read(column.UnitBelow) == UnitText.Read(unit);
        bool IsBareNumber(Cell cell) => cell.IsMissing || (cell.IsValue && Numeral.Split(cell.Text).Unit.Length == 0);
        return UnitText.Read(unit, Dimension.Time) is not null && agrees && table.Rows.All(row => IsBareNumber(row[column.Index]))
            ? unit
            : null;
    }

    private static string WithoutNumber(string name) => name.TrimEnd("0123456789".ToCharArray());
}
