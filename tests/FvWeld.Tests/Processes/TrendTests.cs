using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.Processes;

/// <summary>What every welder knows.</summary>
public class TrendTests
{
    public static TheoryData<string> Beads => ["MAG", "short arc", "spray", "cored"];

    public static TheoryData<string> BeadsAndFillet => ["MAG", "short arc", "spray", "cored", "tee"];

    [Theory]
    [MemberData(nameof(Beads))]
    public void MoreVoltageWidensAndFlattens(string name)
    {
        var weld = TypedWelds.Named(name);
        var results = Along([-2, 0, 2], more => weld.With(weld.Process with { Voltage = weld.Process.Voltage + more }));
        Rises(results, result => result.Bead.Width);
        Rises(results, result => -result.Bead.Reinforcement);
    }

    [Theory]
    [MemberData(nameof(BeadsAndFillet))]
    public void MoreFeedDeepens(string name)
    {
        var weld = TypedWelds.Named(name).ByFeed();
        var results = Along([0.85, 1, 1.15], factor => weld with { Wire = weld.Wire! with { FeedSpeed = factor * weld.Wire.FeedSpeed } });
        Rises(results, result => result.Process!.Current);
        Rises(results, result => result.Bead.Penetration);
    }

    [Theory]
    [MemberData(nameof(BeadsAndFillet))]
    public void ALongerStickOutLowersCurrentAndPenetration(string name)
    {
        var weld = TypedWelds.Named(name).ByFeed();
        var results = Along([13, 18, 23], distance => weld with { Wire = weld.Wire! with { ContactTipDistance = distance * Mm } });
        Rises(results, result => -result.Process!.Current);
        Rises(results, result => -result.Bead.Penetration);
    }

    [Theory]
    [MemberData(nameof(BeadsAndFillet))]
    public void MoreSpeedNarrowsBeadAndHaz(string name)
    {
        var weld = TypedWelds.Named(name);
        var results = Along([0.8, 1, 1.25], factor => weld.With(weld.Process with { TravelSpeed = factor * weld.Process.TravelSpeed }));
        Rises(results, result => -result.Bead.Width);
        Rises(results, result => -result.Haz!.Whole.Width);
    }

    [Theory]
    [MemberData(nameof(BeadsAndFillet))]
    public void DraggingIsDeeperAndPushingShallower(string name)
    {
        var weld = TypedWelds.Named(name);
        Rises(Along([10, 0, -10], angle => weld.With(weld.Process with { TravelAngle = angle * Degree })), result => result.Bead.Penetration);
    }

    [Theory]
    [MemberData(nameof(BeadsAndFillet))]
    public void VerticalDownIsShallowerThanFlat(string name)
    {
        var weld = TypedWelds.Named(name);
        WeldPosition[] positions = [WeldPosition.PG, WeldPosition.PA];
        var results = Array.ConvertAll(positions, position => (weld with { Joint = weld.Joint with { Position = position } }).Solve().Summary);
        Rises(results, result => result.Bead.Penetration);
    }

    private static WeldSummary[] Along(double[] settings, Func<double, WeldCase> weldAt) =>
        Array.ConvertAll(settings, setting => weldAt(setting).Solve().Summary);

    private static void Rises(WeldSummary[] results, Func<WeldSummary, double?> read)
    {
        double?[] values = [.. results.Select(read)];
        Assert.True(values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second), $"Not rising: {string.Join(", ", values)}");
    }
}
