using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>Yurioka's (1987) fit to the greatest hardness of heat-affected zones. It shares nothing with the model of the phases.</summary>
internal static class YuriokaFormula
{
    /// <summary>% by mass.</summary>
    public const double MostCarbon = 0.3;

    /// <summary>Vickers, for a t8/5 in seconds; NaN beyond the formula's range.</summary>
    public static double Hardness(Chemistry x, double coolingTime)
    {
        double first = x.C + x.Si / 24 + x.Mn / 6 + x.Cu / 15 + x.Ni / 12 + x.Cr * (1 - 0.16 * Math.Sqrt(x.Cr)) / 8 + x.Mo / 4;
        double second = x.C + x.Si / 24 + x.Mn / 5 + x.Cu / 10 + x.Ni / 18 + x.Cr / 5 + x.Mo / 2.5 + x.V / 5 + x.Nb / 3;
        double third = x.C + x.Mn / 3.6 + x.Cu / 20 + x.Ni / 9 + x.Cr / 5 + x.Mo / 4;
        double martensite = 884 * x.C * (1 - 0.3 * x.C * x.C) + 294, bainite = 145 + 130 * Math.Tanh(2.65 * second - 0.69);
        double logMartensiteTime = 10.6 * first - 4.8, logBainiteTime = 6.2 * third + 0.74;
        if (x.C > MostCarbon + 1e-9 || !(coolingTime > 0) || logBainiteTime <= logMartensiteTime)
        {
            return double.NaN;
        }

        double place = (Math.Log(coolingTime) - logMartensiteTime) / (logBainiteTime - logMartensiteTime);
        return (martensite + bainite) / 2 - (martensite - bainite) / 2.2 * Math.Atan(4 * place - 2);
    }
}
