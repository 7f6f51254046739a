using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>Tells a sheet's data from its other rows, and warns of each of those that could bear on the numbers.</summary>
internal sealed class TableBody
{
    private const int MostWarnings = 12;

    private static readonly string[] NoteHeaders = ["note", "notes", "comment", "comments", "remark", "remarks", "reason", "warnings"];
    private static readonly string[] FactorHeaders = ["factor", "scale", "scalefactor", "scaling", "multiplier", "gain", "exponent"];
    private static readonly string[] Extremes = ["min", "minimum", "max", "maximum", "range", "count"];
    private static readonly string[] Statistics =
        ["total", "sum", "mean", "average", "avg", "median", "sd", "std", "stdev", "stddev", "standarddeviation", "variance", "mittelwert"];

    private readonly string path;

    public TableBody(string path, Sheet sheet, HeaderRow header)
    {
        this.path = path;
        int firstData = header.FirstData(sheet.Rows);
        var heading = sheet.Rows[header.Position..firstData];
        foreach (var row in sheet.Rows.Skip(firstData).Where(row => !IsCodeFence(row)))
        {
            var kind = heading.Exists(above => Repeats(row, above)) ? RepeatedHeaders : IsRemark(row) ? Remarks : Rows;
            kind.Add(row);
        }

        LeaveOutStatistics();
        WarnOfTitles(sheet.Rows[..header.Position]);
        WarnOfHeading(heading, header.Units(sheet.Rows));
        WarnOfRows();
        WarnOfShift(sheet, heading[0]);
    }

    public List<Row> Rows { get; } = [];

    public List<Row> RepeatedHeaders { get; } = [];

    /// <summary>The comments below the header.</summary>
    public List<Row> Remarks { get; } = [];

    public List<string> Warnings { get; } = [];

    // By themselves, "Min" and "Max" may be two welds.
    private void LeaveOutStatistics()
    {
        bool hasStatistics = Rows.Skip(1).Any(IsStatistic);
        var sums = Rows.Skip(1).Where(row => IsStatistic(row) || Extremes.Contains(Column.Plain(row[0].Text))).ToList();
        foreach (var row in sums.Take(MostWarnings))
        {
            Warn(row, hasStatistics ? "the row sums up others, and is left out" : "the row may sum up others, but is read as data");
        }

        Rows.RemoveAll((hasStatistics ? sums : []).ToHashSet().Contains);
    }

    private void WarnOfTitles(List<Row> titles)
    {
        if (titles.Find(ScaleFactor.MayRescale) is { } scaling)
        {
            Warn(scaling, $"{Quantity.Quoted(scaling.Start)} above the header may give a factor, an offset or a unit, and is not applied");
        }

        if (titles.Find(row => row.Filled > 1 && Array.TrueForAll(row.Cells, cell => cell.IsValue || cell.IsBlank)) is { } numbers)
        {
            Warn(numbers, "the numbers above the header are not read");
        }
    }

    private void WarnOfHeading(List<Row> heading, Row? units)
    {
        foreach (var cell in heading[0].Cells.Where(cell => FactorHeaders.Contains(Column.Plain(cell.Text))).Take(1))
        {
            Warn(heading[0], $"column {Quantity.Quoted(cell.Text)} may give a factor, and none is applied");
        }

        foreach (var row in heading.Skip(1).Where(row => row != units))
        {
            Warn(row, $"{Quantity.Quoted(row.Start.Trim())} is taken as part of the header, and passed over");
        }
    }

    private void WarnOfRows()
    {
        if (Remarks is [var remark, ..])
        {
            string others = Remarks.Count > 1 ? Invariant($", as are {Remarks.Count - 1} more") : "";
            Warn(remark, $"the remark {Quantity.Quoted(remark.Start)} is passed over{others}; all rows are read as one table");
        }

        if (Rows.Find(row => row.IsHidden) is { } hidden)
        {
            Warn(hidden, "rows that the sheet hides, such as this one, are read too");
        }
    }

    // A name or a cell that is left out moves all to its right under the wrong name. That shows only at the table's right edge.
    private void WarnOfShift(Sheet sheet, Row header)
    {
        const string Check = "check that each cell stands under its name";
        int last = Array.FindLastIndex(header.Cells, cell => !cell.IsBlank && !NoteHeaders.Contains(Column.Plain(cell.Text)));
        if (sheet.Separator is not null && Rows.Find(row => row.Cells.Length <= last) is { } narrow)
        {
            Warn(narrow, Invariant($"the row has {narrow.Cells.Length} cells for {header.Width} columns; {Check}"));
        }
        else if (last > 0 && Rows.TrueForAll(row => row[last].IsBlank))
        {
            Warn(header, $"column {Quantity.Quoted(header[last].Text)} is empty; {Check}");
        }
        else if (Rows.Find(row => row.Cells.Skip(header.Width).Any(cell => cell.IsValue)) is { } wide)
        {
            Warn(wide, $"a number stands to the right of the last name; {Check}");
        }
    }

    private void Warn(Row row, string text) => Warnings.Add(Invariant($"{path}:{row.Line}: {text}."));

    private static bool IsCodeFence(Row row) => row[0].Text.StartsWith("```", StringComparison.Ordinal);

    // A "#" before data may be a label, as in "#1", so only a row without values is a comment.
    private static bool IsRemark(Row row) => row[0].Text.StartsWith('#') && !row.HasValue;

    private static bool IsStatistic(Row row) =>
        Statistics.Contains(Column.Plain(row.Cells.FirstOrDefault(cell => !cell.IsBlank && !cell.IsValue, new("")).Text));

    private static bool Repeats(Row row, Row header) => row.Cells.AsSpan(0, row.Width).SequenceEqual(header.Cells.AsSpan(0, header.Width));
}
