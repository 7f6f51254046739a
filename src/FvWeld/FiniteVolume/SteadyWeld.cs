using FvWeld.FiniteVolume.Diagnosis;
using FvWeld.Grids;

namespace FvWeld.FiniteVolume;

/// <summary>Solves a quasi-steady weld from coarse grids to fine, where most of the steps are cheap.</summary>
internal static class SteadyWeld
{
    // Of a face on a mean outline, over the root of the deposit's area: about half of the model's own error in a bead's height.
    private const double MostDoubt = 0.1;

    // A grid with fewer, over the full width, hardly resolves a pool.
    private const double FewestNodes = 4000;

    // Of the progress shown: the coarse grids' share, and the digits that the finest grid's residuals usually have to gain.
    private const double CoarseShare = 0.2, Digits = 4;

    public static Solved Solve(SolveContext context, GridPlan plan, double fineness)
    {
        var start = StartFromCoarseGrids(context, plan, fineness);
        using var coupling = new SteadyCoupling(context, plan.Grid(fineness), start);
        bool settled = coupling.Settle(Tolerances.Result, state => Report(context, state, "Energy and surface", Done(state)));
        var field = new SteadyField(context.Weld, coupling.Snapshot());
        double? doubt = settled ? coupling.Surface?.FaceDoubt() : null;
        bool doubtful = doubt > MostDoubt * Math.Sqrt(context.Weld.DepositArea);
        Refusals.ThrowIfUnphysical(context.Weld, field, coupling, settled && !doubtful);
        return new(field, coupling.Budget(), coupling.Flow?.Steps ?? coupling.Steps, coupling.Work)
        {
            Droplets = context.Droplets,
            FaceDoubt = doubt,
            Flow = coupling.Flow?.Summary(),
        };
    }

    // A coarse grid may fail where the fine one will not, so it only ever lends a start.
    private static SteadyState? StartFromCoarseGrids(SolveContext context, GridPlan plan, double fineness)
    {
        SteadyState? start = null;
        bool linear = context.Metal.IsLinear && context.Weld is { Wire: null, Flow: null };
        foreach (double coarser in linear ? [] : CoarserGrids(plan, fineness))
        {
            using var rough = new SteadyCoupling(context, plan.Grid(coarser), start);
            rough.Settle(Tolerances.Start, state => Report(context, state, "Coarse grids", CoarseShare * coarser / fineness));
            start = rough.HasPool && rough.IsWithin(Tolerances.UsableStart) ? rough.Snapshot() : null;
        }

        return start;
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

    private static double Done(SteadyCoupling state)
    {
        double excess = Math.Max(state.Imbalance / Tolerances.Result.Energy, state.SurfaceError / Tolerances.Result.Surface);
        excess = Math.Max(excess, (state.Flow?.Error ?? 0) / Tolerances.Result.Flow);
        return 1 - (1 - CoarseShare) * Math.Log10(Math.Max(1, excess)) / Digits;
    }

    private static void Report(SolveContext context, SteadyCoupling state, string stage, double done) =>
        context.Report(stage, double.IsFinite(done) ? done : 0, () => Invariant(
            $"{state.Grid.Cells} cells, step {state.Steps}: {state.Residuals}, {state.Work.Cycles} cycles"));
}
