using FvWeld.Fields;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Studies;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace FvWeld.Tests.Studies;

/// <summary>Beads on a plate whose true efficiency, arc size and conductivity are known.</summary>
internal static class SyntheticWelds
{
    public static readonly double[] Truth = [0.7, 2.2e-3, 32];

    public static readonly FreeInput[] Inputs =
        [new("efficiency", 0.4, 0.95, 0.85), new("sigma", 1e-3, 4e-3, 1.6e-3), new("conductivity", 15, 60, 25)];

    public static WeldCase Bead(IReadOnlyList<double> inputs, double current = 220, double speed = 4e-3) => new()
    {
        Process = new() { Current = current, Voltage = 22, ArcEfficiency = inputs[0], TravelSpeed = speed },
        Source = new GaussianSource(inputs[1]),
        Joint = new PlateJoint(20e-3),
        Material = new() { Density = 7800, SpecificHeat = 700, Conductivity = inputs[2], Solidus = 1745, Liquidus = 1785 },
        Losses = Losses.None,
        Grid = new() { Resolution = Resolution.Coarse },
        Probes = [new("near", 0, 6e-3, 0)],
    };

    /// <summary>Width, depth and t8/5 of three welds, as the solver gives them with the true inputs.</summary>
    public static MeasuredWeld[] Exact(WeldSolver solver) => [.. new[] { (160, 3e-3), (220, 7e-3), (300, 4e-3) }.Select(settings =>
    {
        WeldCase Case(IReadOnlyList<double> inputs) => Bead(inputs, settings.Item1, settings.Item2);
        var summary = solver(Case(Truth), new() { Threads = 1 }, default).Summary;
        MeasuredValue Value(string name, Func<WeldSummary, double> result) => new(name, result, result(summary));
        return new MeasuredWeld(Invariant($"{settings.Item1} A"), Case)
        {
            Values = [Value("width", s => s.Bead.Width), Value("depth", s => s.Bead.Penetration), Value("t85", s => s.Cooling.Centre)],
        };
    })];

    public static MeasuredWeld[] WithNoise(MeasuredWeld[] welds, int seed)
    {
        var noise = new Normal(1, 0.02, new Random(seed));
        return Array.ConvertAll(
            welds, weld => weld with { Values = [.. weld.Values.Select(value => value with { Value = value.Value * noise.Sample() })] });
    }

    /// <summary>The probe's true cycle with 2 % noise on its rise, by a clock that read 12 s as the arc passed.</summary>
    public static MeasuredWeld Recorded(ThermalCycle cycle, int seed)
    {
        var noise = new Normal(1, 0.02, new Random(seed));
        double[] times = [.. Enumerable.Range(0, 120).Select(n => 10 + n * 0.25)];
        double[] readings = Array.ConvertAll(times, time => 298 + (cycle.TemperatureAt(time - 12) - 298) * noise.Sample());
        return new("recorded", inputs => Bead(inputs))
        {
            Logs = [new("log", times, new Dictionary<string, IReadOnlyList<double>> { ["near"] = readings }) { TimeOffset = null }],
        };
    }
}
