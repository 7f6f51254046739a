using FvWeld.IO.Tables;
using FvWeld.IO.Units;

namespace FvWeld.IO.Cases;

/// <summary>The columns of a path's table, in SI, with NaN where a cell is blank. One that the table lacks is null.</summary>
internal sealed class PathColumns
{
    private static readonly Role AlongX = new("x", Coordinate("x")), AcrossY = new("y", Coordinate("y"));
    private static readonly Role TravelSpeed =
        new("the speed", ["speed", "travelspeed", "weldingspeed", "weldspeed", "tcpspeed", "velocity"]);
    private static readonly Role AbsorbedPower = new("the absorbed power", ["power", "absorbedpower"]);
    private static readonly Role Arc = new("the arc's state", ["arc", "arcon", "arconoff", "arcstate", "arcstatus", "weldon", "torchon"]);
    private static readonly Role Wait = new("the dwell", ["dwell", "dwelltime", "wait", "pause"]);
    private static readonly Role[] Roles = [AlongX, AcrossY, TravelSpeed, AbsorbedPower, Arc, Wait];
    private readonly Table table;
    private readonly HashSet<Column> used = [];

    public PathColumns(Table table)
    {
        this.table = table;
        (X, Y) = (Numbers(AlongX, Dimension.Length), Numbers(AcrossY, Dimension.Length));
        if (X is null && Y is null)
        {
            throw table.Problem(table.HeaderLine, "no column gives x or y", "Head them x [mm] and y [mm]");
        }

        (Power, Dwell) = (Numbers(AbsorbedPower, Dimension.Power), Numbers(Wait, Dimension.Time));
        ArcOn = Find(Arc) is { } arc ? [.. table.Rows.Select(row => IsOn(row, arc))] : null;
        Time = Times();
        Speed = Time is null ? Numbers(TravelSpeed, Dimension.Speed) : null;
        if (Time is not null && Dwell is not null)
        {
            throw table.Problem(
                table.HeaderLine,
                "the table gives both times and dwells",
                "Remove one column; with times, a wait is two rows at one place");
        }

        WarnOfTheRest();
    }

    public double[]? X { get; }

    public double[]? Y { get; }

    public double[]? Time { get; }

    /// <summary>Null with times, which already give it.</summary>
    public double[]? Speed { get; }

    public double[]? Power { get; }

    public double[]? Dwell { get; }

    public bool?[]? ArcOn { get; }

    public static bool IsKnown(Column column) =>
        Array.Exists(Roles, role => role.HeadingOf(column) is not null) || TimeColumns.IsNamed(column);

    private static string[] Coordinate(string axis) =>
        [axis, .. ((string[])["pos", "position", "tcp", "coord", "coordinate"]).SelectMany(word => (string[])[word + axis, axis + word])];

    private Column? Find(Role role)
    {
        var found = table.Columns.Where(column => role.HeadingOf(column) is not null).ToList();
        if (found.Count > 1)
        {
            throw table.Problem(table.HeaderLine, $"the columns {Table.Listed(found)} each give {role.Purpose}", "Keep one of them");
        }

        found.ForEach(column => table.Use(column, role.Purpose));
        used.UnionWith(found);
        return found.FirstOrDefault();
    }

    private double[]? Numbers(Role role, Dimension dimension)
    {
        if (Find(role) is not { } column)
        {
            return null;
        }

        if (table.UnitColumnOf(column) is { } units)
        {
            used.Add(units);
        }

        return table.Values(column, dimension);
    }

    private double[]? Times()
    {
        var clocks = table.Columns.Where(column => !used.Contains(column) && TimeColumns.Holds(table, column)).ToList();
        if (clocks.Count == 0)
        {
            return null;
        }

        // A logger's duration counts from its start, and a programme's from the row before.
        if (clocks.Find(column => column.HeadingNamed(name => name == "duration") is not null) is { } duration)
        {
            throw table.Problem(
                table.HeaderLine, $"column {duration} may be each move's time or the time so far", "Give the time so far, as Time [s]");
        }

        var clock = new RecordClock(table, clocks);
        double[][] times = [.. used.OrderBy(column => column.Index).Select(clock.TimesOf)];
        used.UnionWith(clocks);
        return Array.TrueForAll(times, other => other.SequenceEqual(times[0])) ? times[0]
            : throw table.Problem(table.HeaderLine, "the columns have different times", "Give one column of times for all");
    }

    private bool? IsOn(Row row, Column column) => row[column.Index].IsMissing ? null : row[column.Index].Text.ToLowerInvariant() switch
    {
        "true" or "on" or "yes" or "wahr" or "vrai" => true,
        "false" or "off" or "no" or "falsch" or "faux" => false,
        var text when IsDigit(text, '1') => true,
        var text when IsDigit(text, '0') => false,
        _ => throw table.Problem(
            row.Line,
            $"{Quantity.Quoted(row[column.Index].Text)} in column {column} is neither on nor off",
            "Write 1 or 0, on or off, or true or false"),
    };

    // Loggers give every channel decimals.
    private static bool IsDigit(string text, char digit) =>
        text[0] == digit && (text.Length == 1 || (text[1] is '.' or ',' && !text.AsSpan(2).ContainsAnyExcept('0')));

    private void WarnOfTheRest()
    {
        var rest = table.Columns.Where(column => !used.Contains(column) && !table.IsEmpty(column)).ToList();
        if (rest.Count > 0)
        {
            string speed = Time is null ? "" : "; its speeds follow from the times";
            table.Warn(table.HeaderLine, $"the path takes nothing from {Table.Listed(rest)}{speed}");
        }
    }

    private sealed record Role(string Purpose, string[] Names)
    {
        public Heading? HeadingOf(Column column) => column.HeadingNamed(Names.Contains);
    }
}
