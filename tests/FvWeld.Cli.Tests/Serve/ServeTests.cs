using System.Text.Json.Nodes;
using FvWeld.IO;

namespace FvWeld.Cli.Tests;

/// <summary>What the page's server answers. The page itself is tested in a browser, by .ci/checks/page.</summary>
public class ServeTests
{
    private const string Plate = """
        [process]
        power = "2 kW"
        travel_speed = "5 mm/s"
        [source]
        sigma = "2 mm"
        [joint]
        type = "profile"
        file = "section.csv"
        [material]
        name = "a36"
        conductivity = "k.csv"
        [grid]
        resolution = "coarse"
        """;

    [Fact]
    public void ACoarseAnswerComesFirstAndTheFullOneIsThatOfRun()
    {
        using var page = new PageClient("everyday");
        var answers = Answers(page.Solve("process.current=260 A"));
        Assert.Equal(["coarse", "full"], answers.Select(answer => (string?)answer["grade"]));
        Assert.Null(answers[0]["warnings"]);

        using var folder = new TempFolder();
        string caseText = Download(page, "case.toml", "process.current=260 A");
        var run = JsonNode.Parse(Cli.Pipe(caseText, ["run", "-", "--json", "--no-fields", "-o", folder.Path]).Out)!;
        var served = JsonNode.Parse(Download(page, "summary.json", "process.current=260 A"))!;
        Assert.Equal(260, (double)run["process"]!["current_A"]!);
        Assert.Equal(run["bead"]!.ToJsonString(), served["bead"]!.ToJsonString());
        Assert.Equal($"{(double)run["bead"]!["leg_left_mm"]!:0.00}", (string?)answers[1]["numbers"]![0]!["value"]);
    }

    [Fact]
    public void APinnedWeldOfAnotherAlloyKeepsItsOwnNameWarningsAndFusionLine()
    {
        using var page = new PageClient("everyday");
        object[] edits = PageClient.Edits("grid.refinement=0.5", "material.name=304l");
        object[] pinned = [.. PageClient.Edits("grid.refinement=0.5"), new { key = "source.sigma", value = "3 mm", isFitted = true }];
        var answer = Answers([.. page.Ask("solve", new { edits, pinned })])[^1];
        Assert.Matches("Unlike this weld, it has .*material.name = ", (string?)answer["pinned"]);
        Assert.Contains("source.sigma = 3 mm", (string?)answer["pinned"]);
        Assert.DoesNotContain("grid.refinement", (string?)answer["pinned"]);
        Assert.Contains("Pinned weld: Fitted", answer["warnings"]!.ToJsonString());

        string Figure(string name) => (string)answer["figures"]![name]!["svg"]!;
        Assert.Contains("1472 °C, pinned", Figure("longitudinal"));
        Assert.Matches("<path (?![^>]*dasharray)[^>]*stroke=\"" + IO.Reports.Drawing.Palette.Series(0), Figure("section"));
    }

    [Fact]
    public void ADownloadedCaseSaysWhatWasAssumed()
    {
        using var page = new PageClient("everyday");
        string caseText = Download(page, "case.toml", "grid.refinement=0.5", "process.type=smaw");
        Assert.StartsWith("# wire.diameter is needed", caseText);
        Assert.Equal(0.004, CaseFile.Parse(caseText).Case.Wire!.Diameter);
    }

    [Fact]
    public void ATraceOutsideThePlatesIsDoubted()
    {
        using var page = new PageClient("everyday");
        var placement = new { pixels = 1, length = "1 mm", column = 0, row = 0, turn = 0, isMirrored = false };
        double[][][] lines = [[[-9, -5], [-5, -9]]];
        var events = page.Ask("solve", new { edits = PageClient.Edits("grid.refinement=0.5"), tracing = new { placement, lines } });
        Assert.Contains("outside the plates", Answers([.. events])[^1]["warnings"]!.ToJsonString());
    }

    [Fact]
    public void TheStartingCasesFilesAreKeptAsTheyWere()
    {
        using var folder = new TempFolder();
        folder.Write("section.csv", "y [mm],top [mm],bottom [mm]\n-50,0,-7.25\n0,0,-7.25\n50,0,-7.25\n");
        folder.Write("k.csv", "T [K],k [W/(m K)]\n300,41.5\n1700,28\n");
        using var page = new PageClient(folder.Write("case.toml", Plate));
        File.Delete(folder["section.csv"]);
        File.Delete(folder["k.csv"]);
        string caseText = Download(page, "case.toml", "process.power=2.1 kW");
        Assert.Contains("-7.25 mm", caseText);
        Assert.Contains("41.5 W", caseText);
        Assert.DoesNotContain("41.5 W", Download(page, "case.toml", "material.name=304l"));
    }

    [Fact]
    public void APointSourceFromStandardInputIsSolvedAnalytically()
    {
        using var page = new PageClient("-", Examples.Text("point")!);
        Assert.Equal("analytical", (string?)Assert.Single(Answers(page.Solve()))["solver"]);
    }

    [Fact]
    public void AWeldWithoutASolutionFailsAsRunDoes()
    {
        using var page = new PageClient("everyday");
        using var folder = new TempFolder();
        string[] edits = ["joint.type=plate", "joint.thickness=1 mm", "joint.position=PA"];
        string said = (string)page.Solve(edits)[^1]["problems"]![0]!["text"]!;
        var run = Cli.Run(["run", "everyday", "-o", folder.Path, .. edits.Select(edit => "--set=" + edit)]);
        Assert.Equal(ExitCode.NoSolution, run.Exit);
        Assert.Contains(said, run.Error);
    }

    [Fact]
    public void AFailureOnTheCoarseGridIsNotPassedOnButACancellationIs()
    {
        var weld = Examples.Open("everyday").Read().Case;
        Assert.Null(Serve.Preview.Of(weld, _ => throw new NoSolutionException(FailureReason.NotConverged, "only on this grid")));
        Assert.Throws<OperationCanceledException>(() => Serve.Preview.Of(weld, _ => throw new OperationCanceledException()));
    }

    /// <summary>These solves take minutes each. If they were not cancelled, they would hold every place that the server has.</summary>
    [Fact]
    public void LeavingCancelsASolveAndSoDoesAnInterruption()
    {
        using var page = new PageClient("-", Examples.Text("goldak")!);
        var slow = new { edits = PageClient.Edits("path.length=100 m", "grid.refinement=0.5") };
        bool IsProgress(JsonNode one) => (string?)one["event"] == "progress";
        for (int n = 0; n < Serve.Welds.MostAtOnce; n++)
        {
            Assert.Contains(page.Ask("solve", slow).Take(2), IsProgress);
        }

        using var last = page.Ask("solve", slow).GetEnumerator();
        Assert.True(last.MoveNext() && last.MoveNext() && IsProgress(last.Current));
        Assert.Equal(ExitCode.Done, page.Interrupt());
    }

    [Fact]
    public void TheProgramNeedsNoWebFramework() => Assert.DoesNotContain(
        "AspNetCore", File.ReadAllText(Path.ChangeExtension(typeof(Program).Assembly.Location, "runtimeconfig.json")));

    private static List<JsonNode> Answers(List<JsonNode> events) => events.FindAll(one => (string?)one["event"] == "answer");

    private static string Download(PageClient page, string wanted, params string[] edits) =>
        (string)page.Ask("files", new { edits = PageClient.Edits(edits), wanted }).Single(one => (string?)one["event"] == "file")["text"]!;
}
