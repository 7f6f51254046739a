using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FvWeld.Cli.Tests.Studies;
using static System.FormattableString;

namespace FvWeld.Cli.Tests;

/// <summary>Headings, units, ranges and arrows, as people see them.</summary>
public sealed class PresentationTests : TypedWeldTests
{
    private JsonElement Summary => JsonSerializer.Deserialize<JsonElement>(Written("summary.json"));

    [Theory]
    [InlineData("run")]
    [InlineData("analytic")]
    [InlineData("compare")]
    [InlineData("converge")]
    public void HeadingShowsTheSettingsUsedInTheUnitsAskedFor(string command)
    {
        string shown = Shown(command, "process.current=260 A", "output.units=us", "joint.type=plate", "joint.position=");
        Assert.All([shown, Written("report.html")], text =>
        {
            Assert.Contains("260 A, 26 V, 14.17 in/min", text);
            Assert.Contains("(not the title's 240 A)", text);
        });

        // Warnings and the listing of the inputs keep their own units.
        string page = Regex.Replace(Written("report.html"), "<pre>.*</pre>|<section.*</section>", "", RegexOptions.Singleline);
        Assert.All([shown, Regex.Replace(page, "<[^>]*>", " ")], text => Assert.DoesNotMatch(@"\b(mm|K|m/min|°C)\b", text));
        Assert.Contains(Invariant($"width {Number(Summary, "bead.width_mm") / 25.4:0.000} in"), Written("section.svg"));
    }

    [Fact]
    public void TitleThatIsTrueIsNotContradicted() =>
        Assert.DoesNotContain("not the title", Shown("analytic", "title=Weld 3A: 240 A, 26V, 36 cm/min, in a 60 V-groove"));

    [Fact]
    public void StudiesHeadTheirReportsWithSettings()
    {
        Json(OnPlate("sweep", "--vary", "current=200, 220 A"));
        Assert.Matches("The first weld: GMAW[^<]*, 200 A, ", Written("report.html"));
    }

    [Theory]
    [InlineData("si", "K", 1, 0)]
    [InlineData("metric", "°C", 1, -273.15)]
    [InlineData("us", "°F", 1.8, -459.67)]
    public void TemperaturesAreConvertedForPeopleOnly(string units, string symbol, double factor, double zero)
    {
        string shown = Shown("analytic", "output.units=" + units, "output.isotherms=[1000 K]");
        Assert.Equal(1000, Number(Summary, "isotherms.0.temperature_K"));
        Assert.Matches(Invariant($"Peak temperature +{Number(Summary, "pool.peak_temperature_K") * factor + zero:0} {symbol}"), shown);
        Assert.Contains(Invariant($"Isotherm {1000 * factor + zero:0.#} {symbol}"), Written("report.html"));
        Assert.Contains(Invariant($">{1000 * factor + zero:0} {symbol}<"), Written("top.svg"));
        Assert.Contains($"Temperature ({symbol})", Written("cycles.svg"));
    }

    [Fact]
    public void DifferenceOfTemperaturesHasNoZero()
    {
        string row = Shown("compare", "output.units=us").Split('\n').Single(line => line.Contains("Pool: peak", StringComparison.Ordinal));
        double[] cells = [.. Regex.Matches(row, "-?[0-9.]+").Select(cell => double.Parse(cell.Value, CultureInfo.InvariantCulture))];
        Assert.Equal(1.8 * Number(Summary, "pool.peak_temperature_K") - 459.67, cells[0], 0.5);
        Assert.Equal(cells[1] - cells[0], cells[2], 1.5);
    }

    [Fact]
    public void SweepShowsInchesAndWritesMillimetres()
    {
        var outcome = OnTee("sweep", [.. Set("output.units=us", "joint.type=plate"), "--vary", "speed=10, 20 in/min", "--solver", "analytical"]);
        Assert.Matches(@"travel_speed \[in/min\] +Width \(in\).*\n +10 +0\.[0-9]+ ", outcome.Out);
        Assert.StartsWith("process.travel_speed [mm/s],", Written("sweep.csv").TrimStart('\uFEFF'));
    }

    [Theory]
    [InlineData("PB", "The ranges are measured")]
    [InlineData("PG", "The ranges are extrapolated, and so wider: the model has not been held against real welds with this position.")]
    public void RangesStandBesideTheSizesWithTheirBasis(string position, string basis)
    {
        string shown = Shown("run", "joint.position=" + position);
        double[] leg = [.. ((string[])["bead.leg_left_mm", "ranges.leg_left_mm.0", "ranges.leg_left_mm.1"]).Select(key => Number(Summary, key))];
        Assert.All([shown, Regex.Replace(Written("report.html"), "<[^>]*>", " ")], text =>
        {
            Assert.Contains(basis, text);
            Assert.Matches(Invariant($"Left leg, mm +{leg[0]:G3}0* +{leg[1]:G3}0* to {leg[2]:G3}"), text);
            Assert.Matches("Arc energy, I V / v +1.040? +kJ/mm", text);
            Assert.Matches("Design throat, a +[0-9.]+ +mm", text);
        });
    }

    // On the page x runs to the right and y down; 90° is straight down.
    [Theory]
    [InlineData("PA", 0, 90, "gravity")]
    [InlineData("PA", 20, 110, "gravity")]
    [InlineData("PB", 0, 45, "gravity")]
    [InlineData("PB", 15, 60, "gravity")]
    [InlineData("PD", 0, -135, "gravity")]
    [InlineData("PF", -10, 80, "gravity acts along the weld, out of the page (welding 90° uphill)")]
    [InlineData("PG", 0, 90, "gravity acts along the weld, into the page (welding 90° downhill)")]
    public void ArrowsFollowThePositionAndTheWorkAngle(string position, double workAngle, double onPage, string gravity)
    {
        Shown("analytic", "joint.position=" + position, Invariant($"process.work_angle={workAngle} deg"));
        var figure = XDocument.Parse(Written("section.svg")).Descendants().ToList();
        double[] shaft = [.. figure.First(part => (double?)part.Attribute("stroke-width") == 2.2).Attribute("d")!.Value
            .Split(['M', 'L', ' '], StringSplitOptions.RemoveEmptyEntries).Select(number => double.Parse(number, CultureInfo.InvariantCulture))];

        Assert.Equal(onPage, double.RadiansToDegrees(Math.Atan2(shaft[3] - shaft[1], shaft[2] - shaft[0])), 0.1);
        Assert.InRange(shaft[0], 0, 680);
        Assert.InRange(shaft[1], 0, 520);
        Assert.Contains(gravity, figure.Select(part => part.Value));
    }

    private string Shown(string command, params string[] overrides)
    {
        var outcome = OnTee(command, [.. Set(overrides), "--no-fields"]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return outcome.Out;
    }
}
