using FvWeld.Model;

namespace FvWeld.Tests.Model;

public class MaterialLibraryTests
{
    [Fact]
    public void EveryAlloyIsValidCompleteAndFoundByItsName() => Assert.All(MaterialLibrary.All, alloy =>
    {
        var material = alloy.Material;
        Assert.Empty(
            new WeldCase { Process = new() { Power = 1000, TravelSpeed = 0.005 }, Joint = new PlateJoint(), Material = material }.Problems());
        Assert.True(material is { LatentHeat: > 0, SurfaceTension: > 0, LiquidSpecificHeat: > 0 });
        Assert.True(material.LiquidConductivity > 2 * material.Conductivity.At(material.Solidus));
        Assert.True(material is { Viscosity: > 0, Expansion: > 0 } && material.StillConductivity < material.LiquidConductivity);
        Assert.Equal(material.IsSteelLike, material.SurfaceTensionSlope is null);
        Assert.Equal(
            12 + (material.Ac1 is null ? 0 : 2) + (material.IsSteelLike ? 0 : 1) + material.Composition.Parts.Count, alloy.Sources.Count);
        Assert.Equal(alloy.Name, MaterialLibrary.Find(alloy.Name.ToUpperInvariant())?.Material.Name);
    });

    [Theory]
    [InlineData(20, 600)]
    [InlineData(600, 735)]
    [InlineData(735, 900)]
    [InlineData(500, 800)]
    [InlineData(20, 1400)]
    public void TheSampledSpikeKeepsTheEurocodesEnthalpy(double from, double to)
    {
        static double Integral(double t)
        {
            double a = Math.Min(t, 600), b = Math.Clamp(t, 600, 735), c = Math.Clamp(t, 735, 900);
            return 425 * a + 0.773 / 2 * a * a - 1.69e-3 / 3 * a * a * a + 2.22e-6 / 4 * a * a * a * a
                + 666 * b - 13002 * Math.Log(738 - b) + 545 * c + 17820 * Math.Log(c - 731) + 650 * Math.Max(t, 900);
        }

        var steel = MaterialLibrary.CarbonSteel.Material;
        Assert.Equal(1, (steel.Enthalpy(to + 273.15) - steel.Enthalpy(from + 273.15)) / (Integral(to) - Integral(from)), 1e-3);
        Assert.Equal(5000, steel.SpecificHeat.At(1008.15));
    }

    [Fact]
    public void TheStainlessSteelsFollowTheirFitsInTheReportsOwnUnits()
    {
        const double T = 1000, Calorie = 4184;
        Assert.Equal(100 * (8.116e-2 + 1.618e-4 * T), MaterialLibrary.Stainless304L.Material.Conductivity.At(T), 1e-5);
        Assert.Equal(100 * (9.248e-2 + 1.571e-4 * T), MaterialLibrary.Stainless316L.Material.Conductivity.At(T), 1e-5);
        Assert.Equal(Calorie * (0.1122 + 3.222e-5 * T), MaterialLibrary.Stainless304L.Material.SpecificHeat.At(T), 0.1);
        Assert.Equal(Calorie * (0.1097 + 3.174e-5 * T), MaterialLibrary.Stainless316L.Material.SpecificHeat.At(T), 0.1);
    }
}
