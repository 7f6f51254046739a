using FvWeld.Analytical.Estimates;
using FvWeld.IO.Cases;

namespace FvWeld.IO.Validation;

/// <summary>What a run gave: its numbers by key, and its solution unless it is an estimate or failed.</summary>
internal sealed record RunResult(Dictionary<string, double> Values, WeldSolution? Solution = null, string? Failure = null);

/// <summary>One command of a published case, such as <c>analytic beta-60.toml</c>.</summary>
internal sealed record PublishedRun(string Name, string[] Arguments, CaseDocument Document, EstimateOptions Estimate)
{
    /// <summary>How far a result may move, as a fraction: more than processors differ by, and less than the solver's own error.</summary>
    private const double FiniteVolumeTolerance = 0.005, AnalyticalTolerance = 0.001;

    /// <summary>"run", "analytic" or "estimate".</summary>
    public string Command => Arguments[0];

    /// <summary>As a user types it in the case's folder.</summary>
    public string CommandLine => "fvweld " + string.Join(' ', Arguments.Select(word => word.Contains(' ') ? $"\"{word}\"" : word));

    public double Tolerance => Command == "run" ? FiniteVolumeTolerance : AnalyticalTolerance;
}
