using FvWeld.Processes;

namespace FvWeld.Model;

/// <summary>
/// One weld, in SI units, kelvin and radians. x runs along the travel, y across (left is y > 0) and z up out of the
/// joint, from the joint's root.
/// </summary>
public sealed record WeldCase
{
    private static readonly GaussianSource DefaultSource = new();

    /// <summary>A name for reports.</summary>
    public string Title { get; init; } = "";

    /// <summary>The machine's settings.</summary>
    public required Process Process { get; init; }

    /// <summary>How the arc's heat is spread. Unless it is set, it is a Gaussian: of the process type's width, or else of 5 mm.</summary>
    public HeatSource Source
    {
        get;
        init => (field, HasSource) = (value, true);
    } = DefaultSource;

    /// <summary>The filler wire. Without one nothing is deposited and the surface stays as it is.</summary>
    public Wire? Wire { get; init; }

    /// <summary>The section over which the analytical solver spreads the wire's heat.</summary>
    public BeadSource? Bead { get; init; }

    /// <summary>The plates and their position.</summary>
    public required Joint Joint { get; init; }

    /// <summary>The metal of the plates and of the pool.</summary>
    public required Material Material { get; init; }

    /// <summary>Radiation and convection.</summary>
    public Losses Losses { get; init; } = new();

    /// <summary>The flow in the pool. Without it heat moves through the pool by conduction alone.</summary>
    public FlowSettings? Flow { get; init; }

    /// <summary>The passes, in order. Without any, the weld is one pass with the case's own settings.</summary>
    public IReadOnlyList<WeldPass> Passes { get; init; } = [];

    /// <summary>The torch's route. Without one the weld is quasi-steady.</summary>
    public WeldPath? Path { get; init; }

    /// <summary>The finite-volume grid.</summary>
    public GridSettings Grid { get; init; } = new();

    /// <summary>Points whose thermal cycles are wanted.</summary>
    public IReadOnlyList<Probe> Probes { get; init; } = [];

    /// <summary>Temperatures whose zones are measured; by default the solidus, and Ac3 and Ac1 for a steel.</summary>
    public IReadOnlyList<double>? Isotherms { get; init; }

    /// <summary>The units of tables and figures. Files of data are always in SI.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>A real weld's section, to compare the solution with.</summary>
    internal Macrograph? Macrograph { get; init; }

    internal bool HasSource { get; init; }

    /// <summary>Whether this is one <see cref="Pass"/> of several, whose probes may lie in the others' beads.</summary>
    internal bool IsOneOfSeveral { get; init; }

    /// <summary>Whether the process model has filled in the current, from the feed.</summary>
    internal bool CurrentFollows { get; init; }

    /// <summary>Whether it has filled in the feed, from the current.</summary>
    internal bool FeedFollows { get; init; }

    /// <summary>Other than the usual ones only while they are being fitted.</summary>
    internal FittedConstants Constants { get; init; } = FittedConstants.Usual;

    internal IReadOnlyList<double> MeasuredIsotherms =>
        Isotherms ?? (double[])[Material.Solidus, .. IfGiven(Material.Ac3), .. IfGiven(Material.Ac1)];

    /// <summary>The forces that are switched on, and that this weld has; none without flow.</summary>
    internal FlowForces ActingForces
    {
        get
        {
            // With a process type, a current that is not given follows from the feed. A submerged arc has no jet of gas.
            bool hasCurrent = Process.Current is not null || Process.Type is not null;
            bool hasGas = hasCurrent && Process.Type != ProcessType.Saw;
            var lacking = (hasCurrent ? FlowForces.None : FlowForces.Lorentz)
                | (hasGas || Flow?.ShearStress is not null ? FlowForces.None : FlowForces.Shear)
                | (Wire is not null ? FlowForces.None : FlowForces.Droplets);
            return (Flow?.Forces ?? FlowForces.None) & ~lacking;
        }
    }

    /// <summary>The wire's mass rate times its enthalpy above the plate's initial temperature, W.</summary>
    internal double FillerPower => Wire is null
        ? 0
        : Material.Density * Wire.VolumeRate * (Material.Enthalpy(Wire.DropletTemperature) - Material.Enthalpy(Process.InitialTemperature));

    /// <summary>The power absorbed through <see cref="Source"/>, W. A cold wire is melted out of it.</summary>
    internal double SourcePower => (Process.Power ?? Process.ArcEfficiency * Process.SuppliedPower) is { } arc
        ? arc - (Process.Type == ProcessType.Gtaw ? FillerPower : 0)
        : Process.TotalEfficiency * Process.SuppliedPower - FillerPower ?? double.NaN;

    /// <summary>Source and filler together over I V, if they bring more than the machine delivers.</summary>
    internal double? ExcessEfficiency => (SourcePower + FillerPower) / Process.SuppliedPower is > 1 + 1e-9 and var share ? share : null;

    /// <summary>The wire's volume for each metre of weld, m².</summary>
    internal double DepositArea => Wire is null ? 0 : Wire.VolumeRate / Process.TravelSpeed;

    /// <summary>The part of that by which the surface rises.</summary>
    internal double AddedArea => Wire is null ? 0 : DepositArea - Joint.Section().Prefilled;

    /// <summary>Everything wrong with the case; empty if it is valid. Every solver refuses a case that has a problem.</summary>
    public IReadOnlyList<InputProblem> Problems() => CaseRules.Check(this);

    /// <summary>A pass as a weld by itself on the unwelded joint, which is what the first one is. A wait is not yet counted.</summary>
    internal WeldCase Pass(int index)
    {
        var (pass, process) = (Passes[index], Passes[index].Process ?? Process);
        return this with
        {
            Passes = [],
            IsOneOfSeveral = Passes.Count > 1,
            Wire = pass.Wire ?? Wire,
            Process = process with
            {
                Offset = pass.Offset ?? (index == 0 ? process.Offset : 0),
                InitialTemperature = pass.InterpassTemperature ?? process.InitialTemperature,
            },
        };
    }

    /// <summary>
    /// The case as a solver takes it: valid, and with all that follows from its settings filled in. One that lists passes is only checked,
    /// since what follows differs from pass to pass.
    /// </summary>
    internal WeldCase ReadyToSolve() => Problems() is { Count: > 0 } problems ? throw new InvalidCaseException(problems)
        : Passes.Count > 0 ? this
        : ProcessModel.Complete(this);

    private static double[] IfGiven(double? value) => value is { } given ? [given] : [];
}
