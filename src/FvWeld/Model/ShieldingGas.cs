namespace FvWeld.Model;

/// <summary>A shielding gas, by shares of its volume from 0 to 1. The rest is argon.</summary>
public sealed record ShieldingGas
{
    /// <summary>CO₂.</summary>
    public double CarbonDioxide { get; init; }

    /// <summary>O₂.</summary>
    public double Oxygen { get; init; }

    /// <summary>He.</summary>
    public double Helium { get; init; }

    /// <summary>H₂.</summary>
    public double Hydrogen { get; init; }

    /// <summary>N₂.</summary>
    public double Nitrogen { get; init; }

    internal double Argon => 1 - CarbonDioxide - Oxygen - Helium - Hydrogen - Nitrogen;

    internal (string Formula, double Share)[] Parts =>
        [("Ar", Argon), ("He", Helium), ("CO2", CarbonDioxide), ("O2", Oxygen), ("H2", Hydrogen), ("N2", Nitrogen)];

    /// <summary>As a case file names it: "Ar + 18% CO2".</summary>
    public override string ToString()
    {
        string text = "";
        foreach (var (formula, share) in Parts)
        {
            if (share > 1e-9)
            {
                text += text.Length == 0 ? formula : Invariant($" + {100 * share:G12}% {formula}");
            }
        }

        return text;
    }
}
