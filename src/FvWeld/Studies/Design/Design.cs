using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A search for the settings, within bounds, that give a wanted weld.</summary>
/// <param name="Inputs">The settings that may move.</param>
/// <param name="Case">Builds the case from their values, in their order. It is called from several threads.</param>
/// <param name="Targets">What is wanted.</param>
public sealed record Design(
    IReadOnlyList<FreeInput> Inputs, Func<IReadOnlyList<double>, WeldCase> Case, IReadOnlyList<DesignTarget> Targets)
{
    /// <summary>
    /// How far the heat and the travel speed may move from the case's, up or down, if no bounds are given. A wire and its mode of
    /// transfer suit only a narrow range of currents, while the speed is nearly free.
    /// </summary>
    internal const double UsualHeatFactor = 1.25, UsualSpeedFactor = 2;

    /// <summary>Enough to offer a choice; each costs a few full runs.</summary>
    internal const int UsualAnswers = 3;

    /// <summary>The share within which a wanted value counts as met.</summary>
    public double Tolerance { get; init; } = 0.01;

    /// <summary>The most answers to look for.</summary>
    public int Answers { get; init; } = UsualAnswers;

    /// <summary>
    /// Ranks settings that all meet the targets, the lowest first; by default by their distance from the inputs' first guesses.
    /// </summary>
    public Func<IReadOnlyList<double>, double>? Preference { get; init; }

    /// <summary>Searches. Every answer is a full run of its case.</summary>
    /// <param name="solver">Either solver.</param>
    /// <param name="options">Threads and progress.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InvalidCaseException">The inputs, the targets or the case are wrong.</exception>
    /// <exception cref="NoSolutionException">No weld tried within the bounds has a solution.</exception>
    public DesignResult Search(WeldSolver solver, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        FreeInput.Check(Inputs);
        if (Targets.Count == 0 || Inputs.Count == 0)
        {
            throw new InvalidCaseException("", "there is no target, or no setting that may move", "Give at least one of each");
        }

        if (Targets.FirstOrDefault(target => !(target.Lower <= target.Upper) || target.Lower == 0 || target.Upper == 0) is { } wrong)
        {
            throw new InvalidCaseException(
                wrong.Name,
                "a limit is zero, or the limits are out of order",
                "Give the lower limit first; for zero, give a small upper limit");
        }

        return Tolerance is > 0 and < 1 && Answers > 0
            ? new DesignSearch(this, new(solver, options, cancellation)).Run()
            : throw new InvalidCaseException(
                "",
                "the tolerance or the number of answers is out of range",
                "Give a tolerance between 0 and 100 %, and at least one answer");
    }
}
