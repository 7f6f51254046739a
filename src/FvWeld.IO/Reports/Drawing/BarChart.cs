namespace FvWeld.IO.Reports.Drawing;

/// <summary>One bar, with the text at its end and the index of its colour.</summary>
internal sealed record Bar(string Name, double Value, string Text, int Colour);

/// <summary>Named horizontal bars from zero.</summary>
internal static class BarChart
{
    private const double RowHeight = 24;

    public static Svg Draw(string valueLabel, IReadOnlyList<Bar> bars)
    {
        double low = 0, high = 0, nameWidth = 0, textWidth = 0, bottom = 8 + bars.Count * RowHeight;
        foreach (var bar in bars)
        {
            (low, high) = double.IsFinite(bar.Value) ? (Math.Min(low, bar.Value), Math.Max(high, bar.Value)) : (low, high);
            (nameWidth, textWidth) = (Math.Max(nameWidth, Svg.WidthOf(bar.Name)), Math.Max(textWidth, Svg.WidthOf(bar.Text)));
        }

        var (svg, pen) = (new Svg(bottom + Axes.BottomMargin), new Pen(Palette.Ink));
        var scale = new Scale(low, high > low ? high : 1, nameWidth + 20, Svg.Width - textWidth - 16);
        scale.ForEachTick(55, (x, label) =>
        {
            svg.Line(new(Palette.Faint), new(x, 4), new(x, bottom));
            svg.Line(pen, new(x, bottom), new(x, bottom + 4));
            svg.Text(label, new(x, bottom + 14), Anchor.Middle);
        });
        for (int n = 0; n < bars.Count; n++)
        {
            double y = 6 + (n + 0.5) * RowHeight, end = scale[double.IsFinite(bars[n].Value) ? bars[n].Value : 0];
            svg.Rectangle(Palette.Series(bars[n].Colour), null, scale[0], y - 8, end - scale[0], 16);
            svg.Text(bars[n].Name, new(scale.From - 8, y), Anchor.End);
            svg.Text(bars[n].Text, new(Math.Max(end, scale[0]) + 6, y));
        }

        svg.Line(pen, new(scale.From, bottom), new(scale.To, bottom), new(scale[0], bottom), new(scale[0], 4));
        svg.Text(valueLabel, new((scale.From + scale.To) / 2, bottom + 34), Anchor.Middle);
        return svg;
    }
}
