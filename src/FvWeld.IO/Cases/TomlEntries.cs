using FvWeld.IO.Units;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace FvWeld.IO.Cases;

/// <summary>Flattens TOML into entries under dotted keys, each with its line.</summary>
internal sealed class TomlEntries
{
    /// <summary>Several times the longest key. A table's name is repeated in each of its keys and faults, so it must be short.</summary>
    public const int LongestKey = 200;

    private const int DeepestNesting = 32;

    private readonly Dictionary<string, int> repeats = [];
    private readonly string file;

    /// <exception cref="InvalidCaseException">The text is not TOML.</exception>
    public TomlEntries(string text, string file)
    {
        this.file = file;
        var document = Syntax(text);
        AddAll("", document.KeyValues);
        foreach (var table in document.Tables)
        {
            string name = Name(table.Name!);
            if (table is TableArraySyntax || name is "probe" or "pass" or "path.segment")
            {
                name = NextOf(name);
            }

            Add(name, At(table));
            AddAll(name + ".", table.Items);
        }
    }

    public Dictionary<string, Entry> Entries { get; } = [];

    /// <summary>Faults that leave the rest readable, so that they are reported with all the others.</summary>
    public List<InputProblem> Problems { get; } = [];

    public static InputProblem TooLong(string key) =>
        new("", Invariant($"the name {Quantity.Quoted(key)} is longer than {LongestKey} letters, and no key's is"), "Correct it, or remove it");

    private string Name(KeySyntax key)
    {
        static string Word(BareKeyOrStringValueSyntax? word) =>
            (word as StringValueSyntax)?.Value ?? (word as BareKeySyntax)?.Key?.Text ?? "";
        string name = string.Join('.', key.DotKeys.Take(LongestKey).Select(item => Word(item.Key)).Prepend(Word(key.Key)));
        return name.Length <= LongestKey ? name : throw new InvalidCaseException([At(key).Place(TooLong(name))]);
    }

    private DocumentSyntax Syntax(string text)
    {
        InvalidCaseException Refusal(string cause) =>
            new([new InputProblem("", cause, "Give a TOML case; `fvweld new` writes one") { File = file }]);
        if (text.Contains('\0'))
        {
            throw Refusal("this is not a text file");
        }

        try
        {
            // Tomlyn's validation is left off, since Add names a repeated key better.
            var document = SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = DeepestNesting }, file, validate: false);
            return document.HasErrors ? throw new InvalidCaseException(SyntaxFaults.Of(document.Diagnostics, text, file)) : document;
        }
        catch (TomlException)
        {
            throw Refusal(Invariant($"this is not TOML, or its brackets are nested more than {DeepestNesting} deep"));
        }
    }

    private Entry At(SyntaxNode node) => new(file, node.Span.Start.Line + 1);

    private string NextOf(string name) => Invariant($"{name}.{(repeats[name] = repeats.GetValueOrDefault(name) + 1) - 1}");

    private void AddAll(string prefix, SyntaxList<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            Add(prefix + Name(pair.Key!), pair.Value!);
        }
    }

    private void Add(string key, ValueSyntax value)
    {
        if (value is InlineTableSyntax table)
        {
            Add(key, At(table));
            foreach (var item in table.Items)
            {
                Add(key + "." + Name(item.KeyValue!.Key!), item.KeyValue.Value!);
            }
        }
        else if (value is ArraySyntax array && key is "probe" or "pass" or "path.segment")
        {
            foreach (var item in array.Items)
            {
                Add(NextOf(key), item.Value!);
            }
        }
        else
        {
            Add(key, Value(value));
        }
    }

    private void Add(string key, Entry entry)
    {
        if (!Entries.TryAdd(key, entry))
        {
            string kind = entry.IsTable ? "table" : "key";
            Problems.Add(entry.Place(new(key, Invariant($"the {kind} is repeated, after line {Entries[key].Line}"), "Keep one of the two")));
        }
    }

    private Entry Value(ValueSyntax value)
    {
        if (value is ArraySyntax array)
        {
            var items = new List<Entry>();
            foreach (var item in array.Items)
            {
                items.Add(Value(item.Value!));
            }

            return At(value) with { Items = items };
        }

        return At(value) with
        {
            Text = value switch
            {
                StringValueSyntax text => text.Value ?? "",
                IntegerValueSyntax whole => Invariant($"{whole.Value}"),
                FloatValueSyntax number => Invariant($"{number.Value:R}"),
                BooleanValueSyntax flag => flag.Value ? "true" : "false",
                _ => value.ToString().Trim(),
            },
        };
    }
}
