namespace FvWeld.Cli.Serve.Form;

/// <summary>A value that the user has given a key, written as for --set. An empty one removes the key.</summary>
internal sealed record Edit(string Key, string Value)
{
    /// <summary>The values of an optional table's own name.</summary>
    public const string On = "on", Off = "off";

    /// <summary>The one field that is not in the case.</summary>
    public const string Solver = "solver";

    /// <summary>Whether the value is the result of a fit to a traced outline.</summary>
    public bool IsFitted { get; init; }

    /// <summary>Whether it turns an optional table on or off.</summary>
    public bool IsSwitch => Key is Selection.Wire or Selection.Flow;
}
