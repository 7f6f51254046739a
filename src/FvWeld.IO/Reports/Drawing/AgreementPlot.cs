namespace FvWeld.IO.Reports.Drawing;

/// <summary>The model's values against a source's, about the line on which they would be equal.</summary>
internal static class AgreementPlot
{
    public const string Lines = "The full line is agreement, and the dashed ones are 10 % off.";

    private const int Black = 6;

    public static Svg Draw(string theirLabel, string ourLabel, IEnumerable<(string Series, double Theirs, double Ours)> points)
    {
        var shown = points.Where(point => double.IsFinite(point.Theirs + point.Ours)).ToList();
        double[] values = [0, .. shown.Select(point => point.Theirs), .. shown.Select(point => point.Ours)];
        double[] ends = [values.Min(), values.Max()];
        var plot = new LinePlot(theirLabel, ourLabel) { Height = 420, Ceiling = ends[1] };
        foreach (double slope in (double[])[0.9, 1, 1.1])
        {
            plot.Add("", ends, [slope * ends[0], slope * ends[1]], slope == 1 ? Marks.Line : Marks.Dashed, Black);
        }

        foreach (var (n, series) in shown.GroupBy(point => point.Series).Index())
        {
            plot.Add(series.Key, [.. series.Select(point => point.Theirs)], [.. series.Select(point => point.Ours)], Marks.Points, n);
        }

        return plot.Draw();
    }
}
