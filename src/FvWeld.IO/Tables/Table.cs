using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>A table as people save it: text or a workbook, with a header row, perhaps a units row, and data.</summary>
internal sealed class Table
{
    private readonly DecimalMarks marks;

    private Table(string path, List<Row> rows, HeaderRow header, char? separator, char? statedMark)
    {
        Path = path;
        HeaderLine = rows[header.Position].Line;
        (var columns, int firstData) = header.Read(rows);
        Columns = columns;
        var data = rows.Skip(firstData).Where(row => !IsRemark(row) && !Repeats(row, rows[header.Position])).ToList();
        for (; data is [_, .., var last] && IsStatistic(last); data.RemoveAt(data.Count - 1))
        {
            Warnings.Add(Invariant($"{path}:{last.Line}: the row sums up the ones above, and is left out."));
        }

        Rows = data;
        if (Rows.Count == 0)
        {
            throw Problem(HeaderLine, "there is no row of data below the header", "Add the rows");
        }

        if (separator is not null && Rows.FirstOrDefault(row => row.Width > rows[header.Position].Cells.Length) is { } wide)
        {
            throw Problem(
                wide.Line,
                Invariant($"the row has {wide.Width} cells, and the header on line {HeaderLine} has {columns.Length}"),
                "Name every column; with decimal commas, separate the cells with semicolons");
        }

        marks = new(this, separator, statedMark);
    }

    public string Path { get; }

    public int HeaderLine { get; }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>What was assumed in reading the cells asked for so far.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Reads a file, whatever its extension.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isKnown">Whether the caller can use a column; this tells the header from a title, and one sheet from another.</param>
    /// <param name="sheet">A workbook's sheet.</param>
    /// <param name="sheetOption">How the user names a sheet.</param>
    public static Table Read(string path, Func<Column, bool>? isKnown = null, string? sheet = null, string sheetOption = "sheet = \"...\"")
    {
        byte[] bytes = TextFile.ReadBytes(path, TableLimits.Bytes);
        if (!Workbook.Is(bytes))
        {
            var (rows, separator, mark) = DelimitedText.Read(path, TextFile.Decode(bytes));
            return new(path, rows, HeaderRow.Find(rows, isKnown) ?? throw NoHeader(path, rows.Count), separator, mark);
        }

        var sheets = Workbook.Read(path, bytes, sheet)
            .ConvertAll(found => (found.Name, found.Rows, Header: HeaderRow.Find(found.Rows, isKnown)));
        var usable = sheets.FindAll(found => found.Header?.Known > 0) is { Count: > 0 } known
            ? known
            : sheets.FindAll(found => found.Header is not null);
        return usable switch
        {
            [] => throw NoHeader(path, sheets.Count),
            [var only] => new(path, only.Rows, only.Header!.Value, null, null),
            _ => throw Problem(
                path, null, $"the sheets {Listed(usable.Select(found => found.Name))} each hold a table", $"Choose one with {sheetOption}"),
        };
    }

    public static InvalidCaseException Problem(string path, int? line, string cause, string remedy) =>
        new([new("", cause, remedy) { File = path, Line = line }]);

    public InvalidCaseException Problem(int line, string cause, string remedy) => Problem(Path, line, cause, remedy);

    /// <summary>Names in quotes for a message, the first dozen of many.</summary>
    public static string Listed(IEnumerable<string> names)
    {
        string[] all = [.. names.Where(name => name.Length > 0)];
        return string.Join(", ", all.Take(12).Select(name => $"\"{name}\"")) + (all.Length > 12 ? ", …" : "");
    }

    /// <summary>A column's values in SI units, one for each row; NaN where a reading is missing.</summary>
    /// <param name="column">The column.</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="heading">The reading of the header that the caller chose; by default the first whose unit fits.</param>
    public double[] Values(Column column, Dimension dimension, Heading? heading = null)
    {
        var unit = UnitOf(column, dimension, heading);
        return [.. Rows.Select(row => row[column.Index].IsMissing ? double.NaN : Value(row, column, dimension, unit))];
    }

    /// <summary>Whether a column holds times of day.</summary>
    public bool HoldsClockTimes(Column column) => Rows.Any(row => ClockTime.Find(row[column.Index].Text) >= 0);

    /// <summary>A column of times in s; clock times count from the earliest. NaN where a time is missing.</summary>
    public double[] Times(Column column)
    {
        if (!HoldsClockTimes(column))
        {
            return Values(column, Dimension.Time);
        }

        bool inMinutes = $"{column.Header} {column.UnitBelow}".Contains("mm:ss", StringComparison.OrdinalIgnoreCase);
        double elapsed = 0;
        double? previous = null;
        double[] times = [.. Rows.Select(row =>
        {
            var cell = row[column.Index];
            if (cell.IsMissing)
            {
                return double.NaN;
            }

            double clock = ClockTime.Seconds(cell.Text, inMinutes) ?? throw Problem(
                row.Line,
                $"\"{cell.Text}\" in column \"{column.Header}\" is not a clock time with hours, minutes and seconds",
                "Write it like 14:05:09.2, or put (mm:ss) in the header");
            elapsed += ClockTime.Between(previous ?? clock, clock, showsHours: cell.Text.Count(':') > 1);
            previous = clock;
            return Math.Round(elapsed, 9);
        })];
        double earliest = times.Where(double.IsFinite).Min();
        return Array.ConvertAll(times, time => time - earliest);
    }

    /// <summary>The unit in a column's header or units row; null if neither gives one.</summary>
    public Unit? UnitOf(Column column, Dimension dimension, Heading? heading = null)
    {
        string[] inHeader = heading is { } chosen ? [chosen.Unit] : [.. column.Headings().Select(reading => reading.Unit)];
        string above = Array.Find(inHeader, text => text.Length > 0 && UnitText.Read(text, dimension) is not null)
            ?? (column.UnitBelow.Length > 0 && heading is null ? null : Array.Find(inHeader, text => text.Length > 0))
            ?? "";
        Unit? Fitting(string text) =>
            text.Length == 0 ? null : UnitText.Read(text, dimension) ?? throw WrongUnit(HeaderLine, column, text, dimension);
        var (first, second) = (Fitting(above), Fitting(column.UnitBelow));
        return first is not null && second is not null && first != second
            ? throw Problem(
                HeaderLine, $"column \"{column.Header}\" has another unit, {column.UnitBelow}, in the row below", "Keep the right one")
            : first ?? second;
    }

    private double Value(Row row, Column column, Dimension dimension, Unit? usual)
    {
        var cell = row[column.Index];
        var (number, own) = Numeral.Split(cell.Text);
        double value = marks.Read(number, row, column) ?? throw Problem(
            row.Line, $"\"{cell.Text}\" in column \"{column.Header}\" is not a number", "Correct the cell, or remove the row");
        var unit = own.Length == 0 ? usual : UnitText.Read(own, dimension) ?? throw WrongUnit(row.Line, column, own, dimension);
        return unit?.ToSi(value) ?? (dimension == Dimension.None ? value : throw Problem(
            HeaderLine,
            $"column \"{column.Header}\" has no unit",
            $"Put the unit that was used in the header, such as \"{column.Header} [{dimension.UsualUnit}]\", or in a row below it"));
    }

    private InvalidCaseException WrongUnit(int line, Column column, string unit, Dimension dimension) => dimension == Dimension.None
        ? Problem(line, $"column \"{column.Header}\" has the unit \"{unit}\", but takes a plain number", "Remove the unit")
        : Problem(
            line, $"\"{unit}\" in column \"{column.Header}\" is not a unit for {dimension.Name}", $"Use one such as {dimension.UsualUnit}");

    private static InvalidCaseException NoHeader(string path, int rows) => rows == 0
        ? Problem(path, null, "the table is empty", "Give a header row and the data below it")
        : Problem(path, null, "no row names the columns", "Put a header row, such as \"Time [s]\", above the data");

    // A "#" before data may be a label, as in "#1", so only a row without values is a comment.
    private static bool IsRemark(Row row) => row[0].Text.StartsWith("```", StringComparison.Ordinal)
        || (row[0].Text.StartsWith('#') && !row.HasValue);

    private static bool IsStatistic(Row row) => Array.Exists(row.Cells, cell => Column.Plain(cell.Text)
        is "total" or "sum" or "mean" or "average" or "avg" or "median" or "sd" or "std" or "stdev");

    private static bool Repeats(Row row, Row header) => row.Cells.AsSpan().SequenceEqual(header.Cells);
}
