using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class FlowKeys
{
    private static readonly FlowSettings Blank = new();

    public static KeyTable Table { get; } = new("flow", "The liquid's flow in the pool. This table turns it on, even if empty.", Blank,
    [
        new SubsetKey(
            "forces",
            ["marangoni", "lorentz", "buoyancy", "shear", "droplets"],
            "What drives the liquid. `all` leaves out any force that the weld does not have.")
            .In<FlowSettings>(flow => (int)flow.Forces, (flow, value) => flow with { Forces = (FlowForces)value }),
        new NumberKey("mixing_factor", 0, 10, Plain, "The factor a of the eddy viscosity, a ρ ū ℓ. It is an assumption, to be calibrated.")
            .In<FlowSettings>(flow => flow.MixingFactor, (flow, value) => flow with { MixingFactor = value }),
        new NumberKey("effective_viscosity", 1e-5, 1e3, PascalSeconds, "The viscosity of the liquid and its eddies together.")
            .In<FlowSettings>(flow => flow.EffectiveViscosity, (flow, value) => flow with { EffectiveViscosity = value })
            .ByDefault("the liquid's, plus the eddy viscosity"),
        new NumberKey("effective_conductivity", 0.01, 1e5, new("W/(m K)"), "The conductivity of the liquid and its eddies together.")
            .In<FlowSettings>(flow => flow.EffectiveConductivity, (flow, value) => flow with { EffectiveConductivity = value })
            .ByDefault("the still liquid's, plus what the eddies carry"),
        new NumberKey("mushy_constant", 1e3, 1e12, new("kg/(m3 s)"), "C in the mushy zone's drag, C (1 − f)²/(f³ + 0.001).")
            .In<FlowSettings>(flow => flow.MushyConstant, (flow, value) => flow with { MushyConstant = value }),
        new NumberKey("current_sigma", 1e-5, 0.1, Millimetres, "The standard deviation of the current that enters the surface.")
            .In<FlowSettings>(flow => flow.CurrentSigma, (flow, value) => flow with { CurrentSigma = value })
            .ByDefault("that of the arc's pressure"),
        new NumberKey("shear_stress", 0, 1e5, new("Pa"), "The peak of the shear with which the arc's gas drags the surface.")
            .In<FlowSettings>(flow => flow.ShearStress, (flow, value) => flow with { ShearStress = value })
            .ByDefault("from the current"),
    ]);
}
