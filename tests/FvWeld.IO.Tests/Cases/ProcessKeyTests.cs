using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO.Tests.Cases;

public class ProcessKeyTests
{
    private static readonly string Everyday = BuiltIn.Text("examples/everyday.toml");

    [Theory]
    [InlineData("MIG", ProcessType.Gmaw, null)]
    [InlineData("135", ProcessType.Gmaw, null)]
    [InlineData("GMAW-P", ProcessType.Gmaw, TransferMode.Pulsed)]
    [InlineData("135-D", ProcessType.Gmaw, TransferMode.ShortCircuit)]
    [InlineData("136", ProcessType.Fcaw, null)]
    [InlineData("138", ProcessType.Mcaw, null)]
    [InlineData("tig", ProcessType.Gtaw, null)]
    [InlineData("Submerged arc", ProcessType.Saw, null)]
    [InlineData("MMA", ProcessType.Smaw, null)]
    public void ProcessesGoByTheirUsualNames(string name, ProcessType type, TransferMode? transfer) =>
        Assert.Equal((type, transfer), ProcessNames.Type(name));

    [Theory]
    [InlineData("Ar", 0, 0, 0)]
    [InlineData("CO₂", 1, 0, 0)]
    [InlineData("Ar + 18% CO2", 0.18, 0, 0)]
    [InlineData("75Ar/25CO2", 0.25, 0, 0)]
    [InlineData("M21", 0.18, 0, 0)]
    [InlineData("Argon 98 % / O2 2 %", 0, 0.02, 0)]
    [InlineData("90He-7.5Ar-2,5CO2", 0.025, 0, 0.9)]
    public void GasesAreReadAsOnTheCylinder(string name, double carbonDioxide, double oxygen, double helium)
    {
        var gas = new ShieldingGas { CarbonDioxide = carbonDioxide, Oxygen = oxygen, Helium = helium };
        Assert.Equal(gas, GasNames.Parse(name));
        Assert.Equal(gas, GasNames.Parse(gas.ToString()));
    }

    [Theory]
    [InlineData("Ar + CO2")]
    [InlineData("80Ar/25CO2")]
    [InlineData("18% CO2")]
    [InlineData("Ar + 5% CO2 + 5% CO2")]
    [InlineData("Ar + 2% Xe")]
    public void AGasThatLeavesADoubtIsRefused(string name) => Assert.Equal("process.gas", Refusal("Ar + 18% CO2", name));

    [Theory]
    [InlineData("PA", 0, 0)]
    [InlineData("2F", 45, 0)]
    [InlineData("horizontal", 45, 0)]
    [InlineData("4F", -135, 0)]
    [InlineData("PE", 180, 0)]
    [InlineData("3F up", 0, 90)]
    [InlineData("PG", 0, -90)]
    public void APositionGivesTiltAndSlope(string name, double tilt, double slope)
    {
        var joint = CaseFile.Parse(Everyday.Replace("\"PB\"", $"\"{name}\"", StringComparison.Ordinal)).Case.Joint;
        Assert.Equal(tilt, double.RadiansToDegrees(joint.Tilt), 9);
        Assert.Equal(slope, double.RadiansToDegrees(joint.Slope), 9);
    }

    [Theory]
    [InlineData("\"MAG\"", "\"laser\"", "process.type")]
    [InlineData("\"MAG\"", "\"SAW\"", "process.gas")]
    [InlineData("\"PB\"", "\"3F\"", "joint.position")]
    [InlineData("\"PB\"", "\"PB\"\ntilt = \"30 deg\"", "joint.tilt")]
    [InlineData("current = \"240 A\"", "", "process.current")]
    [InlineData("[wire]", "[wire]\nmaterial = \"5356\"", "wire.material")]
    public void SettingsThatCannotBeAreBlamedOnTheirKey(string old, string changed, string key) => Assert.Equal(key, Refusal(old, changed));

    [Fact]
    public void AStoredCaseLeavesOutWhatFollowsFromTheType()
    {
        string stored = CaseFile.Format(CaseFile.Parse(Everyday).Case);
        Assert.Contains("position = \"PB\"", stored, StringComparison.Ordinal);
        Assert.DoesNotMatch("sigma|feed_speed|efficiency|emissivity|tilt", stored);
    }

    private static string Refusal(string old, string changed) => Assert.Single(
        Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Everyday.Replace(old, changed, StringComparison.Ordinal))).Problems).Key;
}
