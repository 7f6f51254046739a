namespace FvWeld.Cli.Tests;

public sealed class SurveyTests : IDisposable
{
    private readonly TempFolder temp = new();

    // Rosenthal's pool for the example `point` is 6.965 mm wide, which is 10 % under the first width and 25 % over the second.
    public SurveyTests()
    {
        Directory.CreateDirectory(temp["suite/beads"]);
        Assert.Equal(0, Cli.Run("new", "point", "-o", temp["suite/beads/weld.toml"]).Exit);
        temp.Write("suite/beads/welds.csv", "source,weld,kind,bead.width_mm\nlab,1,measured,7.739\nmaker,1,chart,5.572\nshop,1,routine,\n");
        temp.Write("suite/beads/claims.toml", """
            title = "Beads"
            source = "A test."
            finding = "None"

            [survey]
            command = "analytic"
            case = "weld.toml"
            welds = "welds.csv"
            sources = [["lab", "A test", "None"], ["maker", "A test", "None"], ["shop", "A test", "None"]]
            """);
    }

    public void Dispose() => temp.Dispose();

    [Fact]
    public void MeasurementsAndChartsGetTheirOwnErrorsAndPlots()
    {
        var outcome = Validate();
        Assert.Equal((0, ""), (outcome.Exit, outcome.Error));
        string page = File.ReadAllText(temp["out/validation.md"]);
        Assert.Contains("| lab | 10.0 (-10) |", page, StringComparison.Ordinal);
        Assert.Contains("| maker | 25.0 (+25) |", page, StringComparison.Ordinal);
        Assert.Contains("| All | 17.5 (+8) |", page, StringComparison.Ordinal);
        Assert.True(File.Exists(temp["out/beads-measured-width.svg"]) && File.Exists(temp["out/beads-chart-width.svg"]));
    }

    [Fact]
    public void SizesWithFlowGetRowsOfTheirOwn()
    {
        temp.Write("suite/beads/flow.csv", "source,weld,size,value\nlab,1,width,8.513\nmaker,1,width,5.572\n");
        File.AppendAllText(temp["suite/beads/claims.toml"], "\nwith_flow = \"flow.csv\"\n");
        Assert.Equal(0, Validate().Exit);
        Assert.Contains("| All, with flow | 5.0 (+5) |", File.ReadAllText(temp["out/validation.md"]), StringComparison.Ordinal);
    }

    [Fact]
    public void AKindThatIsNotKnownIsRefusedWithItsLine()
    {
        temp.Write("suite/beads/welds.csv", "source,weld,kind,bead.width_mm\nlab,1,guessed,7.739\n");
        var outcome = Validate();
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("welds.csv:2", outcome.Error, StringComparison.Ordinal);
    }

    private Outcome Validate() => Cli.Run("validate", "--from", temp["suite"], "--record", "-o", temp["out"]);
}
