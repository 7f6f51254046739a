using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>The words by which a column's name says what it holds, where the name is free text such as "k annealed".</summary>
/// <param name="Words">Any of these as a whole word.</param>
/// <param name="Stems">Any of these within the name.</param>
internal sealed record Vocabulary(string[] Words, string[] Stems)
{
    public static readonly Vocabulary Temperature = new(["t", "θ", "ϑ", "theta"], ["temp", "температур", "温度"]);

    public static readonly Vocabulary Conductivity = new(
        ["k", "λ", "κ", "lambda", "kappa", "cond", "kxx"],
        ["conduct", "conducib", "condutiv", "leitf", "теплопровод", "导热", "热导", "熱伝導"]);

    public static readonly Vocabulary SpecificHeat = new(
        ["c", "cp"],
        [
            "specificheat", "specheat", "spheat", "heatcap",
            "kapazit", "spezifischew", "chaleur", "capacitéth", "calor", "теплоемк", "теплоёмк", "比热", "比熱",
        ]);

    /// <summary>What loggers call a thermocouple's channel.</summary>
    public static readonly Vocabulary Thermocouple = new(
        [.. Temperature.Words, "tc", "ch", "chan", "channel", "kanal", "ai", "sensor", "probe", "type", "reading", "value", "untitled"],
        [.. Temperature.Stems, "thermo", "termo", "термопар"]);

    /// <summary>These make a name that of something else in the same unit: an uncertainty, a difference, the surroundings, the melt.</summary>
    private static readonly string[] Foreign =
    [
        "sd", "std", "stdev", "stddev", "uc", "unc", "uncertainty", "err", "error", "deviation", "tolerance", "accuracy",
        "delta", "δt", "δk", "δc", "δcp", "diff", "difference", "rise", "increase", "change", "offset", "correction",
        "ambient", "amb", "room", "air", "cold", "junction", "cj", "cjc", "ref", "reference", "internal", "board",
        "set", "setpoint", "target", "limit", "alarm", "preheat", "interpass",
        "liquid", "melting", "solidus", "liquidus", "gas", "electrical",
    ];

    /// <summary>Before one of these, or a source's number, such a word only describes the metal: "cold rolled", "Ref. 12".</summary>
    private static readonly string[] Treatments = ["rolled", "worked", "drawn", "cooled", "quenched", "hardened"];

    public static bool NamesSomethingElse(Column column)
    {
        string[] words = column.Words;
        bool Describes(string word, string next) =>
            Treatments.Contains(next) || (word == "ref" && next is [>= '0' and <= '9', ..] && !column.Measures(Dimension.Temperature));
        return column.Header.Contains('±')
            || words.Zip([.. words.Skip(1), ""]).Any(pair => Foreign.Contains(pair.First) && !Describes(pair.First, pair.Second));
    }

    public bool Names(Column column)
    {
        string[] words = column.Words;
        return (words.Any(Words.Contains) || HasStem(string.Concat(words))) && !NamesSomethingElse(column);
    }

    /// <summary>Whether the name says no more than what the column holds, as "Thermocouple" does and "Thermocouple 2" does not.</summary>
    public bool IsAllOf(Column column) => column.Words.All(word => Words.Contains(word) || HasStem(word));

    private bool HasStem(string name) => Array.Exists(Stems, stem => name.Contains(stem, StringComparison.Ordinal));
}
