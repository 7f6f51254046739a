using System.Globalization;
using FvWeld.IO.Validation;
using FvWeld.Studies;

namespace FvWeld.IO.Tests.Validation;

public class ClaimTests
{
    private static readonly Reading Width = new("a", "bead.width_mm");

    [Theory]
    [InlineData("exact", "10.000", 10.010, true)]
    [InlineData("exact", "10.000", 10.011, false)]
    [InlineData("computed", "10.00", 9.50, true)]
    [InlineData("computed", "10.00", 9.49, false)]
    [InlineData("computed", "10", 10.99, true)]
    [InlineData("computed", "10", 11.01, false)]
    [InlineData("measured", "10.0", 11.04, true)]
    [InlineData("measured", "10.0", 11.06, false)]
    [InlineData("measured", "10.0", double.NaN, false)]
    public void AValueAgreesWithinItsKindsLimitAndItsRounding(string kind, string printed, double ours, bool agrees)
    {
        var claim = new ValueClaim("", Width, printed, double.Parse(printed, CultureInfo.InvariantCulture));
        Assert.Equal(agrees, claim.Judge(_ => ours, Evidence.All.Single(evidence => evidence.Name == kind)).Verdict == Verdict.Agrees);
    }

    [Fact]
    public void TemperaturesAreComparedInCelsiusAndRatesAsTheyAre()
    {
        Finding Judge(string key) => new ValueClaim("", new("a", key), "100", 100).Judge(_ => 383.15, Evidence.Computed);
        Assert.Equal(("110.0 °C", "+10.0 %", Verdict.Differs), (Judge("peak_K").Ours, Judge("peak_K").Difference, Judge("peak_K").Verdict));
        Assert.Equal(383.15, Judge("rate_K_s").OurValue);
    }

    [Theory]
    [InlineData(false, 4.99, true)]
    [InlineData(false, 5.01, false)]
    [InlineData(true, 5.01, true)]
    [InlineData(true, double.NaN, false)]
    public void ABoundHasNoAllowance(bool isAbove, double ours, bool agrees) =>
        Assert.Equal(agrees, new BoundClaim("", Width, isAbove, 5).Judge(_ => ours, Evidence.Measured).Verdict == Verdict.Agrees);

    [Theory]
    [InlineData(3, "2 of 2 rise", true)]
    [InlineData(2, "1 of 2 rise", false)]
    [InlineData(double.NaN, "1 of 2 rise", false)]
    public void ATrendNeedsEveryStep(double last, string difference, bool agrees)
    {
        var claim = new OrderClaim("", [[Width, Width with { Run = "b" }, Width with { Run = "c" }]]);
        var finding = claim.Judge(reading => reading.Run switch { "a" => 1, "b" => 2, _ => last }, Evidence.Measured);
        Assert.Equal((difference, agrees), (finding.Difference, finding.Verdict == Verdict.Agrees));
    }

    [Fact]
    public void EveryBuiltInMissHasACauseAndEveryCaseFileIsValid()
    {
        var suite = new Suite(null);
        var cases = suite.Read([]);
        Assert.Equal(8, cases.Count);
        foreach (var published in cases.Where(published => published.Survey is null))
        {
            var recorded = RecordedValues.Read(suite, published);
            Assert.All(published.Runs, run => Assert.NotEmpty(run.Document.Read().Case.Title));
            Assert.Empty(
                from table in published.Tables
                from claim in table.Claims
                where published.Judge(claim, table.Evidence, reading => recorded[reading].Value).Verdict == Verdict.Differs
                where claim.Note.Length == 0 || table.Evidence == Evidence.Exact
                select claim.What);
        }
    }

    [Fact]
    public void TheFittedAxesStillGiveTheMeasurementsTheyWereFittedTo()
    {
        var suite = new Suite(null);
        var ghosh = suite.Read(["ghosh-laboratory"])[0];
        var recorded = RecordedValues.Read(suite, ghosh);
        Assert.Equal(15.85, recorded[ghosh.Fitted[0]].Value, 0.01);
        Assert.Equal(4.24, recorded[ghosh.Fitted[1]].Value, 0.005);
    }
}
