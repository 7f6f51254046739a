using System.Text.Json;

namespace FvWeld.Cli.Tests;

public class EstimateTests
{
    [Fact]
    public void TheSummaryIsPrintedAndSavedWithTheSolversKeys()
    {
        using var temp = new TempFolder();
        var (exit, output, _) = Cli.Run(
            "estimate", "point", "--at", "650 C", "--cooling-rate", "54.213 K/s", "--json", "-o", temp["estimate"]);
        Assert.Equal(0, exit);
        Assert.Equal(File.ReadAllText(Path.Combine(temp["estimate"], "summary.json")), output);
        using var estimate = JsonDocument.Parse(output);
        using var solved = JsonDocument.Parse(Cli.Run("analytic", "point", "--json", "--no-fields", "-o", temp["analytic"]).Out);
        var root = estimate.RootElement;
        foreach (var key in solved.RootElement.GetProperty("isotherms")[1].EnumerateObject())
        {
            Assert.Equal(1, root.GetProperty("isotherms")[1].GetProperty(key.Name).GetDouble() / key.Value.GetDouble(), 0.002);
        }

        Assert.Equal("thick", root.GetProperty("regime").GetProperty("flow").GetString());
        Assert.Equal(JsonValueKind.Null, root.GetProperty("regime").GetProperty("relative_thickness").ValueKind);
        Assert.Equal(2.933, root.GetProperty("cooling").GetProperty("t85_s").GetDouble(), 5e-4);
        Assert.Equal(108.4, root.GetProperty("cooling").GetProperty("rate_K_s").GetDouble(), 0.05);
        Assert.Equal(1.5, root.GetProperty("settings").GetProperty("travel_speed_mm_s").GetDouble(), 1e-4);
        Assert.False(root.TryGetProperty("thin", out _));
    }

    // 240 A at 27 V and 40 cm/min is an arc energy of 0.972 kJ/mm.
    [Theory]
    [InlineData("MAG", 0.8)]
    [InlineData("SAW", 1)]
    public void TheStandardsFactorFollowsTheProcessType(string type, double factor)
    {
        using var temp = new TempFolder();
        var outcome = Cli.Run("estimate", "everyday", "--set", $"process.type={type}", "--set", "process.gas=", "--json", "-o", temp.Path);
        Assert.Equal(factor * 0.972, JsonElement.Parse(outcome.Out).GetProperty("en1011").GetProperty("heat_input_kJ_mm").GetDouble(), 1e-6);
    }

    [Fact]
    public void TheTablesNameTheRegimeAndTheSettings()
    {
        using var temp = new TempFolder();
        var (exit, output, error) = Cli.Run("estimate", "tee", "--t85", "40 s", "--peak-at", "2 mm", "--process", "GMAW", "-o", temp.Path);
        Assert.Equal(0, exit);
        Assert.All(["Regime:", "EN 1011-2", "Adams", "Travel speed, mm/s"], words => Assert.Contains(words, output));
        Assert.Contains("latent heat", error);
    }

    /// <summary>At 1.842 kJ/mm, 24.85 °C and 12.7 mm the standard's thin-plate time is 24.397 F2 s.</summary>
    [Fact]
    public void ACornerGetsTheStandardsRange()
    {
        using var temp = new TempFolder();
        string table = Cli.Run("estimate", "fillet", "-o", temp.Path).Out;
        using var summary = JsonDocument.Parse(File.ReadAllText(temp["summary.json"]));
        var standard = summary.RootElement.GetProperty("en1011");
        Assert.Contains("F2 = 0.67 to 0.9", table);
        Assert.Equal(0.67 * 24.397, standard.GetProperty("t85_s").GetDouble(), 0.005);
        Assert.Equal(0.9 * 24.397, standard.GetProperty("t85_longest_s").GetDouble(), 0.005);
    }

    [Fact]
    public void AMetalThatIsLiquidAt800CelsiusHasNoCoolingTime()
    {
        using var temp = new TempFolder();
        using var summary = JsonDocument.Parse(Cli.Run("estimate", "line", "--json", "-o", temp.Path).Out);
        Assert.Equal(JsonValueKind.Null, summary.RootElement.GetProperty("cooling").GetProperty("t85_s").ValueKind);

        var (exit, _, error) = Cli.Run("estimate", "line", "--t85", "5 s", "-o", temp.Path);
        Assert.Equal(2, exit);
        Assert.Contains("liquid at 800 °C", error);
    }

    [Theory]
    [InlineData("--t85", "12", "has no unit")]
    [InlineData("--cooling-rate", "6 K", "a cooling rate")]
    [InlineData("--at", "2000 C", "solidus")]
    [InlineData("--process", "laser", "saw, gmaw or gtaw")]
    [InlineData("--peak-at", "2 mm", "joint.thickness")]
    public void AWrongOptionIsBadInput(string option, string value, string words)
    {
        using var temp = new TempFolder();
        var (exit, _, error) = Cli.Run("estimate", "point", option, value, "-o", temp["results"]);
        Assert.Equal(2, exit);
        Assert.Contains(option, error);
        Assert.Contains(words, error);
        Assert.False(Directory.Exists(temp["results"]));
    }
}
