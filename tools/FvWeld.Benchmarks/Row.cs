namespace FvWeld.Benchmarks;

/// <summary>One line of the table.</summary>
/// <param name="Work">What was measured.</param>
/// <param name="Ratio">The figure that is judged.</param>
/// <param name="Least">Its lower limit, if it has one.</param>
/// <param name="Most">Its upper limit, if it has one.</param>
/// <param name="Detail">The times or rates behind the ratio.</param>
internal sealed record Row(string Work, double Ratio, double? Least, double? Most, string Detail)
{
    public const string Header = "| Work | Measured | Target | Verdict | From |\n|---|---|---|---|---|";

    public bool IsMet => (Least is null || Ratio >= Least) && (Most is null || Ratio <= Most);

    // A ratio that should stay under one, or is under one, is a share.
    private bool IsShare => (Least ?? Most ?? Ratio) <= 1 && Ratio <= 1;

    public static Row AtLeast(string work, double ratio, double target, string detail) => new(work, ratio, target, null, detail);

    public static Row AtMost(string work, double ratio, double target, string detail) => new(work, ratio, null, target, detail);

    /// <summary>A figure that is given, not judged.</summary>
    public static Row Reported(string work, double ratio, string detail) => new(work, ratio, null, null, detail);

    public override string ToString()
    {
        string target = Least is { } least ? $"at least {Text(least)}" : Most is { } most ? $"at most {Text(most)}" : "";
        return $"| {Work} | {Text(Ratio)} | {target} | {(target.Length == 0 ? "" : IsMet ? "met" : "missed")} | {Detail} |";
    }

    private string Text(double ratio) => IsShare ? $"{100 * ratio:G3} %" : ratio < 100 ? $"{ratio:G3} ×" : $"{ratio:0} ×";
}
