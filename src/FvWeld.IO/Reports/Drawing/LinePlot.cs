namespace FvWeld.IO.Reports.Drawing;

/// <summary>How a series is drawn.</summary>
internal enum Marks
{
    Line,
    Dashed,
    Points,
    LineAndPoints,
}

/// <summary>Series of points against two linear axes. NaN breaks a line, and a series without a name stays out of the legend.</summary>
internal sealed class LinePlot(string xLabel, string yLabel)
{
    private const int MostPoints = 600;

    private readonly List<Series> series = [];
    private readonly List<Mark> levels = [];

    /// <summary>By default, that of the data.</summary>
    public (double Low, double High)? XRange { get; init; }

    /// <summary>Higher values run off the top.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    public double Height { get; init; } = 370;

    /// <summary>
    /// Adds a series, in the next colour or in that of an index. <paramref name="errors"/> are the half-lengths of error bars.
    /// </summary>
    public LinePlot Add(string name, double[] x, double[] y, Marks marks = Marks.Line, int? colour = null, double[]? errors = null)
    {
        series.Add(new(name, x, y, marks, colour ?? series.Count, errors));
        return this;
    }

    /// <summary>Adds a labelled horizontal line.</summary>
    public LinePlot Level(double y, string label)
    {
        levels.Add(new(y, label));
        return this;
    }

    public Svg Draw()
    {
        var svg = new Svg(Height);
        var axes = Fit(svg);
        axes.DrawGrid();
        axes.Inside(() =>
        {
            levels.ForEach(level => svg.Line(new(Palette.Muted, 1, "2 3"), axes.At(axes.X.Low, level.Y), axes.At(axes.X.High, level.Y)));
            series.ForEach(one => Draw(axes, one));
            levels.ForEach(level => svg.Text(level.Label, axes.At(axes.X.High, level.Y) - new Pixel(5, 9), Anchor.End, rimmed: true));
        });
        axes.DrawFrame(xLabel, yLabel);

        var legend = new Legend(svg, Axes.LeftMargin);
        foreach (var one in series.FindAll(one => one.Name.Length > 0))
        {
            legend.Add(one.Name, pen: one.Pen, dot: one.HasDots ? Palette.Series(one.Colour) : null);
        }

        return svg;
    }

    private Axes Fit(Svg svg)
    {
        double xLow = double.PositiveInfinity, xHigh = double.NegativeInfinity, yLow = xLow, yHigh = xHigh;
        foreach (var one in series)
        {
            for (int n = 0; n < one.X.Length; n++)
            {
                double x = one.X[n], y = one.Y[n], error = one.ErrorAt(n);
                if (double.IsFinite(x + y) && !(x < XRange?.Low || x > XRange?.High))
                {
                    (xLow, xHigh, yLow, yHigh) =
                        (Math.Min(xLow, x), Math.Max(xHigh, x), Math.Min(yLow, y - error), Math.Max(yHigh, y + error));
                }
            }
        }

        foreach (var level in levels)
        {
            (yLow, yHigh) = (double.MinNumber(yLow, level.Y), double.MaxNumber(yHigh, level.Y));
        }

        (xLow, xHigh) = XRange ?? Scale.Padded(xLow, xHigh, 0.04);
        (yLow, yHigh) = Scale.Padded(yLow, Math.Min(yHigh, Ceiling), 0.07);
        return new(svg, new(xLow, xHigh, Axes.LeftMargin, Svg.Width - 18), new(yLow, yHigh, Height - Axes.BottomMargin, 10));
    }

    private static void Draw(Axes axes, Series one)
    {
        var shown = Thinned(one.Y);
        if (one.Pen is { } pen)
        {
            var points = new Pixel[shown.Count];
            for (int n = 0; n < points.Length; n++)
            {
                points[n] = axes.At(one.X[shown[n]], one.Y[shown[n]]);
            }

            axes.Svg.Line(pen, points);
        }

        foreach (int n in shown)
        {
            var (x, y, error) = (one.X[n], one.Y[n], one.ErrorAt(n));
            if (error > 0)
            {
                Pixel low = axes.At(x, y - error), high = axes.At(x, y + error), cap = new(4, 0);
                axes.Svg.Line(new(Palette.Series(one.Colour), 1.2), low - cap, low + cap, low, high, high - cap, high + cap);
            }

            if (one.HasDots && double.IsFinite(x + y))
            {
                axes.Svg.Dot(Palette.Series(one.Colour), axes.At(x, y), shown.Count > 100 ? 2 : 3.5);
            }
        }
    }

    /// <summary>The indices to draw: of a long series, the lowest and the highest of each stretch, so that no peak is lost.</summary>
    private static List<int> Thinned(double[] values)
    {
        var shown = new List<int>();
        int stretch = values.Length <= MostPoints ? 1 : 2 * values.Length / MostPoints + 1;
        for (int start = 0; start < values.Length; start += stretch)
        {
            int low = start, high = start;
            for (int n = start; n < Math.Min(start + stretch, values.Length); n++)
            {
                (low, high) = (values[n] < values[low] ? n : low, values[n] > values[high] ? n : high);
            }

            shown.Add(Math.Min(low, high));
            if (low != high)
            {
                shown.Add(Math.Max(low, high));
            }
        }

        return shown;
    }

    private sealed record Mark(double Y, string Label);

    private sealed record Series(string Name, double[] X, double[] Y, Marks Marks, int Colour, double[]? Errors)
    {
        public bool HasDots => Marks is Marks.Points or Marks.LineAndPoints;

        /// <summary>Once the colours run out, a dash pattern tells the series apart.</summary>
        public Pen? Pen => Marks == Marks.Points
            ? null
            : new(Palette.Series(Colour), 1.8, Marks == Marks.Dashed ? "6 4" : Colour >= Palette.SeriesColours ? "9 2 2 2" : "");

        public double ErrorAt(int n) => Errors is not null && double.IsFinite(Errors[n]) ? Errors[n] : 0;
    }
}
