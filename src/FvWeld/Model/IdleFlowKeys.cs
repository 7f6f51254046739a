namespace FvWeld.Model;

/// <summary>The keys that the presence or the settings of [flow] leave without effect.</summary>
internal static class IdleFlowKeys
{
    private const string Sulphur = "material.composition.S";

    /// <summary>Why a key has no effect on a valid case, as a clause; null if it may have one, or has nothing to do with flow.</summary>
    public static string? Reason(WeldCase weld, string key)
    {
        if (weld.Flow is not { } flow)
        {
            return key is "material.viscosity" or "material.surface_tension_slope" or "material.expansion"
                or "material.still_conductivity" or Sulphur ? "the case has no [flow]" : null;
        }

        var metal = weld.Material;
        string? Without(FlowForces force, string name) => weld.ActingForces.HasFlag(force) ? null : name + " does not act";
        return key switch
        {
            "flow.mixing_factor" when flow.EffectiveViscosity is not null => "flow.effective_viscosity takes the eddy viscosity's place",
            "flow.current_sigma" => Without(FlowForces.Lorentz, "the Lorentz force"),
            "flow.shear_stress" => Without(FlowForces.Shear, "the arc's shear"),
            "material.expansion" => Without(FlowForces.Buoyancy, "buoyancy"),
            "material.viscosity" when flow is { EffectiveViscosity: not null, EffectiveConductivity: not null } =>
                "flow.effective_viscosity takes its place",
            "material.still_conductivity" or "material.liquid_conductivity" when flow.EffectiveConductivity is not null =>
                "flow.effective_conductivity takes its place",
            "material.liquid_conductivity" when !IsStillConductivity(metal) =>
                "with [flow] the pool has material.still_conductivity and its own eddies, which flow.mixing_factor scales",
            Sulphur when !metal.IsSteelLike => "sulphur sets the surface tension only of a steel",
            Sulphur when metal.SurfaceTensionSlope is not null => "material.surface_tension_slope takes its place",
            Sulphur or "material.surface_tension_slope" => Without(FlowForces.Marangoni, "the Marangoni force"),
            _ => null,
        };
    }

    // See Liquid.Of.
    private static bool IsStillConductivity(Material metal) =>
        metal.StillConductivity is null && metal.LiquidConductivity <= metal.Conductivity.At(metal.Solidus);
}
