namespace FvWeld.Model.Keys;

/// <summary>The unit in which messages and the manual show a key's values. A case may give any unit of the same dimension.</summary>
internal sealed class KeyUnit(string symbol, double perSi = 1)
{
    public static readonly KeyUnit Millimetres = new("mm", 1e3), MillimetresPerSecond = new("mm/s", 1e3);
    public static readonly KeyUnit Degrees = new("deg", 180 / Math.PI), Kelvin = new("K"), Seconds = new("s"), Watts = new("W");
    public static readonly KeyUnit PascalSeconds = new("Pa s");

    /// <summary>An element's share of a metal's mass.</summary>
    public static readonly KeyUnit ByMass = new("wt%", 100);

    /// <summary>A number that is a part of a whole, and so is likely to be typed as a percentage.</summary>
    public static readonly KeyUnit Fraction = new("");

    public static readonly KeyUnit Plain = new("");

    public string Symbol => symbol;

    public double PerSi => perSi;

    public string Of(double si) =>
        Invariant($"{si * PerSi:0.#########} {Symbol}").TrimEnd() is { Length: < 30 } text && Math.Abs(si * PerSi) is 0 or > 1e-8
        ? text
        : Invariant($"{si * PerSi:G4} {Symbol}").TrimEnd();
}
