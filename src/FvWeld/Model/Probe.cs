namespace FvWeld.Model;

/// <summary>A point fixed in the work, like a thermocouple. The arc is at x = 0 at t = 0.</summary>
/// <param name="Name">A label for results.</param>
/// <param name="X">m.</param>
/// <param name="Y">m.</param>
/// <param name="Z">m.</param>
public sealed record Probe(string Name, double X, double Y, double Z)
{
    /// <summary>Times at which the summary gives the temperature, s.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];
}
