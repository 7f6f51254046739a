using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>One channel of a LabVIEW file, whose segments are put on one clock and keep their own units.</summary>
/// <param name="path">The file.</param>
/// <param name="name">As in the row of names.</param>
/// <param name="origin">The file's first time stamp, from which the clock counts.</param>
internal sealed class LabViewChannel(string path, string name, double? origin)
{
    /// <summary>A computer's clock stamps a segment, and may differ by this much from the sampling clock, s.</summary>
    private const double StampJitter = 1;

    /// <summary>An x above this is a date: LabVIEW counts seconds from 1904.</summary>
    private const double LeastDate = 1e9;

    private double? firstX;
    private double lastX = double.NegativeInfinity, lead, zero;

    public string Name => name;

    /// <summary>The unit of the first segment.</summary>
    public string Unit { get; private set; } = "";

    /// <summary>What the x values measure, if it is not time.</summary>
    public string? Abscissa { get; private set; }

    /// <summary>The x and the reading of each line of the file that has one.</summary>
    public Dictionary<int, (Cell X, Cell Reading)> Samples { get; } = [];

    public void Add(LabViewSegment segment, int column)
    {
        string unit = segment.Field("Y_Unit_Label", column);
        if (firstX is null)
        {
            Unit = unit;
            Abscissa = segment.Field("X_Dimension", column) is not ("" or "Time") and var other ? other : null;
        }

        double scale = Abscissa is null ? SecondsInUnit(segment, column) : 1;
        var samples = segment.Data.Zip(segment.XValues(path, column), (row, x) => (Row: row, X: x * scale))
            .Where(sample => !sample.Row[column].IsBlank).ToList();
        double[] known = [.. samples.Select(sample => sample.X).Where(double.IsFinite)];
        double shift = known.Length > 0 && Abscissa is null ? Shift(segment, column, known[0], known[^1]) : 0;
        foreach (var (row, x) in samples)
        {
            bool hasOwnUnit = unit != Unit && !row[column].IsMissing;
            Cell time = double.IsNaN(x) ? new("") : new(Invariant($"{Math.Round(x + shift, 9):R}"), IsExact: true);
            Samples[row.Line] = (time, hasOwnUnit ? new($"{row[column].Text} {unit}".TrimEnd()) : row[column]);
        }
    }

    /// <summary>What to add to a segment's x. Some writers let x run on through the file; others start it afresh at each time stamp.</summary>
    private double Shift(LabViewSegment segment, int column, double start, double end)
    {
        double sinceOrigin = Math.Round(segment.Stamp(column) - origin ?? 0, 5);
        bool runsOn = firstX is not null && start > lastX;
        if (firstX is null)
        {
            (firstX, lead) = (start, sinceOrigin);
            zero = start > LeastDate ? start : 0;
        }

        double byStamp = sinceOrigin - lead, byX = start - firstX.Value;
        if (runsOn && byStamp != 0 && Math.Abs(byStamp - byX) > StampJitter)
        {
            throw Table.Problem(
                path,
                segment.Data[0].Line,
                Invariant($"the segment starts {byStamp:G6} s after the first by its Time, and {byX:G6} s after it by its X values"),
                "Put each run in a file of its own");
        }

        lastX = end;
        return (runsOn ? lead : sinceOrigin) - zero;
    }

    private double SecondsInUnit(LabViewSegment segment, int column)
    {
        string label = segment.Field("X_Unit_Label", column);
        var units = new Column(column, label).Headings().Select(heading => heading.Unit).Prepend(label);
        var unit = units.Select(text => UnitText.Read(text, Dimension.Time)).FirstOrDefault(found => found is not null);
        return label is "" or "Time" ? 1 : unit?.Scale ?? throw Table.Problem(
            path, segment.Data[0].Line, $"the X_Unit_Label {Quantity.Quoted(label)} is not a unit for a time", "Use one such as s");
    }
}
