using System.Text;

namespace FvWeld.IO.Reports.Drawing;

/// <summary>A place in a figure, in pixels from its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public static Pixel operator +(Pixel a, Pixel b) => new(a.X + b.X, a.Y + b.Y);

    public static Pixel operator -(Pixel a, Pixel b) => new(a.X - b.X, a.Y - b.Y);

    public static Pixel operator *(double factor, Pixel a) => new(factor * a.X, factor * a.Y);
}

/// <summary>How a line is drawn. <paramref name="Dashes"/> is an SVG dash array; empty for a solid line.</summary>
internal sealed record Pen(string Colour, double Width = 1, string Dashes = "");

/// <summary>Which part of a text lies at its position.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>
/// A figure as plain SVG 1.1, without style sheets, so that drawing programs and journals take it as it is.
/// OxyPlot is not used: five bare line plots from it cost more start-up time than a whole report may add to a run, and it has no
/// dimension lines or filled contours on a curved surface.
/// </summary>
internal sealed class Svg(double height)
{
    /// <summary>Printed 170 mm wide, the lettering is about 9 points.</summary>
    public const double Width = 680, FontSize = 13;

    /// <summary>Stands for the figure's name in ids, which must differ between the figures of one page. Text cannot hold it.</summary>
    private const string OwnName = "\u0001";

    private readonly StringBuilder markup = new();
    private int clips;

    public double Height { get; set; } = height;

    /// <summary>About how wide a text will be.</summary>
    public static double WidthOf(string text) => 0.57 * FontSize * text.Length;

    public void Line(Pen pen, params ReadOnlySpan<Pixel> points)
    {
        markup.Append("<path d=\"");
        Trace(points);
        Paint("none", pen);
    }

    /// <summary>One shape from closed outlines, so that no seam shows where they abut.</summary>
    public void Shape(string fill, Pen? pen, params ReadOnlySpan<Pixel[]> outlines)
    {
        markup.Append("<path d=\"");
        foreach (var outline in outlines)
        {
            Trace(outline);
            markup.Append('Z');
        }

        Paint(fill, pen);
    }

    public void Rectangle(string fill, Pen? pen, double x, double y, double width, double height) =>
        Shape(fill, pen, [[new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height)]]);

    public void Dot(string fill, Pixel centre, double radius)
    {
        markup.Append("<circle");
        Attribute("cx", centre.X).Attribute("cy", centre.Y).Attribute("r", radius);
        markup.Append(" fill=\"").Append(fill).Append("\" stroke=\"#fff\" stroke-width=\"0.6\"/>\n");
    }

    /// <summary>A picture from a data URI. <paramref name="place"/> is linear, and says where a column and row of its pixels go.</summary>
    public void Image(string data, int width, int height, Func<double, double, Pixel> place)
    {
        Pixel corner = place(0, 0), across = place(1, 0) - corner, down = place(0, 1) - corner;
        markup.Append(Invariant($"<image width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\""))
            .Append(Invariant($" transform=\"matrix({across.X:G7} {across.Y:G7} {down.X:G7} {down.Y:G7} {corner.X:G7} {corner.Y:G7})\""))
            .Append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\" xlink:href=\"").Append(data).Append("\"/>\n");
    }

    /// <summary>
    /// A text centred in height on <paramref name="at"/> and turned clockwise by <paramref name="degrees"/>. One that lies on a
    /// drawing gets a white rim; one that shows a number of the summary carries its <paramref name="key"/>.
    /// </summary>
    public void Text(string text, Pixel at, Anchor anchor = Anchor.Start, double degrees = 0, bool rimmed = false, string? key = null)
    {
        for (int pass = rimmed ? 0 : 1; pass < 2; pass++)
        {
            markup.Append("<text transform=\"translate(");
            Number(at.X).Append(' ');
            Number(at.Y).Append(degrees == 0 ? "" : Invariant($") rotate({degrees:0.#}")).Append(")\" y=\"4.5\"")
                .Append(anchor == Anchor.Start ? "" : anchor == Anchor.End ? " text-anchor=\"end\"" : " text-anchor=\"middle\"")
                .Append(pass == 0 ? " fill=\"#fff\" stroke=\"#fff\" stroke-width=\"4\" opacity=\"0.9\" aria-hidden=\"true\"" : "")
                .Append(pass == 1 && key is not null ? $" data-key=\"{key}\">" : ">").AppendText(text).Append("</text>\n");
        }
    }

    /// <summary>Shows only what <paramref name="draw"/> puts within a rectangle.</summary>
    public void Clipped(Pixel topLeft, Pixel bottomRight, Action draw)
    {
        string id = Invariant($"{OwnName}-clip{++clips}");
        markup.Append("<clipPath id=\"").Append(id).Append("\"><rect");
        Attribute("x", topLeft.X).Attribute("y", topLeft.Y);
        Attribute("width", bottomRight.X - topLeft.X).Attribute("height", bottomRight.Y - topLeft.Y);
        markup.Append("/></clipPath>\n<g clip-path=\"url(#").Append(id).Append(")\">\n");
        draw();
        markup.Append("</g>\n");
    }

    /// <summary>Shows only what <paramref name="draw"/> puts within an outline.</summary>
    public void Clipped(Pixel[] outline, Action draw)
    {
        string id = Invariant($"{OwnName}-clip{++clips}");
        markup.Append("<clipPath id=\"").Append(id).Append("\">");
        Shape(Palette.Ink, null, outline);
        markup.Append("</clipPath>\n<g clip-path=\"url(#").Append(id).Append(")\">\n");
        draw();
        markup.Append("</g>\n");
    }

    /// <summary>The finished figure, fit both for a file and for a page.</summary>
    public string Document(string name, string description) => new StringBuilder(markup.Length + 1024)
        .Append(Invariant($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{Height:0}\""))
        .Append(Invariant($" viewBox=\"0 0 {Width} {Height:0}\""))
        .Append(Invariant($" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FontSize}\" fill=\"{Palette.Ink}\""))
        .Append(" stroke-linejoin=\"round\">\n<desc>").AppendText(description)
        .Append("</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n").Append(markup).Append("</svg>\n")
        .ToString().Replace(OwnName, name, StringComparison.Ordinal);

    /// <summary>Points that are not finite break the line; those too close to the last to be seen are left out.</summary>
    private void Trace(ReadOnlySpan<Pixel> points)
    {
        Pixel? last = null;
        for (int n = 0; n < points.Length; n++)
        {
            var point = points[n];
            if (!double.IsFinite(point.X + point.Y))
            {
                last = null;
            }
            else if (last is not { } before || (point - before).Length > 0.6 || n == points.Length - 1)
            {
                markup.Append(last is null ? 'M' : 'L');
                Number(point.X).Append(' ');
                Number(point.Y);
                last = point;
            }
        }
    }

    private void Paint(string fill, Pen? pen)
    {
        markup.Append("\" fill=\"").Append(fill).Append('"');
        if (pen is not null)
        {
            markup.Append(" stroke=\"").Append(pen.Colour).Append(pen.Dashes.Length > 0 ? $"\" stroke-dasharray=\"{pen.Dashes}\"" : "\"");
            Attribute("stroke-width", pen.Width);
        }

        markup.Append("/>\n");
    }

    private Svg Attribute(string name, double value)
    {
        markup.Append(' ').Append(name).Append("=\"");
        Number(value).Append('"');
        return this;
    }

    /// <summary>To a hundredth of a pixel, through integers, which format several times faster than doubles.</summary>
    private StringBuilder Number(double value)
    {
        int hundredths = (int)Math.Round(Math.Min(Math.Abs(value), 1e6) * 100);
        markup.Append(value < 0 ? "-" : "").Append(hundredths / 100);
        return hundredths % 100 == 0
            ? markup
            : markup.Append('.').Append((char)('0' + hundredths / 10 % 10)).Append((char)('0' + hundredths % 10));
    }
}
