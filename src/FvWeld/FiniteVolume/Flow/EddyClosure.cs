using FvWeld.Model;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>One eddy viscosity for the whole pool, μ = μ₀ + a ρ ū ℓ, and the conductivity that goes with it.</summary>
internal sealed class EddyClosure(FlowSettings settings, Material metal, Liquid liquid)
{
    private const double TurbulentPrandtl = 0.9;

    // An eddy viscosity over the density, m²/s, under which any pool moves sluggishly.
    private const double Sluggish = 1e-4;

    /// <summary>A solve starts from a pool that conducts its heat, and thins it step by step.</summary>
    public double FirstViscosity => Viscosity(PoolMotion.None) + metal.Density * Sluggish;

    public double Viscosity(PoolMotion motion) =>
        settings.EffectiveViscosity ?? liquid.Viscosity + settings.MixingFactor * metal.Density * motion.MeanSpeed * motion.Depth;

    /// <summary>A conductivity that is given is raised only while a given viscosity is, on the way down from the first.</summary>
    public double Conductivity(double viscosity) => settings.EffectiveConductivity is { } given
        ? given + ByEddies(viscosity - settings.EffectiveViscosity ?? 0)
        : liquid.Conductivity + ByEddies(viscosity - liquid.Viscosity);

    private double ByEddies(double viscosity) => metal.MeltSpecificHeat * Math.Max(viscosity, 0) / TurbulentPrandtl;
}
