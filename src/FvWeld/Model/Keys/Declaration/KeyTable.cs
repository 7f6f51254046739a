namespace FvWeld.Model.Keys;

/// <summary>A table of the case file, with its keys in the order in which they are written.</summary>
internal sealed class KeyTable
{
    public KeyTable(string name, string help, object blank, Key[] keys)
    {
        (Name, Help, Blank, Keys) = (name, help, blank, keys);
        foreach (var key in keys)
        {
            AllKeys.Add(key);
            AllKeys.AddRange(key.Inner);
        }

        AllKeys.ForEach(key => key.PlaceIn(name));
    }

    /// <summary>Empty for the top of the file. That of a repeated table ends in ".#".</summary>
    public string Name { get; }

    public string Help { get; }

    /// <summary>The part before any key is read: it holds the defaults, and NaN for a required number.</summary>
    public object Blank { get; }

    public Key[] Keys { get; }

    /// <summary>Also the keys of each type, of which several may have one name, and those that name a curve's file.</summary>
    public List<Key> AllKeys { get; } = [];

    public TypeKey? Type => Keys[0] as TypeKey;

    /// <summary>Whether every case has the table.</summary>
    public bool IsRequired { get; init; }

    /// <summary>How many members a repeated table may have; 0 for any other table.</summary>
    public int MostMembers { get; init; }

    public string Member(int index) => Invariant($"{Name[..^1]}{index}");

    /// <summary>The keys that a part has: the table's, and those of the part's type.</summary>
    public Key[] KeysOf(object part) => Type?.ChoiceOf(part) is { } type ? [Keys[0], .. type.Keys, .. Keys[1..]] : Keys;

    /// <summary>Checks each of a part's values by itself.</summary>
    public void Check(RuleBook rules, object part, string? member = null)
    {
        foreach (var key in KeysOf(part))
        {
            if (key is { Get: { } get, HasOwnRule: false })
            {
                key.Check(rules, key.NameIn(member), get(part));
            }
        }
    }
}
