namespace FvWeld.Studies;

/// <summary>What a source's number is, and how near ours must come to agree with it. No claim has a limit of its own.</summary>
/// <param name="Name">As in claims.toml and summary.json.</param>
/// <param name="Label">For headings.</param>
/// <param name="Limit">A fraction of the source's value.</param>
/// <param name="Meaning">What agreement shows.</param>
internal sealed record Evidence(string Name, string Label, double Limit, string Meaning)
{
    public static Evidence Exact { get; } = new("exact", "Exact", 0.001, "FvWeld solves its equations rightly");

    public static Evidence Computed { get; } =
        new("computed", "Computed by the source", 0.05, "Two calculations of one model give the same");

    public static Evidence Measured { get; } = new("measured", "Measured", 0.10, "The model describes a real weld");

    public static Evidence Equation { get; } = new("equation", "An equation fitted to welds", 0.10, "The model follows its authors' welds");

    public static Evidence Chart { get; } = new("chart", "A maker's chart", 0.10, "The model follows what the maker expects");

    /// <summary>The kinds that a table of claims can have.</summary>
    public static IReadOnlyList<Evidence> All { get; } = [Exact, Computed, Measured];
}
