namespace FvWeld.Measurement;

/// <summary>The numbers of one solution, in SI units. What does not apply is null; what was not reached is NaN.</summary>
public sealed record WeldSummary
{
    /// <summary>"finite-volume" or "analytical".</summary>
    public required string Solver { get; init; }

    /// <summary>What the reader should know before using the numbers.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The settings and model inputs that were used.</summary>
    public ProcessSummary Process { get; init; } = new();

    /// <summary>How far a real bead may be from this one; for a finite-volume weld with a process type.</summary>
    public BeadRanges? Ranges { get; init; }

    /// <summary>The fusion zone's cross-section.</summary>
    public BeadSummary Bead { get; init; } = new();

    /// <summary>The melt that travels with the arc.</summary>
    public PoolSummary Pool { get; init; } = new(double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>The heat-affected zone, if the material has Ac1 and Ac3.</summary>
    public HazSummary? Haz { get; init; }

    /// <summary>One for each of the case's isotherms, in its order.</summary>
    public IReadOnlyList<IsothermSummary> Isotherms { get; init; } = [];

    /// <summary>The times to cool from 800 to 500 °C.</summary>
    public CoolingSummary Cooling { get; init; } = new(double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>One for each of the case's probes, in its order.</summary>
    public IReadOnlyList<ProbeSummary> Probes { get; init; } = [];

    /// <summary>For a ferritic steel with a composition.</summary>
    public HardnessSummary? Hardness { get; init; }

    /// <summary>
    /// Each pass's own summary, if the case lists passes. With several, this summary's bead, zones, probes and hardness are the finished
    /// weld's, and its other figures the last pass's.
    /// </summary>
    public IReadOnlyList<WeldSummary> Passes { get; init; } = [];

    /// <summary>In the summary of one of the <see cref="Passes"/>.</summary>
    public PassStart? Start { get; init; }

    /// <summary>The droplets, if there is a wire.</summary>
    public DropletSummary? Droplets { get; init; }

    /// <summary>The liquid's flow, if it was solved.</summary>
    public FlowSummary? Flow { get; init; }

    /// <summary>Where the heat goes.</summary>
    public required EnergyBudget Energy { get; init; }

    /// <summary>How the solve went.</summary>
    public required NumericsSummary Numerics { get; init; }

    /// <summary>How far the fusion line is from a traced one, if the case has an outline.</summary>
    internal MacrographSummary? Macrograph { get; init; }

    /// <summary>The measured zones with their outlines, for files and figures.</summary>
    internal IReadOnlyList<PeakZone> Zones { get; init; } = [];

    /// <summary>Where the actual throat starts.</summary>
    internal SectionPoint? WeldRoot { get; init; }

    /// <summary>
    /// Every number under its key in summary.json (<c>bead.leg_left_mm</c>, <c>isotherms.0.width_mm</c>), in that file's order
    /// and in the key's unit. What does not apply is absent; what was not reached is NaN; a point source's peak is infinite.
    /// Each pass's numbers come last, as <c>passes.0.bead.width_mm</c>.
    /// </summary>
    public IReadOnlyList<SummaryValue> Values() => SummaryKeys.Flatten(this);

    /// <summary>The <see cref="Values"/> without the passes'.</summary>
    internal List<SummaryValue> OwnValues() => SummaryKeys.Own(this);
}
