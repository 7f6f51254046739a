namespace FvWeld;

/// <summary>The time that a job still needs, from the pace at which it has lately been going.</summary>
internal sealed class Forecast(TimeProvider clock)
{
    // In s. The first seconds are no guide: code is being compiled, and the grid is still growing.
    private const double FirstMark = 2;
    private readonly long start = clock.GetTimestamp();

    // Two moments, each twice as late as the one before. The pace is that since the earlier, so of the last half of the time or more.
    private (double Seconds, double Done)? earlier, later;

    /// <summary>Takes the share of the work that is done. Null until there is a pace to go by.</summary>
    public double? SecondsLeft(double done)
    {
        double seconds = clock.GetElapsedTime(start).TotalSeconds;
        if (seconds >= (2 * later?.Seconds ?? FirstMark))
        {
            (earlier, later) = (later, (seconds, done));
        }

        return earlier is { } since && done > since.Done ? (1 - done) * (seconds - since.Seconds) / (done - since.Done) : null;
    }
}
