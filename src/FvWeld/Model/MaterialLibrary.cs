namespace FvWeld.Model;

/// <summary>An alloy of the library.</summary>
/// <param name="Name">Its name in a case file.</param>
/// <param name="Description">What it is.</param>
/// <param name="Material">Its properties.</param>
/// <param name="Sources">Where each value comes from, by its key in a case file's [material] table.</param>
public sealed record Alloy(string Name, string Description, Material Material, IReadOnlyDictionary<string, string> Sources);

/// <summary>Alloys by name, each value with its source.</summary>
public static class MaterialLibrary
{
    private const string FilletPaper = "Kim, Zhang and DebRoy (2003), Table II";
    private const string GhoshPaper = "Ghosh, Yadav and Kumar (2017), Table 2";
    private const string Eurocode = "EN 1993-1-2, second-hand";
    private const string Argonne = "C. S. Kim, ANL-75-55 (1975), second-hand";
    private const string ArgonneUnchecked = Argonne + ", unchecked";
    private const string Mills = "Mills, Recommended Values of Thermophysical Properties (2002), second-hand, unchecked";
    private const string Assumed = "assumed: a usual value";
    private const string OfAnySteel = "assumed: a usual value for liquid steel, second-hand, unchecked";
    private const string FlowingSteel = "viscosity expansion still_conductivity";

    // The steels have no slope of surface tension, since theirs follows from their sulphur.
    private const double SteelViscosity = 6e-3, SteelExpansion = 1e-4, SteelStillConductivity = 30;

    /// <summary>What stirring adds to the pool's diffusivity in A36, m²/s: (420 − 21 W/(m K)) / (ρ c).</summary>
    private const double Stirring = (420 - 21) / (7200 * 808.1);

    /// <summary>ASTM A36 with constant properties, as in the fillet welds of Kim, Zhang and DebRoy (2003).</summary>
    public static Alloy A36 => field ??= Sourced("a36", "ASTM A36 mild steel, constant properties", new()
    {
        Density = 7200,
        Conductivity = 21,
        SpecificHeat = 703.4,
        Solidus = 1745,
        Liquidus = 1785,
        LatentHeat = 247e3,
        LiquidConductivity = 420,
        LiquidSpecificHeat = 808.1,
        SurfaceTension = 1.2,
        Viscosity = SteelViscosity,
        Expansion = SteelExpansion,
        StillConductivity = SteelStillConductivity,
        Ac1 = 1000,
        Ac3 = 1123,
    },
    FilletPaper,
    ("latent_heat", GhoshPaper),
    ("liquid_conductivity", FilletPaper + "; enhanced to stand for stirring"),
    (FlowingSteel, OfAnySteel),
    ("ac1 ac3", Assumed));

    /// <summary>Carbon steel with the curves of EN 1993-1-2, whose specific heat holds the heat of the change to austenite.</summary>
    public static Alloy CarbonSteel => field ??= Sourced("carbon-steel", "Carbon steel, EN 1993-1-2 curves", A36.Material with
    {
        Density = 7850,
        Conductivity = new([(293.15, 54 - 0.0333 * 20), (1073.15, 27.36), (1074.95, 27.3)]),
        SpecificHeat = EurocodeSpecificHeat.Curve(),
    },
    "as a36: " + FilletPaper,
    ("density conductivity specific_heat", Eurocode),
    ("latent_heat", GhoshPaper),
    ("liquid_conductivity", "assumed: as a36, enhanced to stand for stirring"),
    (FlowingSteel, OfAnySteel),
    ("ac1 ac3", Assumed));

    /// <summary>Austenitic stainless steel 304L.</summary>
    public static Alloy Stainless304L => field ??= Stirred("304l", "Stainless steel 304L", new()
    {
        Density = 7894,
        Conductivity = Line(8.116, 0.01618, 1673),
        SpecificHeat = Line(469.4, 0.1348, 1673),
        Solidus = 1673,
        Liquidus = 1728,
        LatentHeat = 272e3,
        LiquidSpecificHeat = 795,
        SurfaceTension = 1.6,
        Viscosity = SteelViscosity,
        Expansion = SteelExpansion,
        StillConductivity = SteelStillConductivity,
    },
    Argonne,
    ("solidus liquidus latent_heat liquid_specific_heat", ArgonneUnchecked),
    (FlowingSteel, OfAnySteel),
    ("surface_tension", Assumed));

    /// <summary>Austenitic stainless steel 316L.</summary>
    public static Alloy Stainless316L => field ??= Stirred("316l", "Stainless steel 316L", new()
    {
        Density = 7955,
        Conductivity = Line(9.248, 0.01571, 1670),
        SpecificHeat = Line(459, 0.1328, 1670),
        Solidus = 1670,
        Liquidus = 1730,
        LatentHeat = 268e3,
        LiquidSpecificHeat = 770.4,
        SurfaceTension = 1.6,
        Viscosity = SteelViscosity,
        Expansion = SteelExpansion,
        StillConductivity = SteelStillConductivity,
    },
    Argonne,
    (FlowingSteel, OfAnySteel),
    ("surface_tension", Assumed));

    /// <summary>The titanium alloy Ti-6Al-4V.</summary>
    public static Alloy Ti6Al4V => field ??= Stirred("ti-6al-4v", "Titanium alloy Ti-6Al-4V", new()
    {
        Density = 4420,
        Conductivity = new([(298, 6.85), (1878, 27.5)]),
        SpecificHeat = new([(298, 546), (1878, 837)]),
        Solidus = 1878,
        Liquidus = 1928,
        LatentHeat = 286e3,
        LiquidSpecificHeat = 831,
        SurfaceTension = 1.5,
        SurfaceTensionSlope = -2.6e-4,
        Viscosity = 4.8e-3,
        Expansion = 1.7e-4,
        StillConductivity = 33,
    },
    Mills,
    ("conductivity specific_heat", Mills + "; assumed straight between its ends"),
    ("surface_tension_slope viscosity", Assumed + ", second-hand, unchecked"),
    ("surface_tension expansion still_conductivity", Assumed));

    /// <summary>The nickel alloy 625.</summary>
    public static Alloy IN625 => field ??= Stirred("in625", "Nickel alloy 625", new()
    {
        Density = 8440,
        Conductivity = Line(4.585, 0.0163, 1563),
        SpecificHeat = Line(338.4, 0.2441, 1563),
        Solidus = 1563,
        Liquidus = 1623,
        LatentHeat = 290e3,
        LiquidSpecificHeat = 709.25,
        SurfaceTension = 1.8,
        SurfaceTensionSlope = -3.8e-4,
        Viscosity = 7e-3,
        Expansion = 1.2e-4,
        StillConductivity = 30,
    },
    "Capriccioli and Frosi (2009), as ORNL's Myna gives it",
    ("solidus liquidus", "Pawel and Williams (1985), as ORNL's Myna gives it"),
    ("viscosity", "assumed: a usual value for nickel alloys, second-hand, unchecked"),
    ("surface_tension_slope", "assumed: about pure nickel's, unchecked; sulphur can reverse it"),
    ("surface_tension expansion still_conductivity", Assumed));

    /// <summary>The aluminium alloy 6061, with its properties at room temperature.</summary>
    public static Alloy Al6061 => field ??= Stirred("al6061", "Aluminium alloy 6061, room-temperature properties", new()
    {
        Density = 2700,
        Conductivity = 167,
        SpecificHeat = 896,
        Solidus = 855,
        Liquidus = 925,
        LatentHeat = 396e3,
        LiquidSpecificHeat = 1180,
        SurfaceTension = 0.87,
        SurfaceTensionSlope = -1.6e-4,
        Viscosity = 1.2e-3,
        Expansion = 1.2e-4,
        StillConductivity = 90,
    },
    "MatWeb's sheet for 6061-T6, second-hand",
    ("liquidus", Assumed),
    ("viscosity", "assumed: pure aluminium's, second-hand, unchecked"),
    ("surface_tension_slope", "assumed: pure aluminium's, second-hand, unchecked; quoted down to -3.5e-4"),
    ("latent_heat liquid_specific_heat surface_tension expansion still_conductivity", "assumed: pure aluminium's"));

    /// <summary>The structural steel S235: <see cref="CarbonSteel"/> with a typical composition.</summary>
    public static Alloy S235 => field ??= Structural("s235", "S235", ("C", 0.14), ("Si", 0.2), ("Mn", 0.7));

    /// <summary>The structural steel S355: <see cref="CarbonSteel"/> with a typical composition.</summary>
    public static Alloy S355 => field ??= Structural("s355", "S355", ("C", 0.16), ("Si", 0.3), ("Mn", 1.45));

    /// <summary>The quenched and tempered steel S690Q: <see cref="CarbonSteel"/> with a typical composition.</summary>
    public static Alloy S690Q => field ??= Structural("s690q", "S690Q", ("C", 0.16), ("Si", 0.3), ("Mn", 1.2), ("Cr", 0.4), ("Mo", 0.25));

    /// <summary>Every alloy.</summary>
    public static IReadOnlyList<Alloy> All => [A36, CarbonSteel, Stainless304L, Stainless316L, Ti6Al4V, IN625, Al6061, S235, S355, S690Q];

    /// <summary>The alloy of a name, whatever its letter case, spaces and hyphens; null if there is none.</summary>
    public static Alloy? Find(string name) => string.Concat(name.ToLowerInvariant().Split(' ', '-', '_', '.')) switch
    {
        "a36" or "astma36" => A36,
        "carbonsteel" => CarbonSteel,
        "304l" or "ss304l" or "aisi304l" => Stainless304L,
        "316l" or "ss316l" or "aisi316l" => Stainless316L,
        "ti6al4v" or "ti64" => Ti6Al4V,
        "in625" or "inconel625" or "alloy625" => IN625,
        "al6061" or "aa6061" or "6061" => Al6061,
        "s235" or "s235jr" or "s235j0" or "s235j2" => S235,
        "s355" or "s355jr" or "s355j0" or "s355j2" or "s355k2" => S355,
        "s690q" or "s690" or "s690ql" => S690Q,
        _ => null,
    };

    /// <summary>The alloy that stands for a metal's family; null if the metal is like none.</summary>
    internal static Alloy? KinOf(Material metal) =>
        metal.IsSteelLike ? A36 : metal.IsAluminium ? Al6061 : metal.IsTitanium ? Ti6Al4V : metal.IsNickel ? IN625 : null;

    /// <summary>a + b T, from room temperature to the solidus.</summary>
    private static PropertyCurve Line(double a, double b, double solidus) =>
        new([(273, Math.Round(a + b * 273, 6)), (solidus, Math.Round(a + b * solidus, 6))]);

    private static Alloy Structural(string name, string grade, params (string Symbol, double Percent)[] typical)
    {
        var (analysis, sources) = (Composition.Empty, new Dictionary<string, string>(CarbonSteel.Sources));
        foreach (var (symbol, percent) in typical)
        {
            analysis = analysis.With(symbol, Math.Round(percent / 100, 9));
            sources["composition." + symbol] = "assumed: typical of the grade; use the certificate's";
        }

        sources["ac1"] = sources["ac3"] = "Grange's formula, second-hand, for the typical composition";
        var material = (CarbonSteel.Material with { Name = name, Composition = analysis }).WithCriticalTemperatures(null, null);
        return new(name, $"Structural steel {grade}, typical composition", material, sources.AsReadOnly());
    }

    private static Alloy Stirred(
        string name, string description, Material material, string usual, params (string Keys, string Source)[] others)
    {
        double enhanced = material.Conductivity.At(material.Solidus) + Stirring * material.Density * material.MeltSpecificHeat;
        return Sourced(
            name, description, material with { LiquidConductivity = Math.Round(enhanced / 10) * 10 }, usual,
            [.. others, ("liquid_conductivity", "assumed: stirring adds the diffusivity that it adds in a36")]);
    }

    private static Alloy Sourced(
        string name, string description, Material material, string usual, params (string Keys, string Source)[] others)
    {
        var sources = new Dictionary<string, string>();
        const string Common = "density conductivity specific_heat solidus liquidus latent_heat "
            + "liquid_conductivity liquid_specific_heat surface_tension";
        foreach (var (keys, source) in (ReadOnlySpan<(string, string)>)[(Common, usual), .. others])
        {
            foreach (string key in keys.Split(' '))
            {
                sources[key] = source;
            }
        }

        return new(name, description, material with { Name = name }, sources.AsReadOnly());
    }
}
