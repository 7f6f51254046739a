namespace FvWeld.Model;

/// <summary>The elements that the formulas use, in % by mass, and the critical temperatures that follow from them, in K.</summary>
internal sealed class Chemistry(Composition analysis)
{
    public const double ZeroCelsius = 273.15;

    // From here on a steel is stainless, a cast iron, or alloyed to stay austenitic.
    private const double StainlessChromium = 10.5, CastIronCarbon = 2, LowestMartensiteStart = ZeroCelsius + 50, MostNickel = 10;

    public double C { get; } = Percent(analysis, "C");

    public double Si { get; } = Percent(analysis, "Si");

    public double Mn { get; } = Percent(analysis, "Mn");

    public double Ni { get; } = Percent(analysis, "Ni");

    public double Cr { get; } = Percent(analysis, "Cr");

    public double Mo { get; } = Percent(analysis, "Mo");

    public double Cu { get; } = Percent(analysis, "Cu");

    public double V { get; } = Percent(analysis, "V");

    public double Nb { get; } = Percent(analysis, "Nb");

    /// <summary>Grange's.</summary>
    public double Ae1 => FromFahrenheit(1333 - 25 * Mn + 40 * Si + 42 * Cr - 26 * Ni);

    /// <summary>Grange's. Beyond the eutectoid it would fall under Ae1, where it stops.</summary>
    public double Ae3 => Math.Max(Ae1, FromFahrenheit(1570 - 323 * C - 25 * Mn + 80 * Si - 3 * Cr - 32 * Ni));

    /// <summary>Li, Niebuhr, Meekisho and Atteridge (1998).</summary>
    public double BainiteStart => ZeroCelsius + 637 - 58 * C - 35 * Mn - 15 * Ni - 34 * Cr - 41 * Mo;

    /// <summary>Likewise.</summary>
    public double MartensiteStart => ZeroCelsius + 539 - 423 * C - 30.4 * Mn - 17.7 * Ni - 12.1 * Cr - 7.5 * Mo - 7.5 * Si;

    /// <summary>Whether a steel of this analysis turns to austenite and back.</summary>
    public bool IsFerritic => Cr < StainlessChromium && C < CastIronCarbon && Ni < MostNickel && MartensiteStart > LowestMartensiteStart;

    /// <summary>That of a ferritic steel whose carbon is given; null for any other metal.</summary>
    public static Chemistry? Of(Material metal) =>
        metal.Composition["C"] > 0 && metal is { IsSteelLike: true, IsStainless: false }
        && new Chemistry(metal.Composition) is { IsFerritic: true } steel ? steel : null;

    /// <summary>The lever rule: the share of ferrite in equilibrium, which grows no further under Ae1.</summary>
    public double MostFerrite(double temperature)
    {
        const double InFerrite = 0.02, Ae3PerCarbon = 323 / 1.8;
        double enrichment = (Ae3 - Math.Max(temperature, Ae1)) / Ae3PerCarbon;
        return enrichment > 0 ? enrichment / (enrichment + Math.Max(C - InFerrite, 0)) : 0;
    }

    private static double Percent(Composition analysis, string symbol) => 100 * (analysis[symbol] ?? 0);

    private static double FromFahrenheit(double degrees) => ZeroCelsius + (degrees - 32) / 1.8;
}
