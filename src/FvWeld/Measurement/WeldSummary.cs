namespace FvWeld.Measurement;

/// <summary>The numbers of one solution, in SI units. What does not apply is null; what was not reached is NaN.</summary>
public sealed record WeldSummary
{
    /// <summary>"finite-volume" or "analytical".</summary>
    public required string Solver { get; init; }

    /// <summary>What the reader should know before using the numbers.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The droplets, if there is a wire.</summary>
    public DropletSummary? Droplets { get; init; }

    /// <summary>Where the heat goes.</summary>
    public required EnergyBudget Energy { get; init; }

    /// <summary>How the solve went.</summary>
    public required NumericsSummary Numerics { get; init; }
}
