using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>The JSON Schema of the case file. It is in draft 7, the newest that TOML editors read.</summary>
internal static class CaseSchema
{
    public static string Text()
    {
        var schema = Table(CaseTables.Top);
        LeaveToPasses(schema);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "FvWeld case file");
        return schema.ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    // What [process] requires, each [[pass]] may give instead.
    private static void LeaveToPasses(JsonObject schema)
    {
        var process = schema["properties"]![ProcessKeys.Table.Name]!.AsObject();
        var demand = new JsonObject { ["required"] = process["required"]!.DeepClone() };
        process.Remove("required");
        schema["if"] = new JsonObject { ["required"] = new JsonArray(PlaceOf(PassKeys.Table).Word) };
        schema["else"] = new JsonObject { ["properties"] = new JsonObject { [ProcessKeys.Table.Name] = demand } };
    }

    private static JsonObject Table(KeyTable table)
    {
        var properties = new JsonObject();
        var required = RequiredWords(table.Keys);
        foreach (var key in table.Keys)
        {
            properties[key.Word] = ValueSchema.Of(key, table.Blank);
        }

        foreach (var inner in CaseTables.All.Where(inner => inner != table && PlaceOf(inner).Parent == table.Name))
        {
            string word = PlaceOf(inner).Word;
            properties[word] = inner.MostMembers > 0 ? Repeated(inner) : Table(inner);
            if (inner.IsRequired)
            {
                required.Add(word);
            }
        }

        var schema = ValueSchema.Closed(properties, required);
        schema.Insert(0, "description", table.Help);
        if (table.Type is { } types)
        {
            AddKeysOfTypes(properties, types);
            schema["allOf"] = new JsonArray([.. types.Choices.Select(type => RuleOfType(table, type))]);
        }

        return schema;
    }

    private static (string Parent, string Word) PlaceOf(KeyTable table)
    {
        string[] words = table.Name.Replace(".#", "").Split('.');
        return (string.Join('.', words[..^1]), words[^1]);
    }

    // The reader takes a lone [probe] as well as [[probe]]. No keyword here binds both an object and an array.
    private static JsonObject Repeated(KeyTable table)
    {
        var schema = Table(table);
        schema["type"] = new JsonArray("array", "object");
        schema["items"] = Table(table);
        schema["maxItems"] = table.MostMembers;
        return schema;
    }

    // Editors offer only what "properties" lists, so it holds the keys of every type, each with what it means in each.
    private static void AddKeysOfTypes(JsonObject properties, TypeKey types)
    {
        foreach (var namesakes in types.Choices.SelectMany(type => type.Keys, (type, key) => (type, key)).GroupBy(use => use.key.Word))
        {
            var meanings = namesakes.Select(use => $"`{use.type.Word}`: {ValueSchema.Description(use.key, use.type.Value)}");
            var schema = ValueSchema.Form(namesakes.First().key);
            schema.Insert(0, "description", string.Join("\n\n", meanings));
            properties[namesakes.Key] = schema;
        }
    }

    private static JsonObject RuleOfType(KeyTable table, Choice type)
    {
        var types = table.Type!;
        bool isDefault = !types.IsRequired && types.ChoiceOf(table.Blank) == type;
        var condition = new JsonObject { ["properties"] = new JsonObject { [types.Word] = new JsonObject { ["const"] = type.Word } } };
        if (!isDefault)
        {
            condition["required"] = new JsonArray(types.Word);
        }

        var allowed = new JsonObject();
        foreach (var key in table.KeysOf(type.Value))
        {
            var value = key == types ? null : ValueSchema.Default(key, type.Value);
            allowed[key.Word] = value is null ? [] : new JsonObject { ["default"] = value };
        }

        return new() { ["if"] = condition, ["then"] = ValueSchema.Closed(allowed, RequiredWords(type.Keys)) };
    }

    private static List<string> RequiredWords(Key[] keys) => [.. keys.Where(key => key.IsRequired).Select(key => key.Word)];
}
