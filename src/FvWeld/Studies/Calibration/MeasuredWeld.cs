using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A weld that was made, and what was measured on it.</summary>
/// <param name="Name">For results and messages.</param>
/// <param name="Case">Builds its case from the values of the free inputs, in their order. It is called from several threads.</param>
public sealed record MeasuredWeld(string Name, Func<IReadOnlyList<double>, WeldCase> Case)
{
    /// <summary>Bead dimensions, cooling times and the like.</summary>
    public IReadOnlyList<MeasuredValue> Values { get; init; } = [];

    /// <summary>Thermocouple records, one for each clock.</summary>
    public IReadOnlyList<ThermocoupleLog> Logs { get; init; } = [];

    /// <summary>Whether the fusion line is fitted to the traced outline that its case has under [macrograph].</summary>
    public bool FitsOutline { get; init; }
}

/// <summary>One measured number.</summary>
/// <param name="Name">For results and messages.</param>
/// <param name="Result">Takes the same number from a solution, in the unit of <paramref name="Value"/>.</param>
/// <param name="Value">As measured.</param>
public sealed record MeasuredValue(string Name, Func<WeldSummary, double> Result, double Value)
{
    /// <summary>Its standard uncertainty, which sets its weight; by default 5 % of it.</summary>
    public double? Uncertainty { get; init; }
}

/// <summary>Temperatures recorded against one clock.</summary>
/// <param name="Name">For results and messages.</param>
/// <param name="Times">s.</param>
/// <param name="Channels">Each recorded probe of the case, by name, with its temperatures in K; NaN where one is missing.</param>
public sealed record ThermocoupleLog(string Name, IReadOnlyList<double> Times, IReadOnlyDictionary<string, IReadOnlyList<double>> Channels)
{
    /// <summary>What the clock read when the arc was at x = 0, s; null to fit it.</summary>
    public double? TimeOffset { get; init; } = 0;
}
