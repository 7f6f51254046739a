namespace FvWeld.Model;

/// <summary>What the flow needs to know of a molten metal, in SI units.</summary>
/// <param name="Viscosity">Molecular.</param>
/// <param name="Conductivity">Of the liquid at rest.</param>
/// <param name="Expansion">Of its volume with temperature.</param>
/// <param name="TensionSlope">dγ/dT; null for a steel whose tension follows from its sulphur.</param>
/// <param name="Sulphur">As a fraction of the mass.</param>
internal sealed record Liquid(double Viscosity, double Conductivity, double Expansion, double? TensionSlope, double Sulphur)
{
    /// <summary>For a valid case with flow. What neither the metal nor its family gives is zero, and by the rules not needed.</summary>
    public static Liquid Of(Material metal)
    {
        var kin = MaterialLibrary.KinOf(metal)?.Material;

        // A liquid conductivity above the solid's stands for stirring, which the flow now does itself.
        double unstirred = Math.Min(metal.MeltConductivity, metal.Conductivity.At(metal.Solidus));
        return new(
            metal.Viscosity ?? kin?.Viscosity ?? 0,
            metal.StillConductivity ?? unstirred,
            metal.Expansion ?? kin?.Expansion ?? 0,
            metal.SurfaceTensionSlope ?? (metal.IsSteelLike ? null : kin?.SurfaceTensionSlope ?? 0),
            metal.Composition["S"] ?? 0);
    }
}
