using FvWeld.Fields;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld;

/// <summary>What either solver gives: the field, and the measurements taken from it.</summary>
public sealed class WeldSolution
{
    internal WeldSolution(WeldCase weld, TemperatureField field, WeldSummary summary)
    {
        Case = weld;
        Field = field;
        Summary = summary;
    }

    /// <summary>The case as it was given. The summary's <see cref="WeldSummary.Process"/> has what followed from its settings.</summary>
    public WeldCase Case { get; }

    /// <summary>The temperature field.</summary>
    public TemperatureField Field { get; }

    /// <summary>The bead, pool, cooling times and balances.</summary>
    public WeldSummary Summary { get; }

    /// <summary>The case as it was solved, with all that follows from its settings filled in.</summary>
    internal WeldCase Completed => field ??= ProcessModel.Complete(Case);

    /// <summary>The same solution with more warnings, before and after its own.</summary>
    internal WeldSolution WithWarnings(IReadOnlyList<string>? before = null, IReadOnlyList<string>? after = null) =>
        new(Case, Field, Summary with { Warnings = [.. before ?? [], .. Summary.Warnings, .. after ?? []] });
}
