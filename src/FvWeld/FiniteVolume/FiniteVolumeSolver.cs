using System.Diagnostics;
using FvWeld.FiniteVolume.Diagnosis;
using FvWeld.FiniteVolume.Passes;
using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume;

/// <summary>
/// Heat conduction by control volumes on a boundary-fitted grid, with latent heat, a free surface and droplet heat, after Kim, Zhang and
/// DebRoy, J. Appl. Phys. 94, 2667 (2003).
/// </summary>
public static class FiniteVolumeSolver
{
    // The domain's length is an estimate. A weld that leaves it still hot is solved again in one this much longer, three times at most.
    private const double Lengthening = 3, MostStretch = 27;

    // Nodes are counted in 32 bits.
    private const double MostNodes = 4e8;

    /// <summary>Solves a weld and measures it.</summary>
    /// <exception cref="InvalidCaseException">The case is wrong, or this solver cannot treat it.</exception>
    /// <exception cref="NoSolutionException">
    /// The weld burns through, overhangs or never melts, or the solution does not converge.
    /// </exception>
    /// <exception cref="OperationCanceledException">The solve was cancelled.</exception>
    public static WeldSolution Solve(WeldCase weld, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(weld);
        if (weld.Problems() is { Count: > 0 } problems)
        {
            throw new InvalidCaseException(problems);
        }

        options ??= new();
        if (weld.Passes.Count > 1)
        {
            return OutlineMatch.AddTo(MultiPassWeld.Solve(weld, options, cancellation));
        }

        var pass = SolvePass(weld.Passes.Count == 0 ? weld : weld.Pass(0), options, cancellation);
        if (weld.Passes.Count > 0)
        {
            var (process, top) = (pass.Completed.Process, pass.Field.Section.Top);
            var aim = new FrozenFace(top).Under(process.Offset, process.WorkAngle);
            var own = pass.Summary with { Start = new(aim.Y, aim.Z, process.InitialTemperature) };
            pass = new(weld, pass.Field, pass.Summary with { Passes = [own] });
        }

        return OutlineMatch.AddTo(Measure.WithSection(pass));
    }

    /// <summary>For a valid case without passes.</summary>
    internal static WeldSolution SolvePass(WeldCase given, SolveOptions options, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        var weld = ProcessModel.Complete(given);
        var solved = SolveField(weld, options, cancellation);
        var warnings = CaseWarnings.OfCase(given, weld);
        CaseWarnings.AddOfSolution(
            weld, solved, solved.Field is TransientField transient ? transient.Peak : solved.Field.Potential, warnings);
        var solution = Measure.Solution(weld, solved.Field, new()
        {
            Solver = "finite-volume",
            Warnings = warnings,
            Process = ProcessModel.Summary(weld, weld.FillerPower),
            Droplets = weld.Process.Type == ProcessType.Gtaw ? null : solved.Droplets,
            Flow = solved.Flow,
            Energy = solved.Energy,
            Numerics =
                new(Stopwatch.GetElapsedTime(started).TotalSeconds) { Cells = solved.Field.Grid.Cells, Iterations = solved.Iterations },
        });
        var summary = solution.Summary with { Ranges = PredictionRanges.Of(given, weld, solution.Summary.Bead, solved.IsRestless) };
        return new WeldSolution(given, solved.Field, summary) { Completed = weld }.WithWarnings(
            after: [.. BeadWarnings.Of(weld, summary), .. FlowCaseWarnings.OfDepth(summary, solved.Field.Grid)]);
    }

    /// <summary>For a case that is ready to solve.</summary>
    internal static Solved SolveField(WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        ThrowIfUntreatable(weld);
        weld = options.Reached.Count > 0 ? weld with { Probes = [.. weld.Probes, .. options.Reached] } : weld;
        var source = weld.Source.Shape(weld.Process.TravelAngle, weld.Process.WorkAngle)!;
        var path = weld.Path is null ? null : new Trajectory(weld, weld.Path);
        var planner = new GridPlanner(weld, source, path);
        bool symmetric = IsSymmetric(weld, path);
        double fineness = Fineness(weld.Grid);
        using var workers = new Workers(options.Threads);
        var context = new SolveContext(weld, source, options, workers, cancellation);
        if (path is not null)
        {
            return TransientWeld.Solve(
                context, path, Fitting(planner.Plan(symmetric), fineness, weld.Grid, options).Grid(fineness), planner, fineness);
        }

        for (double stretch = 1; ; stretch *= Lengthening)
        {
            var solved = SteadyWeld.Solve(context, Fitting(planner.Plan(symmetric, stretch), fineness, weld.Grid, options), fineness);
            bool longest = weld.Grid.Length is not null || stretch >= MostStretch;
            if (longest || HasCooled(solved.Field, planner.CoolTo) || NeverCools(weld, solved, planner.CoolTo))
            {
                return solved;
            }
        }
    }

    private static void ThrowIfUntreatable(WeldCase weld)
    {
        var problems = new List<InputProblem>();
        if (weld.Source is PointSource or LineSource)
        {
            problems.Add(new("source.type", "a point or line source has no size, so no grid can resolve it",
                "Use `fvweld analytic`, or a small gaussian source"));
        }

        if (weld.Path is not null && weld.Wire is not null)
        {
            problems.Add(new(
                "path", "the finite-volume solver deposits filler only in a quasi-steady weld",
                "Remove [path] or [wire], or use `fvweld analytic` with a [bead]"));
        }

        if (weld.Wire is not null && weld.Material.SurfaceTension is null)
        {
            problems.Add(new("material.surface_tension", "a weld with a wire has a free surface, which needs it",
                "Give it, or name a material from the library"));
        }

        if (weld.Joint is ButtJoint { RootGap: > 0 } && !(weld.AddedArea > weld.DepositArea / 2))
        {
            problems.Add(new("joint.root_gap", "the first pass has too little filler to close it", "Narrow it, or give more filler with [wire]"));
        }

        if (weld.Grid.Width is { } width && weld.Probes.ToList().FindIndex(probe => Math.Abs(probe.Y) > width / 2) is >= 0 and var outside)
        {
            problems.Add(new(Invariant($"probe.{outside}.y"), "the probe is beyond the domain's side", "Move it, or raise grid.width"));
        }

        if (problems.Count > 0)
        {
            throw new InvalidCaseException(problems);
        }
    }

    // A faying face on the mirror plane passes no heat; any other makes the weld one-sided.
    internal static bool IsSymmetric(WeldCase weld, Trajectory? path) =>
        weld.Joint.Section() is { IsSymmetric: true } joint
        && (weld.Joint.ContactConductance is null || joint.FayingFace is null or { End.Y: 0 })
        && weld.Process is { WorkAngle: 0, Offset: 0 }
        && (weld.Joint.Tilt == 0 || (weld.Wire is null && weld.Flow is null))
        && (path is null
            || path.Legs.All(leg => leg.Power == 0 || (leg.Y == 0 && leg.VelocityY == 0 && Math.Abs(Math.Sin(leg.Heading)) < 1e-12)));

    private static double Fineness(GridSettings grid) =>
        grid.Refinement * (grid.Cells is null ? Math.Pow(2, (grid.Resolution - Resolution.Medium) / 2.0) : 1);

    private static GridPlan Fitting(GridPlan plan, double fineness, GridSettings settings, SolveOptions options)
    {
        const double Gigabyte = 1 << 30;
        string key = settings.Cells is not null ? "grid.cells" : settings.Refinement != 1 ? "grid.refinement" : "grid.resolution";
        if (plan.Nodes(fineness) > options.MostNodes)
        {
            throw new InvalidCaseException(
                key,
                Invariant($"the grid has {plan.Nodes(fineness) / 1e6:0.#} million nodes, ")
                    + Invariant($"and the limit here is {options.MostNodes / 1e6} million"),
                "Use a coarser grid, or `fvweld run`");
        }

        double needed = plan.Nodes(fineness) * GridPlan.BytesPerNode;
        double limit = Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, MostNodes * GridPlan.BytesPerNode);
        return needed <= limit ? plan : throw new InvalidCaseException(
            key,
            Invariant($"the grid needs {needed / Gigabyte:0.#} GB of memory, and the limit on this machine is {limit / Gigabyte:0.#} GB")
                + Invariant($" (about {limit / GridPlan.BytesPerNode / 1e6:0.#} million cells)"),
            "Use a coarser grid");
    }

    // Insulated metal whose whole section is in the domain ends at its mean enthalpy, however long the domain is.
    private static bool NeverCools(WeldCase weld, Solved solved, double temperature)
    {
        var (grid, joint, metal) = (solved.Field.Grid, solved.Field.Section, weld.Material);
        bool reachesEdges = solved.Field.Extent.MinY <= joint.RightEdge + 1e-9 && solved.Field.Extent.MaxY >= joint.LeftEdge - 1e-9;
        if (!weld.Losses.IsInsulated || joint.Bottom is null || (weld.Grid.Width is null && !reachesEdges))
        {
            return false;
        }

        var mesh = grid.Section;
        double plates = mesh.Columns.Total(column => column.Width * (mesh.Z[column.TopNode] - mesh.Z[column.FirstNode]));
        double area = weld.DepositArea + grid.Copies * plates;
        double meanEnthalpy = solved.Energy.Outflow!.Value / (metal.Density * weld.Process.TravelSpeed * area);
        return meanEnthalpy >= metal.Enthalpy(temperature) - metal.Enthalpy(weld.Process.InitialTemperature);
    }

    // The last cells before the outlet feel it, so they do not count.
    private static bool HasCooled(GridField field, double temperature)
    {
        double level = field.PotentialOf(temperature);
        for (int node = 0; node < field.Grid.Section.Nodes; node++)
        {
            if (field.Potential.Line(node)[1] >= level)
            {
                return false;
            }
        }

        return true;
    }
}
