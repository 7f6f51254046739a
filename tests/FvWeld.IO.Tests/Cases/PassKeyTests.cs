using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO.Tests.Cases;

public class PassKeyTests
{
    private const string Feed = "feed_speed = '8 m/min'", Current = "current = '250 A'";

    /// <summary>A MAG tee. Each pass is its keys with commas between, and pass n is on line n + 1.</summary>
    private static string Tee(string process, string wire, params string[] passes) =>
        $"pass = [{string.Join(",\n", passes.Select(pass => $"{{ {pass} }}"))}]\n" + $"""
        [process]
        {process.Replace(", ", "\n")}
        [wire]
        diameter = "1.2 mm"
        {wire}
        [joint]
        type = "tee"
        thickness = "20 mm"
        [material]
        name = "carbon-steel"

        """;

    private static string Mag(string process, string wire, params string[] passes) =>
        Tee($"type = 'MAG', travel_speed = '6 mm/s', {process}", wire, passes);

    /// <summary>Every case that is read here must also be written so that it reads back the same.</summary>
    private static WeldCase Read(string text, params string[] overrides)
    {
        var weld = CaseFile.Parse(text, overrides).Case;
        AssertRoundTrip(weld);
        return weld;
    }

    private static void AssertRoundTrip(WeldCase weld)
    {
        string written = CaseFile.Format(weld);
        var again = CaseFile.Parse(written).Case;
        Assert.Equal(written, CaseFile.Format(again));
        Assert.Equal(
            weld.Passes.Select(pass => (pass.Wait, pass.InterpassTemperature)),
            again.Passes.Select(pass => (pass.Wait, pass.InterpassTemperature)));
        Assert.Equal(weld.Passes.Skip(1).Select(pass => pass.Offset), again.Passes.Skip(1).Select(pass => pass.Offset));
        for (int n = 0; n < weld.Passes.Count; n++)
        {
            Assert.Equal(CaseFile.Format(weld.Pass(n)), CaseFile.Format(again.Pass(n)));
        }
    }

    private static IReadOnlyList<InputProblem> Problems(string text, params string[] overrides) =>
        Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(text, overrides)).Problems;

    [Fact]
    public void APassOverridesTheCaseAndAnEmptyOneIsTheCase()
    {
        string text = Mag("voltage = '28 V'", Feed, "")["pass = [{  }]".Length..]
            + "[[pass]]\n[[pass]]\noffset = '4 mm'\nwait = '2 min'\n"
            + "[[pass]]\nvoltage = '30 V'\ninterpass_temperature = '150 C'\n[[pass]]\n";
        var weld = Read(text);

        Assert.Equal([new(), new() { Offset = 4e-3, Wait = 120 }, weld.Passes[2], new()], weld.Passes);
        Assert.Equal(new() { Process = weld.Process with { Voltage = 30 }, InterpassTemperature = 423.15 }, weld.Passes[2]);
    }

    [Fact]
    public void OneWayToGiveThePowerDropsTheOthers()
    {
        var process = Read(Mag("arc_efficiency = 0.6", Feed, "", "power = '4 kW'")).Pass(1).Process;
        Assert.Equal((null, 4000), (process.ArcEfficiency, process.Power));
    }

    [Theory]
    [InlineData("", Feed, "current = '200 A'", true, false)]
    [InlineData(Current, "", "feed_speed = '7 m/min'", false, true)]
    [InlineData(Current, Feed, "current = '200 A'", true, true)]
    [InlineData("", Feed, Current + ", " + Feed, true, true)]
    [InlineData(Current, Feed, "type = 'MMA'", true, false)]
    public void CurrentOrFeedFollowsUnlessBothAreGiven(string process, string wire, string pass, bool hasCurrent, bool hasFeed)
    {
        var second = Read(Mag(process, wire, "", pass)).Pass(1);
        Assert.Equal((hasCurrent, hasFeed), (second.Process.Current is not null, second.Wire!.GivenFeedSpeed is not null));
    }

    [Theory]
    [InlineData("current = '200 A'", false)]
    [InlineData("voltage = '25 V'", false)]
    [InlineData("feed_speed = '7 m/min'", false)]
    [InlineData("travel_speed = '5 mm/s'", true)]
    [InlineData("voltage = '25 V', electrical_power = '7 kW'", true)]
    public void AMeasuredPowerHoldsForItsOwnCurrentAndVoltage(string pass, bool kept) =>
        Assert.Equal(kept, Read(Mag("electrical_power = '7 kW'", Feed, "", pass)).Pass(1).Process.ElectricalPower is not null);

    [Theory]
    [InlineData("type = 'SAW'", false, false)]
    [InlineData("type = 'TIG', feed_speed = '0.5 m/min'", false, false)]
    [InlineData("type = 'fcaw'", true, true)]
    public void ANewTypeKeepsOnlyWhatItCanHave(string pass, bool hasGas, bool hasTransfer)
    {
        var process = Read(Mag($"{Current}, gas = 'M21', transfer = 'spray'", "", "", pass)).Pass(1).Process;
        Assert.Equal((hasGas, hasTransfer), (process.Gas is not null, process.Transfer is not null));
    }

    [Fact]
    public void TheCaseNeedsToBeWholeOnlyWithEachPass()
    {
        const string Whole = "type = 'MAG', travel_speed = '6 mm/s', " + Current;
        Assert.Equal(250, Read(Tee("", "", Whole, Whole)).Pass(1).Process.Current);
        Read(Tee("travel_speed = '6 mm/s', power = '4 kW'", "", Feed, "feed_speed = '7 m/min'"));

        Assert.Equal(["pass.1.travel_speed"], Problems(Tee("type = 'MAG'", Feed, Whole, "")).Select(problem => problem.Key));
        Assert.Equal("pass.1.feed_speed", Assert.Single(Problems(Tee("travel_speed = '6 mm/s', power = '4 kW'", "", Feed, ""))).Key);
    }

    [Fact]
    public void WithoutATypeTheFittedFeedFollowsEachPassesCurrent()
    {
        const string Process = "travel_speed = '6 mm/s', current = '300 A', voltage = '30 V', arc_efficiency = 0.6";
        var weld = Read(Tee(Process, "", "", "current = '350 A'"), "wire.diameter=1.32 mm");
        Assert.Equal(Wire.SteelFeedSpeed(350, 22.2e-3), weld.Pass(1).Wire!.FeedSpeed);
    }

    [Theory]
    [InlineData("wait = '10 s'", "", "pass.0.wait", 1)]
    [InlineData("", "wait = '0 s'", "pass.1.wait", 2)]
    [InlineData("", "wait = '9 s', interpass_temperature = '400 K'", "pass.1.wait", 2)]
    [InlineData("", "initial_temperature = '298 K', interpass_temperature = '400 K'", "pass.1.interpass_temperature", 2)]
    [InlineData("", "interpass_temperature = '2000 K'", "pass.1.interpass_temperature", 2)]
    [InlineData("", "interpass_temperature = '1050 K'", "pass.1.interpass_temperature", 2)]
    [InlineData("", "current = '-5 A'", "pass.1.current", 2)]
    [InlineData("", "current = '5 mm'", "pass.1.current", 2)]
    [InlineData("", "curent = '200 A'", "pass.1.curent", 2)]
    [InlineData("", "offset = '2 m'", "pass.1.offset", 2)]
    [InlineData("", "type = 'TIG'", "pass.1.current", 2)]
    [InlineData("", "type = 'laser'", "pass.1.type", 2)]
    [InlineData("", "type = 'MMA', current = '150 A', " + Feed, "pass.1.feed_speed", 2)]
    public void APassesFaultIsNamedOnceAtItsLine(string first, string second, string key, int line)
    {
        var problem = Assert.Single(Problems(Mag("", Feed, first, second, "")));
        Assert.Equal((key, line), (problem.Key, problem.Line));
    }

    [Theory]
    [InlineData("process.voltage=-1 V", "process.voltage")]
    [InlineData("process.type=laser", "process.type")]
    [InlineData("process.travel_speed=", "process.travel_speed")]
    [InlineData("process.initial_temperature=3000 K", "process.initial_temperature")]
    [InlineData("wire.feed_speed=", "process.current")]
    [InlineData("joint.thickness=-1 mm", "joint.thickness")]
    [InlineData("path.length=50 mm", "path")]
    [InlineData("pass.5.offset=1 mm", "pass.5")]
    public void TheCasesFaultIsNotRepeatedForEachPass(string change, string key) =>
        Assert.Equal(key, Assert.Single(Problems(Mag("", Feed, "", "voltage = '30 V'", ""), change)).Key);

    [Fact]
    public void AFeedNeedsAWire() => Assert.Equal(
        "pass.1.feed_speed", Assert.Single(Problems(Tee("type = 'TIG', travel_speed = '2 mm/s', " + Current, "", "", Feed), "wire=")).Key);

    [Fact]
    public void AHundredPassesAreTheLimit()
    {
        Assert.Equal(100, CaseFile.Parse(Mag("", Feed, new string[100])).Case.Passes.Count);
        Assert.Equal(101, Assert.Single(Problems(Mag("", Feed, new string[101]))).Line);
    }

    [Fact]
    public void AProbeMayLieInALaterBead()
    {
        string[] probe = ["probe.0.y=0 mm", "probe.0.z=20 mm"];
        Assert.Empty(CaseFile.Parse(Mag("", Feed, new string[20]), probe).Case.Pass(0).Problems());
        Assert.Equal("probe.0.z", Assert.Single(Problems(Mag("", Feed, "", ""), "probe.0.y=0 mm", "probe.0.z=50 mm")).Key);
    }

    [Fact]
    public void OverridesChangeAddAndRemovePasses()
    {
        string text = Mag("", Feed, "", "interpass_temperature = '400 K'", "offset = '1 mm'");

        Assert.Equal(new() { Offset = 2e-3, Wait = 60 }, Read(text, "pass[1].offset=2 mm", "pass.1.wait=60 s").Passes[1]);
        Assert.Contains("adds pass 4", Assert.Single(CaseFile.Parse(text, "pass.3.offset=2 mm").Warnings));
        Assert.Equal([null, 1e-3], Read(text, "pass.1=").Passes.Select(pass => pass.Offset));
        Assert.Equal("pass.2.voltage", Assert.Single(Problems(text, "pass.1=", "pass.2.voltage=-1 V")).Key);
        Assert.Empty(Read(text, "pass=").Passes);
    }

    [Fact]
    public void AKeyThatIsNotGivenHasTheValueThatItsPassUses()
    {
        var document = CaseDocument.Parse(Mag("", Feed, "", "feed_speed = '10 m/min'"));
        Assert.Equal(document.ValueOf("process.current"), document.ValueOf("pass.0.current"));
        Assert.True(document.ValueOf("pass.1.current") > document.ValueOf("pass.0.current"));
        Assert.Equal(298, document.ValueOf("pass.1.interpass_temperature"));
    }

    [Fact]
    public void PassesBuiltInCodeAreCheckedAndWritten()
    {
        var weld = Read(Mag("voltage = '28 V'", Feed, ""));
        WeldCase With(WeldPass pass) => weld with { Passes = [new() { Process = weld.Process with { Offset = 1e-3 } }, pass] };

        AssertRoundTrip(With(new() { Process = weld.Process with { Voltage = null } }));
        Assert.Equal("pass.1", Assert.Single(With(null!).Problems()).Key);
        Assert.Equal("pass.1.wait", Assert.Single(With(new() { Wait = 5, InterpassTemperature = 400 }).Problems()).Key);
        Assert.Equal("pass.1", Assert.Single(With(new() { Wire = weld.Wire! with { Diameter = -1 } }).Problems()).Key);
        Assert.Throws<InvalidCaseException>(() => CaseFile.Format(With(new() { Wire = weld.Wire! with { Diameter = 1e-3 } })));
    }

    [Fact]
    public void ARootGapNeedsABacking()
    {
        string text = Mag("", Feed, "");
        var butt = (ButtJoint)Read(text, "joint.type=butt", "joint.root_gap=3 mm", "joint.backing=ceramic").Joint;

        Assert.Equal((3e-3, Backing.Ceramic), (butt.RootGap, butt.Backing));
        Assert.Equal("joint.root_gap", Assert.Single(Problems(text, "joint.type=butt", "joint.root_gap=3 mm")).Key);
        Assert.Single(Problems(text, "joint.type=butt", "joint.root_gap=31 mm", "joint.backing=steel"));
        Assert.DoesNotContain("root_gap", CaseFile.Format(Read(text, "joint.type=butt")));
    }
}
