namespace FvWeld.Model;

/// <summary>An alloy of the library.</summary>
/// <param name="Name">Its name in a case file.</param>
/// <param name="Description">What it is.</param>
/// <param name="Material">Its properties.</param>
/// <param name="Sources">Where each value comes from, by its key in a case file's [material] table.</param>
public sealed record Alloy(string Name, string Description, Material Material, IReadOnlyDictionary<string, string> Sources);

/// <summary>Alloys by name, each value with its source.</summary>
public static class MaterialLibrary
{
    /// <summary>ASTM A36 with constant properties.</summary>
    public static Alloy A36 { get; } = new("a36", "ASTM A36 mild steel", new()
    {
        Name = "a36",
        Density = 7200,
        Conductivity = 21,
        SpecificHeat = 703.4,
        Solidus = 1745,
        Liquidus = 1785,
        LatentHeat = 247e3,
        LiquidConductivity = 420,
        LiquidSpecificHeat = 808.1,
        SurfaceTension = 1.2,
        Ac1 = 1000,
        Ac3 = 1123,
    }, new Dictionary<string, string>());

    /// <summary>Every alloy.</summary>
    public static IReadOnlyList<Alloy> All => [A36];

    /// <summary>The alloy of a name, in any letter case; null if there is none.</summary>
    public static Alloy? Find(string name) => All.FirstOrDefault(alloy => alloy.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal static Material NearestInMelting(double solidus) => All.MinBy(alloy => Math.Abs(alloy.Material.Solidus - solidus))!.Material;
}
