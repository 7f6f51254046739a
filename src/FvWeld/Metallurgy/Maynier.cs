using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>Maynier's Vickers hardness of each phase, as it forms and after tempering.</summary>
internal sealed class Maynier(Chemistry x)
{
    /// <summary>Where the cooling rate is taken, K.</summary>
    public const double RateTemperature = Chemistry.ZeroCelsius + 700;

    /// <summary>K. Under this the tempering formula gives more than fresh martensite has, for any time that a weld takes.</summary>
    public const double LowestTempering = Chemistry.ZeroCelsius + 400;

    // The formulas are straight in the rate's logarithm, so they are not followed beyond a furnace and a thin sheet's quench, K/s.
    private const double SlowestRate = 0.01, FastestRate = 1000;

    private const double Hour = 3600, Activation = 418_000 / 8.314;

    // Tempered martensite has the hardness a + b 1000/P.
    private readonly double a = -74 - 434 * x.C - 368 * x.Si + 15 * x.Mn + 37 * x.Ni + 17 * x.Cr - 335 * x.Mo - 2235 * x.V;
    private readonly double b = 260 + 616 * x.C + 321 * x.Si - 21 * x.Mn - 35 * x.Ni - 11 * x.Cr + 352 * x.Mo + 2345 * x.V;

    private double Annealed { get; } = FerritePearlite(x, Math.Log10(SlowestRate * Hour));

    /// <summary>The rate at which the dose exp(−Q/(R P)) of the tempering parameter P adds up, 1/s. Over Ac1 it is that at Ac1.</summary>
    public static RateTable Tempering(double ac1) => new(LowestTempering, ac1, temperature => Dose(temperature, 1));

    /// <summary>Of so many seconds at one temperature.</summary>
    public static double Dose(double temperature, double time) => Math.Exp(-Activation / temperature) * time / Hour;

    /// <summary>After cooling through 700 °C at so many K/s. Bainite is kept between the other two, which its own formula leaves.</summary>
    public PhaseHardness Fresh(double coolingRate)
    {
        double r = Math.Log10(Math.Clamp(coolingRate, SlowestRate, FastestRate) * Hour);
        double martensite = 127 + 949 * x.C + 27 * x.Si + 11 * x.Mn + 8 * x.Ni + 16 * x.Cr + 21 * r;
        double bainite = -323 + 185 * x.C + 330 * x.Si + 153 * x.Mn + 65 * x.Ni + 144 * x.Cr + 191 * x.Mo
            + (89 + 53 * x.C - 55 * x.Si - 22 * x.Mn - 10 * x.Ni - 20 * x.Cr - 33 * x.Mo) * r;
        double soft = Math.Min(FerritePearlite(x, r), martensite);
        return new(martensite, Math.Clamp(bainite, soft, martensite), soft);
    }

    /// <summary>
    /// After a further dose. A phase's hardness stands for the dose that would have brought martensite to it, so doses add up over cycles
    /// and nothing hardens. Bainite follows the same curve, since both end as carbides in ferrite.
    /// </summary>
    public double Tempered(double hardness, double dose)
    {
        if (dose <= 0 || b <= 0 || hardness <= Annealed)
        {
            return hardness;
        }

        double before = Math.Exp(-Activation * (hardness - a) / (1000 * b));
        return Math.Clamp(a - 1000 * b * Math.Log(before + dose) / Activation, Annealed, hardness);
    }

    private static double FerritePearlite(Chemistry x, double r) =>
        42 + 223 * x.C + 53 * x.Si + 30 * x.Mn + 12.6 * x.Ni + 7 * x.Cr + 19 * x.Mo
        + (10 - 19 * x.Si + 4 * x.Ni + 8 * x.Cr + 130 * x.V) * r;
}
