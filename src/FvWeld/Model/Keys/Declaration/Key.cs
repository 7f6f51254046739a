namespace FvWeld.Model.Keys;

/// <summary>
/// The one declaration of a key of the case file. The reader, the writer, the check of its range, the schema and its row in the manual
/// all follow from it. A "part" is the record of the model that the key's table stands for.
/// </summary>
internal abstract class Key(string word, string help)
{
    /// <summary>The name within its table: "emissivity".</summary>
    public string Word { get; } = word;

    /// <summary>The whole name: "losses.emissivity". In a repeated table, # stands for the index.</summary>
    public string Name { get; private set; } = word;

    public string Help => help;

    public virtual KeyUnit Unit => KeyUnit.Plain;

    /// <summary>Whether one quantity can be its value, so that a study can vary it.</summary>
    public virtual bool IsNumeric => false;

    public bool IsRequired { get; private set; }

    /// <summary>What holds without the key, in words; null if that is simply the value in the table's blank part.</summary>
    public string? DefaultText { get; private set; }

    /// <summary>The value in SI that {0} stands for in <see cref="DefaultText"/>.</summary>
    public double DefaultInText { get; private set; }

    /// <summary>Whether a rule that knows of other keys checks the range, instead of <see cref="Check"/>.</summary>
    public bool HasOwnRule { get; private set; }

    /// <summary>The key's value in a part, or null. Without this, the key is neither checked nor written.</summary>
    public Func<object, object?>? Get { get; private protected set; }

    /// <summary>A copy of a part with the key's value. Without this, reading the key is left to the table's own reader.</summary>
    public Func<object, object, object>? Set { get; private protected set; }

    /// <summary>The keys that come with this one.</summary>
    public virtual Key[] Inner => [];

    public Key Required()
    {
        IsRequired = true;
        return this;
    }

    public Key ByDefault(string text, double value = double.NaN)
    {
        (DefaultText, DefaultInText) = (text, value);
        return this;
    }

    public Key WithOwnRule()
    {
        HasOwnRule = true;
        return this;
    }

    /// <summary>For a key that code of its own reads: says only what is checked and written.</summary>
    public Key From<T>(Func<T, object?> get)
        where T : class
    {
        Get = part => get((T)part);
        return this;
    }

    /// <summary>The same key for another table, where it is optional, and is left to that table's own reader and rules.</summary>
    public Key Borrowed(string defaultText)
    {
        var copy = (Key)MemberwiseClone();
        (copy.IsRequired, copy.Get, copy.Set) = (false, null, null);
        return copy.ByDefault(defaultText);
    }

    public void PlaceIn(string table) => Name = table.Length == 0 ? Word : table + "." + Word;

    /// <summary>The whole name in one member of a repeated table, such as "probe.2"; or just the name, without a member.</summary>
    public string NameIn(string? member) => member is null ? Name : member + "." + Word;

    /// <summary>Checks a value by itself, as <see cref="Get"/> gives it.</summary>
    public virtual void Check(RuleBook rules, string name, object? value)
    {
    }
}
