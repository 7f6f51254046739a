namespace FvWeld.Model;

/// <summary>What the flow needs to know of a molten metal, in SI units.</summary>
/// <param name="Viscosity">Molecular.</param>
/// <param name="Conductivity">Of the liquid at rest.</param>
/// <param name="Expansion">Of its volume with temperature.</param>
/// <param name="TensionSlope">dγ/dT; null for a steel whose tension follows from its sulphur.</param>
/// <param name="Sulphur">As a fraction of the mass.</param>
internal sealed record Liquid(double Viscosity, double Conductivity, double Expansion, double? TensionSlope, double Sulphur)
{
    /// <summary>For a valid case with flow.</summary>
    public static Liquid Of(Material metal) =>
        new(metal.Viscosity!.Value, metal.StillConductivity ?? metal.Conductivity.At(metal.Solidus), metal.Expansion ?? 0, metal.SurfaceTensionSlope, 0);
}
