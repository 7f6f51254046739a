using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>Finds ρ, c and k from whichever of them, ρc and α = k/ρc a case gives. The case's values come before the library's.</summary>
internal sealed class SolidProperties(KeyReader keys, PropertyCurve? conductivity, PropertyCurve? specificHeat)
{
    private const string DensityKey = "material.density", CapacityKey = "material.volumetric_heat_capacity";
    private const string DiffusivityKey = "material.diffusivity";

    /// <summary>How far values that say the same thing twice may differ: handbooks round to two or three digits.</summary>
    private const double Tolerance = 0.01;

    private double? density = keys.Number(DensityKey);
    private PropertyCurve? conductivity = conductivity;
    private PropertyCurve? specificHeat = specificHeat;

    public double Density => density ?? double.NaN;

    public PropertyCurve Conductivity => conductivity ?? double.NaN;

    public PropertyCurve SpecificHeat => specificHeat ?? double.NaN;

    public void Complete(Material? named, double solidus, double latentHeat)
    {
        int faults = keys.Problems.Count;
        double? diffusivity = Positive(DiffusivityKey), given = Positive(CapacityKey);
        var capacity = given is { } constant ? constant : Scaled(conductivity, 1 / diffusivity);
        if (density is null && specificHeat is { IsConstant: true } && capacity is { IsConstant: true })
        {
            density = capacity.Values[0] / specificHeat.Values[0];
        }

        bool onlyProductKnown = specificHeat is null && (capacity is not null || diffusivity is not null);
        density ??= named?.Density ?? (onlyProductKnown ? NominalDensity(solidus, latentHeat) : null);
        specificHeat ??= Scaled(capacity, 1 / density) ?? named?.SpecificHeat;
        conductivity ??= Scaled(specificHeat, density * diffusivity) ?? named?.Conductivity;
        if (keys.Problems.Count > faults)
        {
            keys.Silence(DensityKey, "material.specific_heat", "material.conductivity");
            return;
        }

        Require(density, DensityKey, "Give it, or volumetric_heat_capacity, or name an alloy");
        Require(specificHeat, "material.specific_heat", "Give it, or volumetric_heat_capacity, or name an alloy");
        Require(conductivity, "material.conductivity", "Give it, or diffusivity, or name an alloy");
        Confirm(CapacityKey, given, "density × specific_heat", temperature => Density * SpecificHeat.At(temperature));
        Confirm(
            DiffusivityKey,
            diffusivity,
            "conductivity / (density × specific_heat)",
            temperature => Conductivity.At(temperature) / (Density * SpecificHeat.At(temperature)));
    }

    private static PropertyCurve? Scaled(PropertyCurve? curve, double? factor) => curve is null || factor is not { } by
        ? null
        : curve.Values.Count == 1 ? curve.Values[0] * by
        : new PropertyCurve(curve.Temperatures.Zip(curve.Values, (at, value) => (at, value * by)));

    private double? Positive(string key)
    {
        double? value = keys.Number(key);
        if (value <= 0)
        {
            keys.Fail(key, "it is not above zero", "Give a value above zero");
        }

        return value;
    }

    /// <summary>Where only ρc enters, any density gives the same field; the alloy that melts nearest lends a likely one.</summary>
    private double NominalDensity(double solidus, double latentHeat)
    {
        if (keys.Has("wire") || keys.Has("material.liquid_specific_heat") || latentHeat > 0)
        {
            return keys.Missing(DensityKey, "Give it: a wire, a latent heat and a liquid's specific heat each need the density itself");
        }

        return MaterialLibrary.All.MinBy(alloy => Math.Abs(alloy.Material.Solidus - solidus))!.Material.Density;
    }

    private void Require(object? value, string key, string remedy)
    {
        if (value is null)
        {
            keys.Missing(key, remedy);
        }
    }

    private void Confirm(string key, double? given, string formula, Func<double, double> implied)
    {
        foreach (double temperature in given is null ? [] : Conductivity.Temperatures.Concat(SpecificHeat.Temperatures))
        {
            if (Math.Abs(implied(temperature) / given!.Value - 1) > Tolerance)
            {
                var dimension = CaseKeys.Find(key)!.Dimension;
                _ = Unit.TryParse(dimension.UsualUnit, out var unit);
                keys.Fail(
                    key,
                    Invariant($"it disagrees with {formula}, which is {unit.FromSi(implied(temperature)):G4} {dimension.UsualUnit}"),
                    "Remove one of the values");
                return;
            }
        }
    }
}
