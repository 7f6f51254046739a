using System.Text.Json;
using FvWeld.IO;

namespace FvWeld.Cli.Tests.Studies;

/// <summary>The studies, on a weld whose flow is really solved.</summary>
public sealed class FlowStudyTests : StudyTests
{
    [Fact]
    public void CompareClimbsToTheFlowAndSetsConductionBesideIt()
    {
        var summary = Solved("compare", "sulphur", "--no-fields");
        var (ladder, models) = (Rows(summary, "ladder", "rung"), Rows(summary, "conduction", "model"));
        Assert.Equal("flow", ladder.Keys.Last());
        Assert.Equal(Number(summary, "bead", "penetration_mm"), Number(ladder["flow"], "depth_mm"), 1e-6);
        Assert.InRange(Number(ladder["linear"], "width_change"), -0.04, 0.04);

        var plain = Solved("run", "sulphur", "--set", "flow=", "--no-fields", "-o", Temp["plain"]);
        double withoutFlow = Number(plain, "bead", "penetration_mm");
        Assert.Equal(withoutFlow, Number(ladder["liquid_conductivity"], "depth_mm"), 1e-4);
        Assert.Equal(withoutFlow, Number(models["case"], "depth_mm"), 1e-4);

        double Error(string model, string key) => Number(models[model], key) / Number(models["flow"], key) - 1;
        double Misfit(string model) => double.Hypot(Error(model, "width_mm"), Error(model, "depth_mm"));
        Assert.InRange(Misfit("fit"), 0, Math.Min(Misfit("still"), Misfit("case")) + 0.01);
        Assert.Equal(
            ["model", "flow", "still", "case", "fit"], File.ReadLines(Temp["out/conduction.csv"]).Select(line => line.Split(',')[0]));
        Assert.Contains("K, conduction", File.ReadAllText(Temp["out/section-conduction.svg"]));
    }

    [Fact]
    public void ConvergeGivesThePeakSpeedNoErrorBar()
    {
        var results = Solved("converge", "sulphur", "--set", "grid.resolution=medium", "--no-fields")
            .GetProperty("convergence").GetProperty("results");
        var peak = results.GetProperty("flow.peak_speed_m_s");
        Assert.Equal("grid-dependent", peak.GetProperty("trend").GetString());
        Assert.All(["order", "richardson", "gci", "error_bar"], key => Assert.Equal(JsonValueKind.Null, peak.GetProperty(key).ValueKind));
        Assert.True(Number(results, "flow.mean_speed_m_s", "error_bar") > 0);
    }

    [Fact]
    public void CalibrateRecoversTheSulphurOfASweptWeld()
    {
        var rows = Solved("sweep", "sulphur", "--vary", "material.composition.S=20, 90 ppm").GetProperty("rows");
        Assert.True(Number(rows[1], "bead.penetration_mm") > 1.05 * Number(rows[0], "bead.penetration_mm"));

        string table = Temp.Write("bead.csv", FormattableString.Invariant(
            $"Weld,Width (mm),Penetration (mm)\nA,{Number(rows[1], "bead.width_mm")},{Number(rows[1], "bead.penetration_mm")}"));
        var fit = Solved("calibrate", "sulphur", table, "--fit", "material.composition.S=10..300 ppm", "-o", Temp["fit"]);
        Assert.InRange(Number(fit.GetProperty("inputs")[0], "value"), 0.008, 0.010);
    }

    [Fact]
    public void AnEquivalentSourceHasNoFlowAndSaysItsConductivity()
    {
        var result = Solved("equivalent", "sulphur", "--liquid-conductivity", "45 W/(m K)");
        Assert.Equal(45, Number(result, "liquid_conductivity_W_mK"));
        Assert.Contains("conduction alone, with a liquid conductivity of 45 W", result.GetProperty("warnings").ToString());
        Assert.True(CaseFile.Parse(File.ReadAllText(Temp["out/equivalent.toml"])).Case is { Flow: null, Material.LiquidConductivity: 45 });
        Assert.Matches(@"conductivity of 45 W/\(m K\)\.\nC .* conduction alone", File.ReadAllText(Temp["out/dflux.f"]));
    }

    private static double Number(JsonElement element, params string[] path) =>
        path.Aggregate(element, (parent, name) => parent.GetProperty(name)).GetDouble();

    private static Dictionary<string, JsonElement> Rows(JsonElement summary, string table, string key) =>
        summary.GetProperty(table).EnumerateArray().ToDictionary(row => row.GetProperty(key).GetString()!);

    private JsonElement Solved(string command, params string[] arguments) => Json(Cli.Run(
    [
        command, "--set", "grid.resolution=coarse", .. arguments, "--threads", "1", "--json",
        .. arguments.Contains("-o") ? [] : (string[])["-o", Temp["out"]],
    ]));
}
