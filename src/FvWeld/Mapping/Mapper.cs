using FvWeld.Analytical;
using FvWeld.Fields;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Mapping;

/// <summary>Solves a weld and puts its temperatures on a finite-element mesh.</summary>
internal static class Mapper
{
    /// <summary>Of the progress shown. The rest is for the writing.</summary>
    public const double SolvingEnds = 0.2, MappingEnds = 0.8;

    /// <summary>Without a mesh it makes one. Temporary files are kept in the workspace, a folder, until the map is disposed.</summary>
    /// <exception cref="InvalidCaseException">The case is wrong, or the mesh lies nowhere in its metal.</exception>
    /// <exception cref="NoSolutionException">The weld has no solution.</exception>
    public static WeldMap Map(
        WeldCase weld, NamedSolver solver, ElementMesh? given, MapSettings settings, string workspace, SolveOptions options,
        CancellationToken cancellation)
    {
        MapRules.Check(weld.ReadyToSolve(), given, settings);
        var (placement, bounds) = Place(weld, given, settings);
        var solving = StageProgress.Within(options, "Solving", 0, SolvingEnds);
        using var steps = new StepStore(workspace);
        var solved = new SolvedWeld(weld, solver, bounds, steps, solving, cancellation);
        var mesh = given ?? MeshOf(solved, settings);
        var outline = new MetalOutline(solved.Finished);
        var nodes = new PlacedNodes(mesh, placement, outline);
        MapRules.CheckOverlap(nodes);

        // A point or a line source is infinitely hot.
        bool isSingular = solved.Solution.Field is AnalyticalField { Model.IsSingular: true };
        double? cap = settings.Cap ?? (isSingular ? weld.Material.Liquidus : null);
        var temperatures = new Spool(workspace);
        try
        {
            var sequence = new PassSequence(solved, nodes, settings with { Cap = cap }, temperatures);
            sequence.Play(new(options.Threads, cancellation), StageProgress.Within(options, "Mapping", SolvingEnds, MappingEnds).Progress);
            return new()
            {
                Solution = solved.Solution,
                Mesh = mesh,
                IsMeshMade = given is null,
                Placement = placement,
                Times = [.. sequence.Times],
                Temperatures = temperatures,
                Peaks = sequence.Peaks,
                Passes = sequence.Passes,
                Births = BirthsOf(mesh, placement, new(solved.Unwelded, outline, solved.Passes), sequence.Passes),
                Outside = nodes.Outside,
                MissedPeak = sequence.MissedPeak,
                Cap = cap,
                Warnings =
                [
                    .. solved.Solution.Summary.Warnings,
                    .. given is null ? [] : new MeshWarnings(solved, mesh, nodes, sequence.Peaks).All(),
                    .. MapWarnings.OfSolution(solved, nodes, settings),
                    .. MapWarnings.OfTimes(solved, settings, sequence),
                ],
            };
        }
        catch
        {
            temperatures.Dispose();
            throw;
        }
    }

    // The start, and the box that the solution must cover. The domain's own margins hold a mesh that is made here.
    private static (Placement, Box) Place(WeldCase weld, ElementMesh? mesh, MapSettings settings)
    {
        if (mesh is null)
        {
            return (settings.Placement, default(Box) with { MaxX = weld.Path is null ? settings.Length ?? MapSettings.UsualLength : 0 });
        }

        var bounds = new PlacedNodes(mesh, settings.Placement, new(weld.Joint.Section())).Bounds;
        double start = weld.Path is null && !settings.HasStart ? bounds.MinX : 0;
        return (settings.Placement.Advanced(start), bounds with { MinX = bounds.MinX - start, MaxX = bounds.MaxX - start });
    }

    private static ElementMesh MeshOf(SolvedWeld solved, MapSettings settings)
    {
        var (last, path) = (solved.Passes[^1], solved.Passes[^1].Path);
        double halfWidth = solved.Passes.Max(pass => pass.HeatedHalfWidth);
        List<(double X, double Y)> torch = path is null
            ? [.. solved.Passes.Select(pass => (0.0, pass.Origin.Y + pass.Weld.Process.Offset))]
            : [.. path.Legs.Where(leg => leg.Power > 0).SelectMany(leg => new[] { (leg.X, leg.Y), leg.PositionAt(leg.End) })];
        var heated = (torch.Min(at => at.Y) - halfWidth, torch.Max(at => at.Y) + halfWidth);
        double[] toes = last.Face.Right < last.Face.Left ? [last.Face.Right, last.Face.Left] : [];
        var mesher = new JointMesher(solved.Finished, heated, halfWidth, toes, settings.ElementSize);
        double[] stations = path is null
            ? mesher.Stations(0, settings.Length ?? MapSettings.UsualLength, runsOn: false)
            : mesher.Stations(torch.Min(at => at.X), torch.Max(at => at.X), runsOn: true);
        return mesher.Mesh(stations, settings.Placement);
    }

    private static List<Birth> BirthsOf(ElementMesh mesh, Placement placement, FillerBirths filler, List<PassTimes> passes)
    {
        var births = new List<Birth>();
        for (int n = 0; n < mesh.Elements.Length; n++)
        {
            Point3 centre = default;
            foreach (int node in mesh.CornersOf(mesh.Elements[n]))
            {
                centre += 1.0 / mesh.Elements[n].Corners * mesh.Points[node];
            }

            if (filler.Of(PlacedNodes.Place(centre, placement)) is var (pass, time))
            {
                births.Add(new(n, pass, passes[pass].Arc + time));
            }
        }

        return [.. births.OrderBy(birth => birth.Time)];
    }
}
