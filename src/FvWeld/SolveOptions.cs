using FvWeld.Fields;
using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld;

/// <summary>How a solver runs. Nothing here changes the result.</summary>
public sealed record SolveOptions
{
    /// <summary>The most threads to use; all cores by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told of each step.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Given each frame of a transient weld, with its time in s. The solver keeps no frame.</summary>
    public Action<double, IReadOnlyList<FieldBlock>>? OnFrame { get; init; }

    /// <summary>Given a copy of a finite-volume transient's potential after every step, with its time in s.</summary>
    internal Action<double, NodalField>? OnStep { get; init; }

    /// <summary>Given each of several passes as it is solved, and the point of the case's frame from which its field is seen.</summary>
    internal Action<WeldSolution, SectionPoint>? OnPass { get; init; }

    /// <summary>Points and times that a grid must cover as it does the probes'. They are not measured.</summary>
    internal IReadOnlyList<Probe> Reached { get; init; } = [];

    /// <summary>The most nodes that a grid may have, if that is fewer than the memory holds.</summary>
    internal double MostNodes { get; init; } = double.PositiveInfinity;
}

/// <summary>Where a solver has got to.</summary>
/// <param name="Stage">What it is doing, in a few words.</param>
/// <param name="Fraction">An estimate of the share done, from 0 to 1.</param>
/// <param name="Detail">The step's figures, for a log.</param>
public readonly record struct SolveProgress(string Stage, double Fraction, string Detail)
{
    /// <summary>How much longer the stage will take at its present pace, if the solver can tell.</summary>
    internal double? SecondsLeft { get; init; }
}
