using System.Diagnostics;
using FvWeld.Cli.Serve.Http;

namespace FvWeld.Cli.Serve;

/// <summary>Tells the page how far slow work has got. Quick work ends before the first report.</summary>
internal sealed class EventProgress(Exchange exchange, string work) : IProgress<SolveProgress>
{
    /// <summary>As often as a bar can be read.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.25);

    private long last = Stopwatch.GetTimestamp();

    public void Report(SolveProgress value)
    {
        if (Stopwatch.GetElapsedTime(last) >= Interval)
        {
            last = Stopwatch.GetTimestamp();
            double fraction = double.IsFinite(value.Fraction) ? value.Fraction : 0;
            exchange.SendEvent("progress", new() { ["text"] = $"{work}: {value.Stage}", ["fraction"] = fraction });
        }
    }
}
