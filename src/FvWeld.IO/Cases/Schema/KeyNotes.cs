using System.Globalization;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Puts a key's default and range into words, for the schema and the manual.</summary>
internal static class KeyNotes
{
    /// <summary>What holds without the key. <paramref name="blank"/> is that of its table, or of its type.</summary>
    public static string Default(Key key, object blank) =>
        key.DefaultText?.Replace("{0}", Amount(key.DefaultInText, key.Unit)) ?? FixedDefault(key, blank) switch
        {
            double si => Amount(si, key.Unit),
            bool flag => flag ? "`true`" : "`false`",
            string word => $"`{word}`",
            _ => "none",
        };

    /// <summary>The number in SI, flag or word that holds without the key, if that is the same in every case.</summary>
    public static object? FixedDefault(Key key, object blank)
    {
        object? value = key.IsRequired || key.DefaultText is not null ? null : CaseValues.Written(key, blank);
        return value is double or bool or string { Length: > 0 } ? value : null;
    }

    /// <summary>The values that a key may take.</summary>
    public static string Values(Key key) => key switch
    {
        CellsKey cells => Range(cells) + " each",
        ListKey list => Invariant($"up to {list.MostValues} values, {Range(list)}"),
        CurveKey curve => Invariant($"{Range(curve)}; up to {CurveKey.MostPoints} points"),
        ProfileKey profile => Invariant($"up to {ProfileKey.MostPoints} points, {Range(profile)}"),
        OutlineKey outline => Invariant($"up to {OutlineKey.MostPoints} points, {Range(outline)}"),
        NumberKey number => Range(number),
        ChoiceKey choices => string.Join(", ", choices.Words.Select(word => $"`{word}`")),
        SubsetKey subset =>
            $"`{SubsetKey.All}`, `{SubsetKey.None}`, or one or a list of " + string.Join(", ", subset.Members.Select(word => $"`{word}`")),
        TextKey { Examples.Length: > 0 } text => "such as " + string.Join(", ", text.Examples.Select(word => $"`{word}`")),
        FlagKey => "`true`, `false`",
        _ => "",
    };

    /// <summary>A value in SI as a case file could give it.</summary>
    public static string Amount(double si, KeyUnit unit) =>
        $"{Digits(si, unit)} {(unit == KeyUnit.Fraction ? "%" : unit.Symbol)}".TrimEnd();

    private static string Range(QuantityKey key) => double.IsFinite(key.Most)
        ? $"{Digits(key.Least, key.Unit)} to {Amount(key.Most, key.Unit)}"
        : $"above {Amount(key.Least, key.Unit)}";

    private static string Digits(double si, KeyUnit unit)
    {
        double shown = si * (unit == KeyUnit.Fraction ? 100 : unit.PerSi);
        bool isShort = Math.Abs(shown) is 0 or (> 0.99e-3 and < 0.99e5);
        return shown.ToString(isShort ? "0.######" : "0.######e0", CultureInfo.InvariantCulture);
    }
}
