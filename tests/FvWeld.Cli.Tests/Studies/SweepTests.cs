using System.Text.Json;
using FvWeld.Cli.Slurm;

namespace FvWeld.Cli.Tests.Studies;

public sealed class SweepTests : StudyTests
{
    private static readonly string[] Ranges = ["--vary", "current=160..240 A step 40", "--vary", "speed=18, 30 cm/min"];

    private string Csv => File.ReadAllText(Temp["out/sweep.csv"]);

    [Fact]
    public void RangesGiveEveryCombinationWithTheNumbersOfARunByItself()
    {
        var rows = Rows(Study("sweep", Ranges));
        Assert.Equal([160, 160, 200, 200, 240, 240], Column(rows, "process.current [A]"));
        Assert.Equal([3, 5, 3, 5, 3, 5], Column(rows, "process.travel_speed [mm/s]"));
        double alone = Alone(Case, "process.current=240 A", "process.travel_speed=3 mm/s")
            .GetProperty("bead").GetProperty("width_mm").GetDouble();
        Assert.Equal(alone, Column(rows, "bead.width_mm")[4]);
        Assert.StartsWith("process.current [A],process.travel_speed [mm/s],bead.", Csv);
        Assert.Contains("Process maps", File.ReadAllText(Temp["out/report.html"]));
    }

    [Theory]
    [InlineData("Trial welds\n\nCURRENT (A);Travel speed (cm/min)\n160;25,2\n;\n240;30\n")]
    [InlineData("current\tspeed\nkA\tmm/s\n0.16\t4.2\n0.24\t5\n")]
    [InlineData("Current,travel_speed_mm_s\n160 A,4.2\n240 A,5\n")]
    public void TablesAsPeopleSaveThemGiveTheSameTable(string text)
    {
        Json(Study("sweep", Temp.Write("clean.csv", "process.current [A],process.travel_speed [mm/s]\n160,4.2\n240,5\n")));
        string clean = Csv;
        Assert.Equal(2, Json(Study("sweep", Temp.Write("other.csv", text))).GetProperty("reused").GetInt32());
        Assert.Equal(clean, Csv);
    }

    [Fact]
    public void ItsOwnResultsServeAsATable()
    {
        Json(Study("sweep", Ranges));
        string first = Csv;
        Json(Study("sweep", Temp.Write("again.csv", first)));
        Assert.Equal(first, Csv);
    }

    [Fact]
    public void AFailedWeldIsARowAndALabelStaysText()
    {
        var rows = Rows(Study("sweep", Temp.Write("t.csv", "Note,Speed (mm/s)\n=1+1,4\n<script>,-4\n")));
        Assert.Equal(["ok", "invalid"], rows.Select(row => row.GetProperty("status").GetString()));
        Assert.Contains("process.travel_speed", rows[1].GetProperty("reason").GetString());
        Assert.Contains("\n'=1+1,4,", Csv);
        Assert.DoesNotContain("<script>", File.ReadAllText(Temp["out/report.html"]));
    }

    [Fact]
    public void AJournalCutInMidLineLosesOnlyThatWeld()
    {
        Json(Study("sweep", Ranges));
        string whole = Csv, journal = Assert.Single(Directory.GetFiles(Temp["out/sweep.journal"]));
        string[] lines = File.ReadAllLines(journal);
        File.WriteAllText(journal, $"{lines[0]}\n{lines[1].Replace("\"ok\"", "\"no\"")}\n{lines[2]}\n{lines[3][..^40]}");

        Assert.Equal(2, Json(Study("sweep", Ranges)).GetProperty("reused").GetInt32());
        Assert.Equal(4, File.ReadAllLines(Directory.GetFiles(Temp["out/sweep.journal"]).Single(file => file != journal)).Length);
        Assert.Equal(whole, Csv);
    }

    [Fact]
    public void AResultIsReusedOnlyForTheSameInputs()
    {
        string table = Temp.Write("k.csv", "T (K),k (W/mK)\n300,30\n1700,32\n");
        string[] arguments = ["--vary", "current=160, 200 A", "--set", "material.conductivity.file=" + table];
        int Reused(params string[] more) => Json(Study("sweep", [.. arguments, .. more])).GetProperty("reused").GetInt32();
        Assert.Equal(0, Reused());
        Assert.Equal(2, Reused("--set", "title=Another"));
        Assert.Equal(0, Reused("--set", "source.sigma=2.2001 mm"));
        Temp.Write("k.csv", "T (K),k (W/mK)\n300,30\n1700,32.5\n");
        Assert.Equal(0, Reused());
        var onGrid = Cli.Run(["sweep", Case, .. arguments, "--set", "grid.resolution=coarse", "--json", "-o", Temp["out"]]);
        Assert.Equal(0, Json(onGrid).GetProperty("reused").GetInt32());
        Assert.Equal(0, Reused("--set", "grid.resolution=coarse"));
    }

    [Fact]
    public void TheFeedFollowsTheCurrentThroughTheCasesOwnPoint()
    {
        var outcome = Cli.Run(
            "sweep", "fillet", "--vary", "current=312, 362 A", "--feed-follows-current", "--solver", "analytical", "--json", "-o", Temp["out"]);

        // Cases 1 and 2 of Kim, Zhang and DebRoy.
        Assert.Equal([169.3, 211.7], Column(Rows(outcome), "wire.feed_speed [mm/s]"), (a, b) => Math.Abs(a - b) < 0.3);
    }

    [Fact]
    public void ASettingThatMovesNothingIsWarnedOfThoughAnotherChangesBesideIt()
    {
        string table = Temp.Write("t.csv", "Current (A),Speed (mm/s),Voltage (V)\n150,4,20\n250,5,20\n");
        Assert.Equal(["process.current", "process.voltage"], Idle(Study("sweep", table, "--set", "process.power=3 kW")));
        Assert.Empty(Idle(Study("sweep", table)));
        Assert.Equal(["material.surface_tension"], Idle(Study("sweep", "--vary", "surface_tension=1, 2 N/m")));
    }

    [Fact]
    public void ASettingThatMovesSomeWeldsIsNotWarnedOf() =>
        Assert.Empty(Idle(Study("sweep", Temp.Write("t.csv", "source.type,Sigma (mm)\npoint,2\ngaussian,2\npoint,3\npoint,3\n"))));

    [Fact]
    public void AMeasuredBeadIsALabelUnlessTheCaseHasABead()
    {
        string table = Temp.Write("t.csv", "Speed (mm/s),Bead width (mm),Bead height (mm)\n4,14,3\n");
        var outcome = Study("sweep", table);
        Assert.Contains("\"Bead width (mm)\" as a label", outcome.Error);
        Assert.Equal(Alone(Case).GetProperty("bead").GetProperty("width_mm").GetDouble(), Column(Rows(outcome), "bead.width_mm")[0]);
        Assert.Contains("\"Bead width (mm)\" as bead.width", Study("sweep", table, "--set", "bead.width=9 mm").Error);
    }

    [Fact]
    public void ASweepWithoutASolvedWeldPrintsItsRowsAndAnError()
    {
        var result = Json(Cli.Run("sweep", "point", "--vary", "speed=4, 5 mm/s", "--json", "-o", Temp["out"]), exit: 2);
        Assert.Equal((2, 2), (result.GetProperty("error").GetProperty("exit").GetInt32(), result.GetProperty("rows").GetArrayLength()));
    }

    [Fact]
    public void InchesMayHaveFractions() =>
        Assert.Equal([12.7, 38.1], Column(Rows(Study("sweep", "--vary", "thickness=1/2, 1 1/2 in")), "joint.thickness [mm]"));

    [Fact]
    public void ATemperatureStepIsADifference() =>
        Assert.Equal(
            [293.15, 343.15, 393.15], Column(Rows(Study("sweep", "--vary", "preheat=20..120 C step 50")), "process.initial_temperature [K]"));

    [Theory]
    [InlineData("Current,Speed (mm/s)\n200,4\n", "column \"Current\" has no unit")]
    [InlineData("Curent (A),Speed (mm/s)\n200,4\n", "Did you mean process.current")]
    [InlineData("process.travl_sped [mm/s]\n4\n", "Did you mean process.travel_speed")]
    [InlineData("Speed (mm/s),Travel speed (mm/s)\n4,5\n", "both set process.travel_speed")]
    [InlineData("Peak current (A),Speed (mm/s)\n200,4\n", "Call it process.current")]
    [InlineData("Current (A),Speed (mm/s)\n200,n/a\n", "t.csv:2: \"n/a\"")]
    [InlineData("Colour,Size\n4,5\n", "names a key of the case")]
    [InlineData("Speed (mm/s)\n-4\n-5\n", "t.csv:2: process.travel_speed")]
    [InlineData("Speed (mm/s),Thickness x10 (mm)\n4,150\n", "has the factor")]
    public void ABadTableIsRefused(string text, string message) => AssertRefused(Study("sweep", Temp.Write("t.csv", text)), message);

    [Theory]
    [InlineData("current=100..200", "has no unit")]
    [InlineData("speed=4,2 mm/s", "one number or two")]
    [InlineData("current=100..200 A step 0", "limit of 100,000")]
    [InlineData("current=100..200 A count 1000000", "limit of 100,000")]
    [InlineData("current=100..200 A step 500", "two values or more")]
    [InlineData("speed=-4, -5 mm/s", "--vary: process.travel_speed")]
    public void ABadRangeIsRefused(string range, string message) => AssertRefused(Study("sweep", "--vary", range), message);

    [Fact]
    public void TheJobScriptQuotesEveryWord() => Assert.Contains(
        """exec '/a b/fvweld' 'it'\''s "$(x)"' --task""", SlurmTasks.Script("/tmp", ["/a b/fvweld", "it's \"$(x)\""]));

    [Theory]
    [InlineData("MaxArraySize            = 1001\nSchedulerParameters     = (null)\n", 1001)]
    [InlineData("MaxArraySize            = 1001\nSchedulerParameters     = bf_continue,max_array_tasks=40\n", 40)]
    public void TheArrayLimitIsTheLesserOfSlurmsTwo(string configuration, int limit) =>
        Assert.Equal(limit, SlurmClient.ArrayLimitIn(configuration));

    private static JsonElement[] Rows(Outcome outcome) => [.. Json(outcome).GetProperty("rows").EnumerateArray()];

    private static double[] Column(JsonElement[] rows, string name) => Array.ConvertAll(rows, row => row.GetProperty(name).GetDouble());
}
