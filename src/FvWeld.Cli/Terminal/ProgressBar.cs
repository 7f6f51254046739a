using Spectre.Console;

namespace FvWeld.Cli.Terminal;

/// <summary>A live bar on standard error, which goes when the work ends.</summary>
internal sealed class ProgressBar(ProgressTask task, IProgress<SolveProgress> log) : IProgress<SolveProgress>
{
    public static T Show<T>(Streams streams, IProgress<SolveProgress> log, Func<IProgress<SolveProgress>, T> work) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(streams.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(
                new SpinnerColumn(),
                new ProgressBarColumn { Width = 24 },
                new PercentageColumn(),
                new RemainingTimeColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(display => work(new ProgressBar(display.AddTask("Starting", maxValue: 1), log)));

    public void Report(SolveProgress value)
    {
        log.Report(value);
        task.Description = Markup.Escape(Streams.Printable(string.IsNullOrWhiteSpace(value.Stage) ? "Working" : value.Stage));

        // A task that reaches its end stops for good, and more stages may follow.
        task.Value = double.IsNaN(value.Fraction) ? 0 : Math.Clamp(value.Fraction, 0, 0.999);
    }
}
