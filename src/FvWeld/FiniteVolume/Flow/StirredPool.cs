using FvWeld.FiniteVolume.Energy;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>Flow, energy and the eddy viscosity in turn, under a surface that stays as it is, until all three agree.</summary>
internal sealed class StirredPool : IDisposable
{
    // The box reaches this many nodes past the liquid. It is made anew when the liquid touches one of its sides.
    private const int Margin = 3;

    // A step takes the viscosity this share of the way to the pool's own, in its logarithm, and no further than the second number. A whole
    // step would overshoot, since the speed falls as the viscosity rises.
    private const double ViscosityShare = 0.4, MostViscosityChange = 0.15;

    // In m/s. The residuals of a slower flow are mostly rounding, and it carries no heat to speak of, so they count for less.
    private const double Creeping = 1e-5;

    // Leaves room in the energy balance for the energy equation's own residual.
    private const double BalanceMargin = 2;

    // An error beyond this does not come back.
    private const double Diverged = 1e3;
    private readonly SolveContext context;
    private readonly EnergyEquation energy;
    private readonly EnergySolver solver;
    private readonly EddyClosure closure;
    private readonly Pace pace = new();
    private readonly double power;
    private FlowField? start;
    private PoolBox? pool;
    private PoolMotion motion = PoolMotion.None;
    private FlowResiduals residuals;
    private double viscosity;

    /// <summary><paramref name="power"/> is that on the grid, W, and <paramref name="start"/> a flow on the same grid.</summary>
    public StirredPool(SolveContext context, EnergyEquation energy, EnergySolver solver, double power, FlowField? start)
    {
        (this.context, this.energy, this.solver, this.power, this.start) = (context, energy, solver, power, start);
        closure = new(context.Weld.Flow!, context.Weld.Material, context.Drivers!.Liquid);
        SetViscosity(start?.Viscosity ?? closure.FirstViscosity);
    }

    public int Steps { get; private set; }

    /// <summary>The summed energy residual over the power, at the last step.</summary>
    public double Imbalance { get; private set; } = 1;

    /// <summary>The greatest of that, the flow's residuals, and the share by which the viscosity is off.</summary>
    public double Error { get; private set; } = 1;

    public bool HasDiverged => !(Error < Diverged);

    private double Moving => motion.MeanSpeed / (motion.MeanSpeed + Creeping);

    private Material Metal => energy.State.Metal.Material;

    /// <summary>Follows the grid's surface.</summary>
    public void Regrid()
    {
        pool?.Regrid();
        pace.Interrupt();
    }

    /// <summary>Steps until the error has fallen as far as the effort asks. The energy equation is left with the last fluxes.</summary>
    public void Solve(Effort effort)
    {
        double goal = effort.Tolerance;
        for (int step = 0; step < effort.MostSteps && (step == 0 || (Error > goal && !HasDiverged)); step++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Step();
            goal = step == 0 ? Math.Max(goal, effort.Reduction * Error) : goal;
        }

        pool?.Inertia.Conductance.Clear();
    }

    public FlowField Snapshot() => pool?.Snapshot() ?? FlowField.Still(energy.State.Grid, viscosity);

    public FlowSummary Summary()
    {
        var (peak, halfWidth) = pool is null ? (0, 0) : (PoolMotion.PeakSpeed(pool.State), PoolMotion.HalfWidth(pool.State, pool.Melt));
        double peclet = Metal.Density * Metal.MeltSpecificHeat * motion.MeanSpeed * halfWidth / Metal.MeltConductivity;
        return new(motion.MeanSpeed, peak, viscosity, Metal.MeltConductivity, peclet) { MassImbalance = Moving * residuals.Mass };
    }

    public void Dispose() => pool?.Dispose();

    private void Step()
    {
        Steps++;
        FitBox();
        if (pool is not null)
        {
            StepFlow(pool);
        }

        Imbalance = solver.Improve() / power;
        double mismatch = Math.Log(closure.Viscosity(motion) / viscosity);

        // Fluxes that do not balance yet make a little heat. With a filler, that comes out of the droplets' heat.
        double made = energy.Filler is null ? BalanceMargin * Math.Abs(energy.Stirring!.Brought) / power : 0;
        Error = Math.Max(Math.Max(Moving * residuals.Greater, Math.Max(Imbalance, made)), Math.Abs(mismatch));
        if (pool is not null)
        {
            pace.Record(Error, pool.Trail);
        }

        if (!HasDiverged)
        {
            SetViscosity(viscosity * Math.Exp(Math.Clamp(ViscosityShare * mismatch, -MostViscosityChange, MostViscosityChange)));
        }
    }

    private void StepFlow(PoolBox box)
    {
        residuals = box.Evaluate(viscosity);
        motion = PoolMotion.Of(box.State, box.Melt);
        if (motion.Depth > 0)
        {
            box.Solver.Step(Pace.FlowRate(motion, viscosity / Metal.Density));
            motion = PoolMotion.Of(box.State, box.Melt);
            box.Inertia.Update(Metal.Density * Metal.MeltSpecificHeat / Metal.MeltConductivity * pace.HeatRate(motion));
        }

        energy.Stirring!.Follow(box.Currents);
    }

    // The potential stays as it is: where conduction rules, it does not depend on the conductivity.
    private void SetViscosity(double value)
    {
        viscosity = value;
        double conductivity = closure.Conductivity(viscosity);
        if (conductivity != Metal.MeltConductivity)
        {
            energy.State.Metal = energy.State.Metal.WithLiquidConductivity(conductivity);
            solver.Refresh();
        }
    }

    private void FitBox()
    {
        var grid = energy.State.Grid;
        if (Melt.RangeOf(energy.State) is not { } liquid || pool?.Box.Range.Holds(liquid.Widened(1, grid)) == true)
        {
            return;
        }

        var flow = pool?.Snapshot() ?? start;
        pool?.Dispose();
        (pool, start) = (new(context.Weld, context.Drivers!, energy, liquid.Widened(Margin, grid)), null);
        if (flow is not null)
        {
            pool.Load(flow);
        }
    }
}
