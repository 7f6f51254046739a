using System.Text.Json.Nodes;
using PureHDF;

namespace FvWeld.Cli.Tests;

public class CompareAndConvergeTests
{
    [Fact]
    public void CompareWritesBothFieldsAndTheLadder()
    {
        using var temp = new TempFolder();
        var outcome = Cli.Run(
            "compare", "gaussian", "--set", "grid.resolution=coarse", "--set", "losses.emissivity=0.7", "--json", "-o", temp.Path);

        Assert.True(outcome.Exit == 0, outcome.Error);
        var summary = JsonNode.Parse(outcome.Out)!;
        double gap = (double)summary["analytical"]!["bead"]!["width_mm"]! - (double)summary["bead"]!["width_mm"]!;
        Assert.Equal(gap, (double)summary["comparison"]!["bead.width_mm"]!["difference"]!, 1e-7);
        Assert.Equal("solved", (string?)summary["ladder"]![2]!["status"]);
        Assert.Equal(8, File.ReadAllLines(temp["ladder.csv"]).Length);

        using var fields = H5File.OpenRead(temp["fields.h5"]);
        var block = fields.Children().OfType<IH5Group>().First(group => group.LinkExists("temperature_difference"));
        float[] Read(string name) => block.Dataset(name).Read<float[]>();
        Assert.All(
            Read("temperature").Zip(Read("analytical_temperature"), Read("temperature_difference")).Where((_, n) => n % 97 == 0),
            node => Assert.Equal(node.Second - node.First, node.Third, 1e-2));
    }

    [Fact]
    public void WeldThatBurnsThroughStillShowsItsLadder()
    {
        using var temp = new TempFolder();
        var outcome = Cli.Run(
            "compare", "plate", "--set", "probe=", "--set", "grid.resolution=coarse", "--set", "joint.thickness=3 mm", "-o", temp["out"]);

        Assert.Equal(3, outcome.Exit);
        Assert.Matches(@"Latent heat +\d", outcome.Out);
        Assert.Matches("Filler and free surface +no solution: ", outcome.Out);
    }

    [Fact]
    public void ConvergeGivesTheSummaryOfRunWithErrorBars()
    {
        using var temp = new TempFolder();
        JsonNode Summary(string command) =>
            JsonNode.Parse(
                Cli.Run(command, "gaussian", "--set", "grid.resolution=coarse", "--json", "--no-fields", "-o", temp[command]).Out)!;
        var (run, converge) = (Summary("run"), Summary("converge"));

        Assert.True(JsonNode.DeepEquals(run["bead"], converge["bead"]));
        var width = converge["convergence"]!["results"]!["bead.width_mm"]!;
        Assert.Equal((double)run["bead"]!["width_mm"]!, (double)width["medium"]!);
        Assert.InRange((double)width["error_bar"]!, 0.01, 0.3);
        Assert.StartsWith("key,coarse,medium,fine,order", File.ReadAllText(temp["converge/converge.csv"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("compare", "butt")]
    [InlineData("compare", "point")]
    [InlineData("converge", "point")]
    public void CaseThatASolverCannotTreatIsRefused(string command, string example)
    {
        using var temp = new TempFolder();
        Assert.Equal(2, Cli.Run(command, example, "-o", temp["out"]).Exit);
        Assert.False(File.Exists(temp["out/summary.json"]));
    }
}
