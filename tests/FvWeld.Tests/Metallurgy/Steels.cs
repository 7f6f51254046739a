using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Tests.Metallurgy;

/// <summary>Steels and thermal cycles for the tests.</summary>
internal static class Steels
{
    public const double Celsius = 273.15, Room = Celsius + 20;

    public static Material Metal(params (string Symbol, double Percent)[] parts) => (MaterialLibrary.CarbonSteel.Material with
    {
        Composition = parts.Aggregate(Composition.Empty, (analysis, part) => analysis.With(part.Symbol, part.Percent / 100)),
    }).WithCriticalTemperatures(null, null);

    public static Steel Named(string name) => Steel.Of(MaterialLibrary.Find(name)!.Material)!;

    public static Microstructure After(this Steel steel, (double[] Times, double[] Temperatures) cycle, Microstructure? before = null) =>
        steel.After(before ?? steel.AsDelivered, cycle.Times, cycle.Temperatures, Room);

    /// <summary>Newtonian cooling from 900 °C, with a rate at 700 °C in K/s.</summary>
    public static (double[] Times, double[] Temperatures) Quench(double rate, int samples = 200)
    {
        double timeConstant = 680 / rate;
        double[] times = [.. Enumerable.Range(0, samples).Select(n => 3 * timeConstant * n / samples)];
        return (times, Array.ConvertAll(times, time => Room + 880 * Math.Exp(-time / timeConstant)));
    }

    /// <summary>Rykalin's cycle, down to <paramref name="end"/>. Its time is scaled as that of a 1400 °C peak with this t8/5.</summary>
    public static (double[] Times, double[] Temperatures) Weld(
        double coolingTime, double peak = Celsius + 1400, bool thin = false, int samples = 400, double end = 450)
    {
        double Shape(double age) => Math.Pow(Math.Exp(1 - 1 / age) / age, thin ? 0.5 : 1);
        double Age(double temperature, double top) =>
            MathNet.Numerics.RootFinding.Bisection.FindRoot(age => Room + (top - Room) * Shape(age) - temperature, 1, 1e5, 1e-8, 200);
        double top = Math.Max(peak, Celsius + 1400), scale = coolingTime / (Age(Celsius + 500, top) - Age(Celsius + 800, top));
        double oldest = Age(end, peak);
        double[] ages = [.. Enumerable.Range(0, samples).Select(n => 0.1 * Math.Pow(oldest / 0.1, n / (samples - 1.0)))];
        return (Array.ConvertAll(ages, age => age * scale), Array.ConvertAll(ages, age => Room + (peak - Room) * Shape(age)));
    }
}
