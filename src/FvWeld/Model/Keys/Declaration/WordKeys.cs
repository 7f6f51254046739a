namespace FvWeld.Model.Keys;

/// <summary>Any text. The examples are for an editor to offer.</summary>
internal sealed class TextKey(string word, string help, params string[] examples) : Key(word, help)
{
    public string[] Examples => examples;

    public TextKey In<T>(Func<T, string?> get, Func<T, string, T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (string)value);
        return this;
    }
}

/// <summary>True or false.</summary>
internal sealed class FlagKey(string word, string help) : Key(word, help)
{
    public FlagKey In<T>(Func<T, bool?> get, Func<T, bool, T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (bool)value);
        return this;
    }
}

/// <summary>A word that a key may take, and what it stands for. Only a table's type has help and keys of its own.</summary>
internal sealed record Choice(string Word, object Value, string Help = "", params Key[] Keys);

/// <summary>One of some words, each for a member of an enum.</summary>
internal class ChoiceKey(string word, Choice[] choices, string help) : Key(word, help)
{
    public Choice[] Choices => choices;

    public string[] Words => Array.ConvertAll(choices, choice => choice.Word);

    /// <summary>The words as a sentence has them: "coarse, medium or fine".</summary>
    public string Listed => $"{string.Join(", ", Words[..^1])} or {Words[^1]}";

    /// <summary>Whether the table's own reader takes other names besides these words, such as "MAG" for "gmaw".</summary>
    public bool HasOtherNames { get; init; }

    public ChoiceKey In<T>(Func<T, Enum?> get, Func<T, Enum, T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (Enum)value);
        return this;
    }

    public virtual Choice? ChoiceOf(object value) => Array.Find(choices, choice => choice.Value.Equals(value));

    /// <summary>For a value that has passed <see cref="Check"/>.</summary>
    public string WordOf(object value) => ChoiceOf(value)!.Word;

    public override void Check(RuleBook rules, string name, object? value)
    {
        if (value is not null && ChoiceOf(value) is null)
        {
            rules.Add(name, "it is not known", "Give " + Listed);
        }
    }
}

/// <summary>All, none or some of a list of words. Its value has a bit for each, the lowest for the first, like an enum of flags.</summary>
internal sealed class SubsetKey(string word, string[] members, string help) : Key(word, help)
{
    public const string All = "all", None = "none";

    public string[] Members => members;

    public string Remedy => $"Give {All}, {None}, or any of {string.Join(", ", members)}";

    private int EveryBit => (1 << members.Length) - 1;

    public SubsetKey In<T>(Func<T, int> get, Func<T, int, T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (int)value);
        return this;
    }

    /// <summary>Null for a word that is not known.</summary>
    public int? BitsOf(string word) => word switch
    {
        All => EveryBit,
        None => 0,
        _ => Array.IndexOf(members, word) is >= 0 and var index ? 1 << index : null,
    };

    /// <summary>One word for all or none, or else a list of words.</summary>
    public object WordsOf(int bits) =>
        bits == EveryBit ? All : bits == 0 ? None : Array.FindAll(members, member => (bits & BitsOf(member)) != 0);

    public override void Check(RuleBook rules, string name, object? value) =>
        rules.Require(value is not int bits || (bits & ~EveryBit) == 0, name, "it is not known", Remedy);
}

/// <summary>The first key of a table whose part is one of several records. Each choice's value is a blank of its record.</summary>
internal sealed class TypeKey : ChoiceKey
{
    public TypeKey(string help, Choice[] types)
        : base("type", types, help) => Get = part => part;

    public override Key[] Inner => [.. Choices.SelectMany(type => type.Keys)];

    public override Choice? ChoiceOf(object value) => Array.Find(Choices, type => type.Value.GetType() == value.GetType());
}
