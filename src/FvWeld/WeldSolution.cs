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

    /// <summary>
    /// The case as it was solved, with all that follows from its settings filled in. Of several passes, it has the last one's.
    /// </summary>
    internal WeldCase Completed
    {
        get => field ??= ProcessModel.Complete(Case.Passes.Count > 0 ? Case.Pass(0) : Case);
        init;
    }

    /// <summary>For a case that lists passes, has a root gap, or is a steel with a composition.</summary>
    internal FinishedSection? Section { get; init; }

    internal bool HasSeveralPasses => Section?.Passes.Count > 1;

    /// <summary>The summary of the pass that <see cref="Field"/> shows, and the place from which that measures its depths.</summary>
    internal (WeldSummary Summary, SectionPoint Origin) LastPass =>
        HasSeveralPasses ? (Summary.Passes[^1], Section!.Passes[^1].Origin) : (Summary, default);

    /// <summary>
    /// What each pass did to a point of the measured section, in order. It leaves out a pass that heated the point too little to be
    /// measured or to temper it, or that came before the point was metal. It is empty if the case lists no passes and has no composition.
    /// </summary>
    public IReadOnlyList<PassHeating> HistoryAt(double y, double z) => Section?.HistoryAt(y, z) ?? [];

    internal WeldSolution With(WeldSummary summary) => new(Case, Field, summary) { Completed = Completed, Section = Section };

    /// <summary>A solution whose case has no macrograph, as it would be with a valid one.</summary>
    internal WeldSolution Against(Macrograph? macrograph) =>
        OutlineMatch.AddTo(new(Case with { Macrograph = macrograph }, Field, Summary) { Completed = Completed, Section = Section });

    /// <summary>The same solution with more warnings, before and after its own.</summary>
    internal WeldSolution WithWarnings(IReadOnlyList<string>? before = null, IReadOnlyList<string>? after = null) =>
        With(Summary with { Warnings = [.. before ?? [], .. Summary.Warnings, .. after ?? []] });
}
