using System.Text.Json.Nodes;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>The JSON Schema of one key's value. No schema can bound a number in a text, so the description gives the range.</summary>
internal static class ValueSchema
{
    private const string HasNumber = "[0-9¼-¾⅐-⅞]";

    // Something that is no part of a number, a fraction or an exponent.
    private const string HasUnit = HasNumber + ".*[^-+0-9¼-¾⅐-⅞eE.,/ ]";

    /// <summary><paramref name="blank"/> is that of the key's table.</summary>
    public static JsonObject Of(Key key, object blank)
    {
        var schema = Form(key);
        schema.Insert(0, "description", Description(key, blank));
        if (Default(key, blank) is { } value)
        {
            schema["default"] = value;
        }

        return schema;
    }

    public static string Description(Key key, object blank)
    {
        string values = key is QuantityKey ? $" Range: {KeyNotes.Values(key)}." : "";
        string need = key.IsRequired ? " Required." : $" Default: {KeyNotes.Default(key, blank).TrimEnd('.')}.";
        var types = (key as TypeKey)?.Choices.Select(type => $"- `{type.Word}`: {type.Help}") ?? [];
        return $"{key.Help}{values}{need}\n\n{string.Join('\n', types)}".TrimEnd();
    }

    public static JsonNode? Default(Key key, object blank) => KeyNotes.FixedDefault(key, blank) switch
    {
        double number when key.Unit.Symbol.Length == 0 => number,
        double si => KeyNotes.Amount(si, key.Unit),
        bool flag => flag,
        string word => word,
        _ => null,
    };

    /// <summary>What the value must look like.</summary>
    public static JsonObject Form(Key key) => key switch
    {
        NumberKey number => Quantity(number),
        ListKey list => AnyOf(List(Quantity(list), 0, list.MostValues), Quantity(list)),
        CurveKey curve => AnyOf(new() { ["type"] = "string" }, Pairs(1, CurveKey.MostPoints), CurveFile(curve)),
        ProfileKey => Pairs(2, ProfileKey.MostPoints),
        OutlineKey => AnyOf(
            new() { ["type"] = "string" },
            Pairs(2, OutlineKey.MostPoints),
            List(Pairs(2, OutlineKey.MostPoints), 1, OutlineKey.MostPoints)),
        CellsKey cells => List(new() { ["type"] = "integer", ["minimum"] = cells.Least, ["maximum"] = cells.Most }, 3, 3),
        ChoiceKey { HasOtherNames: true } names => AnyOf(OneOf(names.Words), AnyText()),
        ChoiceKey choices => OneOf(choices.Words),
        SubsetKey subset => Subset([SubsetKey.All, SubsetKey.None, .. subset.Members]),
        TextKey { Examples.Length: > 0 } text => AnyOf(OneOf(text.Examples), AnyText()),
        FlagKey => new() { ["type"] = "boolean" },
        _ => AnyText(),
    };

    /// <summary>A table that has these keys and no others.</summary>
    public static JsonObject Closed(JsonObject properties, List<string> required)
    {
        var schema = new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
        if (required.Count > 0)
        {
            schema["required"] = Words(required);
        }

        return schema;
    }

    private static JsonObject Quantity(QuantityKey key)
    {
        if (key.Unit.Symbol.Length > 0 && key.Unit != KeyUnit.ByMass)
        {
            return TextWithUnit();
        }

        var schema = new JsonObject { ["type"] = new JsonArray("number", "string"), ["pattern"] = HasNumber, ["minimum"] = key.Least };
        if (double.IsFinite(key.Most))
        {
            schema["maximum"] = key.Most * key.Unit.PerSi;
        }

        return schema;
    }

    private static JsonObject Subset(string[] words)
    {
        string word = $"({string.Join('|', words)})";
        var withCommas = new JsonObject { ["type"] = "string", ["pattern"] = $"^{word}( *, *{word})+$" };
        return AnyOf(OneOf(words), List(OneOf(words), 0, words.Length), withCommas);
    }

    private static JsonObject CurveFile(CurveKey curve)
    {
        var properties = new JsonObject();
        foreach (var key in curve.Inner)
        {
            var schema = AnyText();
            schema.Insert(0, "description", key.Help);
            properties[key.Word[(curve.Word.Length + 1)..]] = schema;
        }

        return Closed(properties, ["file"]);
    }

    private static JsonObject TextWithUnit() => new() { ["type"] = "string", ["pattern"] = HasUnit };

    // The reader takes a number for its digits, as in type = 135.
    private static JsonObject AnyText() => new() { ["type"] = new JsonArray("string", "number") };

    private static JsonObject OneOf(string[] words) => new() { ["type"] = "string", ["enum"] = Words(words) };

    private static JsonObject AnyOf(params JsonObject[] forms) => new() { ["anyOf"] = new JsonArray(forms) };

    private static JsonObject Pairs(int fewest, int most) => List(List(TextWithUnit(), 2, 2), fewest, most);

    private static JsonObject List(JsonObject item, int fewest, int most) =>
        new() { ["type"] = "array", ["items"] = item, ["minItems"] = fewest, ["maxItems"] = most };

    private static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];
}
