using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Flow;
using FvWeld.FiniteVolume.Surface;
using FvWeld.Grids;
using FvWeld.Measurement;

namespace FvWeld.FiniteVolume;

/// <summary>A solution on one grid, in memory that outlives the solve.</summary>
internal sealed record SteadyState(MetalTable Metal, NodalField Potential, FlowField? Flow);

/// <summary>A quasi-steady weld on one grid: energy, surface and grid in turn until all agree (Kim, Zhang and DebRoy's figure 3).</summary>
internal sealed class SteadyCoupling : IDisposable
{
    // Most welds settle in this many steps, on a very rough field. One that does not is sensitive, and needs a better one.
    private const int EasySteps = 10;

    // With nothing but the energy to solve, more steps than these would only repeat them.
    private const int MostStepsOfEnergyAlone = 4;

    // A rough solve stops at this share of the power in any case: a tenth of the final tolerance.
    private const double SmallestResidual = 1e-6;

    // The last, full energy solve may move a settled surface a little, so its check allows this many tolerances.
    private const double FinalSlack = 2;

    // The end of a fused face matters this much less than the surface's height.
    private const double FusingWeight = 0.1;

    private readonly SolveContext context;
    private readonly EnergyEquation energy;
    private readonly EnergySolver solver;
    private readonly TorchHeat arc;
    private readonly DropletHeat? droplets;
    private readonly double power;

    // How far the faying face fused or opened in the last step, m.
    private double fusing;

    /// <summary>Starts from another grid's solution, or else from cold metal and a groove filled behind the arc.</summary>
    public SteadyCoupling(SolveContext context, WeldGrid grid, SteadyState? start)
    {
        (this.context, Grid) = (context, grid);
        var weld = context.Weld;
        power = (weld.SourcePower + weld.FillerPower) / grid.Copies;
        energy = new(weld, grid, context.Metal, context.Workers);
        energy.Arc.Power = weld.SourcePower;
        arc = new(grid, weld, context.Source);
        if (context.Droplets is { } transfer)
        {
            energy.Filler!.Power = weld.FillerPower / grid.Copies;
            droplets = new(grid, transfer, weld.Process);
            Surface = new(weld, energy.State);
        }

        if (start is not null)
        {
            StartingState.Transfer(start.Potential, energy.State, weld.AddedArea);
        }
        else if (Surface is not null)
        {
            StartingState.FillGroove(grid, weld.AddedArea, weld.Process.Offset);
        }

        Regrid(moved: 0);
        solver = new(energy);
        solver.Refresh();
        Flow = weld.Flow is null ? null : new(context, energy, solver, power, start?.Flow?.On(grid));
    }

    public WeldGrid Grid { get; }

    /// <summary>Null without a wire.</summary>
    public MovingSurface? Surface { get; }

    /// <summary>Null without flow.</summary>
    public StirredPool? Flow { get; }

    public int Steps { get; private set; }

    /// <summary>The summed energy residual over the power.</summary>
    public double Imbalance { get; private set; } = 1;

    /// <summary>How far the surface, and the fused face, are from equilibrium with the pool, m.</summary>
    public double SurfaceError { get; private set; }

    /// <summary>Whether the filler, if there is any, finds liquid to enter.</summary>
    public bool HasPool => Surface?.HasPool ?? true;

    public string Residuals => Invariant($"energy residual {Imbalance:0.0e0} of the power, surface off by {SurfaceError * 1e3:0.0e0} mm")
        + (Flow is null ? "" : Invariant($", flow off by {Flow.Error:0.0e0} after {Flow.Steps} steps of its own"));

    public SolverWork Work => new(solver.NewtonSteps, solver.Cycles);

    private bool IsEnergyAlone => Surface is null && energy.Contact is null;

    private bool HasFailed => !HasPool || Surface is { Symptoms.AreLasting: true } || !double.IsFinite(Imbalance + SurfaceError);

    /// <summary>Iterates until the energy, the surface and any flow are within their tolerances, and says whether they are.</summary>
    public bool Settle(Tolerances tolerances, Action<SteadyCoupling> report)
    {
        int mostSteps = IsEnergyAlone && Flow is null ? MostStepsOfEnergyAlone : tolerances.MostSteps;
        while (Steps < mostSteps && (Flow?.Steps ?? 0) < tolerances.MostFlowSteps)
        {
            Steps++;
            bool finishing = IsEnergyAlone || (Surface is not null && Steps > 1 && SurfaceError < tolerances.Surface);
            SolveField(finishing, tolerances);
            FindEquilibrium(tolerances);
            report(this);
            if (HasFailed)
            {
                return false;
            }

            if (IsWithin(finishing ? tolerances with { Surface = FinalSlack * tolerances.Surface } : tolerances))
            {
                return true;
            }

            double moved = Surface?.Move() ?? 0;
            Regrid(Math.Max(moved, fusing));
        }

        return false;
    }

    public bool IsWithin(Tolerances tolerances) =>
        Imbalance <= tolerances.Energy && SurfaceError <= tolerances.Surface && (Flow?.Error ?? 0) <= tolerances.Flow;

    public SteadyState Snapshot() => new(energy.State.Metal, energy.State.Snapshot(), Flow?.Snapshot());

    public EnergyBudget Budget()
    {
        double absorbed = energy.Arc.Power * energy.Arc.Total, lost = energy.Loss, outflow = energy.Advection!.Outflow();
        double? filler = energy.Filler?.Power;
        return new(Grid.Copies * absorbed)
        {
            Filler = Grid.Copies * filler,
            SurfaceLoss = Grid.Copies * lost,
            Outflow = Grid.Copies * outflow,
            Imbalance = 1 - (lost + outflow) / (absorbed + (filler ?? 0)),
        };
    }

    public void Dispose()
    {
        Flow?.Dispose();
        energy.Dispose();
    }

    private void SolveField(bool finishing, Tolerances tolerances)
    {
        var full = Effort.Full(tolerances.Energy * power);
        if (Flow is null)
        {
            SolveEnergy(finishing ? full : EffortOnTheWay());
            return;
        }

        if (Steps == 1)
        {
            SolveEnergy(Effort.First);
        }

        Flow.Solve(finishing ? Effort.FullFlow(tolerances.Flow) : Steps == 1 ? Effort.FirstFlow : Effort.RoughFlow(tolerances.Flow));
        Imbalance = Flow.HasDiverged ? double.NaN : Flow.Imbalance;
        if (Flow.Error <= tolerances.Flow && (finishing || Surface is null))
        {
            SolveEnergy(full);
        }
    }

    private Effort EffortOnTheWay() =>
        Steps == 1 ? Effort.First : Steps <= EasySteps ? Effort.Rough(SmallestResidual * power) : Effort.Careful(SmallestResidual * power);

    private void SolveEnergy(Effort effort) => Imbalance = solver.Solve(effort, context.Cancellation) / power;

    private void FindEquilibrium(Tolerances tolerances)
    {
        if (!double.IsFinite(Imbalance))
        {
            return;
        }

        double distance = Surface?.FindEquilibrium(Steps, Math.Max(tolerances.Surface, SurfaceError)) ?? 0;
        fusing = energy.Contact?.Fuse(energy.State.Potential, context.Metal.Solidus, steady: true) ?? 0;
        SurfaceError = Math.Max(distance, FusingWeight * fusing);
    }

    private void Regrid(double moved)
    {
        energy.Regrid(moved);
        if (Steps == 0 || arc.FollowsSurface)
        {
            arc.Spread(energy.Arc, 0, context.Weld.Process.Offset, 0);
        }

        droplets?.Spread(energy.Filler!.Cylinder);
        Flow?.Regrid();
    }
}
