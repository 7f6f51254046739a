namespace FvWeld.Metallurgy;

/// <summary>The size of the austenite's grains, as a diameter in metres.</summary>
internal static class Grains
{
    /// <summary>Of austenite that has just formed: ASTM 8, as in a normalised plate.</summary>
    public const double Fine = 22.45e-6;

    /// <summary>Ikawa's law knows neither particles nor steep gradients, and would pass the 50 to 150 µm of real welds.</summary>
    public const double Coarsest = 150e-6;

    /// <summary>The width of the columns in which weld metal freezes: a usual value.</summary>
    public const double Cast = 100e-6;

    // ASTM E112's number 1.
    private const double FirstDiameter = 254e-6;

    // An hour here adds under 0.1 % to a fine grain.
    private const double LowestGrowth = 1000;

    /// <summary>Ikawa's d(D⁴)/dt, m⁴/s. His constant is in mm⁴ per minute.</summary>
    public static RateTable Growth(double solidus) =>
        new(LowestGrowth, solidus, temperature => 2.969e15 * 1e-12 / 60 * Math.Exp(-69300 / temperature));

    /// <summary>After the fourth power has grown by so much.</summary>
    public static double Grown(double diameter, double growth) =>
        growth > 0 ? Math.Min(Math.Sqrt(Math.Sqrt(diameter * diameter * diameter * diameter + growth)), Coarsest) : diameter;

    public static double Number(double diameter) => 1 - 2 * Math.Log2(diameter / FirstDiameter);

    public static double Diameter(double number) => FirstDiameter * Math.Pow(2, (1 - number) / 2);
}
