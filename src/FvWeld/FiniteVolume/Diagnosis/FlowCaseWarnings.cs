using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.FiniteVolume.Diagnosis;

/// <summary>What a case with flow leaves to be assumed, what it gives in vain, and what its grid cannot tell.</summary>
internal static class FlowCaseWarnings
{
    // A penetration of fewer layers was up to 12 % from that on finer grids.
    private const int FewestLayers = 5;

    public static List<string> Of(WeldCase weld) =>
        weld.Flow is { } flow ? [.. OfForces(weld, flow), .. OfLiquid(weld.Material, flow), .. OfIdleKeys(weld, flow)] : [];

    public static List<string> OfDepth(WeldSummary summary, WeldGrid grid)
    {
        var (root, depth) = (Array.Find(grid.Section.Tops, column => column.Y == 0)!, summary.Bead.Penetration);
        bool shallow = summary.Flow is not null && depth > 0 && -depth > grid.Section.Z[Math.Max(root.TopNode - FewestLayers, root.FirstNode)];
        return shallow && root.Count > FewestLayers + 1
            ? [Invariant($"The penetration is under {FewestLayers} cells deep, so with flow it may be 10 % or more off. ")
                + "Check it with `fvweld converge`."]
            : [];
    }

    // That a weld without a wire has no droplets surprises no one.
    private static IEnumerable<string> OfForces(WeldCase weld, FlowSettings flow)
    {
        var unable = flow.Forces & ~weld.ActingForces;
        if (unable.HasFlag(FlowForces.Lorentz))
        {
            yield return $"The flow leaves out the Lorentz force{(unable.HasFlag(FlowForces.Shear) ? " and the arc's shear" : "")}: "
                + "the weld has no current. Give process.current.";
        }

        if (weld.Process.Type is not null)
        {
            yield return "The process model and its ranges were fitted without flow. With it, beads often come out too shallow, "
                + "so check the penetration against a macrograph.";
        }
    }

    private static IEnumerable<string> OfLiquid(Material metal, FlowSettings flow)
    {
        if (MaterialLibrary.KinOf(metal) is not { } kin)
        {
            yield break;
        }

        var liquid = Liquid.Of(metal);
        string Assumed(string word, FormattableString value) =>
            $"material.{word} is not given, so the flow takes {Invariant(value)}, as for the library's {kin.Name}.";

        // Beside an effective viscosity, the liquid's own still says how much of that is the eddies', which carry heat.
        if (metal.Viscosity is null && (flow.EffectiveViscosity is null || flow.EffectiveConductivity is null))
        {
            yield return Assumed("viscosity", $"{liquid.Viscosity * 1e3:0.#} mPa s");
        }

        if (metal.Expansion is null && flow.Forces.HasFlag(FlowForces.Buoyancy))
        {
            yield return Assumed("expansion", $"{liquid.Expansion:0.#e0} 1/K");
        }

        if (metal.SurfaceTensionSlope is null && flow.Forces.HasFlag(FlowForces.Marangoni))
        {
            if (liquid.TensionSlope is { } slope)
            {
                yield return Assumed("surface_tension_slope", $"{slope:0.#e0} N/(m K)");
            }
            else if (metal.Composition["S"] is null)
            {
                yield return "The steel is taken to have no sulphur, so its surface flows outwards. Sulphur can reverse that flow and "
                    + "deepen the pool. Give material.composition.S from the certificate, or material.surface_tension_slope.";
            }
        }
    }

    private static IEnumerable<string> OfIdleKeys(WeldCase weld, FlowSettings flow)
    {
        // A stored case spells out every default and every value of its alloy, so only one that differs counts as given.
        var metal = weld.Material;
        var alloy = metal.Name is null ? null : MaterialLibrary.Find(metal.Name)?.Material;
        (string Key, bool IsGiven)[] keys =
        [
            ("flow.mixing_factor", flow.MixingFactor != new FlowSettings().MixingFactor),
            ("flow.current_sigma", flow.CurrentSigma is not null),
            ("flow.shear_stress", flow.ShearStress is not null),
            ("material.liquid_conductivity", metal.LiquidConductivity is { } given && given != alloy?.LiquidConductivity),
            ("material.composition.S", metal is { IsSteelLike: true, SurfaceTensionSlope: not null } && metal.Composition["S"] is not null
                && flow.Forces.HasFlag(FlowForces.Marangoni)),
        ];
        foreach (var (key, isGiven) in keys)
        {
            if (isGiven && IdleFlowKeys.Reason(weld, key) is { } reason)
            {
                yield return $"{key} is ignored: {reason}.";
            }
        }
    }
}
