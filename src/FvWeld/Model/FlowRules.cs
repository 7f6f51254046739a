namespace FvWeld.Model;

/// <summary>What the flow needs of the rest of the case. Each part has passed by itself.</summary>
internal static class FlowRules
{
    public static void Check(RuleBook rules, WeldCase weld, FlowSettings flow)
    {
        rules.Require(
            weld.Path is null,
            "flow",
            "the flow is solved only in a quasi-steady weld, and this one has a [path]",
            "Remove [path], or remove [flow] and let material.liquid_conductivity stand for the stirring");
        if (flow.Forces != FlowForces.All)
        {
            CheckNamedForces(rules, flow.Forces & ~weld.ActingForces);
        }

        if (MaterialLibrary.KinOf(weld.Material) is null)
        {
            CheckLiquid(rules, weld.Material, flow);
        }
    }

    private static void CheckNamedForces(RuleBook rules, FlowForces unable)
    {
        void Refuse(FlowForces force, string cause, string remedy) =>
            rules.Require(!unable.HasFlag(force), "flow.forces", cause, remedy + ", or take it off the list");

        Refuse(FlowForces.Lorentz, "lorentz is listed, but the weld has no current", "Give process.current");
        Refuse(
            FlowForces.Shear, "shear is listed, but nothing says how strong it is",
            "Give flow.shear_stress, or process.current for an open arc");
        Refuse(FlowForces.Droplets, "droplets is listed, but the weld has no filler", "Add [wire]");
    }

    private static void CheckLiquid(RuleBook rules, Material metal, FlowSettings flow)
    {
        void Need(bool isMet, string word, string user, string otherwise) => rules.Require(
            isMet,
            "material." + word,
            $"{user} needs it, and the library has no alloy like this metal to take it from",
            "Give it, or " + otherwise);

        Need((metal.Viscosity ?? flow.EffectiveViscosity) is not null, "viscosity", "the flow", "flow.effective_viscosity");
        Need(
            metal.SurfaceTensionSlope is not null || !flow.Forces.HasFlag(FlowForces.Marangoni),
            "surface_tension_slope", "the Marangoni force", "list flow.forces without marangoni");
        Need(
            metal.Expansion is not null || !flow.Forces.HasFlag(FlowForces.Buoyancy),
            "expansion", "buoyancy", "list flow.forces without buoyancy");
    }
}
