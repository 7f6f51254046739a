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
    [InlineData("--set: process.travel_speed: -1 mm/s is negative", "run", "fillet", "--set", "process.travel_speed=-1 mm/s")]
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

    [Theory]
    [InlineData("usage", null, "rn")]
    [InlineData("usage", null, "run", "fillet", "--threads", "0")]
    [InlineData("bad_input", null, "new", "filet")]
    [InlineData("bad_input", "process.travel_speed", "estimate", "fillet", "--set", "process.travel_speed=-1 mm/s")]
    public void WithJsonAFailureIsJson(string kind, string? key, params string[] arguments)
    {
        var (exit, output, text) = Cli.Run([.. arguments, "--json"]);
        var error = JsonNode.Parse(output)!["error"]!;
        Assert.Equal((2, 2, kind), (exit, (int)error["exit"]!, (string?)error["kind"]));
        Assert.Equal(text, $"error: {error["reason"]}\n");
        Assert.Equal(key, (string?)Assert.Single(error["problems"]!.AsArray())!["key"]);
    }

    [Fact]
    public void ACaseMayComeFromStandardInput()
    {
        using var temp = new TempFolder();
        string[] arguments = ["--json", "-o", temp.Path];
        Assert.Equal(Cli.Run(["estimate", "fillet", .. arguments]), Cli.Pipe(Examples.Text("fillet")!, ["estimate", "-", .. arguments]));
        var problem = JsonNode.Parse(Cli.Pipe("title = 'a'\n[joint\n", ["run", "-", .. arguments]).Out)!["error"]!["problems"]![0]!;
        Assert.Equal(("standard input", 2), ((string?)problem["file"], (int)problem["line"]!));
    }

    [Theory]
    [InlineData("[{0}]")]
    [InlineData("{0} = 1")]
    [InlineData("joint = {{ {0} = 1 }}")]
    public void AnEndlessNameIsRefusedInAShortLine(string line)
    {
        var (exit, _, error) = Cli.Pipe(string.Format(null, line, string.Join('.', Enumerable.Repeat("b", 20_000))), ["run", "-"]);
        Assert.Equal(2, exit);
        Assert.StartsWith("error: standard input:1: the name", error, StringComparison.Ordinal);
        Assert.InRange(error.Length, 0, 200);
    }

    [Fact]
    public void NewWritesAnExamplesTablesButNeverOverAFile()
    {
        using var temp = new TempFolder();
        temp.Write("fillet-measurements.csv", "mine");
        var (exit, _, error) = Cli.Run("new", "fillet", "-o", temp.Path);
        Assert.Equal((0, "mine"), (exit, File.ReadAllText(temp["fillet-measurements.csv"])));
        Assert.Contains("fillet-measurements.csv is already there", error, StringComparison.Ordinal);
        var sweep = Cli.Run("sweep", temp["fillet.toml"], temp["fillet-welds.csv"], "--solver", "analytical", "--json", "-o", temp["out"]);
        Assert.Equal(8, (int)JsonNode.Parse(sweep.Out)!["solved"]!);
    }

    [Fact]
    public void MaterialsShowsEachValueWithItsSource()
    {
        Assert.Matches("density +7200 kg/m3 +Kim, Zhang and DebRoy", Cli.Run("materials", "A36").Out);
        var alloys = JsonNode.Parse(Cli.Run("materials", "--json").Out)!.AsObject();
        Assert.Equal(10, alloys.Count);
        Assert.Equal(5000, alloys["carbon-steel"]!["specific_heat"]!["values"]!.AsArray().Max(value => (double)value!));
    }
}
