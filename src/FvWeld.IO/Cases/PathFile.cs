using FvWeld.IO.Tables;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>
/// Reads a route from a table. Its first row is the start, which becomes x = y = 0 at t = 0. Like a segment, each later row gives the
/// move that ends at it, and the wait there.
/// </summary>
internal sealed class PathFile
{
    // Of a length in m or a speed in m/s. It takes away what a subtraction leaves of rounding, so that even rows have equal speeds.
    private const int Decimals = 12;
    private readonly Table table;
    private readonly PathColumns columns;
    private readonly double startX, startY;
    private double x, y;

    private PathFile(Table table)
    {
        (this.table, columns) = (table, new(table));
        (startX, startY) = (Needed(columns.X, 0, "x"), Needed(columns.Y, 0, "y"));
    }

    public static List<PathSegment> Read(string path, KeyReader keys)
    {
        var table = Table.Read(path, PathColumns.IsKnown, sheetOption: "a workbook of that sheet alone");
        var file = new PathFile(table);
        var segments = file.Segments();
        file.WarnOfStart();
        file.WarnOfOtherConvention();
        keys.Warnings.AddRange(table.Warnings);
        keys.Document.OnTableRead?.Invoke(table.Account);
        return segments;
    }

    private static double? Given(double[]? column, int row) => column is null || double.IsNaN(column[row]) ? null : column[row];

    private InvalidCaseException Problem(int row, string cause, string remedy) => table.Problem(table.Rows[row].Line, cause, remedy);

    private double Needed(double[]? column, int row, string name) =>
        column is null ? 0 : Given(column, row) ?? throw Problem(row, $"the row has no {name}", "Give it, or remove the row");

    // In a programme a blank leaves a default. In a log it is a reading that was lost.
    private double? Optional(double[]? column, int row, string name) =>
        column is not null && columns.Time is not null ? Needed(column, row, name) : Given(column, row);

    private List<PathSegment> Segments()
    {
        var segments = new List<PathSegment>();
        for (int row = 0; row < table.Rows.Count; row++)
        {
            if (Segment(row) is { } segment)
            {
                segments.Add(Checked(segment, row));
            }

            if (segments.Count > PathKeys.Segment.MostMembers)
            {
                throw Problem(
                    row,
                    Invariant($"the path has over {PathKeys.Segment.MostMembers} moves and waits"),
                    "Keep fewer rows: those where it turns or something changes are enough");
            }
        }

        return segments.Exists(segment => segment is { ArcOn: true, Power: not 0 })
            ? segments
            : throw Problem(
                table.Rows.Count - 1,
                "the arc never burns",
                "Give the start in the first row, and the arc's state in each later row for the move that ends there");
    }

    // Null for a row that neither moves nor waits.
    private PathSegment? Segment(int row)
    {
        double toX = Optional(columns.X, row, "x") is { } givenX ? Math.Round(givenX - startX, Decimals) : x;
        double toY = Optional(columns.Y, row, "y") is { } givenY ? Math.Round(givenY - startY, Decimals) : y;
        double distance = double.Hypot(toX - x, toY - y);
        var (speed, dwell) = columns.Time is null ? (Given(columns.Speed, row), Given(columns.Dwell, row) ?? 0) : Timed(row, distance);
        if (distance == 0 && dwell == 0)
        {
            return null;
        }

        bool isOn = columns.ArcOn is null
            || (columns.ArcOn[row] ?? throw Problem(row, "the row has no state of the arc", "Write on or off"));
        var segment = new PathSegment
        {
            X = toX == x ? null : toX,
            Y = toY == y ? null : toY,
            Speed = distance > 0 ? speed : null,
            Power = isOn ? Optional(columns.Power, row, "power") : null,
            ArcOn = isOn,
            Dwell = dwell,
        };
        (x, y) = (toX, toY);
        return segment;
    }

    private (double? Speed, double Dwell) Timed(int row, double distance)
    {
        double taken = Math.Round(Needed(columns.Time, row, "time") - columns.Time![Math.Max(row - 1, 0)], Decimals);
        if (taken < 0)
        {
            throw Problem(row, "the time runs backwards", "Sort the rows with the earliest first");
        }

        if (taken == 0 && distance > 0)
        {
            throw Problem(row, "the torch moves in no time", "Give the times with more digits, or remove the row");
        }

        return distance > 0 ? (Math.Round(distance / taken, Decimals), 0) : (null, taken);
    }

    private PathSegment Checked(PathSegment segment, int row)
    {
        var rules = new RuleBook();
        PathKeys.Segment.Check(rules, segment, PathKeys.Segment.Member(0));
        return rules.Problems is [var first, ..] ? throw Problem(row, $"{first.Key.Split('.')[^1]}: {first.Cause}", first.Remedy) : segment;
    }

    private void WarnOfStart()
    {
        int line = table.Rows[0].Line;
        if (startX != 0 || startY != 0)
        {
            table.Warn(line, Invariant($"the path starts at x = {startX * 1e3:G9} mm, y = {startY * 1e3:G9} mm, which becomes the origin: ")
                + "probes and results count from there. To start beside the joint's root, give process.offset");
        }

        if (columns.Time is [not 0 and var start, ..])
        {
            table.Warn(line, Invariant($"the path starts at {start:G9} s, which becomes time zero for probes and results"));
        }
    }

    // A table written for the move that starts at each row shows it in its first row, which no move ends at.
    private void WarnOfOtherConvention()
    {
        if (table.Rows.Count < 2)
        {
            return;
        }

        // A wait at the start uses the first row's arc and power. A log's power wavers, so there only its coming and going counts.
        bool waits = Given(columns.Dwell, 0) > 0;
        bool Differs(double[]? column) => Given(column, 0) > 0 && Given(column, 0) != Given(column, 1);
        bool powerDiffers = columns.Time is null ? Differs(columns.Power) : columns.Power is [> 0, .., 0] or [> 0, 0, ..];
        string? unused = !waits && columns.ArcOn is [true, .., false] or [true, false, ..] ? "state of the arc"
            : Differs(columns.Speed) ? "speed"
            : !waits && powerDiffers ? "power"
            : null;
        if (unused is not null)
        {
            table.Warn(table.Rows[0].Line, $"the first row's {unused} is not used, since each row is for the move that ends at it. "
                + "If yours are for the move that starts there, put them one row lower");
        }
    }
}
