using System.Text.Json;
using FvWeld.IO;
using FvWeld.Model;
using static System.FormattableString;

namespace FvWeld.Cli.Tests.Studies;

public sealed class FeedTieTests : TypedWeldTests
{
    private static readonly string[] FeedOnly = Set("process.current=", "wire.feed_speed=8 m/min");

    private static readonly string[] Untyped = Set("wire.diameter=1.32 mm", "wire.feed_speed=100 mm/s");

    [Fact]
    public void CurrentOfATypedCaseFollowsItsOwnBurnOff()
    {
        double[] alone = Column(OnPlate("sweep", [.. FeedOnly, "--vary", "feed=6, 10 m/min"]), "process.current_A");
        var tied = OnPlate("sweep", "--vary", "feed=6, 10 m/min", "--current-follows-feed");

        Assert.True(alone[1] > 1.2 * alone[0]);
        Assert.Equal(alone, Column(tied, "process.current_A"), (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(alone, Column(tied, "process.current [A]"), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void TieIsScaledThroughTheCasesOwnPair()
    {
        double[] alone = Column(OnPlate("sweep", "--vary", "current=240, 300 A"), "process.feed_speed_m_min");
        string[] both = Set("wire.feed_speed=8 m/min");
        double[] feeds = Column(OnPlate("sweep", [.. both, "--vary", "current=240, 300 A", "--feed-follows-current"]), "process.feed_speed_m_min");
        var back = OnPlate("sweep", [.. both, "--vary", Invariant($"feed=8, {feeds[1]} m/min"), "--current-follows-feed"]);

        Assert.Equal([8, 8 * alone[1] / alone[0]], feeds, (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal([240, 300], Column(back, "process.current_A"), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void CurrentOfAnUntypedCaseFollowsTheSteelCurve()
    {
        double current = Column(Study("sweep", [.. Untyped, "--vary", "feed=100, 130 mm/s", "--current-follows-feed"]), "process.current_A")[1];
        Assert.Equal(1.3, Wire.SteelFeedSpeed(current, 22.2e-3) / Wire.SteelFeedSpeed(200, 22.2e-3), 1e-6);
    }

    [Fact]
    public void SweepWarnsOfACurrentLeftBehindUnlessTheWireIsCold()
    {
        Assert.Contains("Add --current-follows-feed", Warnings(Json(OnPlate("sweep", "--vary", "feed=7, 8 m/min"))));
        string[] cold = [.. Set("process.type=TIG", "process.voltage=14 V", "wire.feed_speed=1 m/min"), "--vary", "feed=0.8, 1 m/min"];
        Assert.DoesNotContain("follows", Warnings(Json(OnPlate("sweep", cold))));
        AssertRefused(OnPlate("sweep", [.. cold, "--current-follows-feed"]), "a wire feed that the arc melts");
    }

    [Fact]
    public void BadFeedFailsOnlyItsOwnWeld()
    {
        var rows = Json(OnPlate("sweep", "--vary", "feed=-1, 8 m/min", "--current-follows-feed")).GetProperty("rows");
        Assert.Contains("wire.feed_speed", rows[0].GetProperty("reason").GetString());
        Assert.Equal("ok", rows[1].GetProperty("status").GetString());
    }

    [Fact]
    public void ContraryOptionsAreRefused()
    {
        AssertRefused(OnPlate("sweep", "--vary", "feed=7, 8 m/min", "--current-follows-feed", "--feed-follows-current"), "is given too");
        AssertRefused(OnPlate("sweep", "--vary", "current=200, 240 A", "--current-follows-feed"), "does not set the current");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DesignOfATypedCaseCarriesTheCurrentWithTheFeed(bool givesCurrent)
    {
        var answer = First(OnPlate("design", [.. givesCurrent ? [] : FeedOnly, "--target", "current=280 A", "--vary", "feed=5..12 m/min"]));
        double current = Number(answer, "summary.process.current_A"), feed = Number(answer, "summary.process.feed_speed_m_min");

        Assert.Equal(280, current, 2.8);
        Assert.Equal(current, answer.GetProperty("settings").GetProperty("process.current [A]").GetDouble(), 1e-4);
        Assert.Equal(givesCurrent, CaseFile.Load(Temp["out/answer-1.toml"]).Case.Process.Current is not null);
        Assert.Equal(feed, Number(Alone(Tee, "joint.type=plate", Invariant($"process.current={current} A")), "process.feed_speed_m_min"), 1e-3);
    }

    [Fact]
    public void DesignVariesTheFeedOfACaseThatGivesNoCurrent()
    {
        var answer = First(OnPlate("design", [.. FeedOnly, "--target", "heat input=1.2 kJ/mm"]));
        Assert.Equal(1.2, Number(answer, "summary.process.heat_input_kJ_mm"), 0.012);
        Assert.Equal("wire.feed_speed [mm/s]", answer.GetProperty("settings").EnumerateObject().First().Name);
    }

    [Fact]
    public void DesignOfAnUntypedCaseMovesTheCurrentOnlyIfAsked()
    {
        string[] design = [.. Untyped, "--target", "process.feed_speed_m_min=7.2", "--vary", "feed=80..140 mm/s"];
        Assert.Equal(200, Number(First(Study("design", design)), "summary.process.current_A"));
        double current = Number(First(Study("design", [.. design, "--current-follows-feed"])), "summary.process.current_A");
        Assert.Equal(1.2, Wire.SteelFeedSpeed(current, 22.2e-3) / Wire.SteelFeedSpeed(200, 22.2e-3), 0.013);
    }

    private static JsonElement First(Outcome design) => Json(design).GetProperty("answers")[0];

    private static double[] Column(Outcome sweep, string name) =>
        [.. Json(sweep).GetProperty("rows").EnumerateArray().Select(row => row.GetProperty(name).GetDouble())];

    [Theory]
    [InlineData("process.current=340 A", "--set wire.feed_speed=")]
    [InlineData("wire.feed_speed=9 m/min", "--set process.current=")]
    public void SettingOneOfACurrentAndAFeedIsWarnedOfWithTheOthersValue(string change, string advice)
    {
        string WarningsOf(params string[] changes) =>
            Warnings(Json(Cli.Run(["analytic", "tee", .. Set(changes), "--json", "--no-fields", "-o", Temp["out"]])));
        string warned = WarningsOf(change);
        Assert.Contains(advice, warned);
        Assert.DoesNotContain("contradict", WarningsOf(change, advice[6..] + warned.Split(advice)[1].Split('"')[1]));
    }
}
