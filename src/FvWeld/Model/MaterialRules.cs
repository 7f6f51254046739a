using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>The rules for a material by itself.</summary>
internal static class MaterialRules
{
    // Shares that make 100 % may add up to a little more in binary.
    private const double Whole = 1 + 1e-9;

    // Even a free-machining steel has less.
    private const double MostSulphur = 0.005;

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

        if (rules.Pass(() => Check(rules, CompositionKeys.Table, material.Composition))
            && material.IsSteelLike && material.Composition["S"] > MostSulphur)
        {
            rules.Add(
                "material.composition.S",
                Invariant($"no steel has {100 * material.Composition["S"]:G6} % of sulphur"),
                "A bare number is % by mass, so write ppm as \"150 ppm\"");
        }
    }

    public static void Check(RuleBook rules, KeyTable table, Composition? analysis)
    {
        if (!rules.Present(table.Name, analysis) || ReferenceEquals(analysis, Composition.Empty))
        {
            return;
        }

        if (rules.Pass(() => table.Check(rules, analysis)) && analysis.Total() is > Whole and var total)
        {
            rules.Add(
                table.Name,
                Invariant($"the elements add up to {100 * total:G8} %"),
                "Correct them, or leave out the balance. A bare number is % by mass, so write ppm as \"150 ppm\"");
        }
    }
}
