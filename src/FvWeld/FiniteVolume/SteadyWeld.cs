using FvWeld.Grids;

namespace FvWeld.FiniteVolume;

/// <summary>Solves a quasi-steady weld from coarse grids to fine, where most of the steps are cheap.</summary>
internal static class SteadyWeld
{
    /// <summary>The summed energy residual over the power. It bounds the energy balance.</summary>
    public const double EnergyTolerance = 1e-5;

    /// <summary>The surface's distance from equilibrium, m.</summary>
    public const double SurfaceTolerance = 2e-6;

    private const int MostSteps = 300;
    private const double FewestNodes = 4000;

    public static Solved Solve(SolveContext context, GridPlan plan, double fineness)
    {
        NodalField? start = null;
        bool linear = context.Metal.IsLinear && context.Weld.Wire is null;
        foreach (double coarser in linear ? [] : CoarserGrids(plan, fineness))
        {
            // A coarse grid may fail where the fine one will not, so it only ever lends a start.
            using var rough = new SteadyCoupling(context, plan.Grid(coarser), start);
            rough.Settle(1e-2, 10 * SurfaceTolerance, 40, state => Report(context, state, "Coarse grids", 0.2 * coarser / fineness));
            start = rough.HasPool && rough.Imbalance < 0.1 && rough.SurfaceError < 1e-3 ? rough.Potential() : null;
        }

        using var coupling = new SteadyCoupling(context, plan.Grid(fineness), start);
        bool settled = coupling.Settle(EnergyTolerance, SurfaceTolerance, MostSteps, state =>
            Report(context, state, "Energy and surface", Done(state)));
        var field = new SteadyField(context.Weld, context.Metal, coupling.Potential());
        Diagnosis.ThrowIfUnphysical(context.Weld, field, coupling, settled);
        return new(field, coupling.Budget(), coupling.Steps, coupling.Work, context.Droplets);
    }

    private static List<double> CoarserGrids(GridPlan plan, double fineness)
    {
        var grids = new List<double>();
        for (double coarser = fineness / 2; plan.Nodes(coarser) * (plan.IsHalf ? 2 : 1) > FewestNodes; coarser /= 2)
        {
            grids.Insert(0, coarser);
        }

        return grids;
    }

    // The digits gained, as a share of those needed.
    private static double Done(SteadyCoupling state) =>
        1 - 0.8 * Math.Log10(Math.Max(1, Math.Max(state.Imbalance / EnergyTolerance, state.SurfaceError / SurfaceTolerance))) / 4;

    private static void Report(SolveContext context, SteadyCoupling state, string stage, double done) =>
        context.Report(stage, double.IsFinite(done) ? done : 0, () => Invariant(
            $"{state.Grid.Cells} cells, step {state.Steps}: {state.Residuals}, {state.Work.Cycles} cycles"));
}
