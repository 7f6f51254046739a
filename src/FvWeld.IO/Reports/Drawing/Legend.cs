namespace FvWeld.IO.Reports.Drawing;

/// <summary>Rows of keys under a figure, which grows to hold them. Each starts at a multiple of <paramref name="tab"/>.</summary>
internal sealed class Legend(Svg svg, double left, double tab = 50)
{
    private const double RowHeight = 20, KeyWidth = 22;

    private double x = double.PositiveInfinity;

    public void Add(string name, string? fill = null, Pen? pen = null, string? dot = null)
    {
        name = Markup.Shortened(name, 70);
        double width = KeyWidth + 6 + Svg.WidthOf(name);
        if (x + width > Svg.Width)
        {
            (x, svg.Height) = (left, svg.Height + RowHeight);
        }

        double y = svg.Height - RowHeight / 2 - 2;
        if (fill is not null)
        {
            svg.Rectangle(fill, new(Palette.Muted, 0.5), x, y - 6, KeyWidth, 12);
        }

        if (pen is not null)
        {
            svg.Line(pen, new(x, y), new(x + KeyWidth, y));
        }

        if (dot is not null)
        {
            svg.Dot(dot, new(x + KeyWidth / 2, y), 3.5);
        }

        svg.Text(name, new(x + KeyWidth + 6, y));
        x += Math.Ceiling((width + 4) / tab) * tab;
    }
}
