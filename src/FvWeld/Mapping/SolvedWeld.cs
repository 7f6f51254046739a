using FvWeld.Analytical;
using FvWeld.Fields;
using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Passes;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Studies;

namespace FvWeld.Mapping;

/// <summary>
/// A weld with every pass's field kept, and solved as far out and for as long as a mesh needs. A path is solved once, in a domain that
/// large. A quasi-steady pass is solved as it always is, so that the map shows the very pool that a run does, and then again in such a
/// domain.
/// </summary>
internal sealed class SolvedWeld
{
    /// <summary>
    /// The cooling is followed for this long after the arc, s. An ordinary weld is then within a few kelvins of the room.
    /// </summary>
    public const double Followed = 3600;

    // Of the progress shown.
    private const double OwnShare = 0.4;
    private readonly List<SolvedPass> passes = [];
    private readonly StepStore steps;

    /// <summary>For a valid case, and the metal that is wanted of it. A transient's steps go to the store.</summary>
    public SolvedWeld(WeldCase weld, NamedSolver solver, Box wanted, StepStore steps, SolveOptions options, CancellationToken cancellation)
    {
        (Unwelded, this.steps) = (weld.Joint.Section(), steps);
        var laid = new List<(WeldSolution Solution, SectionPoint Origin)>();
        Solution = solver.Solve(weld, weld.Path is null
            ? StageProgress.Within(options, "Solving", 0, OwnShare) with { OnPass = (pass, origin) => laid.Add((pass, origin)) }
            : options with { Reached = CornersOfPath(weld, wanted), OnStep = steps.Add }, cancellation);
        laid.AddRange(laid.Count == 0 ? [(Solution, default)] : []);

        var face = new FrozenFace(Unwelded.Top);
        foreach (var (solution, origin) in laid)
        {
            var wide = solution.Field;
            if (solution.Field is SteadyField field)
            {
                double Done(int count) => double.Lerp(OwnShare, 1, (double)count / laid.Count);
                var widening = StageProgress.Within(options, "Cooling", Done(passes.Count), Done(passes.Count + 1));
                face = face.With(field.Grid, origin, solution.Completed.AddedArea);
                wide = Widen(solution.Completed, wanted, widening, cancellation);
            }

            passes.Add(new(solution.Completed, solution.Field, wide, origin, face));
        }

        Finished =
            Unwelded with { Top = face.Profile, TopCorners = Array.FindAll(Unwelded.Top.Bends, y => y < face.Right || y > face.Left) };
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
            SteadyField steady => new SteadyHistories(steady, (SteadyField)pass.Wide, pass.Speed, seen, leastX, pieces),
            AnalyticalField analytical => new AnalyticalHistories(analytical, seen, pieces),
            _ => new TransientHistories(pass.Field, pass.Path!, steps, seen, pieces),
        };
    }

    private static Probe Corner(Box wanted, double x, params double[] times) =>
        new("corner", x, Math.Max(-wanted.MinY, wanted.MaxY), wanted.MinZ) { Times = times };

    private static Probe[] CornersOfPath(WeldCase weld, Box wanted)
    {
        double end = Trajectory.Route(weld.FirstPass().ReadyToSolve(), weld.Path!)[^1].End;
        return [Corner(wanted, wanted.MinX, end + Followed), Corner(wanted, wanted.MaxX)];
    }

    // Far from the pool the default grid is ample.
    private static GridField Widen(WeldCase pass, Box wanted, SolveOptions options, CancellationToken cancellation)
    {
        var grid = new GridSettings { Resolution = pass.Grid.Resolution == Resolution.Coarse ? Resolution.Coarse : Resolution.Medium };
        var corner = Corner(wanted, 0, (wanted.MaxX - wanted.MinX) / pass.Process.TravelSpeed + Followed);
        return FiniteVolumeSolver.SolveField(pass with { Grid = grid, Probes = [corner] }, options, cancellation).Field;
    }
}
