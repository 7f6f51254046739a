namespace FvWeld.IO.Reports.Drawing;

/// <summary>A linear scale from values (<paramref name="Low"/> below <paramref name="High"/>) to pixels.</summary>
internal sealed record Scale(double Low, double High, double From, double To)
{
    /// <summary>The values to mark, in place of round ones.</summary>
    public double[]? Ticks { get; init; }

    /// <summary>Whether the values are powers of ten, whose marks then show the numbers themselves.</summary>
    public bool IsLogarithm { get; init; }

    public double this[double value] => From + (value - Low) / (High - Low) * (To - From);

    public double ValueAt(double pixel) => Low + (pixel - From) / (To - From) * (High - Low);

    /// <summary>The least of 1, 2 or 5 times a power of ten that is no less than <paramref name="least"/>.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least))), leading = least / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    /// <summary>A range with a margin (a share of it) at each end; about the value, if there is only one or none.</summary>
    public static (double Low, double High) Padded(double low, double high, double margin)
    {
        (low, high) = low <= high ? (low, high) : (0, 1);
        double pad = high - low > 1e-9 * Math.Abs(high) ? margin * (high - low) : high == 0 ? 1 : 0.05 * Math.Abs(high);
        return (low - pad, high + pad);
    }

    /// <summary>
    /// Calls <paramref name="tick"/> with the pixel and label of round values at least <paramref name="spacing"/> pixels apart.
    /// </summary>
    public void ForEachTick(double spacing, Action<double, string> tick)
    {
        if (IsLogarithm)
        {
            ForEachDecadeTick(tick);
            return;
        }

        if (Ticks is not null && Ticks.Zip(Ticks.Skip(1)).All(pair => Math.Abs(this[pair.Second] - this[pair.First]) >= spacing))
        {
            Array.ForEach(Ticks, value => tick(this[value], Invariant($"{value:G5}").Replace('-', '−')));
            return;
        }

        double step = RoundStep((High - Low) * spacing / Math.Abs(To - From));
        for (double n = Math.Ceiling(Low / step - 1e-9); n * step <= High + 1e-9 * step; n++)
        {
            string label = step is < 1e-5 or > 1e6
                ? Digits.Of(n * step)
                : Digits.Fixed(n * step, Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9)));
            tick(this[n * step], label.Replace('-', '−'));
        }
    }

    private void ForEachDecadeTick(Action<double, string> tick)
    {
        for (double power = Math.Floor(Low); power <= High; power++)
        {
            foreach (int leading in (int[])[1, 2, 5])
            {
                if (power + Math.Log10(leading) is var value && value >= Low && value <= High)
                {
                    tick(this[value], Invariant($"{leading * Math.Pow(10, power):G5}"));
                }
            }
        }
    }
}

/// <summary>The frame of a plot.</summary>
internal sealed record Axes(Svg Svg, Scale X, Scale Y)
{
    /// <summary>The room that ticks and a label take to the left of the frame and under it.</summary>
    public const double LeftMargin = 68, BottomMargin = 46;

    public Pixel At(double x, double y) => new(X[x], Y[y]);

    public void Inside(Action draw) => Svg.Clipped(new(X.From, Y.To), new(X.To, Y.From), draw);

    public void DrawGrid()
    {
        var pen = new Pen(Palette.Faint);
        X.ForEachTick(55, (x, _) => Svg.Line(pen, new(x, Y.From), new(x, Y.To)));
        Y.ForEachTick(28, (y, _) => Svg.Line(pen, new(X.From, y), new(X.To, y)));
    }

    public void DrawFrame(string xLabel, string yLabel)
    {
        var pen = new Pen(Palette.Ink);
        X.ForEachTick(55, (x, label) =>
        {
            Svg.Line(pen, new(x, Y.From), new(x, Y.From + 4));
            Svg.Text(label, new(x, Y.From + 14), Anchor.Middle);
        });
        Y.ForEachTick(28, (y, label) =>
        {
            Svg.Line(pen, new(X.From - 4, y), new(X.From, y));
            Svg.Text(label, new(X.From - 7, y), Anchor.End);
        });
        Svg.Rectangle("none", pen, X.From, Y.To, X.To - X.From, Y.From - Y.To);
        Svg.Text(xLabel, new((X.From + X.To) / 2, Y.From + 34), Anchor.Middle);
        Svg.Text(yLabel, new(12, (Y.From + Y.To) / 2), Anchor.Middle, -90);
    }
}
