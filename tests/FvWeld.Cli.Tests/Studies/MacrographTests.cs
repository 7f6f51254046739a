using System.Text.Json;
using System.Xml.Linq;
using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.IO;
using FvWeld.Measurement;
using static System.FormattableString;

namespace FvWeld.Cli.Tests.Studies;

public sealed class MacrographTests : StudyTests
{
    // One grey pixel.
    private const string Png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

    private static readonly string[] Fit =
        ["--fit", "efficiency=0.05..0.9", "--fit", "sigma=1..4 mm", "--set", "process.arc_efficiency=0.55", "--set", "source.sigma=3 mm"];

    [Fact]
    public void ARunReportsTheDistanceAndItsFolderReopensWhole()
    {
        File.WriteAllBytes(Temp["p.png"], Convert.FromBase64String(Png));
        string path = Temp.Write("traced.toml", Bead + $"""

            [macrograph]
            outline = '{Traced("o.csv", "process.arc_efficiency=0.6")}'
            picture = "p.png"
            pixel_size = "10 mm"
            origin_column = 0.5
            origin_row = 0.2
            """);
        var run = Cli.Run("analytic", path, "--no-fields", "-o", Temp["out"]);
        File.Delete(Temp["p.png"]);
        File.Delete(Temp["o.csv"]);
        var (again, plain) = (Alone(Temp["out/case.toml"]), Alone(Case));

        Assert.Matches(Invariant($@"Mean distance +{Distance(again):0.00} mm"), run.Out);
        Assert.InRange(Distance(again), 0.1, 1);
        Assert.False(plain.TryGetProperty("macrograph", out _));
        Assert.Equal(plain.GetProperty("bead").ToString(), again.GetProperty("bead").ToString());
        Assert.Single(XDocument.Load(Temp["out/overlay.svg"]).Descendants(), element => element.Name.LocalName == "image");
        Assert.Equal(2, File.ReadAllText(Temp["out/report.html"]).Split(Png).Length);
    }

    [Theory]
    [InlineData("0.55")]
    [InlineData("0.05")]
    public void TheCasesOwnOutlineGivesTheInputsEvenFromAStartThatDoesNotMelt(string start)
    {
        string[] changes = ["--set", "macrograph.outline=" + Traced("o.csv"), "--set", "process.arc_efficiency=" + start];
        var result = Json(Study("calibrate", [.. Fit, .. changes]));

        AssertRecovered([0.7, 2.2], result);
        double fitted = result.GetProperty("outlines")[0].GetProperty("mean_distance_mm").GetDouble();
        Assert.Equal(fitted, Distance(Alone(Temp["out/fitted.toml"])), 1e-4);
        Assert.Contains("Traced fusion line", File.ReadAllText(Temp["out/fit-overlay-1.svg"]));
    }

    [Fact]
    public void AFilletsOutlineGivesTheInputsOfTheFiniteVolumeSolver()
    {
        const string Coarse = "grid.resolution=coarse";
        var truth = CaseFile.Parse(Examples.Text("fillet")!, Coarse, "process.arc_efficiency=0.62", "source.sigma=4 mm").Case;
        string outline = Write("o.csv", FiniteVolumeSolver.Solve(truth));
        var result = Json(Cli.Run(
            "calibrate", "fillet", "--set", Coarse, "--set", "macrograph.outline=" + outline, "--fit", "efficiency=0.4..0.8",
            "--fit", "sigma=2..8 mm", "--json", "-o", Temp["out"]));
        AssertRecovered([0.62, 4], result);
    }

    [Fact]
    public void RowsNameTheirOwnOutlinesAndPicturesBesideSizes()
    {
        Traced("cut/a.csv", "process.current=170 A");
        Traced("cut/b.csv", "process.current=260 A");
        File.WriteAllBytes(Temp["cut/a.png"], Convert.FromBase64String(Png));
        double width = Alone(Case).GetProperty("bead").GetProperty("width_mm").GetDouble();
        string table = Temp.Write(
            "cut/m.csv",
            "Weld,Current (A),Outline,Picture,Pixel size (mm),Origin column,Origin row,Width (mm)\n"
                + Invariant($"A,170,a.csv,a.png,10,0.5,0.2,\nB,260,b.csv,,,,,\nC,200,,,,,,{width}\n"));
        var outcome = Study("calibrate", table, "--fit", "efficiency=0.4..0.9", "--set", "process.arc_efficiency=0.55");

        AssertRecovered([0.7], Json(outcome));
        Assert.Empty(Idle(outcome));
        Assert.All(
            Json(outcome).GetProperty("outlines").EnumerateArray(),
            outline => Assert.InRange(outline.GetProperty("left_out_mean_distance_mm").GetDouble(), 0, 0.05));
        Assert.Contains(Png, File.ReadAllText(Temp["out/fit-overlay-1.svg"]));
        Assert.DoesNotContain(Png, File.ReadAllText(Temp["out/fit-overlay-2.svg"]));
        File.Delete(Temp["cut/b.csv"]);
        AssertRefused(Study("calibrate", [table, .. Fit]), "m.csv:3: macrograph.outline");
    }

    [Fact]
    public void ASweepHasTheDistanceAsAResultAndAPictureColumnAsANote()
    {
        string table = Temp.Write("w.csv", "Current (A),Picture\n170,IMG_1\n200,IMG_2\n");
        Json(Study("sweep", table, "--set", "macrograph.outline=" + Traced("o.csv")));
        string[][] rows = [.. File.ReadLines(Temp["out/sweep.csv"]).Select(line => line.Split(','))];
        double At(int row) => JsonSerializer.Deserialize<double>(rows[row][Array.IndexOf(rows[0], "macrograph.mean_distance_mm")]);

        Assert.InRange(At(2), 0, 0.05);
        Assert.InRange(At(1), 0.2, 1);
    }

    [Fact]
    public void AFitWithNothingInTheMetalToFitToIsRefused()
    {
        AssertRefused(Study("calibrate", Fit), "there is nothing to fit to");
        AssertRefused(Study("calibrate", [.. Fit, "--set", "macrograph.outline=[[3 mm, 1 mm], [0 mm, 3 mm]]"]), "z points up");
    }

    private static double Distance(JsonElement summary) => summary.GetProperty("macrograph").GetProperty("mean_distance_mm").GetDouble();

    private static void AssertRecovered(double[] truth, JsonElement result) => Assert.Equal(
        truth,
        result.GetProperty("inputs").EnumerateArray().Select(input => input.GetProperty("value").GetDouble()),
        (a, b) => Math.Abs(b / a - 1) < 0.05);

    private string Traced(string name, params string[] changes) => Write(name, AnalyticalSolver.Solve(CaseFile.Parse(Bead, changes).Case));

    /// <summary>Some twenty points of a solution's fusion line, to a twentieth of a millimetre as a picture would give them.</summary>
    private string Write(string name, WeldSolution solution)
    {
        static double Clicked(double metres) => Math.Round(metres * 2e4) / 20;
        var line = OutlineMatch.FusionOf(solution).Curves().Single();
        var clicks = line.Where((_, n) => n % (line.Count / 20) == 0);
        return Temp.Write(name, "y [mm],z [mm]\n" + string.Concat(clicks.Select(at => Invariant($"{Clicked(at.Y)},{Clicked(at.Z)}\n"))));
    }
}
