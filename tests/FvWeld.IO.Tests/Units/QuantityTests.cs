using CsCheck;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;

namespace FvWeld.IO.Tests.Units;

public class QuantityTests
{
    [Theory]
    [InlineData("process.travel_speed", "4.2 mm/s", 0.0042)]
    [InlineData("process.travel_speed", "4,2 mm/s", 0.0042)]
    [InlineData("process.travel_speed", "4.2 MM/SEC", 0.0042)]
    [InlineData("process.travel_speed", "4.2\u00a0mm s⁻¹", 0.0042)]
    [InlineData("process.travel_speed", "0,125 m/s", 0.125)]
    [InlineData("process.travel_speed", "2 ms-1", 2)]
    [InlineData("process.travel_speed", "24cm/min", 0.004)]
    [InlineData("process.travel_speed", "600 ipm", 0.254)]
    [InlineData("process.travel_speed", "60 in/min", 0.0254)]
    [InlineData("process.initial_temperature", "20 °C", 293.15)]
    [InlineData("process.initial_temperature", "20 C", 293.15)]
    [InlineData("process.initial_temperature", "20 deg C", 293.15)]
    [InlineData("process.initial_temperature", "20ºC", 293.15)]
    [InlineData("process.initial_temperature", "−40 °F", 233.15)]
    [InlineData("process.arc_efficiency", "54 %", 0.54)]
    [InlineData("process.power", "4.5 kW", 4500)]
    [InlineData("process.power", "1E3W", 1000)]
    [InlineData("process.arc_force", "40 mN", 0.04)]
    [InlineData("process.work_angle", "90°", Math.PI / 2)]
    [InlineData("process.work_angle", "90 degrees", Math.PI / 2)]
    [InlineData("joint.thickness", "1/2 in", 0.0127)]
    [InlineData("joint.thickness", "1 1/2 in", 0.0381)]
    [InlineData("joint.thickness", "1-1/4\"", 0.03175)]
    [InlineData("joint.thickness", "2½ in", 0.0635)]
    [InlineData("joint.thickness", "⅜in", 0.009525)]
    [InlineData("process.offset", "-1 1/2 in", -0.0381)]
    [InlineData("process.travel_speed", "4.2 mms-1", 0.0042)]
    [InlineData("process.travel_speed", "4.2 cms⁻¹", 0.042)]
    [InlineData("process.travel_speed", "6 mmin-1", 0.1)]
    [InlineData("process.travel_speed", "600 mmmin-1", 0.01)]
    [InlineData("process.travel_speed", "3 mmsec-1", 0.003)]
    [InlineData("process.initial_temperature", "300 Kelvins", 300)]
    [InlineData("process.initial_temperature", "68 degrees Fahrenheit", 293.15)]
    [InlineData("joint.thickness", "500 µm", 0.0005)]
    [InlineData("material.conductivity", "50 W/(m K)", 50)]
    [InlineData("material.conductivity", "50 W/mK", 50)]
    [InlineData("material.conductivity", "50 W/m/K", 50)]
    [InlineData("material.conductivity", "50 W/m-K", 50)]
    [InlineData("material.conductivity", "50 W/(m·°C)", 50)]
    [InlineData("material.conductivity", "50 Wm-1K-1", 50)]
    [InlineData("material.conductivity", "0.05 W/mmK", 50)]
    [InlineData("material.conductivity", "21 J m^-1 s^-1 K^-1", 21)]
    [InlineData("material.specific_heat", "0.7 kJ/kg K", 700)]
    [InlineData("material.specific_heat", "0.1 cal/(g C)", 418.4)]
    [InlineData("material.specific_heat", "1 Btu/(lb F)", 4186.8)]
    [InlineData("material.diffusivity", "8 mm^2/s", 8e-6)]
    [InlineData("material.density", "7.8 g/cm³", 7800)]
    [InlineData("material.volumetric_heat_capacity", "0.005 J/(mm3 K)", 5e6)]
    [InlineData("material.volumetric_heat_capacity", "5 MJ/m3K", 5e6)]
    [InlineData("material.surface_tension", "1200 mN/m", 1.2)]
    [InlineData("losses.convection", "15 W/m²K", 15)]
    [InlineData("wire.plasma_viscosity", "0.23 mPa.s", 0.00023)]
    [InlineData("wire.droplet_frequency", "200 1/s", 200)]
    public void ReadsWhatPeopleType(string key, string text, double si) =>
        Assert.Equal(si, Quantity.Parse(key, text, CaseKeys.Find(key)!.Dimension));

    [Theory]
    [InlineData("4000", "has no unit")]
    [InlineData("4000 V", "is a voltage")]
    [InlineData("4000 horses", "is not known")]
    [InlineData("4,000 W", "thousands")]
    [InlineData("4 000 W", "is not known")]
    [InlineData("1.000,5 W", "not a finite number")]
    [InlineData("1e999 W", "not a finite number")]
    [InlineData("1 3/2 W", "is not known")]
    [InlineData("1/0 W", "not a finite number")]
    [InlineData("nan", "not a finite number")]
    [InlineData("", "not a finite number")]
    [InlineData("4 W/", "is not known")]
    [InlineData("4 (W", "is not known")]
    public void NamesWhatIsWrong(string text, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InvalidCaseException>(() => Quantity.Parse(
            "process.power", text, Dimension.Power)).Problems);
        Assert.Equal("process.power", problem.Key);
        Assert.Contains(cause, problem.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryValueOfEveryKeyReadsBackToTheSameBits()
    {
        var random = new Random(1);
        foreach (var key in CaseKeys.All)
        {
            for (int n = 0; n < 50; n++)
            {
                double si = (random.NextDouble() - 0.3) * Math.Pow(10, random.Next(-9, 9));
                Assert.Equal(si, Quantity.Parse(key.Name, Quantity.Format(si, key.Dimension), key.Dimension));
            }
        }
    }

    [Fact]
    public void AnyTextGivesANumberOrAProblem() => Gen.String[Gen.Char["0123456789.,eE-+/^() mKsWC°%²"], 0, 12].Sample(
        text => Quantity.Read("key", text, Dimension.Speed, out double si) is not null || !double.IsNaN(si),
        seed: "0000000000000",
        iter: 3000,
        threads: 1);
}
