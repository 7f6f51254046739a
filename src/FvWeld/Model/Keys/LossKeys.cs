using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class LossKeys
{
    private static readonly Losses Blank = new();

    public static KeyTable Table { get; } = new("losses", "The heat lost to the surroundings.", Blank,
    [
        new NumberKey("emissivity", 0, 1, Fraction, "The emissivity of the top surface.")
            .In<Losses>(losses => losses.GivenEmissivity, (losses, value) => losses with { Emissivity = value })
            .ByDefault(
                $"from the process type and the metal, or else {{0}}; {100 * Losses.LowEmissivity:0} % for aluminium", Blank.Emissivity),
        new NumberKey("convection", 0, 1e6, new("W/(m2 K)"), "The convection coefficient of the top and the underside.")
            .In<Losses>(losses => losses.Convection, (losses, value) => losses with { Convection = value }),
        new ChoiceKey(
            "law",
            [new("radiation", LossLaw.Radiation), new("ghosh", LossLaw.Ghosh)],
            "How the top loses heat: by radiation and convection, or by Ghosh's one coefficient for both, 24.1e-4 ε T^1.61 with T in °C.")
            .In<Losses>(losses => losses.Law, (losses, value) => losses with { Law = (LossLaw)value }),
    ]);
}
