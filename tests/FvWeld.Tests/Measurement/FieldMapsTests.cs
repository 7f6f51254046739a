using FvWeld.Measurement;
using static FvWeld.Tests.Measurement.ExactField;

namespace FvWeld.Tests.Measurement;

public class FieldMapsTests
{
    /// <summary>Rosenthal's field under a surface that is hollow near the arc, so that the grid's lines are not the metal's.</summary>
    private static readonly ExactField Field = new(Weld, RosenthalRise, RosenthalPeak)
    {
        Face = y => -0.5e-3 + 0.05 * y,
        Surface = (x, y) => -0.5e-3 + 0.05 * y - (Math.Abs(x) < 4e-3 ? 0.5e-3 * Math.Pow(Math.Cos(x / 4e-3 * Math.PI / 2), 2) : 0),
    };

    private static readonly Fields.FieldBlock Block = Field.Blocks()[0];
    private static readonly Dictionary<string, float[]> Maps = FieldMaps.Of(Weld, Field, Block).ToDictionary(
        map => map.Name, map => map.Values);

    [Fact]
    public void PeakIsTheHighestSoFarOnTheMetalsOwnLine()
    {
        int count = 0;
        foreach (var (n, x, y, z) in Nodes().Where(node => node.Z < -1.6e-3 && node.Index % 7 == 0))
        {
            bool heating = RosenthalRise(x - 1e-6, y, z) > RosenthalRise(x, y, z);
            Close.To(Initial + (heating ? RosenthalRise(x, y, z) : RosenthalPeak(y, z)), Maps["peak_temperature"][n], 0.01);
            Assert.True(Maps["peak_temperature"][n] >= Block.Temperature.Span[n]);
            count++;
        }

        Assert.True(count > 10_000);
    }

    [Fact]
    public void GTimesRIsTheCoolingRateOfTheThermalCycle()
    {
        var fused = Nodes().Where(node => node.X == Block.X.Span[0] && RosenthalPeak(node.Y, node.Z) > 1.1 * Melting).ToList();
        foreach (var (n, _, y, z) in fused)
        {
            double x = MathNet.Numerics.RootFinding.Bisection.FindRoot(at => RosenthalRise(at, y, z) - Melting, -0.02, -2.5e-3, 1e-10, 200);
            double r = Math.Sqrt(x * x + y * y + z * z), radial = Melting * (1 / r + Decay) / r;
            double gradient = Math.Sqrt(Math.Pow(radial * x + Melting * Decay, 2) + radial * radial * (y * y + z * z));
            var cycle = Field.CycleAt(0, y, z - 1e-9);
            double rate = (cycle.TemperatureAt(-x / Speed - 1e-4) - cycle.TemperatureAt(-x / Speed + 1e-4)) / 2e-4;

            Close.To(gradient / 1e3, Maps["solidification_gradient"][n], 0.01);
            Close.To(rate, Maps["solidification_gradient"][n] * Maps["solidification_rate"][n], 0.01);
            Close.To(rate, Maps["cooling_rate"][n], 0.01);
            Close.To(CycleReading.Of(cycle).CoolingTime, Maps["t85"][n], 1e-3);
            Assert.Equal(4, Maps["zone"][n]);
        }

        Assert.True(fused.Count > 100);
    }

    [Fact]
    public void MetalThatNeverMeltsHasNoFront() => Assert.All(
        Nodes().Where(node => node.Index % 101 == 0 && RosenthalPeak(node.Y, node.Z) < 0.9 * Melting),
        node => Assert.Equal(
            (float.NaN, 0, 0), (Maps["solidification_rate"][node.Index], Maps["liquid_fraction"][node.Index], Maps["zone"][node.Index])));

    private static IEnumerable<(int Index, double X, double Y, double Z)> Nodes() => Enumerable.Range(0, Block.Z.Length)
        .Select(n => (n, Block.X.Span[n % Block.X.Length], Block.Y.Span[n / Block.X.Length % Block.Y.Length], (double)Block.Z.Span[n]));
}
