namespace FvWeld.Model;

/// <summary>The rules for a material by itself.</summary>
internal static class MaterialRules
{
    private const int MostPoints = 10_000;

    public static void Check(RuleBook rules, Material material)
    {
        Shown conductivity = new("W/(m K)"), specificHeat = new("J/(kg K)");
        rules.Within("material.density", material.Density, 100, 30_000, new("kg/m3"));
        Check(rules, "material.conductivity", material.Conductivity, 0.01, 1e5, conductivity);
        Check(rules, "material.specific_heat", material.SpecificHeat, 10, 1e6, specificHeat);
        rules.Within("material.latent_heat", material.LatentHeat, 0, 1e7, new("kJ/kg", 1e-3));
        rules.Within("material.liquid_conductivity", material.LiquidConductivity, 0.01, 1e5, conductivity);
        rules.Within("material.liquid_specific_heat", material.LiquidSpecificHeat, 10, 1e5, specificHeat);
        rules.Within("material.surface_tension", material.SurfaceTension, 0.01, 10, new("N/m"));

        bool Temperature(string word, double? value) => rules.Within("material." + word, value, 200, 1e5, Shown.Kelvin);
        void Ordered(string lower, double? low, string upper, double? high)
        {
            if (low > high)
            {
                rules.Add(
                    "material." + lower, Invariant($"the {lower}, {low:G6} K, is above the {upper}, {high:G6} K"), "Correct one of the two");
            }
        }

        if (Temperature("solidus", material.Solidus) & Temperature("liquidus", material.Liquidus) & Temperature("ac1", material.Ac1)
            & Temperature("ac3", material.Ac3))
        {
            Ordered("solidus", material.Solidus, "liquidus", material.Liquidus);
            Ordered("ac1", material.Ac1, "ac3", material.Ac3);
            Ordered(material.Ac3 is null ? "ac1" : "ac3", material.Ac3 ?? material.Ac1, "solidus", material.Solidus);
        }
    }

    private static void Check(RuleBook rules, string key, PropertyCurve curve, double least, double most, Shown unit)
    {
        if (rules.Present(key, curve) && rules.AllWithin(key, curve.Temperatures, MostPoints, 0, 1e5, Shown.Kelvin))
        {
            rules.AllWithin(key, curve.Values, MostPoints, least, most, unit);
        }
    }
}
