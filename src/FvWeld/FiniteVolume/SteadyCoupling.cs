using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>A quasi-steady weld on one grid: energy, surface and grid in turn until all agree (Kim, Zhang and DebRoy's figure 3).</summary>
internal sealed unsafe class SteadyCoupling : IDisposable
{
    /// <summary>The surface never sinks by more than this share of the metal under it.</summary>
    private const double DeepestCrater = 0.9;

    /// <summary>The most that the surface moves in a step, m: the pool that shaped it says little about one further away.</summary>
    private const double LongestMove = 1.5e-3;

    /// <summary>
    /// The sines of 84° and 72°. Past the second, a toe that will not settle in many steps is at the edge of rolling over.
    /// </summary>
    private const double Upright = 0.995, NearlyUpright = 0.95, Struggling = 100;

    /// <summary>With a process type, a pool that has not settled in this many steps is held at its mean outline.</summary>
    private const int Restless = 100;

    /// <summary>Most welds settle in this many steps, on a very rough field. One that does not is sensitive, and needs a better one.</summary>
    private const int Easy = 10;

    private readonly SolveContext context;
    private readonly EnergyEquation energy;
    private readonly EnergySolver solver;
    private readonly TorchHeat arc;
    private readonly DropletHeat? droplets;
    private readonly FreeSurface? surface;
    private readonly PoolOutline outline;
    private readonly AndersonMixer mixer = new(depth: 8);
    private readonly double power, highestLift, meltingPotential;

    /// <summary>Starts from another grid's solution, or else from cold metal and a groove filled behind the arc.</summary>
    public SteadyCoupling(SolveContext context, WeldGrid grid, NodalField? start)
    {
        (this.context, Grid) = (context, grid);
        outline = new(grid);
        var weld = context.Weld;
        energy = new(weld, grid, context.Metal, context.Workers);
        (energy.ArcPower, energy.FillerPower) = (weld.SourcePower, weld.FillerPower / grid.Copies);
        power = (weld.SourcePower + weld.FillerPower) / grid.Copies;

        // The mobility counts u from 298 K, so that it does not change with the preheat.
        meltingPotential = context.Metal.Solidus - context.Metal.PotentialOf(Math.Min(298, weld.Material.Solidus / 2));
        arc = new(grid, weld, context.Source);
        if (context.Droplets is { } transfer)
        {
            droplets = new(grid, transfer, weld.Process);
            surface = new(grid, PoolLoads.Of(weld), weld.DepositArea);
            highestLift = 4 * Math.Sqrt(weld.DepositArea) + 5e-3;
        }

        if (start is not null)
        {
            StartingState.Transfer(start, energy, weld.DepositArea);
        }
        else if (surface is not null)
        {
            StartingState.FillGroove(grid, weld.DepositArea, weld.Process.Offset);
        }

        Regrid(0);
        solver = new(energy);
        solver.Refresh();
    }

    public WeldGrid Grid { get; }

    public int Steps { get; private set; }

    /// <summary>The summed energy residual over the power.</summary>
    public double Imbalance { get; private set; } = 1;

    /// <summary>How far the surface is from equilibrium with the pool, m.</summary>
    public double SurfaceError { get; private set; }

    /// <summary>Whether any of the surface is liquid, as the filler needs.</summary>
    public bool HasPool { get; private set; } = true;

    public Symptoms Symptoms { get; } = new();

    public string Residuals => Invariant($"energy residual {Imbalance:0.0e0} of the power, surface off by {SurfaceError * 1e3:0.0e0} mm");

    public SolverWork Work => new(solver.NewtonSteps, solver.Cycles);

    /// <summary>Iterates until the energy and the surface are within their tolerances, and says whether they are.</summary>
    public bool Settle(double energyTolerance, double surfaceTolerance, int mostSteps, Action<SteadyCoupling> report)
    {
        for (int step = 0; step < mostSteps; step++)
        {
            Steps++;
            bool last = surface is null ? energy.Contact is null : Steps > 1 && SurfaceError < surfaceTolerance;

            // While the surface still moves, an exact field would be wasted.
            Imbalance = (last ? solver.Solve(energyTolerance * power, reduction: 0, mostSteps: 30, context.Cancellation)
                : Steps == 1 ? solver.Solve(0, reduction: 0.02, mostSteps: 30, context.Cancellation)
                : solver.Solve(1e-6 * power, reduction: Steps <= Easy ? 0.6 : 0.3, mostSteps: 3, context.Cancellation)) / power;
            double[]? residual = SurfaceResidual(surfaceTolerance);
            double fusing = energy.Contact?.Fuse(energy.Potential, context.Metal.Solidus, steady: true) ?? 0;
            SurfaceError = Math.Max(fusing / 10, Greatest(residual ?? []));
            report(this);
            if (!HasPool || Symptoms.AreLasting || !double.IsFinite(Imbalance + SurfaceError))
            {
                return false;
            }

            if (Imbalance <= energyTolerance && SurfaceError <= (last ? 2 : 1) * surfaceTolerance)
            {
                return true;
            }

            // With nothing but the energy to solve, more steps would only repeat these.
            if (surface is null && energy.Contact is null && Steps == 4)
            {
                return false;
            }

            Regrid(Math.Max(fusing, residual is null ? 0 : MoveSurface(residual)));
        }

        return false;
    }

    /// <summary>
    /// Of a surface that has settled on a mean outline: how far its frozen face is from the one that the field's own pool would hold, m.
    /// Null if the outline is the field's.
    /// </summary>
    public double? FaceDoubt()
    {
        if (!outline.IsAveraged)
        {
            return null;
        }

        double[] moves = surface!.SetPool(Excess) ? LessPresent(surface.Solve(passes: 4, 1e-8)) : [];
        return moves.Length == 0 ? double.PositiveInfinity : Grid.Section.Tops.Greatest(column => Math.Abs(moves[column.Index * Grid.X.Length]));
    }

    public NodalField Potential() => energy.Snapshot();

    public EnergyBudget Budget()
    {
        double outflow = 0;
        for (int node = 0; node < Grid.Section.Nodes; node++)
        {
            outflow += energy.Advection!.Fluxes.Rearward[node][0] * energy.Enthalpy[node][0];
        }

        double absorbed = energy.ArcPower * energy.Arc.Total;
        return new(Grid.Copies * absorbed)
        {
            Filler = surface is null ? null : Grid.Copies * energy.FillerPower,
            SurfaceLoss = Grid.Copies * energy.SurfaceLoss,
            Outflow = Grid.Copies * outflow,
            Imbalance = 1 - (energy.SurfaceLoss + outflow) / (absorbed + energy.FillerPower),
        };
    }

    public void Dispose() => energy.Dispose();

    private static double Greatest(double[] values)
    {
        double greatest = 0;
        foreach (double value in values)
        {
            greatest = Math.Max(greatest, Math.Abs(value));
        }

        return greatest;
    }

    private void Regrid(double moved)
    {
        energy.Regrid(moved);
        if (Steps == 0 || arc.FollowsSurface)
        {
            arc.Spread(energy.Arc, 0, context.Weld.Process.Offset, 0);
        }

        droplets?.Spread(energy.Droplets);
    }

    // The surface that the present pool would hold, less the present surface.
    private double[]? SurfaceResidual(double tolerance)
    {
        if (Steps > Restless && surface is not null && context.Weld.Process.Type is not null)
        {
            outline.Slow();
        }

        HasPool = surface?.SetPool((column, i) => outline.Follow(column, i, Excess(column, i))) ?? true;
        if (surface is null || !HasPool)
        {
            return null;
        }

        double[] lifts = surface.Solve(passes: 2, 0.003 * Math.Max(tolerance, Steps == 1 ? 1e-4 : SurfaceError));
        bool overhangs = context.Weld.Process.Type is null && surface.SteepestToe() > (Steps < Struggling ? Upright : NearlyUpright);
        Symptoms.Record(overhangs, pierces: Bound(lifts));
        return LessPresent(lifts);
    }

    private double Excess(Column column, int station) => (energy.Potential[column.TopNode][station] - context.Metal.Solidus) / meltingPotential;

    private double[] LessPresent(double[] lifts)
    {
        for (int n = 0; n < lifts.Length; n++)
        {
            lifts[n] -= Grid.Lifts[n];
        }

        return lifts;
    }

    // Returns the greatest move.
    private double MoveSurface(double[] residual)
    {
        double[] lifts = mixer.Next(Grid.Lifts, residual);
        Bound(lifts);
        double wanted = Greatest(LessPresent(lifts)), share = Math.Min(1, LongestMove / wanted);
        for (int n = 0; n < lifts.Length; n++)
        {
            Grid.Lifts[n] += share * lifts[n];
        }

        return share * wanted;
    }

    // Keeps every cell's volume positive. Returns whether the underside stopped a surface that is already well on its way there.
    private bool Bound(double[] lifts)
    {
        bool pierced = false;
        foreach (var column in Grid.Section.Tops)
        {
            double lowest = -DeepestCrater * Grid.Section.Room(column);
            for (int n = column.Index * Grid.X.Length; n < (column.Index + 1) * Grid.X.Length; n++)
            {
                pierced |= lifts[n] < lowest && Grid.Lifts[n] < 0.7 * lowest;
                lifts[n] = Math.Clamp(lifts[n], lowest, highestLift);
            }
        }

        return pierced;
    }
}
