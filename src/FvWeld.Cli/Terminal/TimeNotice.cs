namespace FvWeld.Cli.Terminal;

/// <summary>Where there is no bar, says on standard error how long a long solve will take, and again if that proves wrong.</summary>
internal sealed class TimeNotice(Streams streams, IProgress<SolveProgress> log, TimeProvider? clock = null) : IProgress<SolveProgress>
{
    // In s. Nobody needs to be told of a shorter wait.
    private const double LongWait = 10;

    // A forecast is given again when the end has moved by this share of the wait last announced, and by a long wait.
    private const double Revised = 0.5;
    private readonly TimeProvider time = clock ?? TimeProvider.System;
    private (long At, double SecondsLeft)? said;

    public void Report(SolveProgress value)
    {
        log.Report(value);
        if (value.SecondsLeft is not ({ } left and > LongWait))
        {
            return;
        }

        lock (log)
        {
            if (IsNews(left))
            {
                said = (time.GetTimestamp(), left);
                streams.Tell($"{value.Stage} will take about {InWords(left)} more, at the pace so far.");
            }
        }
    }

    // To two digits at the most: a pace is no surer than that.
    private static string InWords(double seconds) => seconds switch
    {
        < 100 => Invariant($"{5 * Math.Round(seconds / 5):0} s"),
        < 10 * 60 => Invariant($"{Math.Round(seconds / 30) / 2:0.#} min"),
        < 100 * 60 => Invariant($"{seconds / 60:0} min"),
        < 10 * 3600 => Invariant($"{seconds / 3600:0.#} h"),
        _ => Invariant($"{seconds / 3600:0} h"),
    };

    private bool IsNews(double left)
    {
        if (said is not { } last)
        {
            return true;
        }

        double slip = time.GetElapsedTime(last.At).TotalSeconds + left - last.SecondsLeft;
        return Math.Abs(slip) > Math.Max(Revised * last.SecondsLeft, LongWait);
    }
}
