using static System.FormattableString;

namespace FvWeld.Cli.Tests.Studies;

public sealed class ResultNameTests : TypedWeldTests
{
    [Theory]
    [InlineData("throat>=1 mm", true)]
    [InlineData("Bead throat>=1 mm", true)]
    [InlineData("bead.throat_mm>=1", false)]
    public void PlainThroatInATargetIsWarnedOf(string target, bool isVague)
    {
        var result = Json(Study("design", "--target", target));
        Assert.Equal("bead.throat_mm", result.GetProperty("targets")[0].GetProperty("key").GetString());
        Assert.All(
            ["design_throat", "actual_throat", "effective_throat"],
            other => Assert.Equal(isVague, Warnings(result).Contains(other, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Throat (mm)", true)]
    [InlineData("throat_mm", true)]
    [InlineData("bead.throat_mm", false)]
    public void PlainThroatInAColumnIsWarnedOf(string header, bool isVague)
    {
        var result = Json(Study("calibrate", Temp.Write("m.csv", $"Weld,{header}\nA,3\n"), "--fit", "efficiency=0.4..0.9"));
        Assert.Equal(isVague, Warnings(result).Contains("design_throat", StringComparison.Ordinal));
    }

    [Fact]
    public void DesignMeetsTheASizeAndARangesEndAndNamesEachThroat()
    {
        var outcome = OnTee(
            "design", "--target", "a=4.5 mm", "--target", "ranges.leg_left_mm.0>=5", "--target", "ranges.width.high<=15 mm",
            "--vary", "speed=4..7 mm/s", "--answers", "1");
        Assert.True(outcome.Exit == 0, outcome.Error);
        var summary = Json(outcome with { Out = Written("design.json") }).GetProperty("answers")[0].GetProperty("summary");

        Assert.Equal(4.5, Number(summary, "bead.design_throat_mm"), 0.045);
        Assert.InRange(Number(summary, "ranges.leg_left_mm.0"), 5, Number(summary, "bead.leg_left_mm"));
        Assert.Contains("bead.design_throat_mm (design throat, a)", outcome.Out);
        Assert.Contains("bead.throat_mm (throat to deepest fusion)", outcome.Out);
    }

    [Fact]
    public void SweepHasRangesAndNoColumnTwice()
    {
        var row = Json(OnTee("sweep", "--vary", "process.total_efficiency=0.75, 0.85", "--json")).GetProperty("rows")[1];
        string[] headers = Written("sweep.csv").Split('\n')[0].Trim().Split(',');

        Assert.Distinct(headers);
        Assert.Equal(headers, row.EnumerateObject().Select(cell => cell.Name));
        Assert.Equal(0.85 * 240 * 26 / 6e3, row.GetProperty("process.heat_input_kJ_mm").GetDouble(), 1e-6);
        Assert.True(row.GetProperty("ranges.width_mm.0").GetDouble() < row.GetProperty("bead.width_mm").GetDouble());
    }

    [Fact]
    public void SweepsOwnTableServesAsMeasurementsAndAsSettings()
    {
        Json(Study("sweep", [.. Set("process.arc_efficiency=0.6"), "--vary", "current=180, 220 A"]));
        string table = Temp.Write("earlier.csv", Written("sweep.csv"));
        Directory.Delete(Temp["out"], recursive: true);
        var again = Json(Study("sweep", table)).GetProperty("rows")[1];
        Assert.Equal((220, 0.7), (again.GetProperty("process.current_A").GetDouble(), again.GetProperty("process.total_efficiency").GetDouble()));

        Directory.Delete(Temp["out"], recursive: true);
        Json(Study("calibrate", table, "--fit", "efficiency=0.4..0.9"));
        Assert.Equal(0.6, Fitted(), 1e-3);
    }

    [Fact]
    public void ProcessResultIsMeasuredOnlyUnderItsKeyAndASettingStaysASetting()
    {
        double heatInput = 0.6 * 250 * 22 / 4e3;
        string table = Temp.Write("m.csv", Invariant($"process.current_A,process.heat_input_kJ_mm,Heat input (kJ/mm)\n250,{heatInput},9\n"));
        var result = Json(Study("calibrate", table, "--fit", "efficiency=0.4..0.9"));

        Assert.Equal(0.6, Fitted(), 1e-3);
        Assert.Contains("are not used: \"Heat input (kJ/mm)\"", Warnings(result));
    }

    [Fact]
    public void NotesOfAnUntypedCaseStayLabels()
    {
        string table = Temp.Write("w.csv", "Current (A),Gas,Position,Transfer,Units,Material\n180,mix 2,middle,by hand,3,a36\n");
        var row = Json(Study("sweep", table)).GetProperty("rows")[0];
        Assert.Equal(
            ["mix 2", "middle", "by hand", "3", "a36", "ok"],
            ((string[])["Gas", "Position", "Transfer", "Units", "material.name", "status"]).Select(name => row.GetProperty(name).GetString()));
    }

    [Fact]
    public void GasOfATypedCaseIsASetting()
    {
        var rows = Json(OnPlate("sweep", Temp.Write("w.csv", "Current (A),Gas\n280,CO2\n"))).GetProperty("rows");
        Assert.Equal("CO2", rows[0].GetProperty("process.gas").GetString());
    }

    private double Fitted() => IO.CaseFile.Load(Temp["out/fitted.toml"]).Case.Process.ArcEfficiency!.Value;
}
