using FvWeld.Model;
using static FvWeld.IO.Tests.Cases.CaseFileTests;

namespace FvWeld.IO.Tests.Cases;

public class MaterialReaderTests
{
    private const string Rho = "density=8000 kg/m3", C = "specific_heat=500 J/kgK", K = "conductivity=32 W/mK";
    private const string Alpha = "diffusivity=8 mm2/s", RhoC = "volumetric_heat_capacity=4 MJ/m3K";

    [Theory]
    [InlineData(Rho, C, K)]
    [InlineData(Rho, C, Alpha)]
    [InlineData(Rho, K, Alpha)]
    [InlineData(C, K, Alpha)]
    [InlineData(C, K, RhoC)]
    [InlineData(K, Alpha)]
    [InlineData(K, RhoC)]
    [InlineData(RhoC, Alpha)]
    [InlineData(Rho, C, K, Alpha, RhoC)]
    [InlineData("name=a36", RhoC, Alpha)]
    [InlineData("name=carbon-steel", K, Alpha)]
    public void AnySufficientSetGivesTheSameSolid(params string[] values)
    {
        var material = Read(values);
        Assert.Equal(32, material.Conductivity.At(900), 1e-12);
        Assert.Equal(4e6, material.Density * material.SpecificHeat.At(900), 1e-6);
    }

    [Theory]
    [InlineData("material.diffusivity", Rho, C, K, "diffusivity=9 mm2/s")]
    [InlineData("material.volumetric_heat_capacity", Rho, C, K, "volumetric_heat_capacity=5 MJ/m3K")]
    [InlineData("material.conductivity", Rho, C)]
    [InlineData("material.density", C, K)]
    [InlineData("material.density", RhoC, Alpha, "latent_heat=250 kJ/kg")]
    [InlineData("material.diffusivity", RhoC, "diffusivity=-8 mm2/s")]
    [InlineData("material.conductivity", Rho, C, "conductivity=[[300 K, 30 W/mK], [300 K, 31 W/mK]]")]
    [InlineData("material.conductivity", Rho, C, "conductivity=[300 K, 30 W/mK]")]
    public void TooMuchOrTooLittleIsNamed(string key, params string[] values) =>
        Assert.Equal(key, Assert.Single(Assert.Throws<InvalidCaseException>(() => Read(values)).Problems).Key);

    [Fact]
    public void WithoutANameTheLiquidIsLikeTheSolid()
    {
        var material = Read(Rho, C, K);
        Assert.Equal((0, 32, 500), (material.LatentHeat, material.MeltConductivity, material.MeltSpecificHeat));
    }

    [Theory]
    [InlineData("conductivity = 'data/k.csv'")]
    [InlineData("conductivity = { file = 'data\\k.csv', column = 'k' }")]
    [InlineData("conductivity = [['800 C', '27 W/mK'], ['20 C', '54 W/mK']]")]
    public void ATableIsReadBesideTheCaseAndStoredInline(string line)
    {
        using var temp = new TempFolder();
        temp.Write("data/k.csv", "T [°C];k [W/(m K)]\n800;27,0\n20;54\n");
        var weld = CaseFile.Load(temp.Write("case.toml", Corner.Replace("[[probe]]", line + "\n[[probe]]", StringComparison.Ordinal))).Case;
        var stored = CaseFile.Parse(CaseFile.Format(weld)).Case.Material.Conductivity;
        Assert.Equal([293.15, 1073.15], stored.Temperatures);
        Assert.Equal([54, 27], stored.Values);
    }

    [Fact]
    public void AnotherNameOnAStoredCaseWarnsThatItsValuesStand()
    {
        string stored = CaseFile.Format(CaseFile.Parse(Corner).Case);
        Assert.Contains("material.density", Assert.Single(CaseFile.Parse(stored, "material.name=304L").Warnings), StringComparison.Ordinal);
        Assert.Equal(7894, CaseFile.Parse(stored, "material=", "material.name=304L").Case.Material.Density);
    }

    [Fact]
    public void SteelsDropletsOnAnotherAlloyAreWarnedOf()
    {
        var warnings = CaseFile.Parse(Corner, "material.name=al6061", "wire.droplet_temperature=2673 K").Warnings;
        Assert.Contains("wire.droplet_temperature", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static Material Read(params string[] values)
    {
        string[] bare = ["wire=", "material=", "material.solidus=1700 K", "material.liquidus=1700 K"];
        return CaseFile.Parse(Corner, [.. bare, .. values.Select(value => "material." + value)]).Case.Material;
    }
}
