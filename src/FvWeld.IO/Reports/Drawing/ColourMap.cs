namespace FvWeld.IO.Reports.Drawing;

/// <summary>A value over two rising coordinates, as one coloured cell for each point.</summary>
internal static class ColourMap
{
    private const double Height = 400, Right = Svg.Width - 110;
    private const int MostCells = 40, MostLabels = 10, Shades = 64;

    /// <summary>NaN is grey. Of more than 40 values along an axis, an even selection is shown.</summary>
    public static Svg Draw(string xLabel, string yLabel, string valueLabel, double[] x, double[] y, double[,] values)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (double value in values)
        {
            (low, high) = double.IsFinite(value) ? (Math.Min(low, value), Math.Max(high, value)) : (low, high);
        }

        (low, high) = Scale.Padded(low, high, 0);
        int[] columns = Selection(x.Length), rows = Selection(y.Length);
        double[] xEdges = Edges(x, columns), yEdges = Edges(y, rows);
        var svg = new Svg(Height);
        var axes = new Axes(
            svg,
            new(xEdges[0], xEdges[^1], Axes.LeftMargin, Right) { Ticks = x },
            new(yEdges[0], yEdges[^1], Height - Axes.BottomMargin, 10) { Ticks = y });
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j < rows.Length; j++)
            {
                double value = values[columns[i], rows[j]];
                Pixel corner = axes.At(xEdges[i], yEdges[j + 1]), size = axes.At(xEdges[i + 1], yEdges[j]) - corner;

                // Each cell reaches a little under those drawn after it, so that no seam shows.
                string colour = double.IsFinite(value) ? Palette.Viridis((value - low) / (high - low)) : Palette.Metal;
                svg.Rectangle(colour, null, corner.X, corner.Y - 0.5, size.X + 0.5, size.Y + 0.5);
                if (columns.Length <= MostLabels && rows.Length <= MostLabels && double.IsFinite(value))
                {
                    svg.Text(Digits.Of(value, 3), corner + 0.5 * size, Anchor.Middle, rimmed: true);
                }
            }
        }

        axes.DrawFrame(xLabel, yLabel);
        DrawBar(svg, axes.Y with { Low = low, High = high, Ticks = null }, valueLabel);
        return svg;
    }

    private static void DrawBar(Svg svg, Scale scale, string label)
    {
        double step = (scale.From - scale.To) / Shades;
        for (int n = 0; n < Shades; n++)
        {
            svg.Rectangle(Palette.Viridis((n + 0.5) / Shades), null, Right + 14, scale.From - (n + 1) * step - 0.5, 14, step + 0.5);
        }

        scale.ForEachTick(28, (y, text) =>
        {
            svg.Line(new(Palette.Ink), new(Right + 28, y), new(Right + 32, y));
            svg.Text(text, new(Right + 35, y));
        });
        svg.Text(label, new(Svg.Width - 12, (scale.From + scale.To) / 2), Anchor.Middle, -90);
    }

    private static int[] Selection(int count) =>
        [.. Enumerable.Range(0, Math.Min(count, MostCells)).Select(n => count <= MostCells ? n : n * (count - 1) / (MostCells - 1))];

    /// <summary>Halfway between the points, and as far beyond the outer ones.</summary>
    private static double[] Edges(double[] values, int[] selection)
    {
        double[] points = Array.ConvertAll(selection, n => values[n]), edges = new double[points.Length + 1];
        (edges[0], edges[^1]) = Scale.Padded(points[0], points[^1], 0);
        for (int n = 1; n < points.Length; n++)
        {
            edges[n] = (points[n - 1] + points[n]) / 2;
            (edges[0], edges[^1]) = (2 * points[0] - edges[1], 2 * points[n] - edges[n]);
        }

        return edges;
    }
}
