using System.Text.Json.Nodes;

namespace FvWeld.Cli.Tests;

/// <summary>What each command makes of a case that lists passes.</summary>
public sealed class PassTests : IDisposable
{
    private const string Coarse = "--set=grid.resolution=coarse", TwoPasses = "--set=pass.2=";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void ARunShowsTheFinishedWeldAndARowForEachPass()
    {
        var outcome = Run("run", "three-pass", Coarse);
        Assert.True(outcome.Exit == 0, outcome.Error);
        var summary = Written("summary.json");
        var passes = summary["passes"]!.AsArray();

        Assert.Equal([373.15, 423.15, 423.15], passes.Select(pass => (double)pass!["start"]!["temperature_K"]!));
        Assert.All(passes, pass => Assert.True(pass!["warnings"] is JsonArray && (double)pass["bead"]!["width_mm"]! > 3));
        Assert.InRange((double)summary["hardness"]!["haz_max_HV"]!, 200, 500);
        Assert.True((double)summary["haz"]!["reheated_area_mm2"]! > 0);
        Assert.InRange((double)summary["probes"]![0]!["martensite"]!, 0, 1);

        Assert.Contains("3 passes, GMAW", outcome.Out);
        Assert.Contains("6.667 to 7.5 mm/s", outcome.Out);
        Assert.Matches(@"(?m)^ *3 .* 150 .* 7\.50 ", outcome.Out);
        Assert.Matches(@"greatest +\d+ HV", outcome.Out);
        string report = File.ReadAllText(temp["report.html"]);
        Assert.Contains("data-key=\"hardness.haz_max_HV\"", report);
        Assert.Contains("<h2>Passes</h2>", report);
        Assert.DoesNotContain("data-key=\"passes.", report);
        Assert.Equal(3, IO.CaseFile.Load(temp["case.toml"]).Case.Passes.Count);
    }

    [Theory]
    [InlineData("analytic")]
    [InlineData("compare")]
    [InlineData("equivalent")]
    public void WhatKnowsOnePassRefusesSeveral(string command)
    {
        var outcome = Run(command, "three-pass");
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("takes one pass, and the case has 3", outcome.Error);
    }

    [Theory]
    [InlineData("analytic", "bead")]
    [InlineData("estimate", "cooling")]
    [InlineData("run", "bead")]
    public void OneListedPassIsThePlainWeld(string command, string results)
    {
        var plain = Json(command, "everyday", Coarse, "--set=process.current=260 A");
        var listed = Json(command, "everyday", Coarse, "--set=process.current=", "--set=pass.0.current=260 A");
        Assert.Equal(plain[results]!.ToJsonString(), listed[results]!.ToJsonString());
        Assert.Null(plain["passes"]);
    }

    [Fact]
    public void AnEstimateIsOfTheFirstPassAndOfAClosedRoot()
    {
        string warnings = Json("estimate", "six-pass")["warnings"]!.ToString();
        Assert.All(["the first of the 6 passes", "joint.root_gap", "joint.backing"], words => Assert.Contains(words, warnings));
    }

    [Fact]
    public void ASweepSetsAPassAndHasItsMainResults()
    {
        var sweep = Json("sweep", "three-pass", Coarse, TwoPasses, "--vary=pass.1.travel_speed=6, 8 mm/s");
        double[] Column(string key) => [.. sweep["rows"]!.AsArray().Select(row => (double)row![key]!)];
        string[] headers = File.ReadLines(temp["sweep.csv"]).First().Split(',');

        Assert.Equal(8.0 / 6, Column("passes.1.bead.deposit_area_mm2") is [var slow, var fast] ? slow / fast : 0, 0.01);
        Assert.Contains("passes.1.bead.width_mm", headers);
        Assert.Contains("hardness.haz_max_HV", headers);
        Assert.DoesNotContain("passes.1.pool.tail_mm", headers);
        Assert.Equal(2, Column("passes.1.pool.tail_mm").Length);
        Assert.DoesNotContain("solve_seconds", sweep.ToString());
    }

    [Fact]
    public void AKeyThatEveryPassReplacesIsIdle()
    {
        var outcome = Run("sweep", "everyday", "--solver=analytical", "--set=pass.0.voltage=26 V", "--vary=voltage=25, 29 V");
        Assert.Contains("process.voltage sets nothing", outcome.Error);
        Assert.Contains("Set pass.0.voltage instead", outcome.Error);
    }

    [Fact]
    public void APassesCurrentThatLeavesItsFeedBehindIsWarnedOf() => Assert.Contains(
        "pass.0.feed_speed does not", Run("sweep", "fillet", "--solver=analytical", "--vary=pass.0.current=300, 320 A").Error);

    [Fact]
    public void ADesignHoldsTheHardnessUnderALimitByPreheat()
    {
        string[] weld = ["three-pass", Coarse, "--set=pass="];
        int limit = (int)(double)Json(["run", .. weld])["hardness"]!["haz_max_HV"]! - 20;
        var design = Json(["design", .. weld, $"--target=hardness<={limit} HV10", "--vary=preheat=100..300 C", "--answers=1"]);
        Assert.InRange((double)design["answers"]![0]!["summary"]!["hardness"]!["haz_max_HV"]!, 150, limit);
    }

    [Fact]
    public void ADesignAimsAtAPassesResult()
    {
        var design = Json(
            "design", "three-pass", Coarse, TwoPasses, "--target=passes.1.bead.deposit_area_mm2=20", "--vary=pass.1.travel_speed=6..9 mm/s",
            "--answers=1");
        Assert.Equal(20, (double)design["answers"]![0]!["summary"]!["passes"]![1]!["bead"]!["deposit_area_mm2"]!, 0.2);
    }

    [Theory]
    [InlineData("HAZ hardness (HV10)", "hardness.haz_max_HV", 300)]
    [InlineData("passes.0.bead.width_mm", "passes.0.bead.width_mm", 9)]
    public void ACalibrationTakesAHardnessOrAPassesResult(string header, string key, int measured)
    {
        string table = temp.Write("measured.csv", $"Weld,{header}\nA,{measured}\n");
        var fit = Json("calibrate", "three-pass", table, Coarse, TwoPasses, "--set=pass.1=", "--fit=pass.0.total_efficiency=0.7..0.9");
        Assert.Contains(key, fit["measurements"]!.ToString());
    }

    private Outcome Run(params string[] arguments) => Cli.Run([.. arguments, "--no-fields", "-o", temp.Path]);

    private JsonNode Json(params string[] arguments)
    {
        var outcome = Run([.. arguments, "--json"]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return JsonNode.Parse(outcome.Out)!;
    }

    private JsonNode Written(string name) => JsonNode.Parse(File.ReadAllText(temp[name]))!;
}
