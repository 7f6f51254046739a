using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>How one weld of a sweep ended.</summary>
/// <param name="Status">One of the constants here.</param>
/// <param name="Reason">Why it has no numbers; empty if it has.</param>
internal sealed record WeldOutcome(string Status, string Reason = "")
{
    public const string Solved = "ok", NoSolution = "no solution", Invalid = "invalid", Fault = "fault", NotRun = "not run";

    /// <summary>The summary's numbers by key, in its order.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Values { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether another run would end the same. A refusal may be for want of memory, and costs nothing to repeat.</summary>
    public bool IsFinal => Status is Solved or NoSolution;

    /// <summary>NaN if the weld has no such number.</summary>
    public double ValueOf(string key) => Values.FirstOrDefault(value => value.Key == key, new(key, double.NaN)).Value;

    /// <summary>Builds a weld and solves it. Any failure but a cancellation is an outcome.</summary>
    public static WeldOutcome Of(Func<WeldCase> weld, NamedSolver solver, CancellationToken cancellation)
    {
        try
        {
            // The solve's time is left out, so that a table depends on its inputs alone.
            var summary = solver.SolveOnOneThread(weld(), cancellation).Summary;
            return new(Solved)
            {
                Values = [.. summary.Values().Where(value => !value.Key.EndsWith("numerics.solve_seconds", StringComparison.Ordinal))
                    .Select(value => KeyValuePair.Create(value.Key, value.Value))],
                Warnings = summary.Warnings,
            };
        }
        catch (NoSolutionException error)
        {
            return new(NoSolution, error.Message);
        }
        catch (InvalidCaseException error)
        {
            return Refused(error);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(Fault, $"{error.GetType().Name}: {error.Message}");
        }
    }

    public static WeldOutcome Refused(InvalidCaseException error) =>
        new(Invalid, string.Join(' ', error.Problems.Select(problem => problem with { File = null })));
}
