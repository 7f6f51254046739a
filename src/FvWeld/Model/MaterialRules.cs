using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>The rules for a material by itself.</summary>
internal static class MaterialRules
{
    public static void Check(RuleBook rules, Material material)
    {
        void Ordered(string lower, double? low, string upper, double? high)
        {
            if (low > high)
            {
                string cause = Invariant($"the {lower}, {low:G6} K, is above the {upper}, {high:G6} K");
                rules.Add("material." + lower, cause, "Correct one of the two");
            }
        }

        MaterialKeys.Table.Check(rules, material);
        if (rules.Passed("material.solidus", "material.liquidus", "material.ac1", "material.ac3"))
        {
            Ordered("solidus", material.Solidus, "liquidus", material.Liquidus);
            Ordered("ac1", material.Ac1, "ac3", material.Ac3);
            Ordered(material.Ac3 is null ? "ac1" : "ac3", material.Ac3 ?? material.Ac1, "solidus", material.Solidus);
        }
    }
}
