using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class MaterialKeys
{
    private const double Unset = double.NaN, Unlimited = double.PositiveInfinity;
    private const string OfAlloyOrKin = "the alloy's, or with a warning that of a like alloy";
    private const string OfCompositionOrAlloy = "from a ferritic steel's composition, or else the alloy's, if it has one";

    private static readonly KeyUnit OfConductivity = new("W/(m K)"), OfSpecificHeat = new("J/(kg K)");

    private static readonly Material Blank =
        new() { Density = Unset, Conductivity = Unset, SpecificHeat = Unset, Solidus = Unset, Liquidus = Unset };

    public static KeyTable Table { get; } = new("material", "The metal of the plates and of the pool.", Blank,
    [
        new TextKey("name", "An alloy of the library, which `fvweld materials` lists. It supplies every value that is not given.")
            .From<Material>(metal => metal.Name),
        new NumberKey("density", 100, 30_000, new("kg/m3"), "The density, ρ.")
            .From<Material>(metal => metal.Density)
            .ByDefault("the alloy's, or from ρc"),
        new CurveKey("conductivity", 0.01, 1e5, OfConductivity, "The solid's thermal conductivity, k.")
            .From<Material>(metal => metal.Conductivity)
            .ByDefault("the alloy's, or from the diffusivity"),
        new CurveKey("specific_heat", 10, 1e6, OfSpecificHeat, "The solid's specific heat, c, without the latent heat of fusion.")
            .From<Material>(metal => metal.SpecificHeat)
            .ByDefault("the alloy's, or from ρc"),
        new NumberKey("diffusivity", 0, Unlimited, new("mm2/s", 1e6), "The thermal diffusivity, k/(ρc), instead of k or ρc."),
        new NumberKey("volumetric_heat_capacity", 0, Unlimited, new("J/(m3 K)"), "The product ρc, instead of one or both of them."),
        Temperature("solidus", "Where melting starts.")
            .In<Material>(metal => metal.Solidus, (metal, value) => metal with { Solidus = value })
            .ByDefault("the alloy's; required without one"),
        Temperature("liquidus", "Where melting ends. For a pure metal it equals the solidus.")
            .In<Material>(metal => metal.Liquidus, (metal, value) => metal with { Liquidus = value })
            .ByDefault("the alloy's; required without one"),
        new NumberKey("latent_heat", 0, 1e7, new("kJ/kg", 1e-3), "The latent heat of fusion.")
            .In<Material>(metal => metal.LatentHeat, (metal, value) => metal with { LatentHeat = value })
            .ByDefault("the alloy's, or else {0}", Blank.LatentHeat),
        new NumberKey("liquid_conductivity", 0.01, 1e5, OfConductivity, "The pool's conductivity, usually raised to stand for stirring.")
            .In<Material>(metal => metal.LiquidConductivity, (metal, value) => metal with { LiquidConductivity = value })
            .ByDefault("the alloy's, or else the solid's at the solidus"),
        new NumberKey("liquid_specific_heat", 10, 1e5, OfSpecificHeat, "The liquid's specific heat.")
            .In<Material>(metal => metal.LiquidSpecificHeat, (metal, value) => metal with { LiquidSpecificHeat = value })
            .ByDefault("the alloy's, or else the solid's at the solidus"),
        new NumberKey("surface_tension", 0.01, 10, new("N/m"), "The liquid's surface tension, which the shape of a bead needs.")
            .In<Material>(metal => metal.SurfaceTension, (metal, value) => metal with { SurfaceTension = value })
            .ByDefault("the alloy's"),
        new NumberKey(
            "surface_tension_slope", -0.01, 0.01, new("N/(m K)"), "dγ/dT, for `[flow]`. A negative one drives the surface outwards.")
            .In<Material>(metal => metal.SurfaceTensionSlope, (metal, value) => metal with { SurfaceTensionSlope = value })
            .ByDefault("for a steel, from its sulphur; or else " + OfAlloyOrKin),
        new NumberKey("viscosity", 1e-5, 10, new("mPa s", 1e3), "The liquid's molecular viscosity, for `[flow]`.")
            .In<Material>(metal => metal.Viscosity, (metal, value) => metal with { Viscosity = value })
            .ByDefault(OfAlloyOrKin),
        new NumberKey("expansion", 0, 0.01, new("1/K"), "The liquid's thermal expansion by volume, β, for `[flow]`.")
            .In<Material>(metal => metal.Expansion, (metal, value) => metal with { Expansion = value })
            .ByDefault(OfAlloyOrKin),
        new NumberKey("still_conductivity", 0.01, 1e5, OfConductivity, "The conductivity of the liquid at rest, for `[flow]`.")
            .In<Material>(metal => metal.StillConductivity, (metal, value) => metal with { StillConductivity = value })
            .ByDefault("the alloy's, or else the lesser of `liquid_conductivity` and the solid's at the solidus"),
        new NumberKey("grain_size", -3, 14, Plain, "The ASTM number of a steel's austenite grains, which then do not grow.")
            .In<Material>(metal => metal.GrainSize, (metal, value) => metal with { GrainSize = value })
            .ByDefault("8, growing in the heat-affected zone"),
        Temperature("ac1", "Where a steel starts to form austenite on heating. It bounds the heat-affected zone.")
            .In<Material>(metal => metal.Ac1, (metal, value) => metal with { Ac1 = value })
            .ByDefault(OfCompositionOrAlloy),
        Temperature("ac3", "Where a steel is all austenite. It divides the heat-affected zone.")
            .In<Material>(metal => metal.Ac3, (metal, value) => metal with { Ac3 = value })
            .ByDefault(OfCompositionOrAlloy),
    ])
    { IsRequired = true };

    private static NumberKey Temperature(string word, string help) => new(word, 200, 1e5, Kelvin, help);
}
