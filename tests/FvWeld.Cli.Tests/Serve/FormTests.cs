using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Form;
using FvWeld.IO;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Tests;

/// <summary>The page's fields, and the case that its edits make. Nothing here is solved.</summary>
public class FormTests
{
    public static TheoryData<string> EveryExample => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(EveryExample))]
    public void AnExampleOpensAsItIs(string example)
    {
        var edited = Edited(example);
        Assert.Equal(CaseFile.Format(Examples.Open(example).Read().Case), CaseFile.Format(edited.Weld));
        Assert.Contains("process.travel_speed", Fields(edited).Keys);
        Assert.Equal(Examples.Text(example)!.Contains("fvweld run ") ? "finite-volume" : "analytical", edited.Solver.Name);
    }

    [Fact]
    public void APassShowsWhatItInherits()
    {
        var fields = Fields(Edited("three-pass", "pass.1.feed_speed=10 m/min"));
        Assert.Equal("8.5", (string?)fields["pass.0.feed_speed"]["placeholder"]);
        Assert.NotEqual((string?)fields["pass.0.current"]["placeholder"], (string?)fields["pass.1.current"]["placeholder"]);
        Assert.Equal("", (string?)fields["process.current"]["placeholder"]);
    }

    [Theory]
    [MemberData(nameof(EveryExample))]
    public void EveryChoiceKeepsAnExampleValid(string example)
    {
        var start = Start(example);
        IEnumerable<Edit> Each(string key, IEnumerable<string> words) => words.Select(word => new Edit(key, word));
        Edit[] choices =
        [
            .. Each("process.type", ProcessKeys.Type.Words), .. Each("joint.type", JointKeys.Table.Type!.Words),
            .. Each("source.type", SourceKeys.Table.Type!.Words), .. Each("material.name", MaterialLibrary.All.Select(alloy => alloy.Name)),
        ];
        Assert.All(choices, choice => Assert.Empty(new EditedCase(start, [choice]).Weld.Problems()));
    }

    [Fact]
    public void EveryProcessGoesWithEveryAlloy()
    {
        var start = Start("everyday");

        // The model knows no stick electrode of titanium or nickel.
        var pairs = from type in ProcessKeys.Type.Words
                    from alloy in MaterialLibrary.All
                    where type != "smaw" || alloy.Material.IsSteelLike || alloy.Material.IsAluminium
                    select (type, alloy.Name);
        Assert.All(pairs, pair => Assert.Equal(
            pair.Name, new EditedCase(start, [new("process.type", pair.type), new("material.name", pair.Name)]).Weld.Material.Name));
    }

    [Fact]
    public void KeysComeAndGoWithAChoiceAndWhatWasTypedReturns()
    {
        string[] typed = ["process.gas=CO2", "wire.feed_speed=9 m/min", "joint.angle=80 deg"];
        var stick = Edited("everyday", [.. typed, "process.type=smaw", "joint.type=lap"]);
        Assert.Empty(Fields(stick).Keys.Intersect(["process.gas", "wire.feed_speed", "joint.angle"]));
        Assert.Contains("joint.overlap", Fields(stick).Keys);
        Assert.Equal("assumed", (string?)Fields(stick)["wire.diameter"]["note"]);
        Assert.Contains(stick.Warnings, warning => warning.Contains("4 mm is assumed"));

        var back = Edited("everyday", [.. typed, "process.type=gmaw", "joint.type=tee"]);
        Assert.Equal(CaseFile.Format(Edited("everyday", typed).Weld), CaseFile.Format(back.Weld));
        Assert.Equal((1, 0.15), (back.Weld.Process.Gas!.CarbonDioxide, back.Weld.Wire!.FeedSpeed));
    }

    [Fact]
    public void AGasIsSetAsideForALaterProcessButRefusedAfterIt()
    {
        Assert.Contains(Edited("everyday", "process.gas=CO2", "process.type=gtaw").Warnings, warning => warning.Contains("set aside"));
        var error = Assert.Throws<InvalidCaseException>(() => Edited("everyday", "process.type=gtaw", "process.gas=CO2").Weld);
        Assert.Equal("process.gas", Assert.Single(error.Problems).Key);
    }

    [Fact]
    public void ANewAlloyDoesNotKeepTheOldOnesProperties() =>
        Assert.Equal(MaterialLibrary.Al6061.Material.Solidus, Edited("point", "material.name=al6061").Weld.Material.Solidus);

    [Theory]
    [InlineData("process.type=fcaw")]
    [InlineData("joint.type=butt")]
    [InlineData("material.name=304l")]
    public void TheStartingTitleDoesNotNameAnotherKindOfWeld(string choice)
    {
        Assert.Equal("Tee fillet, MAG", Edited("everyday", "process.current=260 A", "flow=on").Weld.Title);
        Assert.Equal("", Edited("everyday", choice).Weld.Title);
        Assert.Equal("Mine", Edited("everyday", "title=Mine", choice).Weld.Title);
    }

    [Fact]
    public void AFitIsDoubtedAfterALaterChoice()
    {
        Edit fitted = new("source.sigma", "2 mm") { IsFitted = true }, choice = new("process.type", "saw");
        string Warning(params Edit[] edits) => new EditedCase(Start("everyday"), edits).Warnings[0];
        Assert.Contains("not a prediction", Warning(choice, fitted));
        Assert.Contains("may not hold", Warning(fitted, choice));
        Assert.Contains("may not hold", Warning(fitted, choice with { Value = "gmaw" }));
    }

    [Fact]
    public void AFilletsPositionDoesNotTiltAButt()
    {
        Assert.Equal(0, Edited("everyday", "joint.type=butt").Weld.Joint.Tilt);
        Assert.Equal(WeldPosition.PB, Edited("everyday", "joint.type=corner").Weld.Joint.Position);
    }

    [Fact]
    public void TheFeedFollowsTheCurrentUnlessBothAreTyped()
    {
        Assert.InRange(Edited("fillet", "process.current=362 A").Weld.Wire!.FeedSpeed, 0.200, 0.220);
        Assert.Equal(0.15, Edited("fillet", "wire.feed_speed=9 m/min", "process.current=362 A").Weld.Wire!.FeedSpeed);
        Assert.Null(Edited("everyday", "wire.feed_speed=9 m/min").Weld.Process.Current);
    }

    [Fact]
    public void OfKeysThatExcludeEachOtherTheLatestWins()
    {
        Assert.Equal(0, Edited("everyday", "joint.tilt=20 deg", "joint.position=PA").Weld.Joint.Tilt);
        var process = Edited("fillet", "process.power=5 kW", "process.total_efficiency=0.8").Weld.Process;
        Assert.Equal((null, null, 0.8), (process.Power, process.ArcEfficiency, process.TotalEfficiency));
    }

    [Theory]
    [InlineData("si", "K")]
    [InlineData("metric", "°C")]
    [InlineData("us", "°F")]
    public void EachNumberWithItsUnitReadsBackAsTheCasesOwn(string units, string degrees)
    {
        var edited = Edited("fillet", $"output.units={units}", "flow=on", "material.expansion=1e-4 1/K", "material.composition.S=150 ppm");
        var fields = Fields(edited);
        Assert.Equal(degrees, (string?)fields["process.initial_temperature"]["unit"]);
        Assert.All(fields.Where(pair => (string?)pair.Value["kind"] == "number"), pair =>
        {
            var (key, field) = pair;
            string given = (string)field["value"]!, text = given + field["placeholder"];
            double si = Quantity.Parse(key, $"{(text.Length > 0 ? text : "1")} {field["unit"]}", CaseKeys.Find(key)!.Dimension);
            double own = text.Length > 0 ? edited.Document.ValueOf(key)!.Value : si;
            Assert.Equal(own, si, Math.Abs(own) * (given.Length > 0 ? 1e-4 : 5e-3));
        });
    }

    private static StartingCase Start(string example) => Examples.Open(example) switch { var document => new(document, document.Read()) };

    private static EditedCase Edited(string example, params string[] edits) =>
        new(Start(example), edits.Select(edit => edit.Split('=', 2)).Select(parts => new Edit(parts[0], parts[1])));

    private static Dictionary<string, JsonNode> Fields(EditedCase edited) => CaseForm.Of(edited)["groups"]!.AsArray()
        .SelectMany(group => group!["fields"]!.AsArray())
        .ToDictionary(field => (string)field!["key"]!, field => field!);
}
