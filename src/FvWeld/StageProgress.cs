namespace FvWeld;

/// <summary>Shows one solve as a stretch of a longer job.</summary>
internal sealed class StageProgress(IProgress<SolveProgress> whole, string stage, double from, double to) : IProgress<SolveProgress>
{
    public static SolveOptions Within(SolveOptions options, string stage, double from, double to) =>
        options with { Progress = options.Progress is null ? null : new StageProgress(options.Progress, stage, from, to) };

    public void Report(SolveProgress value) => whole.Report(
        value with { Stage = stage, Fraction = double.Lerp(from, to, value.Fraction), Detail = $"{value.Stage}: {value.Detail}" });
}
