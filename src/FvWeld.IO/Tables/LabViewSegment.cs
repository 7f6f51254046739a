using System.Globalization;

namespace FvWeld.IO.Tables;

/// <summary>A block of a LabVIEW file's data with its own header, whose fields stand in the column of the channel they describe.</summary>
internal sealed class LabViewSegment
{
    private const string XColumn = "X_Value", EndOfHeader = "***End_of_Header***";

    private readonly Dictionary<string, Row> fields = [];

    private LabViewSegment(Row? names) => Names = names;

    /// <summary>Its own row of names, or that of the segment before.</summary>
    public Row? Names { get; private set; }

    public List<Row> Data { get; } = [];

    /// <summary>The columns that hold readings.</summary>
    public IEnumerable<int> Channels =>
        Enumerable.Range(1, Names!.Width - 1).Where(column => Names[column].Text != XColumn && column != Comment);

    /// <summary>The column of comments; null if there is none.</summary>
    public int? Comment => Names![Names.Width - 1].Text == "Comment" ? Names.Width - 1 : null;

    /// <summary>The segments that hold data. The file's own header counts as part of the first one's.</summary>
    public static List<LabViewSegment> Split(string path, IEnumerable<Row> rows)
    {
        List<LabViewSegment> segments = [new(null)];
        Row? openHeader = null;
        foreach (var row in rows)
        {
            var segment = segments[^1];
            if (row[0].Text == XColumn && (segment.Data.Count == 0 || row.Cells.SequenceEqual(segment.Names!.Cells)))
            {
                (segment.Names, openHeader) = (row, null);
            }
            else if (row[0].IsMissing || Number(row[0].Text) is not null)
            {
                segment.Add(path, row, openHeader);
            }
            else
            {
                if (segment.Data.Count > 0)
                {
                    segments.Add(segment = new(row[0].Text == XColumn ? row : segment.Names));
                }

                segment.fields[row[0].Text] = row;
                openHeader = row[0].Text is EndOfHeader or XColumn ? null : openHeader ?? row;
            }
        }

        return segments.FindAll(segment => segment.Data.Count > 0);
    }

    /// <summary>A field's text for a channel; empty if the header lacks it.</summary>
    public string Field(string name, int channel) => fields.GetValueOrDefault(name)?[channel].Text ?? "";

    /// <summary>When the channel's data began, in seconds from a fixed day; null if the header does not say.</summary>
    public double? Stamp(int channel)
    {
        DateOnly.TryParseExact(Field("Date", channel), "yyyy/M/d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        return date.DayNumber * ClockTime.Day + ClockTime.Seconds(Field("Time", channel), inMinutes: false);
    }

    /// <summary>A channel's x in each row: from the X column to its left or, where that was not saved, from X0 and Delta_X.</summary>
    public double[] XValues(string path, int channel)
    {
        int column = Array.FindLastIndex(Names!.Cells, channel, cell => cell.Text == XColumn);
        if (Data.Exists(row => !row[column].IsBlank))
        {
            return [.. Data.Select(row => Number(row[column].Text) ?? double.NaN)];
        }

        if (Number(Field("X0", channel)) is not { } first || Number(Field("Delta_X", channel)) is not (> 0 and double step))
        {
            throw Table.Problem(
                path, Data[0].Line, "the LabVIEW segment has neither X values nor X0 and Delta_X", "Save it with X Value Columns set to One");
        }

        // A row without any reading is an empty line, which is not among the data but takes its step.
        int lines = Data[^1].Line - Data[0].Line + 1;
        double? samples = Number(Field("Samples", channel));
        return lines == Data.Count || samples == Data.Count ? [.. Data.Select((_, n) => first + n * step)]
            : samples == lines ? [.. Data.Select(row => first + (row.Line - Data[0].Line) * step)]
            : throw Table.Problem(
                path, Data[0].Line, "the LabVIEW segment has no X values, and lines without readings among its rows", "Write NaN in those, or remove them");
    }

    private void Add(string path, Row row, Row? openHeader)
    {
        if (Names is null)
        {
            throw Table.Problem(path, null, "the LabVIEW file has no X_Value row", "Save it with its segment header");
        }

        if (openHeader is not null)
        {
            throw Table.Problem(path, openHeader.Line, "the row is neither data nor part of a segment's header", "Correct it, or remove it");
        }

        if (row.Width > Names.Width)
        {
            throw Table.Problem(path, row.Line, Invariant($"the row has more cells than line {Names.Line} has names"), "Name every channel");
        }

        Data.Add(row);
    }

    // LabVIEW never groups thousands, so either mark is the decimal one.
    private static double? Number(string text) => Numeral.Read(text.Replace(',', '.'), '.');
}
