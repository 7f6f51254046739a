using System.Text.Json.Nodes;
using static System.FormattableString;

namespace FvWeld.Cli.Tests;

public sealed class PhasesTests : IDisposable
{
    private static readonly string[] Steel = ["--set", "material.name=s355", "--set", "grid.resolution=coarse"];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void EachCurveOfARecordGetsItsPhases()
    {
        static double Cooled(double time, double coolingTime) => 20 + 880 * Math.Exp(-time * Math.Log(780.0 / 480) / coolingTime);
        var rows = Enumerable.Range(0, 100).Select(n => Invariant($"{n / 4.0},{Cooled(n / 4.0, 5)},{Cooled(n / 4.0, 20)},21\n"));
        string record = temp.Write("record.csv", "Time [s],fast [C],slow_C,Ambient [C]\n" + string.Concat(rows));
        var result = Json(["phases", "everyday", record, .. Steel, "--set", "material.grain_size=4"]);

        var records = result["records"]!.AsArray();
        Assert.Equal(["fast", "slow"], records.Select(one => (string)one!["name"]!));
        Assert.Equal(5, (double)records[0]!["t85_s"]!, 0.01);
        Assert.InRange((double)records[0]!["hardness_HV"]!, 365, 385);
        Assert.InRange((double)records[1]!["hardness_HV"]!, 245, 265);
        string[] phases = ["martensite", "bainite", "ferrite", "pearlite"];
        Assert.All(records, one => Assert.Equal(1, phases.Sum(phase => (double)one![phase]!), 1e-5));
        Assert.Contains("\"slow\" ends hot", Assert.Single(Warnings(result), warning => warning.Contains("ends hot")));
        Assert.Contains("left toe", File.ReadAllText(temp["out/cct.svg"]));
        Assert.Equal(62, File.ReadAllLines(temp["out/phases.csv"]).Length);
    }

    [Fact]
    public void AWeldWithoutASolutionStillHasItsDiagram()
    {
        var result = Json(["phases", "everyday", .. Steel, "--set", "joint.thickness=1 mm", "--set", "joint.web_thickness=1 mm"]);
        Assert.Contains(Warnings(result), warning => warning.Contains("has no solution"));
        Assert.Empty(result["cycles"]!.AsArray());
        Assert.True(File.Exists(temp["out/cct.svg"]));
    }

    [Theory]
    [InlineData("everyday", "gives no carbon")]
    [InlineData("stainless", "not a ferritic steel")]
    public void ACaseWithoutASteelIsRefused(string example, string cause)
    {
        var (exit, _, error) = Cli.Run("phases", example, "-o", temp["out"]);
        Assert.Equal(2, exit);
        Assert.Contains(cause, error);
        Assert.Contains("s355", error);
    }

    [Theory]
    [InlineData("Time [s],Current [A]\n0,1\n1,2\n")]
    [InlineData("Time [s],TC1 [C]\n0,900\n")]
    [InlineData("TC1 [C]\n900\n800\n")]
    public void ARecordWithoutACurveIsRefused(string text) =>
        Assert.Equal(2, Cli.Run(["phases", "everyday", temp.Write("record.csv", text), .. Steel, "-o", temp["out"]]).Exit);

    [Fact]
    public void AnEstimateGivesThePreheatOnlyWithAComposition()
    {
        var standard = Json(["estimate", "everyday", .. Steel, "--set", "joint.thickness=30 mm", "--hydrogen", "10 ml/100 g"])["en1011"]!;
        double q = (double)standard["heat_input_kJ_mm"]!;
        Assert.Equal(0.305, (double)standard["cet"]!, 1e-6);
        Assert.Equal(212.585 + 111.165 + 138.801 - 15.835 * q - 328, (double)standard["preheat_K"]! - 273.15, 0.02);
        Assert.Null(Json(["estimate", "everyday"])["en1011"]!["preheat_K"]);
        Assert.Contains(Warnings(Json(["estimate", "everyday", .. Steel, "--hydrogen", "30"])), warning => warning.Contains("(here 30)"));
        Assert.Equal(2, Cli.Run("estimate", "everyday", "--hydrogen", "low", "-o", temp["out"]).Exit);
    }

    private static IEnumerable<string> Warnings(JsonNode result) => result["warnings"]!.AsArray().Select(warning => (string)warning!);

    private JsonNode Json(string[] arguments)
    {
        var (exit, output, error) = Cli.Run([.. arguments, "--json", "-o", temp["out"]]);
        Assert.True(exit == 0, error);
        return JsonNode.Parse(output)!;
    }
}
