using FvWeld.Cli.Terminal;

namespace FvWeld.Cli.Tests;

/// <summary>What a run says of its length, on a clock that the test turns.</summary>
public sealed class TimeNoticeTests
{
    [Fact]
    public void ALongRunSaysSoOnceAndEarly() =>
        Assert.Equal([(4, "note: Welding will take about 30 min more, at the pace so far.")], Said(seconds => seconds / 1800));

    [Fact]
    public void AShortRunSaysNothing() => Assert.Empty(Said(seconds => seconds / 12));

    [Fact]
    public void ASlowStartDoesNotCount() =>
        Assert.Contains("about 2 min more", Assert.Single(Said(seconds => Math.Max(seconds - 2, 0) / 120)).Line, StringComparison.Ordinal);

    [Fact]
    public void ARunThatSlowsDownSaysSoAgain()
    {
        var said = Said(seconds => seconds < 10 ? seconds / 100 : 0.1 + (seconds - 10) / 1000);
        Assert.InRange(said.Count, 2, 10);
        Assert.Contains("about 95 s more", said[0].Line, StringComparison.Ordinal);
        Assert.Matches("about 1[45] min more", said[^1].Line);
    }

    // The lines on standard error with their times, for a share that is done after so many seconds.
    private static List<(int Seconds, string Line)> Said(Func<double, double> done)
    {
        using StringWriter output = new(), error = new();
        var (clock, said) = (new Clock(), new List<(int, string)>());
        var (forecast, notice) = (new Forecast(clock), new TimeNotice(new(output, error), new Progress<SolveProgress>(), clock));
        for (; done(clock.Seconds) < 1; clock.Seconds++)
        {
            double share = done(clock.Seconds);
            notice.Report(new("Welding", share, "") { SecondsLeft = forecast.SecondsLeft(share) });
            said.AddRange(error.ToString().Trim() is { Length: > 0 } line ? [(clock.Seconds, line)] : []);
            error.GetStringBuilder().Clear();
        }

        Assert.Empty(output.ToString());
        return said;
    }

    private sealed class Clock : TimeProvider
    {
        public int Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
