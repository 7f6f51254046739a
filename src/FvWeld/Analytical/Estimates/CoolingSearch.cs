using FvWeld.Model;
using MathNet.Numerics.RootFinding;

namespace FvWeld.Analytical.Estimates;

/// <summary>Finds the speed, and the preheat, at which a weld cools as wanted.</summary>
internal static class CoolingSearch
{
    private const double Slowest = 1e-5, Fastest = 10;

    /// <param name="weld">The weld whose other settings stay.</param>
    /// <param name="slowness">How much more slowly than wanted a weld cools, as a ratio.</param>
    /// <param name="limit">The temperature that the plate must start below for the cooling to have a meaning, K.</param>
    /// <param name="model">Names the formula in a warning.</param>
    /// <param name="warnings">Gets the reason for each setting that has no answer.</param>
    public static CoolingSettings Solve(WeldCase weld, Func<WeldCase, double> slowness, double limit, string model, List<string> warnings)
    {
        double AtSpeed(double speed) => Math.Log(slowness(weld with { Process = weld.Process with { TravelSpeed = speed } }));
        double AtPreheat(double preheat) => Math.Log(slowness(weld with { Process = weld.Process with { InitialTemperature = preheat } }));

        double speed = double.NaN, preheat = double.NaN, hottest = Math.Min(limit, weld.Material.Solidus) - 1;
        double coldest = Math.Min(weld.Process.AmbientTemperature, weld.Process.InitialTemperature);
        if (AtSpeed(Slowest) >= 0 && AtSpeed(Fastest) <= 0)
        {
            speed = HandbookPlate.Root(AtSpeed, Slowest, Fastest);
        }
        else
        {
            warnings.Add(Invariant($"{model}, no speed from {Slowest * 1e3} mm/s to {Fastest} m/s gives the wanted cooling."));
        }

        if (AtPreheat(coldest) > 1e-12)
        {
            warnings.Add(Invariant(
                $"{model}, no preheat is needed: from {coldest - 273.15:0.#} °C the weld already cools more slowly than wanted."));
        }
        else if (coldest < hottest && AtPreheat(hottest) >= 0)
        {
            preheat = AtPreheat(coldest) >= 0 ? coldest : Brent.FindRoot(AtPreheat, coldest, hottest, 1e-10, 300);
        }
        else
        {
            warnings.Add(Invariant($"{model}, no preheat up to {hottest - 273.15:0} °C slows the cooling enough."));
        }

        return new(speed, preheat);
    }
}
