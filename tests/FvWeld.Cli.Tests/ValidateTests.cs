using System.Text.Json;

namespace FvWeld.Cli.Tests;

public sealed class ValidateTests : IDisposable
{
    // Rosenthal's t8/5 for the example `point` is 2.93314 s, and its pool is 6.965 mm wide.
    private const string Claims = """
        title = "A <b>pool</b>"
        source = "A test."
        finding = "None"
        inputs = [["process.arc_efficiency", "fitted", "To the width"]]
        fitted = ["base: isotherms.0.width_mm"]

        [runs]
        base = ["estimate", "weld.toml"]

        [[table]]
        kind = "exact"
        where = "the formula"
        claims = [["t8/5", "2.9331", "base: cooling.t85_s"]]

        [[table]]
        kind = "measured"
        where = "Table 1"
        claims = [["Half-width", "3.5", "base: isotherms.0.width_mm / 2"], ["Tail", "20", "base: isotherms.0.tail_mm", "why"]]

        [notes]
        why = "No flow."
        """;

    private readonly TempFolder temp = new();

    public ValidateTests()
    {
        Directory.CreateDirectory(temp["suite/pool"]);
        Assert.Equal(0, Cli.Run("new", "point", "-o", temp["suite/pool/weld.toml"]).Exit);
        temp.Write("suite/pool/claims.toml", Claims);
    }

    public void Dispose() => temp.Dispose();

    [Fact]
    public void BuiltInCasesPassAndComeOutAsFilesThatRun()
    {
        var outcome = Cli.Run("validate", "lecture-exercises", "winczek-tilt", "--json", "-o", temp["out"]);
        Assert.Equal((0, ""), (outcome.Exit, outcome.Error));
        Assert.Equal(File.ReadAllText(temp["out/summary.json"]), outcome.Out);
        Assert.Equal(2, JsonElement.Parse(outcome.Out).GetProperty("cases").GetArrayLength());
        Assert.Contains("<svg", File.ReadAllText(temp["out/report.html"]));
        Assert.Equal(0, Cli.Run("estimate", temp["out/cases/lecture-exercises/adams.toml"], "-o", temp["adams"]).Exit);
        Assert.Contains("would remove", Cli.Run("validate", "--from", temp["out/cases"], "-o", temp["out"]).Error);
    }

    [Fact]
    public void AMissIsShownAndAFittedValueIsNotScored()
    {
        var outcome = Validate("--record", "--json");
        Assert.Equal(0, outcome.Exit);
        var claims = JsonElement.Parse(outcome.Out).GetProperty("cases")[0].GetProperty("claims").EnumerateArray().ToArray();
        Assert.Equal(["agrees", "fitted", "differs"], claims.Select(claim => claim.GetProperty("verdict").GetString()));
        Assert.Equal(6.965 / 2, claims[1].GetProperty("ours").GetDouble(), 0.001);
        Assert.Equal("No flow.", claims[2].GetProperty("note").GetString());
        Assert.Contains("| pool | 1 of 1 |  | 0 of 1 | 1 |", File.ReadAllText(temp["out/validation.md"]));
        Assert.DoesNotContain("<b>", File.ReadAllText(temp["out/report.html"]));
    }

    [Fact]
    public void AResultThatLeavesItsToleranceFails()
    {
        Assert.Equal(0, Validate("--record").Exit);
        Edit("weld.toml", "[\"1520 C\"", "[\"1510 C\"");
        var outcome = Validate("--json");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("pool, base: isotherms.0.tail_mm is 7.37", outcome.Error);
        Assert.False(JsonElement.Parse(outcome.Out).GetProperty("passed").GetBoolean());
        Assert.Contains("isotherms.0.tail_mm", File.ReadAllText(temp["out/report.html"]));
        Assert.Equal((0, 0), (Validate("--record").Exit, Validate().Exit));
    }

    [Fact]
    public void AChangeWithinTheToleranceLeavesThePageAsItIs()
    {
        Assert.Equal(0, Validate("--record").Exit);
        string page = File.ReadAllText(temp["out/validation.md"]), report = File.ReadAllText(temp["out/report.html"]);
        Edit("weld.toml", "150 A", "150.07 A");
        Assert.Equal(0, Validate().Exit);
        Assert.Equal(page, File.ReadAllText(temp["out/validation.md"]));
        Assert.NotEqual(report, File.ReadAllText(temp["out/report.html"]));
    }

    [Fact]
    public void AResultWithoutARecordFails()
    {
        var outcome = Validate();
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("no value is recorded", outcome.Error);
    }

    [Fact]
    public void AMissedExactValueCannotBeRecorded()
    {
        Edit("weld.toml", "150 A", "151 A");
        var outcome = Validate("--record");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("misses the exact 2.9331 s", outcome.Error);
        Assert.False(File.Exists(temp["suite/pool/recorded.toml"]));
    }

    [Fact]
    public void ARunWithoutASolutionFails()
    {
        Assert.Equal(0, Cli.Run("new", "fillet", "-o", temp["suite/pool/fillet.toml"]).Exit);
        const string BurnsThrough = "['run', 'fillet.toml', '--set', 'joint.thickness=2 mm', '--set', 'grid.resolution=coarse']";
        Edit("claims.toml", "[runs]", "[runs]\nthin = " + BurnsThrough);
        var outcome = Validate("--record");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("pool, thin: no solution", outcome.Error);
    }

    [Theory]
    [InlineData("fitted = ", "fited = ", "claims.toml:5: the key fited is not known")]
    [InlineData("fitted = ", "# ", "claims.toml:4: an input is fitted, but to no result")]
    [InlineData("[\"base: isotherms.0.width_mm\"]", "[\"base: bead.width_mm\"]", "claims.toml:5: no claim reads base: bead.width_mm")]
    [InlineData("\"2.9331\"", "\"2.9 s\"", "claims.toml:13: \"2.9 s\" is not a plain number")]
    [InlineData("\"2.9331\"", "\"rising\"", "claims.toml:13: a trend needs two readings")]
    [InlineData("base: cooling", "bass: cooling", "claims.toml:13: there is no run \"bass\"")]
    [InlineData("t85_s", "t86_s", "the run base has no result cooling.t86_s")]
    [InlineData("\"exact\"", "\"guessed\"", "claims.toml:11: \"guessed\" is not a kind")]
    [InlineData("why = ", "what = ", "there is no note \"why\"")]
    [InlineData("\"weld.toml\"]", "\"weld.toml\", \"--at\", \"5 mm\"]", "claims.toml:8: --at")]
    [InlineData("weld.toml", "none.toml", "none.toml")]
    public void AFaultInTheClaimsIsNamed(string right, string wrong, string message)
    {
        Edit("claims.toml", right, wrong);
        var outcome = Validate();
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("winczek-tilt", "winczek")]
    [InlineData("--from validation", "--record")]
    [InlineData("runs as it is", "--set", "process.current=1 A")]
    [InlineData("holds a claims.toml", "--from", "no such folder")]
    public void WrongArgumentsAreNamed(string message, params string[] arguments)
    {
        var outcome = Cli.Run(["validate", "-o", temp["out"], .. arguments]);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
    }

    private Outcome Validate(params string[] options) => Cli.Run(["validate", "--from", temp["suite"], "-o", temp["out"], .. options]);

    private void Edit(string file, string old, string replacement)
    {
        string text = File.ReadAllText(temp["suite/pool/" + file]);
        Assert.Contains(old, text);
        temp.Write("suite/pool/" + file, text.Replace(old, replacement, StringComparison.Ordinal));
    }
}
