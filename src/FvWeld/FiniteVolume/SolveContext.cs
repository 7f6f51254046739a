using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Flow;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume;

/// <summary>What every stage of one solve shares.</summary>
internal sealed record SolveContext(
    WeldCase Weld, SourceShape Source, SolveOptions Options, Workers Workers, CancellationToken Cancellation)
{
    public MetalTable Metal { get; } = new(Weld.Material, Weld.Process.InitialTemperature, Weld.Process.AmbientTemperature);

    public DropletSummary? Droplets { get; } = Weld.Wire is { } wire ? DropletTransfer.Of(Weld.Process, wire, Weld.Material) : null;

    /// <summary>Null without flow.</summary>
    public PoolDrivers? Drivers => field ??= Weld.Flow is null ? null : new(Weld, Droplets);

    public void Report(string stage, double fraction, Func<string> detail, double? secondsLeft = null)
    {
        Cancellation.ThrowIfCancellationRequested();
        Options.Progress?.Report(new(stage, Math.Clamp(fraction, 0, 1), detail()) { SecondsLeft = secondsLeft });
    }
}

/// <summary>A solved weld, not yet measured.</summary>
internal sealed record Solved(GridField Field, EnergyBudget Energy, int Iterations, SolverWork Work)
{
    // In m: five times the surface's tolerance.
    private const double LeastDoubt = 1e-5;

    public DropletSummary? Droplets { get; init; }

    public FlowSummary? Flow { get; init; }

    /// <summary>See <see cref="Surface.MovingSurface.FaceDoubt"/>.</summary>
    public double? FaceDoubt { get; init; }

    /// <summary>Whether the pool's edge was still moving by enough to matter.</summary>
    public bool IsRestless => FaceDoubt > LeastDoubt;
}

/// <summary>What the finest grid cost.</summary>
internal sealed record SolverWork(int NewtonSteps, int Cycles);
