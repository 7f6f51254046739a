namespace FvWeld.IO.Reports;

/// <summary>A small table that the terminal and the report both show.</summary>
internal sealed record TextGrid(string Title, string[] Headers, List<string[]> Rows)
{
    public static string Figure(double value, int digits = 4) => double.IsNaN(value) ? "–" : Digits.Of(value, digits);

    public static string Percent(double share, bool signed = false) =>
        !double.IsFinite(share) ? "–" : signed ? Invariant($"{100 * share:+0.0;-0.0;0.0} %") : Invariant($"{100 * share:0.0} %");

    public void AddTo(ReportPage page)
    {
        if (Rows.Count > 0)
        {
            page.Heading(Title);
            page.Table(Headers, Rows);
        }
    }
}
