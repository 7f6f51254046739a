using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>Where a steel's hardness is in doubt, and why a metal has none.</summary>
internal static class SteelWarnings
{
    // All in % by mass. The structural steels among the Jominy bars have up to 0.24 % C, and the others are missed by more.
    private const double WellTestedCarbon = 0.25, MostAlloy = 5, ActiveBoron = 5e-4;

    // The steels to which the kinetics and the hardness were fitted.
    private static readonly (string Symbol, double Least, double Most)[] Ranges =
        [("C", 0.1, 0.5), ("Si", 0, 1), ("Mn", 0, 2), ("Ni", 0, 4), ("Cr", 0, 3), ("Mo", 0, 1), ("Cu", 0, 0.5), ("V", 0, 0.2)];

    public static List<string> Of(WeldCase weld)
    {
        var warnings = OfPlates(weld.Material);
        if (weld.Wire is not { } wire || Chemistry.Of(weld.Material) is null)
        {
            if (weld.Wire?.Composition.Equals(Composition.Empty) == false && !(weld.Material.Composition["C"] > 0))
            {
                warnings.Add("wire.composition has no effect, since material.composition gives no carbon.");
            }

            return warnings;
        }

        if (Steel.FillerOf(weld) is not { } filler)
        {
            warnings.Add($"The filler, {wire.Material!.Name}, is not a ferritic steel, so the weld metal has no hardness.");
        }
        else if (!new Chemistry(filler).IsFerritic)
        {
            warnings.Add("wire.composition is not a ferritic steel's. The weld metal has a hardness only if dilution makes it one, "
                + "and that is then far outside the formulas' range.");
        }
        else if (wire.Material is not null && wire.Composition.Equals(Composition.Empty) && filler.Equals(weld.Material.Composition))
        {
            warnings.Add("wire.material has no composition, so the weld metal is given the plates'. Give wire.composition for its hardness.");
        }
        else if (!filler.Equals(weld.Material.Composition) && Outside(filler, isFiller: true) is { Length: > 0 } outside)
        {
            warnings.Add($"The filler is outside the range of the hardness formulas: {outside}. The weld metal may be so too.");
        }

        return warnings;
    }

    public static List<string> OfPlates(Material metal)
    {
        var (warnings, analysis) = (new List<string>(), metal.Composition);
        if (Chemistry.Of(metal) is not { } steel)
        {
            if (analysis["C"] > 0)
            {
                warnings.Add("The metal is not a ferritic steel, so it has no phases and no hardness.");
            }
            else if (metal.GrainSize is not null)
            {
                warnings.Add("material.grain_size has no effect, since material.composition gives no carbon.");
            }

            return warnings;
        }

        if (Typical(metal) is { } typical)
        {
            warnings.Add(typical);
        }

        if (Outside(analysis, isFiller: false) is { Length: > 0 } outside)
        {
            warnings.Add($"The steel is outside the range of the hardness formulas: {outside}. Its phases and hardness are extrapolated.");
        }

        if (analysis["Mn"] is null)
        {
            warnings.Add("material.composition gives no Mn, which counts as 0 and makes the hardness too low. Give the whole analysis.");
        }

        if (steel.C > WellTestedCarbon + 1e-9)
        {
            warnings.Add(Invariant($"With {steel.C:G3} % C the hardness may read high: by 40 to 70 HV on some Jominy bars ")
                + "of up to 0.2 % C, and by far more at 0.4 %."
                + (steel.C > YuriokaFormula.MostCarbon + 1e-9 ? " Yurioka's formula ends at 0.3 % C, and gives no check." : ""));
        }

        if (100 * analysis["B"] > ActiveBoron)
        {
            warnings.Add("The hardness formulas leave out boron, which delays ferrite and bainite. The steel may be harder than they say.");
        }

        return warnings;
    }

    /// <summary>Names the elements that are still those of a library steel; null if there are none.</summary>
    public static string? Typical(Material metal)
    {
        if (metal.Name is null || MaterialLibrary.Find(metal.Name)?.Material.Composition is not { } typical)
        {
            return null;
        }

        var kept = new List<string>();
        foreach (var (symbol, _, _) in Ranges)
        {
            // A stored case has them in %, which may change the last digit.
            if (metal.Composition[symbol] - typical[symbol] is > -1e-12 and < 1e-12)
            {
                kept.Add(symbol);
            }
        }

        return kept.Count == 0 ? null
            : $"The composition of {metal.Name} is only typical ({string.Join(", ", kept)}), and heats of one grade differ widely. "
                + "Give the certificate's in material.composition.";
    }

    // Nearly every filler has less carbon than the range, so a warning of that would say nothing.
    private static string Outside(Composition analysis, bool isFiller)
    {
        var faults = new List<string>();
        foreach (var (symbol, least, most) in Ranges)
        {
            double share = Math.Round(100 * (analysis[symbol] ?? 0), 9);
            if (share > most || (share < least && !isFiller))
            {
                faults.Add(Invariant($"{symbol} {share:G3} % is {(share > most ? "above" : "below")} {(share > most ? most : least)} %"));
            }
        }

        var x = new Chemistry(analysis);
        if (x.Mn + x.Ni + x.Cr + x.Mo is > MostAlloy and var alloy)
        {
            faults.Add(Invariant($"Mn + Ni + Cr + Mo, {alloy:G3} %, is above {MostAlloy} %"));
        }

        return string.Join("; ", faults);
    }
}
