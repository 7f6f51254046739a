using FvWeld.IO.Tables;
using static System.FormattableString;

namespace FvWeld.IO.Tests.Tables;

public sealed class PropertyTableTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly List<string> warnings = [];

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("T (K),k (W/(m K))\n300,15\n1300,30\n")]
    [InlineData("T,k,cp\n°C,W/mK,J/kgK\n1026.85,30,650\n500, ,600\n26.85,15,\n")]
    [InlineData("Temperatur [K];Wärmeleitfähigkeit [W/(cm K)]\n300;0,15\n1300;0,3\n1300;0,3\n")]
    [InlineData("T (K),Electrical conductivity (1/(Ohm*m)),Thermal conductivity (W/(m*K))-TOTAL-10.0(K/s)\n1300,1,30\n300,2,15\n")]
    [InlineData("T_K,Aux10 k 316L (W/mK),k sd (W/mK),Ambient temperature (K)\n300,15,1,290\n1300,30,2,291\n")]
    [InlineData("T (K),k API 5L X70 (W/mK)\n300,15\n1300,30\n")]
    [InlineData("T (K),k cold rolled Ref. 12 (W/mK),Name\n300,15,a\n1300,30,b\n")]
    public void TheRightColumnIsReadInAnyOrderAndUnit(string text)
    {
        var curve = PropertyTable.Conductivity(new(temp.Write("k.csv", text)));
        Assert.Equal([300, 1300], curve.Temperatures);
        Assert.Equal([15, 30], curve.Values);
    }

    [Theory]
    [InlineData("T (K),k annealed (W/mK),k rolled (W/mK)\n300,15,17\n", "ambiguous: \"k annealed (W/mK)\", \"k rolled (W/mK)\"")]
    [InlineData("T (K),k (W/mK)\n300,15\n300,17\n", ":3: the table is ambiguous: line 2")]
    [InlineData("T,k (W/mK)\n300,15\n", "column \"T\" has no unit")]
    [InlineData("T (K),Conductivity\n300,15\n", "column \"Conductivity\" has no unit")]
    [InlineData("T (K),Density (kg/m3)\n300,7800\n", "no column gives the conductivity")]
    [InlineData("T (K),k (W/mK)\n300,0\n", "not positive")]
    [InlineData("T (K),k (W/mK)\n300,15\n,20\n", "no temperature")]
    [InlineData("T (K),k error (W/mK)\n300,1\n", "no column gives the conductivity")]
    [InlineData("T (K),Series 1 (W/mK)\n300,15\n", "no column gives the conductivity")]
    [InlineData("ΔT (K),k (W/mK)\n300,15\n", "no column gives the temperature")]
    [InlineData("T (K) (°C),k (W/mK)\n300,15\n", "has two units")]
    [InlineData("T (K),k (W/mK)\n300,50\n900,30\n\n# 304\nT (K),k (W/mK)\n1000,25\n1200,28\n", ":6: a second table")]
    [InlineData("T (K),k (W/mK)\n300,50\n900,30\n310,15\n800,22\n", ":4: the temperatures start again")]
    [InlineData("T (K),k (W/mK)\n300,50\n600,40\n900,30\n310,49\n610,39\n910,29\n", ":5: the temperatures start again")]
    [InlineData("Alloy,T (K),k (W/mK)\nS355,300,50\n304,310,15\n304,800,22\n", ":3: column \"Alloy\" names more than one")]
    [InlineData("Steel grade,T (K),k (W/mK)\nS355,300,50\n304,310,15\n", "names more than one")]
    [InlineData("Lot,T (K),k (W/mK)\n7,300,50\n9,310,15\n7,800,30\n9,810,22\n", "names more than one")]
    [InlineData("T (K),k (W/mK)\n300,50\n900,30\n\n# 304\n1000,25\n1200,28\n", ":5: a second block")]
    [InlineData("T,k [100 W/mK]\nK,W/mK\n300,0.5\n", "is not a unit")]
    [InlineData("T-273 (K),k (W/mK)\n300,15\n", "has the factor")]
    public void ADoubtIsNamed(string text, string message) =>
        Assert.Contains(
            message, Assert.Throws<InvalidCaseException>(() => PropertyTable.Conductivity(new(temp.Write("k.csv", text)))).Message);

    [Theory]
    [InlineData("k x10^2 (W/mK)")]
    [InlineData("k × 10⁻² (W/mK)")]
    [InlineData("k·10² [W/mK]")]
    [InlineData("k (W/mK) x 100")]
    [InlineData("k (x100) (W/mK)")]
    [InlineData("k/100 (W/mK)")]
    [InlineData("Conductivityx100 (W/mK)")]
    [InlineData("k*1e2 (W/mK)")]
    [InlineData("100 conductivity (W/mK)")]
    [InlineData("100*λ (W/mK)")]
    [InlineData("k 10-2 (W/mK)")]
    [InlineData("k (10^2 W/mK)")]
    [InlineData("k in hundreds (W/mK)")]
    [InlineData("log k (W/mK)")]
    [InlineData("k (W/mK) per 100")]
    [InlineData("k (W/mK) 100")]
    [InlineData("k 10<sup>2</sup> (W/mK)")]
    [InlineData("k/k0 (W/mK)")]
    public void AFactorInTheHeaderIsRefused(string header) => Assert.Contains("has the factor", Assert.Throws<InvalidCaseException>(() =>
        PropertyTable.Conductivity(new(temp.Write("k.csv", $"T (K),{header}\n300,0.5\n")))).Message);

    [Theory]
    [InlineData("T (K),k E2 (W/mK)\n300,0.5\n", "not as a factor")]
    [InlineData("T (K),k (W/mK),Phase\n300,50,ferrite\n900,30,ferrite\n1200,27,austenite\n1400,28,austenite\n", "read as one curve")]
    public void WhatMayBeAFactorOrASecondCurveIsWarnedOf(string text, string warning)
    {
        PropertyTable.Conductivity(new(temp.Write("k.csv", text)), warnings);
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void OneShuffledCurveIsSortedWithAWarning()
    {
        var curve = PropertyTable.Conductivity(new(temp.Write("k.csv", "T (K),k (W/mK)\n600,20\n300,15\n1200,28\n900,24\n")), warnings);
        Assert.Equal([15, 20, 24, 28], curve.Values);
        Assert.Contains("not in order", Assert.Single(warnings));
    }

    [Fact]
    public void NamingTheColumnSettlesIt() => Assert.Equal(
        [17], PropertyTable.Conductivity(new(temp.Write("k.csv", "T (K),k annealed (W/mK),k rolled (W/mK)\n300,15,17\n"), "K rolled")).Values);

    [Theory]
    [InlineData(1650)]
    [InlineData(1690)]
    public void LatentHeatInTheSpecificHeatIsCutOutWithAWarning(double solidus)
    {
        var curve = PropertyTable.SpecificHeat(MeltingTable(), solidus, 250e3, warnings);
        Assert.Contains("already holds the latent heat: about 200 kJ/kg between 1650 and 1750 K", Assert.Single(warnings));
        Assert.Equal(Sensible(1700), curve.At(1700), 1e-9);
    }

    [Fact]
    public void LatentHeatInTheSpecificHeatIsNotDroppedInSilence() => Assert.Contains(
        "latent_heat = \"200 kJ/kg\"", Assert.Throws<InvalidCaseException>(() =>
            PropertyTable.SpecificHeat(MeltingTable(), 1650, 0, warnings)).Message);

    [Fact]
    public void ASolidStatePeakStays()
    {
        string path = temp.Write("c.csv", "T (°C),c (J/(kg K))\n20,440\n700,1008\n735,5000\n800,803\n900,650\n1500,650\n");
        Assert.Equal(5000, PropertyTable.SpecificHeat(new(path), 1745, 247e3, warnings).At(1008.15), 1e-6);
        Assert.Empty(warnings);
    }

    private static double Sensible(double temperature) => 450 + 0.15 * temperature;

    // As a thermodynamic program exports it: falling, the same data in two units, and a triangle of 200 kJ/kg over the melting range.
    private TableReference MeltingTable() => new(Xlsx.Write(temp["c.xlsx"], ("Sheet",
    [
        ["T (K)", "Specific heat (J/(g K))-TOTAL-10.0(K/s)", "Specific heat (J/(Kg K))", "Note"],
        .. Enumerable.Range(0, 171).Select(n => 2000.0 - 10 * n).Select(t =>
        {
            double heat = Sensible(t) + 4000 * Math.Max(1 - Math.Abs(t - 1700) / 50, 0);
            return new object?[] { t, heat / 1000, heat, t < 1650 ? " " : Invariant($"{t}") };
        }),
    ])));
}
