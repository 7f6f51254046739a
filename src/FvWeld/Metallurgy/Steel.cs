using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>A ferritic steel, and what thermal cycles make of it.</summary>
internal sealed class Steel
{
    // Plates are taken to have cooled as 20 mm ones do, K/s: in air, unless their grade is a quenched one.
    private const double AirCooling = 0.3, WaterCooling = 50;

    // Any martensite or bainite that this leaves has been tempered for an hour at this temperature, K.
    private const double MillTempering = Chemistry.ZeroCelsius + 600;

    private readonly Material plates;

    private Steel(Chemistry chemistry, Material plates, double? grainNumber)
    {
        (Chemistry, this.plates) = (chemistry, plates);
        Ac1 = plates.Ac1 ?? Math.Min(chemistry.Ae1, plates.Ac3 ?? double.PositiveInfinity);
        Ac3 = plates.Ac3 ?? Math.Max(chemistry.Ae3, Ac1);
        (Liquidus, BainiteStart, MartensiteStart) = (plates.Liquidus, chemistry.BainiteStart, chemistry.MartensiteStart);
        LowestTempering = Math.Min(Maynier.LowestTempering, Ac1);
        (Kinetics, Maynier, Tempering) = (new(chemistry), new(chemistry), Maynier.Tempering(Ac1));
        FreshGrain = grainNumber is { } number ? Grains.Diameter(number) : Grains.Fine;
        Growth = grainNumber is null ? Grains.Growth(plates.Solidus) : null;
        AsDelivered = FromTheMill();
    }

    /// <summary>Before any weld.</summary>
    public Microstructure AsDelivered { get; }

    /// <summary>No cycle that stays under this temperature changes the steel, K.</summary>
    public double LowestTempering { get; }

    /// <summary>K.</summary>
    public double MartensiteStart { get; }

    /// <summary>K.</summary>
    public double BainiteStart { get; }

    /// <summary>The plates', K.</summary>
    public double Ac1 { get; }

    /// <summary>Likewise.</summary>
    public double Ac3 { get; }

    /// <summary>Likewise.</summary>
    public double Liquidus { get; }

    public Chemistry Chemistry { get; }

    public Kinetics Kinetics { get; }

    public Maynier Maynier { get; }

    public RateTable Tempering { get; }

    /// <summary>Null if the grains keep a given size.</summary>
    public RateTable? Growth { get; }

    /// <summary>The diameter of austenite that has just formed, m.</summary>
    public double FreshGrain { get; }

    /// <summary>The plates' steel; null if they have no composition to go by, or are not a ferritic steel.</summary>
    public static Steel? Of(Material metal) => Chemistry.Of(metal) is { } chemistry ? new(chemistry, metal, metal.GrainSize) : null;

    /// <summary>
    /// The filler's composition: the wire's own, its alloy's, or else the plates'. Null if its alloy is no ferritic steel.
    /// </summary>
    public static Composition? FillerOf(WeldCase weld) => weld.Wire switch
    {
        { Composition: var own } when !own.Equals(Composition.Empty) => own,
        { Material.Material: { IsSteelLike: false } or { IsStainless: true } } => null,
        { Material.Material: var alloy } when alloy.Name != weld.Material.Name && alloy.Composition["C"] > 0 => alloy.Composition,
        _ => weld.Material.Composition,
    };

    /// <summary>Weld metal of a mixed composition on these plates; null if it is not a ferritic steel.</summary>
    public Steel? WeldMetal(Composition mixed) =>
        new Chemistry(mixed) is { IsFerritic: true } chemistry ? new(chemistry, plates, grainNumber: null) : null;

    /// <summary>
    /// The steel after one more cycle, given at rising times (s) with finite temperatures (K). A cycle that ends hot is carried on towards
    /// <paramref name="restTemperature"/>, as its own tail falls.
    /// </summary>
    public Microstructure After(
        in Microstructure before, ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double restTemperature)
    {
        if (times.IsEmpty)
        {
            return before;
        }

        var point = new Transformation(this, before, temperatures[0]);
        double floor = Math.Min(MartensiteStart, LowestTempering);
        CycleRamps.Follow(ref point, times, temperatures, floor);
        CycleRamps.CarryOn(ref point, times, temperatures, point.HasAustenite ? floor : LowestTempering, restTemperature);
        return point.Cold();
    }

    /// <summary>Yurioka's greatest hardness of a heat-affected zone; NaN beyond the formula's range.</summary>
    public double Yurioka(double coolingTime) => YuriokaFormula.Hardness(Chemistry, coolingTime);

    private Microstructure FromTheMill()
    {
        double start = Math.Max(Ac3, Chemistry.Ae3) + 1;
        var cooling = new Transformation(this, new() { Ferrite = 1 }, start);
        cooling.Ramp(start, MartensiteStart, (start - MartensiteStart) / (plates.IsQuenched ? WaterCooling : AirCooling));
        var tempering = new Transformation(this, cooling.Cold(), MartensiteStart);
        double hold = Math.Min(MillTempering, Ac1);
        tempering.Ramp(hold, hold, 3600);
        return tempering.Cold() with { GrainDiameter = FreshGrain };
    }
}
