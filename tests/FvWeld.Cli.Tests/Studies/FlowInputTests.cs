using System.Text;
using System.Text.Json.Nodes;
using FvWeld.Analytical;
using FvWeld.Cli.Terminal;
using FvWeld.IO;
using FvWeld.IO.Cases;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.IO.Settings;

namespace FvWeld.Cli.Tests.Studies;

/// <summary>The keys of the flow and of the composition, in commands and studies.</summary>
public sealed class FlowInputTests : StudyTests
{
    [Theory]
    [InlineData("material.composition.S=20..150 ppm count 2", "material.composition.S [wt%]", 0.002, 0.015)]
    [InlineData("material.composition.S=0.002..0.015 step 0.013", "material.composition.S [wt%]", 0.002, 0.015)]
    [InlineData("material.composition.S=0.002, 0.015 %", "material.composition.S [wt%]", 0.002, 0.015)]
    [InlineData("material.expansion=0.0001, 0.0002 1/K", "material.expansion [1/K]", 1e-4, 2e-4)]
    [InlineData("viscosity=4, 6 cP", "material.viscosity [Pa s]", 0.004, 0.006)]
    [InlineData("surface_tension_slope=-0.4..0.2 mN/(m K) count 2", "material.surface_tension_slope [N/(m K)]", -4e-4, 2e-4)]
    [InlineData("flow.mushy_constant=1e6, 1e7 kg/(m3 s)", "flow.mushy_constant [kg/(m3 s)]", 1e6, 1e7)]
    public void ASweepVariesAKeyAndSaysIfItIsIdle(string range, string header, double first, double last)
    {
        var outcome = Study("sweep", "--vary", range);
        Assert.Equal([first, last], Column(outcome, header));
        Assert.Equal([header.Split(' ')[0]], Idle(outcome));

        File.Copy(Path.Combine(Temp["out"], "sweep.csv"), Temp["again.csv"]);
        Assert.Equal([first, last], Column(Study("sweep", Temp["again.csv"]), header));
    }

    [Theory]
    [InlineData("material.composition.S,Composition\n0.002,A\n0.015,B")]
    [InlineData("material.composition.S [ppm]\n20\n150")]
    [InlineData("material.composition.S (%)\n0.002\n150 ppm")]
    public void ATableGivesSulphurAsACertificateDoes(string table) =>
        Assert.Equal([0.002, 0.015], Column(Study("sweep", Temp.Write("heats.csv", table)), "material.composition.S [wt%]"));

    [Fact]
    public void AFitStartsFromTheCasesSulphurAndStoresItsResult()
    {
        var document = CaseDocument.Parse(Bead).With("material.composition.S=0.005");
        var (key, input) = RangeText.Free("--fit", "material.composition.S=10..200 ppm", document);
        Assert.Equal((1e-5, 2e-4, 5e-5), (input.Lower, input.Upper, input.Start));
        Assert.Equal(1.23e-4, document.With(key.Name, key.Rounded(1.2345e-4, 3)).Read().Case.Material.Composition["S"]);
    }

    [Fact]
    public void RunRefusesAPathWithFlow() => AssertRefused(
        Cli.Run("run", Case, "--set", "flow.forces=all", "--set", "path.length=50 mm", "-o", Temp["out"]), "only in a quasi-steady weld");

    [Fact]
    public void AnEstimateSaysThatItIgnoresFlow() =>
        Assert.Matches(@"It ignores .*\[flow\]", Cli.Run("estimate", Case, "--set", "flow.forces=all", "-o", Temp["out"]).Error);

    [Fact]
    public void TheLibraryShowsTheLiquidWithItsSources()
    {
        var viscosity = Json(Cli.Run("materials", "ti64", "--json")).GetProperty("ti-6al-4v").GetProperty("viscosity");
        Assert.Equal(4.8e-3, viscosity.GetProperty("value").GetDouble());
        Assert.Contains("second-hand", viscosity.GetProperty("source").GetString());
    }

    [Theory]
    [InlineData("flow.mean_speed", "flow.mean_speed_m_s", 0.0254)]
    [InlineData("flow.viscosity", "flow.viscosity_Pa_s", 0.072)]
    [InlineData("flow.conductivity", "flow.conductivity_W_mK", 89)]
    [InlineData("flow.peclet", "flow.peclet", 6.5)]
    public void AResultIsWrittenAndFoundByItsName(string name, string key, double value)
    {
        var solution = Flowing("si");
        using var stream = new MemoryStream();
        SummaryJson.Write(stream, solution);
        Assert.Equal(value, (double)JsonNode.Parse(Encoding.UTF8.GetString(stream.ToArray()))!["flow"]![key["flow.".Length..]]!);
        Assert.Equal(value, ResultKey.Named(name, ResultKey.Targets(CaseDocument.Parse(Bead))).Of(solution.Summary));
    }

    [Theory]
    [InlineData("si", "0.0254", "m/s")]
    [InlineData("metric", "0.0254", "m/s")]
    [InlineData("us", "60", "in/min")]
    public void ResultsAreShownInTheUnitsAskedFor(string units, string speed, string unit)
    {
        var solution = Flowing(units);
        using var output = new StringWriter();
        var options = new SharedOptions();
        SummaryTables.Print(new(new System.CommandLine.RootCommand().Parse([]), options, new(output, TextWriter.Null), default), solution);
        Assert.Matches($"Mean speed +{speed} {unit}", output.ToString());
        Assert.Matches(@"Effective conductivity +89.00 W/\(m K\)", output.ToString());

        string page = WeldReport.Files(solution, "").Single(file => file.Name == "report.html").Text;
        Assert.Matches($"data-key=\"flow.mean_speed_m_s\">{speed}[.0]*</td><td>{unit}<", page);
    }

    private static double[] Column(Outcome outcome, string header) =>
        [.. Json(outcome).GetProperty("rows").EnumerateArray().Select(row => row.GetProperty(header).GetDouble())];

    // The figures are made up: only their way into files and tables is tested.
    private static WeldSolution Flowing(string units)
    {
        var still = AnalyticalSolver.Solve(CaseFile.Parse(Bead, "output.units=" + units).Case);
        return new(still.Case, still.Field, still.Summary with { Flow = new(0.0254, 0.3, 0.072, 89, 6.5) });
    }
}
