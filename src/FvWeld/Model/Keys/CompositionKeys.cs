namespace FvWeld.Model.Keys;

internal static class CompositionKeys
{
    public static KeyTable Table { get; } = Named("material.composition", "The metal's chemical analysis, by the elements' symbols.");

    public static KeyTable OfWire { get; } = Named("wire.composition", "The filler's analysis. An element that is not given is 0.");

    private static KeyTable Named(string name, string help) => new(
        name,
        help + " A bare number is % by mass; \"150 ppm\" also works.",
        Composition.Empty,
        [.. Elements.All.Select(element => KeyOf(element.Symbol, element.Name))]);

    private static NumberKey KeyOf(string symbol, string name) =>
        new NumberKey(symbol, 0, 1, KeyUnit.ByMass, $"The share of {name}, by mass.")
            .In<Composition>(analysis => analysis[symbol], (analysis, value) => analysis.With(symbol, value));
}
