using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Analytical.Estimates;

/// <summary>The preheat of EN 1011-2's method B, whose formula takes % by mass, mm, ml/100 g and kJ/mm, and gives °C.</summary>
internal static class En1011Preheat
{
    /// <summary>A preheat under this is none, K.</summary>
    public const double Room = Chemistry.ZeroCelsius + 20;

    // That of a solid wire, or of a basic electrode that has been kept dry.
    private const double UsualHydrogen = 5;

    // The standard goes by the plates only if their CET is this much above the weld metal's.
    private const double WeldMetalMargin = 0.03;

    /// <summary>Null unless the steel has a composition, and the standard a heat input (J/m) for the weld.</summary>
    public static PreheatEstimate? Of(WeldCase weld, double? heatInput, double? hydrogen, List<string> warnings)
    {
        if (Chemistry.Of(weld.Material) is not { } steel || heatInput / 1e6 is not { } q)
        {
            warnings.AddRange(hydrogen is null ? [] :
                ["EN 1011-2's preheat is for a ferritic steel with a composition that starts below 500 °C: --hydrogen is ignored."]);
            return null;
        }

        double cet = CarbonEquivalent(steel), d = 1e3 * Thickest(weld.Joint), hd = hydrogen ?? UsualHydrogen;
        double celsius = 697 * cet + 160 * Math.Tanh(d / 35) + 62 * Math.Pow(hd, 0.35) + (53 * cet - 32) * q - 328;
        var outside = new List<string>();
        void Check(string name, double value, double least, double most, string unit)
        {
            if (Math.Round(value, 9) < least || Math.Round(value, 9) > most)
            {
                string here = double.IsFinite(value) ? Invariant($"{value:G3}") : "unbounded";
                outside.Add(Invariant($"{name} of {least} to {most} {unit} (here {here})"));
            }
        }

        Check("a CET", cet, 0.2, 0.5, "%");
        Check("a thickness", d, 10, 90, "mm");
        Check("hydrogen", hd, 1, 20, "ml/100 g");
        Check("a heat input", q, 0.5, 4, "kJ/mm");
        warnings.AddRange(outside.Count > 0 ? [$"EN 1011-2's preheat is extrapolated: it holds for {string.Join(", ", outside)}."] : []);
        warnings.AddRange(SteelWarnings.Typical(weld.Material) is { } typical ? [typical] : []);
        if (weld.Wire is { } wire && CarbonEquivalent(new(wire.Composition)) is > 0 and var filler && filler > cet - WeldMetalMargin)
        {
            warnings.Add(Invariant($"The preheat is for the plates. The filler's CET, {filler:G3} %, ")
                + Invariant($"is not {WeldMetalMargin} % below theirs, so the weld metal may need more."));
        }

        return new(Chemistry.ZeroCelsius + celsius, cet, d / 1e3, hd);
    }

    private static double CarbonEquivalent(Chemistry x) => x.C + (x.Mn + x.Mo) / 10 + (x.Cr + x.Cu) / 20 + x.Ni / 40;

    // Method B takes one plate's thickness. The sum of all at the joint belongs to method A.
    private static double Thickest(Joint joint) => joint switch
    {
        ButtJoint butt => Math.Max(butt.Thickness, butt.WebThickness ?? 0),
        not PlateJoint when Body.PlatesOf(joint) is var (left, right) => Math.Max(left, right),
        _ => HandbookPlate.MeanThickness(joint) ?? double.PositiveInfinity,
    };
}
