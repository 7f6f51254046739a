using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Passes;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Studies;

namespace FvWeld.Mapping;

/// <summary>A weld that is solved as far out, and for as long, as a mesh needs, with every pass's field kept.</summary>
internal sealed class SolvedWeld : IDisposable
{
    /// <summary>The cooling is followed for this long after the arc, s. An ordinary weld is then within a few kelvins of the room.</summary>
    public const double Followed = 3600;
    private readonly List<SolvedPass> passes = [];
    private readonly StepStore steps;

    /// <param name="weld">A valid case.</param>
    /// <param name="solver">Either.</param>
    /// <param name="bounds">Opposite corners of the metal that is wanted, in the case's frame.</param>
    /// <param name="workspace">A folder for temporary files.</param>
    /// <param name="options">Threads and progress.</param>
    /// <param name="cancellation">Stops the solve, and the later use of an analytical field.</param>
    public SolvedWeld(
        WeldCase weld, NamedSolver solver, (Point3 Least, Point3 Most) bounds, string workspace, SolveOptions options, CancellationToken cancellation)
    {
        (Unwelded, steps) = (weld.Joint.Section(), new(workspace));
        try
        {
            Solution = solver.Solve(weld, options with { Reached = Corners(weld, bounds), OnStep = steps.Add, OnPass = Keep }, cancellation);
        }
        catch
        {
            steps.Dispose();
            throw;
        }

        if (passes.Count == 0)
        {
            Keep(Solution, default);
        }

        Finished = Unwelded with { Top = passes[^1].Face.Profile, TopCorners = BareCorners() };
    }

    public WeldSolution Solution { get; }

    public IReadOnlyList<SolvedPass> Passes => passes;

    public JointSection Unwelded { get; }

    /// <summary>With the beads. Its corners are those of the joint that they have not covered.</summary>
    public JointSection Finished { get; }

    /// <summary>For points in the case's frame, of which those that matter lie from <paramref name="leastX"/> on.</summary>
    public NodeHistories Histories(SolvedPass pass, Point3[] points, double leastX, Pieces pieces)
    {
        var seen = Array.ConvertAll(points, point => point - new Point3(0, pass.Origin.Y, pass.Origin.Z));
        return pass.Field switch
        {
            SteadyField steady => new SteadyHistories(steady, pass.Speed, seen, leastX, pieces),
            AnalyticalField analytical => new AnalyticalHistories(analytical, seen),
            _ => new TransientHistories(pass.Field, pass.Path!, steps, seen, pieces),
        };
    }

    public void Dispose() => steps.Dispose();

    private static Probe[] Corners(WeldCase weld, (Point3 Least, Point3 Most) bounds)
    {
        var (least, most) = bounds;
        double y = Math.Max(-least.Y, most.Y), slowest = weld.EachPass().Min(pass => pass.Process.TravelSpeed);
        if (weld.Path is null)
        {
            return [new("far corner", 0, y, least.Z) { Times = [(most.X - least.X) / slowest + Followed] }];
        }

        double end = Trajectory.Route(weld.FirstPass().ReadyToSolve(), weld.Path)[^1].End + Followed;
        return [new("first corner", least.X, y, least.Z) { Times = [end] }, new("last corner", most.X, y, least.Z)];
    }

    private void Keep(WeldSolution solution, SectionPoint origin)
    {
        var face = passes.Count > 0 ? passes[^1].Face : new FrozenFace(Unwelded.Top);
        face = solution.Field is SteadyField field ? face.With(field.Grid, origin, solution.Completed.AddedArea) : face;
        passes.Add(new(solution.Completed, solution.Field, origin, face));
    }

    private double[] BareCorners() => Array.FindAll(Unwelded.Top.Bends, y => y < passes[^1].Face.Right || y > passes[^1].Face.Left);
}
