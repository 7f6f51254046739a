using System.Text.Json.Nodes;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>Describes a key's field, from its declaration and its value in a case.</summary>
internal sealed class Fields
{
    private static readonly Dictionary<string, string> Labels = new()
    {
        [Selection.ProcessKey] = "Process",
        [Selection.JointKey] = "Joint",
        [Selection.AlloyKey] = "Alloy",
        ["process.initial_temperature"] = "Preheat",
        ["wire.feed_speed"] = "Wire feed",
        ["wire.diameter"] = "Wire diameter",
    };

    private readonly EditedCase edited;
    private readonly Dictionary<string, object> used;

    public Fields(EditedCase edited)
    {
        this.edited = edited;
        var units = (ChoiceKey)CaseKeys.Find("output.units")!;
        Units = new KeyReader(edited.Document).Choice(units.Name, units)?.Value as UnitSystem? ?? UnitSystem.Si;
        used = edited.Loaded?.Case is { } weld ? UsedValues.Of(weld) : [];
    }

    public UnitSystem Units { get; }

    public static string Label(string word) => char.ToUpperInvariant(word[0]) + word[1..].Replace('_', ' ');

    public static string TextOf(Entry entry) =>
        entry.Items is { } items ? $"[{string.Join(", ", items.Select(TextOf))}]" : entry.Text ?? "";

    public static JsonObject Menu(string key, string label, string help, string value, IEnumerable<(string Word, string Text)> choices)
    {
        var field = Plain(key, "menu", label, help, value);
        field["choices"] = choices.ToJson(choice => new JsonArray(choice.Word, choice.Text));
        return field;
    }

    public JsonObject Switch(string table, string label, string help) =>
        Menu(table, label, help, edited.Selection.WordOf(table), [(Edit.Off, "no"), (Edit.On, "yes")]);

    public JsonObject Of(string name)
    {
        // Keys of one name differ in help and default between the types of a joint or a source.
        var ofTypes = (edited.Selection.Joint?.Keys ?? []).Concat(edited.Selection.Source?.Keys ?? []);
        var key = ofTypes.FirstOrDefault(own => own.Name == name) ?? CaseKeys.Find(name)!;
        var entry = edited.Document.Entries.GetValueOrDefault(name);
        string label = Labels.GetValueOrDefault(name) ?? Label(key.Word), help = HelpOf(key);
        if (Choices.Of(name, key, edited, used.GetValueOrDefault(name)) is var (chosen, choices))
        {
            return Menu(name, label, help, chosen, choices);
        }

        var field = Plain(name, "text", label, help, entry is null ? "" : TextOf(entry));
        field["note"] = edited.NoteOn(name);
        field["examples"] = (key as TextKey)?.Examples.ToJson();
        field["placeholder"] = used.GetValueOrDefault(name) switch
        {
            string word => word,
            PropertyCurve or Profile => "a table",
            _ => "",
        };
        if (key.IsNumeric && entry?.Items is null)
        {
            AddNumber(field, name, (QuantityKey)key, entry?.Text);
        }

        return field;
    }

    private static JsonObject Plain(string key, string kind, string label, string help, string value) =>
        new() { ["key"] = key, ["kind"] = kind, ["label"] = label, ["help"] = help, ["value"] = value };

    private static string HelpOf(Key key)
    {
        string usual = key.DefaultText is null ? "" : $" Default: {KeyNotes.Default(key, key)}.";
        return (key.Help + usual).Replace("`", "");
    }

    private void AddNumber(JsonObject field, string name, QuantityKey key, string? text)
    {
        var unit = FieldUnit.Of(key, Units);
        double? given = text is not null && Quantity.Read(name, text, key.Dimension, out double si) is null ? si : null;
        double? usual = text is null ? used.GetValueOrDefault(name) as double? : null;
        field["kind"] = "number";
        field["unit"] = unit.Symbol;
        if (given is { } number)
        {
            field["value"] = FieldUnit.Text(unit.Of(number));
        }
        else if (usual is { } byDefault)
        {
            field["placeholder"] = FieldUnit.Text(unit.Of(byDefault), FieldUnit.DefaultDigits);
        }

        field["slider"] = Sliders.Of(key, unit, given ?? usual);
        field["bounds"] = (given ?? usual) is { } value ? Sliders.FitBounds(key, unit, value) : null;
    }
}
