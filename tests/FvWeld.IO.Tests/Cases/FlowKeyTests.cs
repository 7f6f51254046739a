using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO.Tests.Cases;

public class FlowKeyTests
{
    internal const string Plate = """
        [process]
        power = "1400 W"
        current = "150 A"
        travel_speed = "2.5 mm/s"
        [joint]
        type = "plate"
        [material]
        name = "304l"

        """;

    [Fact]
    public void TheTableTurnsFlowOnEvenIfEmpty()
    {
        Assert.Null(CaseFile.Parse(Plate).Case.Flow);
        Assert.Equal(new FlowSettings(), CaseFile.Parse(Plate + "[flow]").Case.Flow);
        Assert.Equal(new FlowSettings(), CaseFile.Parse(Plate, "flow.forces=all").Case.Flow);
        Assert.Null(CaseFile.Parse(Plate + "[flow]", "flow=").Case.Flow);
    }

    [Theory]
    [InlineData("none", FlowForces.None)]
    [InlineData("[]", FlowForces.None)]
    [InlineData("Marangoni", FlowForces.Marangoni)]
    [InlineData("lorentz", FlowForces.Lorentz)]
    [InlineData("\"buoyancy\"", FlowForces.Buoyancy)]
    [InlineData("[\"shear\"]", FlowForces.Shear)]
    [InlineData("marangoni,lorentz", FlowForces.Marangoni | FlowForces.Lorentz)]
    [InlineData("[lorentz, marangoni]", FlowForces.Marangoni | FlowForces.Lorentz)]
    [InlineData("[\"marangoni\", \"lorentz\"]", FlowForces.Marangoni | FlowForces.Lorentz)]
    [InlineData("marangoni, lorentz, buoyancy, shear, droplets", FlowForces.All)]
    public void ForcesAreReadInEveryFormAndWrittenBack(string typed, FlowForces forces)
    {
        var weld = CaseFile.Parse(Plate, "flow.forces=" + typed).Case;
        Assert.Equal(forces, weld.Flow!.Forces);
        Assert.Equal(weld.Flow, CaseFile.Parse(CaseFile.Format(weld)).Case.Flow);
    }

    [Theory]
    [InlineData("flow.forces=gravity", "\"gravity\" is not known. Give all, none, or any of marangoni, lorentz")]
    [InlineData("flow.forces=none,shear", "\"none\" is listed with others")]
    [InlineData("flow.forces=[[\"shear\"]]", "neither a word nor a list of words")]
    [InlineData("flow.forces=droplets", "droplets is listed, but the weld has no filler")]
    [InlineData("flow.mixing_factor=-1", "-1 is negative")]
    [InlineData("flow.shear_stress=100 Pa s", "is a viscosity. Give a stress")]
    [InlineData("material.viscosity=0.006", "has no unit")]
    [InlineData("material.surface_tension_slope=-0.4 N/(m K)", "is too small")]
    public void AFaultIsNamedOnceAtItsKey(string change, string message)
    {
        var problem = Assert.Single(Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Plate, change)).Problems);
        Assert.Equal(change.Split('=')[0], problem.Key);
        Assert.Contains(message, problem.ToString());
    }

    [Theory]
    [InlineData("material.viscosity", "5 mPa s", 5e-3)]
    [InlineData("material.viscosity", "5 cP", 5e-3)]
    [InlineData("material.viscosity", "0.005 Pa·s", 5e-3)]
    [InlineData("material.surface_tension_slope", "-0.43 mN/(m K)", -4.3e-4)]
    [InlineData("material.surface_tension_slope", "2e-4 N/m/K", 2e-4)]
    [InlineData("material.expansion", "0.0002 1/K", 2e-4)]
    [InlineData("material.expansion", "2e-4/°C", 2e-4)]
    [InlineData("material.still_conductivity", "25 W/mK", 25)]
    [InlineData("flow.mushy_constant", "1e8 kg/(m3 s)", 1e8)]
    [InlineData("flow.shear_stress", "0.1 kPa", 100)]
    [InlineData("flow.effective_viscosity", "60 cP", 0.06)]
    [InlineData("flow.current_sigma", "2 mm", 2e-3)]
    public void AQuantityIsReadInItsUnitsAndStored(string key, string typed, double si)
    {
        string stored = CaseFile.Format(CaseFile.Parse(Plate, $"{key}={typed}").Case);
        Assert.Equal(si, CaseDocument.Parse(stored).ValueOf(key));
    }

    [Fact]
    public void TheAlloysLiquidIsStoredOnlyWithFlow()
    {
        string still = CaseFile.Format(CaseFile.Parse(Plate).Case);
        Assert.DoesNotMatch("viscosity|expansion|still_conductivity|composition|flow", still);
        Assert.Equal(MaterialLibrary.Stainless304L.Material.Viscosity, CaseFile.Parse(still).Case.Material.Viscosity);
        Assert.Contains("viscosity = \"0.006 Pa s\"", CaseFile.Format(CaseFile.Parse(Plate + "[flow]").Case));
    }
}
