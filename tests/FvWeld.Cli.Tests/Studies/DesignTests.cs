using FvWeld.FiniteVolume;
using FvWeld.IO;
using static System.FormattableString;

namespace FvWeld.Cli.Tests.Studies;

public sealed class DesignTests : StudyTests
{
    [Fact]
    public void ATargetFromAKnownFilletIsMetWithinOnePercentByTheWrittenCase()
    {
        string[] settings = ["grid.resolution=coarse", "process.current=362 A", "process.travel_speed=6.4 mm/s", "wire.feed_speed=211.7 mm/s"];
        var known = FiniteVolumeSolver.Solve(Examples.Open("fillet").With(settings).Read().Case).Summary.Bead;
        var result = Json(Cli.Run(
            "design", "fillet", "--set", settings[0],
            "--target", Invariant($"leg={known.LegLeft} m"), "--target", Invariant($"penetration={known.Penetration} m"),
            "--vary", "current=290..380 A", "--vary", "speed=4..8 mm/s", "--json", "-o", Temp["out"]));
        var found = CaseFile.Load(Temp["out/answer-1.toml"]).Case;
        var bead = FiniteVolumeSolver.Solve(found).Summary.Bead;
        Assert.Equal(1, bead.LegLeft!.Value / known.LegLeft!.Value, 0.01);
        Assert.Equal(1, bead.Penetration / known.Penetration, 0.01);
        Assert.Equal(1, found.Wire!.FeedSpeed / Model.Wire.SteelFeedSpeed(found.Process.Current!.Value, 22.2e-3), 0.002);
        Assert.InRange(result.GetProperty("solves").GetInt32(), 1, 30);
    }

    [Fact]
    public void RangesAndLimitsAreKept()
    {
        var answers = Json(Study("design", "--target", "bead.width_mm=8..9", "--target", "t85<=3 s"))
            .GetProperty("answers").EnumerateArray().ToList();
        Assert.NotEmpty(answers);
        Assert.All(answers.Select(answer => Alone(Temp["out/" + answer.GetProperty("case").GetString()])), summary =>
        {
            Assert.InRange(summary.GetProperty("bead").GetProperty("width_mm").GetDouble(), 8, 9);
            Assert.InRange(summary.GetProperty("cooling").GetProperty("t85_s").GetDouble(), 0, 3);
        });
    }

    [Fact]
    public void ATargetOutOfReachIsSaidPlainlyWithTheNearest()
    {
        var outcome = Study("design", "--target", "width=50 mm", "--vary", "speed=2..6 mm/s");
        Assert.Contains("not reachable", outcome.Error);
        Assert.Equal(
            2,
            Json(outcome, exit: 3).GetProperty("nearest")[0].GetProperty("settings").GetProperty("process.travel_speed [mm/s]").GetDouble());
    }

    [Theory]
    [InlineData("width=9", "has no unit")]
    [InlineData("widht=9 mm", "Did you mean bead.width_mm")]
    [InlineData("leg=9 mm", "no such result")]
    [InlineData("width=9..8 mm", "out of order")]
    public void ABadTargetIsRefused(string target, string message) => AssertRefused(Study("design", "--target", target), message);
}
