using System.Text.Json.Nodes;

namespace FvWeld.Cli.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("Did you mean run?", "rn")]
    [InlineData("'CASE' missing", "run")]
    [InlineData("Did you mean --json?", "run", "--jsn", "fillet")]
    [InlineData("--threads needs a whole number", "run", "fillet", "--threads", "0")]
    [InlineData("needs quotes", "run", "fillet", "--set", "process.current=362", "A")]
    [InlineData("nowhere.toml: there is no such file", "run", "nowhere.toml")]
    [InlineData(".: this is a folder", "run", ".")]
    [InlineData("--set: process.travel_speed: -1 mm/s is negative", "run", "fillet", "--set", "process.travel_speed=-1 mm/s", "--json")]
    [InlineData("there is no example", "new", "filet")]
    [InlineData("error: --vary: process.current: ", "sweep", "fillet", "--vary", "current=290,350 A")]
    [InlineData("error: --vary: process.current: the lower", "design", "fillet", "--target", "leg=9 mm", "--vary", "current=350..290 A")]
    [InlineData("error: --fit: source.sigma: ", "calibrate", "fillet", "beads.csv", "--fit", "sigma=1..3")]
    [InlineData("has no alloy", "materials", "unobtainium")]
    public void BadInputExitsWithTwoAndOneLine(string message, params string[] arguments)
    {
        var (exit, output, error) = Cli.Run(arguments);
        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(message, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void TheVersionAndTheHelpNeedNoCase()
    {
        Assert.Equal(new(0, IO.BuiltIn.Version + "\n", ""), Cli.Run("run", "--version"));
        Assert.Contains("calibrate", Cli.Run().Out, StringComparison.Ordinal);
        Assert.Contains("--no-fields", Cli.Run("run", "--help").Out, StringComparison.Ordinal);
    }

    [Fact]
    public void NewWritesAnExampleButNeverOverAFile()
    {
        using var temp = new TempFolder();
        Assert.Equal(0, Cli.Run("new", "tee", "-o", temp.Path).Exit);
        Assert.Equal(Examples.Text("tee"), File.ReadAllText(temp["tee.toml"]));
        Assert.Equal(2, Cli.Run("new", "lap", "-o", temp["tee.toml"]).Exit);
        Assert.Equal(Examples.Text("tee"), File.ReadAllText(temp["tee.toml"]));
        Assert.All(Examples.Names, name => Assert.Contains($"  {name} ", Cli.Run("new").Out, StringComparison.Ordinal));
        Assert.Equal(Examples.Names, JsonNode.Parse(Cli.Run("new", "--json").Out)!.AsObject().Select(member => member.Key));
        Assert.Equal(temp["lap.toml"], (string?)JsonNode.Parse(Cli.Run("new", "lap", "-o", temp.Path, "--json").Out)!["file"]);
    }

    [Fact]
    public void MaterialsShowsEachValueWithItsSource()
    {
        Assert.Matches("density +7200 kg/m3 +Kim, Zhang and DebRoy", Cli.Run("materials", "A36").Out);
        var alloys = JsonNode.Parse(Cli.Run("materials", "--json").Out)!.AsObject();
        Assert.Equal(7, alloys.Count);
        Assert.Equal(5000, alloys["carbon-steel"]!["specific_heat"]!["values"]!.AsArray().Max(value => (double)value!));
    }
}
