using FvWeld.Model;
using static FvWeld.IO.Tests.Cases.FlowKeyTests;

namespace FvWeld.IO.Tests.Cases;

public class CompositionKeyTests
{
    private static readonly Composition Analysis = Composition.Empty.With("S", 1.5e-4).With("Mn", 0.014);

    [Theory]
    [InlineData("composition = { Mn = 1.4, S = 0.015 }")]
    [InlineData("composition = { S = \"150 ppm\", Mn = \"1,4\" }")]
    [InlineData("[material.composition]\nS = \"0.015 %\"\nMn = \"1.4 wt%\"")]
    [InlineData("composition.Mn = 1.4", "material.composition.S=150 ppm")]
    [InlineData("composition = { Mn = 1.4, C = 0.1 }", "material.composition.S=0.015", "material.composition.C=")]
    [InlineData("composition = { C = 0.1 }", "material.composition={ Mn = 1.4, S = \"150 ppm\" }")]
    public void ABareNumberIsAPercentage(string text, params string[] overrides) =>
        Assert.Equal(Analysis, CaseFile.Parse(Plate + text, overrides).Case.Material.Composition);

    [Theory]
    [InlineData(1000, 1123, "material.composition.S=0.01")]
    [InlineData(982, 1092, "material.composition={ C = 0.16, Si = 0.3, Mn = 1.45 }")]
    [InlineData(1010, 1092, "material.composition={ C = 0.16, Si = 0.3, Mn = 1.45 }", "material.ac1=1010 K")]
    [InlineData(982, 1092, "material.name=s355")]
    [InlineData(982, 1085, "material.name=s355", "material.composition.C=0.2")]
    public void Ac1AndAc3FollowFromACompositionUnlessTheyAreGiven(double ac1, double ac3, params string[] overrides)
    {
        var weld = CaseFile.Parse(Plate, ["material=", "material.name=carbon-steel", .. overrides]).Case;
        Assert.Equal((ac1, ac3), (weld.Material.Ac1, weld.Material.Ac3));
        var stored = CaseFile.Parse(CaseFile.Format(weld)).Case.Material;
        Assert.Equal((ac1, ac3, weld.Material.Composition), (stored.Ac1, stored.Ac3, stored.Composition));
    }

    [Fact]
    public void AWiresCompositionAndAGrainSizeAreReadAndStored()
    {
        string[] keys =
            ["wire.diameter=1.2 mm", "wire.feed_speed=20 mm/s", "wire.composition={ Mn = 1.4, S = 0.015 }", "material.grain_size=6"];
        var weld = CaseFile.Parse(CaseFile.Format(CaseFile.Parse(Plate, keys).Case)).Case;
        Assert.Equal((Analysis, 6), (weld.Wire!.Composition, weld.Material.GrainSize));
        var fault = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Plate, [.. keys, "wire.composition.C=99"]));
        Assert.Contains("wire.composition: the elements add up", fault.Message);
    }

    [Theory]
    [InlineData("Xx = 1", "material.composition.Xx: no element of an alloy has this symbol. Give one of C, Si, Mn")]
    [InlineData("MN = 1", "Write Mn")]
    [InlineData("sulfur = 0.01", "Write S")]
    [InlineData("S = -0.01", "material.composition.S: -0.01 wt% is negative")]
    [InlineData("S = 150", "material.composition.S: 150 wt% is too large")]
    [InlineData("S = \"150 mm\"", "is a length. Give a share by mass")]
    [InlineData("Fe = 99, Cr = 18", "material.composition: the elements add up to 117 %")]
    public void AFaultIsNamedOnceAtItsLine(string elements, string message)
    {
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Plate + $"composition = {{ {elements} }}"));
        Assert.Contains(message, Assert.Single(error.Problems).ToString());
        Assert.Equal(9, error.Problems[0].Line);
    }

    [Theory]
    [InlineData("material.sulphur=0.01", "material.composition.S")]
    [InlineData("material.compositon.Mn=1", "material.composition.Mn")]
    [InlineData("process.v=1", "process.")]
    public void OnlyAKeyMeantForAnElementIsLedToOne(string change, string nearest) =>
        Assert.Contains("known one is " + nearest, Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Plate, change)).Message);

    [Fact]
    public void AWholeAnalysisIsValid()
    {
        var metal = CaseFile.Parse(Plate + "composition = { Fe = 70.1, Cr = 18.3, Ni = 9.9, Mn = 1.7 }").Case.Material;
        Assert.Equal(1, metal.Composition.Parts.Sum(part => part.Fraction), 12);
    }

    [Fact]
    public void AnyFractionIsStoredToTheLastBit()
    {
        var weld = CaseFile.Parse(Plate).Case;
        var analysis = Analysis.With("C", 1e-3 / 3).With("B", 0);
        string stored = CaseFile.Format(weld with { Material = weld.Material with { Composition = analysis } });
        Assert.Contains("S = \"0.015 wt%\"", stored);
        Assert.Equal(analysis, CaseFile.Parse(stored).Case.Material.Composition);
    }
}
