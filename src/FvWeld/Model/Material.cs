namespace FvWeld.Model;

/// <summary>A metal. Between solidus and liquidus the liquid fraction is linear, and the properties blend with it.</summary>
public sealed record Material
{
    /// <summary>Its name in the library, if it started there.</summary>
    public string? Name { get; init; }

    /// <summary>kg/m³.</summary>
    public required double Density { get; init; }

    /// <summary>Of the solid, W/(m K).</summary>
    public required PropertyCurve Conductivity { get; init; }

    /// <summary>Of the solid, without the latent heat of fusion, J/(kg K).</summary>
    public required PropertyCurve SpecificHeat { get; init; }

    /// <summary>K.</summary>
    public required double Solidus { get; init; }

    /// <summary>K; equal to the solidus for a pure metal.</summary>
    public required double Liquidus { get; init; }

    /// <summary>Of fusion, J/kg.</summary>
    public double LatentHeat { get; init; }

    /// <summary>W/(m K), usually enhanced to stand for stirring; by default the solid's at the solidus.</summary>
    public double? LiquidConductivity { get; init; }

    /// <summary>J/(kg K); by default the solid's at the solidus.</summary>
    public double? LiquidSpecificHeat { get; init; }

    /// <summary>Of the liquid, N/m. A weld with a wire needs it.</summary>
    public double? SurfaceTension { get; init; }

    /// <summary>How the surface tension changes with temperature, N/(m K). Without it, a steel's follows from its sulphur.</summary>
    public double? SurfaceTensionSlope { get; init; }

    /// <summary>Of the liquid, Pa s.</summary>
    public double? Viscosity { get; init; }

    /// <summary>Of the liquid's volume, 1/K.</summary>
    public double? Expansion { get; init; }

    /// <summary>Of the liquid at rest, W/(m K). A weld with flow takes it in place of <see cref="LiquidConductivity"/>.</summary>
    public double? StillConductivity { get; init; }

    /// <summary>Its chemical analysis, as far as that is known.</summary>
    public Composition Composition { get; init; } = Composition.Empty;

    /// <summary>The ASTM number of a steel's austenite grains, which then do not grow. Without it they grow from 8.</summary>
    public double? GrainSize { get; init; }

    /// <summary>Where austenite starts to form on heating, K; for a steel that transforms.</summary>
    public double? Ac1 { get; init; }

    /// <summary>Where the steel is all austenite, K.</summary>
    public double? Ac3 { get; init; }

    /// <summary>Whether the plates come quenched and tempered, which only a grade's name tells.</summary>
    internal bool IsQuenched => Name == "s690q";

    /// <summary>Whether the metal is near enough to steel for the droplet fits.</summary>
    internal bool IsSteelLike => Density is > 6900 and < 8200 && Liquidus is > 1650 and < 1830;

    internal bool IsAluminium => Density is > 2400 and < 3000 && Liquidus is > 800 and < 960;

    internal bool IsTitanium => Density is > 4200 and < 4900 && Liquidus is > 1800 and < 2000;

    internal bool IsNickel => Density is >= 8200 and < 9100 && Liquidus is > 1550 and < 1750;

    /// <summary>A steel that conducts as badly as an austenitic one when cold has that one's electrical resistance too.</summary>
    internal bool IsStainless => IsSteelLike && Ac1 is null && Conductivity.At(298) < 19;

    /// <summary>A steel, not stainless, that is given about its hot conductivity when cold, as the paper's A36 is.</summary>
    internal bool IsPoorlyConductingSteel => IsSteelLike && !IsStainless && Conductivity.At(298) < 35;

    /// <summary>Aluminium, magnesium or titanium.</summary>
    internal bool IsLight => Density < 5000;

    /// <summary>Roughly, K: that of the main metal of aluminium, titanium, iron and nickel alloys.</summary>
    internal double? BoilingPoint => IsAluminium ? 2740 : IsSteelLike ? 3130 : IsTitanium ? 3560 : IsNickel ? 3190 : null;

    internal double MeltConductivity => LiquidConductivity ?? Conductivity.At(Solidus);

    internal double MeltSpecificHeat => LiquidSpecificHeat ?? SpecificHeat.At(Solidus);

    /// <summary>A ferritic steel with the Ac1 and Ac3 of its composition, save for those given. Any other metal stays as it is.</summary>
    internal Material WithCriticalTemperatures(double? ac1, double? ac3)
    {
        if (Chemistry.Of(this) is not { } steel || !(steel.Ae3 < Solidus))
        {
            return this;
        }

        double lower = ac1 ?? Math.Min(Math.Round(steel.Ae1), ac3 ?? Solidus);
        return this with { Ac1 = lower, Ac3 = ac3 ?? Math.Max(Math.Round(steel.Ae3), lower) };
    }

    internal double LiquidFraction(double temperature) =>
        temperature <= Solidus ? 0 : temperature >= Liquidus ? 1 : (temperature - Solidus) / (Liquidus - Solidus);

    /// <summary>H = ∫c dT + L f, from 0 K, J/kg.</summary>
    internal double Enthalpy(double temperature) =>
        Blended(SpecificHeat, MeltSpecificHeat, temperature) + LatentHeat * LiquidFraction(temperature);

    /// <summary>The Kirchhoff potential ∫k dT, from 0 K, W/m.</summary>
    internal double Potential(double temperature) => Blended(Conductivity, MeltConductivity, temperature);

    /// <summary>The solid's conductivity (W/(m K)) and ρc (J/(m³ K)), each averaged from a temperature to the solidus.</summary>
    internal (double Conductivity, double HeatCapacity) MeanSolid(double from) =>
        (Conductivity.Mean(from, Solidus), Density * SpecificHeat.Mean(from, Solidus));

    // The solid's curve is read no further than the solidus, since tables often turn to the liquid's values there.
    private double Blended(PropertyCurve solid, double liquid, double temperature)
    {
        if (temperature <= Solidus)
        {
            return solid.Integral(temperature);
        }

        double atSolidus = solid.At(Solidus), mushy = Math.Min(temperature, Liquidus) - Solidus;
        return solid.Integral(Solidus)
            + mushy * (atSolidus + (liquid - atSolidus) * LiquidFraction(temperature) / 2)
            + Math.Max(temperature - Liquidus, 0) * liquid;
    }
}
