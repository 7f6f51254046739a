using System.Globalization;
using FvWeld.Metallurgy;
using FvWeld.Model;
using Xunit.Abstractions;
using static FvWeld.Tests.Metallurgy.Steels;

namespace FvWeld.Tests.Metallurgy;

/// <summary>Against measurements, an independent formula, and worked numbers.</summary>
public class HardnessTests(ITestOutputHelper output)
{
    private static readonly Material Worked = Metal(("C", 0.16), ("Mn", 1.45), ("Si", 0.3), ("Cr", 0.05), ("Ni", 0.05), ("Mo", 0.01));

    [Theory]
    [InlineData("A36", 20)]
    [InlineData("A588", 20)]
    [InlineData("MIL-S-23284_Class1", 70)]
    [InlineData("4140", 70)]
    [InlineData("4340", 70)]
    public void TheJominyBarsAreMet(string name, double allowed)
    {
        using var file = new StreamReader(typeof(HardnessTests).Assembly.GetManifestResourceStream("jominy-li-1998.csv")!);
        double[][] rows =
        [
            .. from line in file.ReadToEnd().Split('\n')
               where line.StartsWith(name + ",", StringComparison.Ordinal)
               select Array.ConvertAll(line.Split(',')[1..], cell => double.Parse("0" + cell, CultureInfo.InvariantCulture)),
        ];
        string[] symbols = ["C", "Mn", "Si", "Ni", "Cr", "Mo", "Cu", "V"];
        var steel = Steel.Of(Metal([.. symbols.Zip(rows[0])]) with { GrainSize = 8 })!;
        double[] errors = Array.ConvertAll(rows, row => steel.After(Quench(row[8])).Hardness - row[9]);
        double rms = Math.Sqrt(errors.Average(error => error * error));
        output.WriteLine($"{name}: RMS {rms:0.0}, mean {errors.Average():0.0}, worst {errors.MaxBy(Math.Abs):0} HV");
        Assert.Equal(36, rows.Length);
        Assert.InRange(rms, 0, allowed);
    }

    [Theory]
    [InlineData("s235")]
    [InlineData("s355")]
    [InlineData("s690q")]
    public void TheFusionLineIsWithin45HvOfYurioka(string name)
    {
        var steel = Named(name);
        var errors = new List<double>();
        double peak = MaterialLibrary.CarbonSteel.Material.Solidus;
        foreach (bool thin in (bool[])[false, true])
        {
            double[] times = [4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40];
            double[] row = Array.ConvertAll(times, time => steel.After(Weld(time, peak, thin)).Hardness - steel.Yurioka(time));
            output.WriteLine($"{name}, {peak:0} K, thin {thin}: {string.Join(' ', row.Select(error => Math.Round(error)))}");
            errors.AddRange(row);
        }

        Assert.All(errors, error => Assert.InRange(error, -45, 45));
    }

    [Theory]
    [InlineData(3, 392, 408)]
    [InlineData(5, 359, 382)]
    [InlineData(8, 320, 336)]
    [InlineData(12, 286, 283)]
    [InlineData(20, 254, 259)]
    [InlineData(40, 227, 233)]
    public void AWorkedSteelHasItsHardness(double coolingTime, double yurioka, double li)
    {
        var steel = Steel.Of(Worked with { GrainSize = 4 })!;
        double hardness = steel.After(Quench(680 * Math.Log(780.0 / 480) / coolingTime)).Hardness;
        output.WriteLine($"{coolingTime} s: {hardness:0.0} HV, weld {steel.After(Weld(coolingTime)).Hardness:0.0}, for {li}");
        Assert.Equal(yurioka, steel.Yurioka(coolingTime), 0.5);
        Assert.Equal(li, hardness, 5.0);
    }

    [Theory]
    [InlineData(0.10434, 0.01)]
    [InlineData(1.947, 0.99)]
    public void TheSigmoidIsInverted(double progress, double fraction) => Assert.Equal(fraction, Kinetics.Fraction(progress), 1e-4);

    [Fact]
    public void CriticalTemperaturesFollowTheirFormulas()
    {
        var steel = Steel.Of(Worked)!;
        Assert.Equal((983, 1091), (steel.Ac1, steel.Ac3));
        Assert.Equal(574.11, steel.Chemistry.BainiteStart - Celsius, 0.01);
        Assert.Equal(423.42, steel.MartensiteStart - Celsius, 0.01);
        Assert.True(double.IsNaN(Steel.Of(Metal(("C", 0.4), ("Mn", 0.8)))!.Yurioka(10)));
    }

    [Fact]
    public void AnHoursTemperingGivesMayniersValue()
    {
        var steel = Named("s355");
        var tempered = steel.After(([0, 3600, 3600.001], [873, 873, Room]), steel.After(Quench(1000)));
        Assert.Equal(-232.09 + 424.41 * 1000 / 873, tempered.OfPhases.Martensite, 1.0);
    }

    [Fact]
    public void GrainsGrowByIkawasLawUpToTheCapUnlessTheirSizeIsGiven()
    {
        static double Held(Material metal, double temperature, double time) =>
            Steel.Of(metal)!.After(([0, time, time + 1e-6], [temperature, temperature, Room])).GrainDiameter;
        double grown = Math.Pow(Math.Pow(0.02245, 4) + 2.969e15 * Math.Exp(-69300 / 1600.0) * 5 / 60, 0.25) / 1e3;
        Assert.Equal(1, Held(Worked, 1600, 5) / grown, 0.02);
        Assert.Equal(Grains.Coarsest, Held(Worked, 1700, 100), 1e-9);
        Assert.Equal(Grains.Cast, Held(Worked, 2000, 100), 1e-9);
        Assert.Equal(4, Grains.Number(Held(Worked with { GrainSize = 4 }, 1700, 100)), 1e-9);
    }
}
