using FvWeld.Metallurgy;
using FvWeld.Model;
using FvWeld.Studies;
using static FvWeld.Tests.Metallurgy.Steels;

namespace FvWeld.Tests.Metallurgy;

/// <summary>What must hold for any steel and any cycle.</summary>
public class CycleTests
{
    [Fact]
    public void FractionsAddUpToOneAfterAnyHistory() => ForSteels((steel, random) =>
    {
        var cold = steel.AsDelivered;
        for (int cycle = 0; cycle < 5; cycle++)
        {
            double time = 0, hottest = 500 + 2000 * random.NextDouble(), pace = Math.Pow(10, random.Next(-2, 3));
            double[] times = [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => time += pace * random.Next(4))];
            cold = steel.After((times, Array.ConvertAll(times, _ => 250 + (hottest - 250) * random.NextDouble())), cold);
            double[] shares = [cold.Martensite, cold.Bainite, cold.Ferrite, cold.Pearlite];
            Assert.Equal(1, shares.Sum(), 1e-12);
            Assert.All(shares, share => Assert.InRange(share, 0, 1 + 1e-12));
            Assert.InRange(cold.Hardness, 80, 800);
            Assert.InRange(cold.GrainDiameter, 0.999 * Grains.Fine, 1.001 * Grains.Coarsest);
        }
    });

    [Fact]
    public void SlowerCoolingIsNotHarder() => ForSteels((steel, random) =>
    {
        double rate = Math.Pow(10, -1 + 3.5 * random.NextDouble());
        Assert.True(steel.After(Quench(rate / 1.2)).Hardness <= steel.After(Quench(rate)).Hardness);
    });

    [Fact]
    public void TemperingNeverHardensAndKeepsThePhases() => ForSteels((steel, random) =>
    {
        var before = steel.After(Weld(2 + 20 * random.NextDouble()));
        for (int cycle = 0; cycle < 3; cycle++)
        {
            double peak = double.Lerp(500, steel.Ac1, random.NextDouble());
            var after = steel.After(Weld(10, peak), before);
            Assert.True(after.Hardness <= before.Hardness);
            Assert.Equal(before with { Hardness = after.Hardness, OfPhases = after.OfPhases }, after);
            Assert.True(peak > steel.LowestTempering || after == before);
            before = after;
        }
    });

    [Fact]
    public void CoarseSamplesAndAnEarlyEndHardlyMatter() => ForSteels((steel, random) =>
    {
        var (time, thin) = (2 + 40 * random.NextDouble(), random.Next(2) == 0);
        double fine = steel.After(Weld(time, thin: thin, samples: 2000)).Hardness;

        // About five samples lie between 800 and 400 °C. Most of the error is in the grains' growth, since so few also miss the peak.
        Assert.Equal(fine, steel.After(Weld(time, thin: thin, samples: thin ? 26 : 32)).Hardness, 5.0);
        Assert.Equal(fine, steel.After(Weld(time, thin: thin, samples: 60, end: 850)).Hardness, 2.0);
    });

    [Fact]
    public void TemperingAddsUpOverCycles()
    {
        var steel = Named("s690q");
        Microstructure Held(double time, Microstructure before) => steel.After(([0, time, time], [900, 900, Room]), before);
        var fresh = steel.After(Weld(4));
        Assert.Equal(Held(20, fresh).Hardness, Held(10, Held(10, fresh)).Hardness, 1e-6);
        Assert.True(Held(20, fresh).Hardness < Held(10, fresh).Hardness - 3);
    }

    [Theory]
    [InlineData(900)]
    [InlineData(1040)]
    [InlineData(1200)]
    public void TwoPeaksInOneCycleEqualTwoCycles(double secondPeak)
    {
        var steel = Named("s355");
        var (first, second) = (Weld(6, end: 320), Weld(15, secondPeak));
        double[] times = [.. first.Times, .. second.Times.Select(time => time + first.Times[^1])];
        var joined = steel.After((times, [.. first.Temperatures, .. second.Temperatures]));
        Assert.Equal(steel.After(second, steel.After(first)).Hardness, joined.Hardness, 3.0);
    }

    [Fact]
    public void BetweenAc1AndAc3TheRestKeepsItsStructure()
    {
        var steel = Named("s355");
        double peak = double.Lerp(steel.Ac1, steel.Ac3, 0.25);
        var after = steel.After(([0, 1, 1.001], [Room, peak, Room]));
        Assert.Equal(0.75 * steel.AsDelivered.Ferrite, after.Ferrite, 1e-3);
        Assert.Equal(0.25, after.Martensite, 1e-2);
    }

    [Fact]
    public void MeltingForgetsThePastAndReheatingRefinesTheGrains()
    {
        var steel = Named("s355");
        var cast = steel.After(Weld(8, 2200));
        Assert.Equal(cast.Hardness, steel.After(Weld(8, 2200), steel.After(Weld(2))).Hardness, 1e-9);
        Assert.Equal(1, steel.After(Weld(8, 1200), cast).GrainDiameter / Grains.Fine, 0.01);
    }

    [Fact]
    public void NoiseAndSpikesHardlyMoveARecord() => ForSteels((steel, random) =>
    {
        var (times, clean) = Weld(10, samples: 3000);
        double[] noisy = Array.ConvertAll(clean, temperature => temperature + 16 * (random.NextDouble() - 0.5));
        noisy[2500] += 900;
        var warnings = new List<string>();
        var (curve, cold) = new RecordedCurve("a", times, noisy).On(steel, Room, warnings);

        // The noise scatters the cooling rate by 5 %, and with it the hardness of bainite by 1.5 HV.
        Assert.Equal(steel.After((times, clean)).Hardness, cold.Hardness, 6.0);
        Assert.Equal(10, curve.CoolingTime, 0.3);
        Assert.Contains("spikes", Assert.Single(warnings));
    });

    [Fact]
    public void ACycleAllocatesNothing()
    {
        var (steel, cycle) = (Named("s355"), Weld(8, samples: 60, end: 800));
        steel.After(cycle);
        long before = GC.GetAllocatedBytesForCurrentThread();
        steel.After(cycle);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void OnlyAFerriticSteelWithCarbonHasAHardness()
    {
        static string Said(Material metal) => string.Join('\n', SteelWarnings.OfPlates(metal));
        var carbon = Composition.Empty.With("C", 3e-4);
        Material[] others =
        [
            MaterialLibrary.Stainless304L.Material with { Composition = carbon },
            MaterialLibrary.Al6061.Material with { Composition = carbon },
            Metal(("C", 0.05), ("Cr", 18), ("Ni", 9)),
        ];
        Assert.All(others, metal => Assert.True(Steel.Of(metal) is null && Said(metal).Contains("not a ferritic steel")));
        Assert.True(Steel.Of(Metal(("S", 0.01))) is null && Said(Metal(("S", 0.01))) == "");
        Assert.Equal("", Said(Metal(("C", 0.1), ("Mn", 2))));
        Assert.Contains("C 0.6 % is above 0.5 %; Mn 2.5 % is above 2 %", Said(Metal(("C", 0.6), ("Mn", 2.5))));
        Assert.Contains("read high", Said(Metal(("C", 0.4), ("Mn", 0.8))));
        Assert.Contains("certificate", Said(MaterialLibrary.S355.Material));
    }

    [Fact]
    public void MetalsMixByTheirShares()
    {
        var mixed = Composition.Mixed((Metal(("C", 0.2), ("Ni", 1)).Composition, 1), (Metal(("C", 0.1)).Composition, 3));
        Assert.Equal("C 0.125 %, Ni 0.25 %", mixed.ToString());
    }

    private static void ForSteels(Action<Steel, Random> check)
    {
        var random = new Random(1998);
        for (int n = 0; n < 200; n++)
        {
            double Up(double most) => most * random.NextDouble();
            var metal = Metal(
                ("C", 0.06 + Up(0.3)), ("Si", Up(0.5)), ("Mn", 0.4 + Up(1.4)), ("Ni", Up(1.5)), ("Cr", Up(1)), ("Mo", Up(0.4)));
            check(Steel.Of(metal)!, random);
        }
    }
}
