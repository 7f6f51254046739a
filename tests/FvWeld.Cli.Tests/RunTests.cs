using System.Text.Json.Nodes;
using System.Xml.Linq;
using FvWeld.Cli.Terminal;
using PureHDF;

namespace FvWeld.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private const string Coarse = "--set=grid.resolution=coarse";

    private readonly TempFolder temp = new();

    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    public void Dispose() => temp.Dispose();

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void EveryExampleMeltsItsJoint(string name)
    {
        bool byVolumes = Examples.Text(name)!.Contains("fvweld run", StringComparison.Ordinal);
        var summary = byVolumes ? Summary("run", name, Coarse, "--no-fields") : Summary("analytic", name, "--no-fields");
        Assert.InRange((double)summary["bead"]!["width_mm"]!, 3, 30);
        Assert.InRange((double)summary["bead"]!["penetration_mm"]!, 0.5, 12);
        Assert.InRange((double?)summary["energy"]!["imbalance"] ?? 0, -1e-4, 1e-4);
    }

    [Fact]
    public void TheStoredCaseGivesTheSameResultsAndARerunLeavesNothingStale()
    {
        var first = Summary("run", "horizontal", Coarse);
        Assert.Equal(first.ToJsonString(), JsonNode.Parse(File.ReadAllText(temp["out/summary.json"]))!.ToJsonString());
        Assert.All(
            ["case.toml", "cycles.csv", "section.csv", "report.html", "run.log", "fields.h5", "fields.xdmf", "view.py"],
            name => Assert.True(new FileInfo(temp["out/" + name]).Length > 0, name));

        var second = Summary("run", temp["out/case.toml"], "--no-fields");
        first["numerics"]!["solve_seconds"] = second["numerics"]!["solve_seconds"] = null;
        Assert.Equal(first.ToJsonString(), second.ToJsonString());
        Assert.Empty(Directory.GetFiles(temp["out"], "fields.*"));
    }

    [Fact]
    public void AFrozenCaseOfFormatOneStillGivesItsSummary()
    {
        static void Covers(JsonNode? frozen, JsonNode? now)
        {
            if (frozen is JsonObject members)
            {
                Assert.All(members.Where(member => member.Key is not ("version" or "solve_seconds" or "warnings")), member =>
                {
                    Assert.True(now!.AsObject().ContainsKey(member.Key), member.Key);
                    Covers(member.Value, now[member.Key]);
                });
            }
            else if (frozen is JsonArray items)
            {
                Assert.Equal(items.Count, now!.AsArray().Count);
                Assert.All(items, (item, n) => Covers(item, now[n]));
            }
            else if (frozen is JsonValue value && value.TryGetValue(out double number))
            {
                Assert.Equal(number, (double)now!, 2e-3 * Math.Abs(number));
            }
            else
            {
                Assert.Equal(frozen?.ToJsonString(), now?.ToJsonString());
            }
        }

        string fixtures = Path.Combine(AppContext.BaseDirectory, "Fixtures", "format-1");
        Covers(
            JsonNode.Parse(File.ReadAllText(Path.Combine(fixtures, "summary.json"))),
            Summary("analytic", Path.Combine(fixtures, "case.toml"), "--no-fields"));
    }

    [Fact]
    public void TheFieldFileHoldsBothHalvesInMillimetresWithItsCase()
    {
        var summary = Summary("run", "fillet", Coarse);
        using var file = H5File.OpenRead(temp["out/fields.h5"]);
        float[] points = file.Dataset("block0/points").Read<float[]>(), temperature = file.Dataset("block0/temperature").Read<float[]>();
        float[] Axis(int axis) => [.. points.Where((_, n) => n % 3 == axis)];

        Assert.Equal(3 * temperature.Length, points.Length);
        Assert.Equal(-12.7 * Math.Sqrt(2), Axis(2).Min(), 1e-4);
        Assert.Equal(-Axis(1).Max(), Axis(1).Min());
        Assert.Equal(1, temperature.Max() / (double)summary["pool"]!["peak_temperature_K"]!, 0.02);
        Assert.Equal(points[^30..], file.Dataset("surface0/points").Read<float[]>()[^30..]);
        Assert.Equal("K", file.Dataset("block0/temperature").Attribute("units").Read<string>());
        Assert.Equal(File.ReadAllText(temp["out/case.toml"]), file.Attribute("case").Read<string>());
    }

    [Fact]
    public void EveryArrayOfASeriesIsWhereItsIndexSays()
    {
        Summary("analytic", "goldak", "--set", "path.length=15 mm", "--set", "probe=");
        var series = XDocument.Load(temp["out/series.xdmf"]);
        double[] times = [.. series.Descendants("Time").Select(time => (double)time.Attribute("Value")!)];
        Assert.True(times.Length > 5);
        Assert.Equal(times.Distinct().Order(), times);
        Assert.Equal(times.Length, Directory.GetFiles(temp["out/frames"]).Length);
        Assert.All(series.Descendants("DataItem"), item =>
        {
            using var file = H5File.OpenRead(temp["out/" + item.Value.Split(':')[0]]);
            Assert.Equal((string)item.Attribute("Dimensions")!, string.Join(' ', file.Dataset(item.Value.Split(':')[1]).Space.Dimensions));
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void MarkupInATitleOrANameStaysText(bool onTerminal)
    {
        const string Title = "=<script>&[red]\"x\"";
        using StringWriter output = new(), error = new();
        string[] arguments = ["analytic", "gaussian", "--set", $"title={Title}\e[2J", "--set", "probe.0.name=[/]<b>", "-o", temp["out"]];
        Assert.Equal(0, Program.Run(arguments, new Streams(output, error) { OutIsTerminal = onTerminal }, CancellationToken.None));
        Assert.Contains(Title + " [2J", output.ToString(), StringComparison.Ordinal);
        Assert.Contains("Probe [/]<b>", output.ToString(), StringComparison.Ordinal);
        Assert.Equal(Title + " [2J", (string)XDocument.Load(temp["out/fields.xdmf"]).Descendants("Information").First().Attribute("Value")!);
    }

    [Fact]
    public void TheReadersWarningsReachTheSummaryTheTerminalAndTheLog()
    {
        var (_, output, error) = Cli.Run("analytic", "gaussian", "--set", "source.radius=1 mm", "--no-fields", "--json", "-o", temp["out"]);
        Assert.All(
            [output, error, File.ReadAllText(temp["out/run.log"])],
            text => Assert.Contains("source.radius is ignored", text, StringComparison.Ordinal));
    }

    [Fact]
    public void EachFailureHasItsExitCodeAndLeavesEarlierResultsWhole()
    {
        Summary("analytic", "gaussian", "--no-fields");
        string[] Contents() => [.. Directory.GetFileSystemEntries(temp["out"])
            .Where(path => Path.GetFileName(path) != "failed.log").Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        string[] before = Contents();

        var refused = Cli.Run("run", temp.Write("point.toml", Examples.Text("point")!), "-o", temp["out"]);
        Assert.Equal(2, refused.Exit);
        Assert.Matches(@"point\.toml:\d+: source", refused.Error);
        Assert.Equal(3, Cli.Run("run", "fillet", Coarse, "--set", "joint.thickness=2 mm", "-o", temp["out"]).Exit);
        Assert.Equal(130, Cli.Run(["run", "fillet", "-o", temp["out"]], new CancellationToken(canceled: true)).Exit);
        Assert.Equal(1, Cli.Run("run", "fillet", "-o", temp["out/summary.json"]).Exit);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void AFailedRunKeepsItsLogAndItsWarningsUntilOneSucceeds()
    {
        var (exit, output, error) = Cli.Run(
            "run", "fillet", Coarse, "--set=joint.thickness=2 mm", "--set=source.radius=1 mm",
            "--set=bead={ width = '9 mm', height = '2 mm' }", "--json", "-o", temp["out"]);
        var failure = JsonNode.Parse(output)!["error"]!;
        Assert.Equal((3, "burn_through"), (exit, (string?)failure["kind"]));
        string log = File.ReadAllText((string)failure["log"]!);
        Assert.Matches("(?s) step .* fail no solution: Burn-through", log);
        Assert.All([output, error, log], text => Assert.Matches(@"(?s)source\.radius is ignored.*\[bead\] is ignored", text));

        Summary("estimate", "fillet");
        Assert.False(File.Exists(temp["out/failed.log"]));
    }

    [Fact]
    public void AUsersOwnFailedLogStays()
    {
        temp.Write("out/failed.log", "mine");
        Assert.Equal(2, Cli.Run("run", "point", "-o", temp["out"]).Exit);
        Assert.Contains("source.type", File.ReadAllText(temp["out/failed-run.log"]), StringComparison.Ordinal);
        Summary("estimate", "fillet");
        Assert.Equal("mine", File.ReadAllText(temp["out/failed.log"]));
    }

    [Fact]
    public void TheTablesOfACaseAreAccountedFor()
    {
        string k = temp.Write("k.csv", "T (K),Density (kg/m3),k (W/mK)\n300,7800,30\n");
        string section = temp.Write("y.csv", "y [mm],top [mm],bottom [mm]\n-90,0,-9\n90,0,-9\n");
        string[] arguments = ["estimate", "profile", "--set=material.conductivity=" + k, "--set=joint.file=" + section, "-o", temp["out"]];
        string error = Cli.Run(arguments).Error;
        Assert.Contains(
            $"read: {k}, 1 row: \"T (K)\" as the temperature; \"k (W/mK)\" as the conductivity. Not used: \"Density (kg/m3)\".\n",
            error,
            StringComparison.Ordinal);
        Assert.Contains("\"top [mm]\" as the profile's top", error, StringComparison.Ordinal);
        Assert.DoesNotContain("read:", Cli.Run([.. arguments, "--quiet"]).Error, StringComparison.Ordinal);
    }

    private JsonNode Summary(params string[] arguments)
    {
        var (exit, output, error) = Cli.Run([.. arguments, "--json", "--threads", "1", "-o", temp["out"]]);
        Assert.True(exit == 0, error);
        return JsonNode.Parse(output)!;
    }
}
