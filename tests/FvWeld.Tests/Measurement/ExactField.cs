using FvWeld.Fields;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Tests.Measurement;

/// <summary>A quasi-steady field given by formulas, in a metal of constant conductivity.</summary>
internal sealed class ExactField(WeldCase weld, Func<double, double, double, double> rise, Func<double, double, double> peakRise)
    : TemperatureField(weld)
{
    public const double Conductivity = 25, Diffusivity = 5e-6, Power = 1725, Speed = 3e-3, Initial = 293.15, Solidus = 1793.15;
    public const double Melting = Solidus - Initial, Decay = Speed / (2 * Diffusivity);

    private const double Infinite = double.PositiveInfinity;

    private readonly WeldCase measured = weld;

    public static WeldCase Weld { get; } = new()
    {
        Process = new() { TravelSpeed = Speed, Power = Power, InitialTemperature = Initial },
        Source = new PointSource(),
        Joint = new PlateJoint(),
        Material = new() { Density = 5000, SpecificHeat = 1000, Conductivity = Conductivity, Solidus = Solidus, Liquidus = Solidus + 40 },
    };

    public Func<double, double>? Face { get; init; }

    public Func<double, double, double>? Surface { get; init; }

    public Box Bounds { get; init; } = new(-Infinite, Infinite, -Infinite, Infinite, -Infinite, Infinite);

    internal override Box Extent => Bounds;

    internal override double Detail => 2e-4;

    public static double RosenthalRise(double x, double y, double z)
    {
        double r = Math.Sqrt(x * x + y * y + z * z);
        return Power / (2 * Math.PI * Conductivity * r) * Math.Exp(-Decay * (r + x));
    }

    /// <summary>A line at a distance d from the weld peaks where r² = d² + x² and x = −λr²/(1 + λr).</summary>
    public static double RosenthalPeak(double y, double z)
    {
        double d = double.Hypot(y, z), low = d, high = d + Decay * d * d + d;
        double Behind(double r) => Decay * r * r / (1 + Decay * r);
        for (int n = 0; n < 60; n++)
        {
            double r = (low + high) / 2;
            (low, high) = r * r - Behind(r) * Behind(r) < d * d ? (r, high) : (low, r);
        }

        return RosenthalRise(-Behind(low), y, z);
    }

    public static ExactField Rosenthal(WeldCase weld) => new(weld, RosenthalRise, RosenthalPeak);

    /// <summary>
    /// A field that melts where <paramref name="distance"/> is below 1, falling off as a Gaussian in it and along the weld.
    /// </summary>
    public static ExactField Melted(WeldCase weld, Func<double, double, double> distance, Func<double, double>? face = null)
    {
        double Peak(double y, double z) => Melting * Math.Exp(1 - Math.Pow(distance(y, z), 2));
        return new(weld, (x, y, z) => Peak(y, z) * Math.Exp(-x * x / 1e-4), Peak) { Face = face };
    }

    public WeldSummary Measured() =>
        Measure.Solution(measured, this, new() { Solver = "exact", Energy = new(Power), Numerics = new(0) }).Summary;

    public override ThermalCycle CycleAt(double x, double y, double z) => new(
        [.. Enumerable.Range(-40, 140).Select(n => x / Speed + 0.1 * Math.Sinh(n / 12.0))], time => TemperatureAt(x - Speed * time, y, z));

    public override double FaceAt(double y) => Face?.Invoke(y) ?? base.FaceAt(y);

    public override double SurfaceAt(double x, double y) => Surface?.Invoke(x, y) ?? FaceAt(y);

    /// <summary>A grid from 60 mm behind the arc to 10 mm ahead, whose columns stretch from z = −8 mm to the surface.</summary>
    public override IReadOnlyList<FieldBlock> Blocks()
    {
        const int Layers = 41;
        double[] x = [.. Enumerable.Range(0, 351).Select(i => (i - 300.5) * 2e-4)], y = [.. Enumerable.Range(-12, 25).Select(j => j * 5e-4)];
        var nodes = (from k in Enumerable.Range(0, Layers)
                     from atY in y
                     from atX in x
                     select (X: atX, Y: atY, Z: double.Lerp(-8e-3, SurfaceAt(atX, atY), k / (Layers - 1.0)))).ToArray();
        float[] potential = [.. nodes.Select(node => (float)PotentialAt(node.X, node.Y, node.Z))];
        return [new(x, y, [.. nodes.Select(node => (float)node.Z)], [.. potential.Select(value => (float)TemperatureOf(value))], potential)];
    }

    internal override double PotentialAt(double x, double y, double z) => Conductivity * rise(x, y, Math.Min(z, SurfaceAt(x, y)));

    internal override double PeakPotentialAt(double y, double z) => Conductivity * peakRise(y, Math.Min(z, FaceAt(y)));

    internal override double PotentialOf(double temperature) => Conductivity * (temperature - Initial);

    internal override double TemperatureOf(double potential) => Initial + potential / Conductivity;
}

internal static class Close
{
    public static void To(double expected, double? actual, double share) => Assert.Equal(expected, actual!.Value, Math.Abs(expected) * share);
}
