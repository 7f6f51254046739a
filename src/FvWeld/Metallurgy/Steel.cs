using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>A ferritic steel, and what thermal cycles make of it.</summary>
internal sealed class Steel
{
    /// <summary>Before any weld.</summary>
    public Microstructure AsDelivered => throw new NotImplementedException();

    /// <summary>No cycle that stays under this temperature changes the steel, K.</summary>
    public double LowestTempering => throw new NotImplementedException();

    /// <summary>K.</summary>
    public double MartensiteStart => throw new NotImplementedException();

    /// <summary>The plates' steel; null if they have no composition to go by, or are not a ferritic steel.</summary>
    public static Steel? Of(Material metal) => null;

    /// <summary>The filler's composition: the wire's own, its alloy's, or else the plates'. Null if it is not known to be like a steel's.</summary>
    public static Composition? FillerOf(WeldCase weld) => null;

    /// <summary>What the reader should know of the case's hardness, or why it has none although it has a composition.</summary>
    public static List<string> WarningsOf(WeldCase weld) => [];

    /// <summary>Weld metal of a mixed composition on these plates; null if it is not a ferritic steel.</summary>
    public Steel? WeldMetal(Composition mixed) => throw new NotImplementedException();

    /// <summary>
    /// The steel after one more cycle, given at rising times (s) with finite temperatures (K). A cycle that ends hot is carried on towards
    /// <paramref name="restTemperature"/>, as its own tail falls.
    /// </summary>
    public Microstructure After(in Microstructure before, ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double restTemperature) =>
        throw new NotImplementedException();

    /// <summary>Yurioka's greatest hardness of a heat-affected zone; NaN beyond the formula's range.</summary>
    public double Yurioka(double coolingTime) => throw new NotImplementedException();
}
