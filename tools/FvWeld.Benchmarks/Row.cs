namespace FvWeld.Benchmarks;

/// <summary>One line of the table.</summary>
/// <param name="Work">What was measured.</param>
/// <param name="Ratio">The figure that is judged.</param>
/// <param name="Target">Its limit, in words.</param>
/// <param name="IsMet">Whether the figure is within the limit.</param>
/// <param name="Detail">The times or rates behind the ratio.</param>
internal sealed record Row(string Work, double Ratio, string Target, bool IsMet, string Detail)
{
    public const string Header = "| Work | Measured | Target | Verdict | From |\n|---|---|---|---|---|";

    public static Row AtLeast(string work, double ratio, double target, string detail) =>
        new(work, ratio, $"at least {target} ×", ratio >= target, detail);

    public static Row AtMost(string work, double ratio, double target, string detail) =>
        new(work, ratio, $"at most {target} ×", ratio <= target, detail);

    /// <summary>A figure that is given, not judged.</summary>
    public static Row Reported(string work, double ratio, string detail) => new(work, ratio, "", true, detail);

    public override string ToString() =>
        $"| {Work} | {(Ratio < 100 ? $"{Ratio:G3}" : $"{Ratio:0}")} × | {Target} | {(Target.Length == 0 ? "" : IsMet ? "met" : "missed")} | {Detail} |";
}
