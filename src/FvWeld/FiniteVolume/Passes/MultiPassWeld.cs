using System.Diagnostics;
using FvWeld.Measurement;
using FvWeld.Metallurgy;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Passes;

/// <summary>
/// Solves each pass as a quasi-steady weld on the frozen surface of those before. Only the last one's field is kept; of the others, what
/// they did to the cross-section.
/// </summary>
internal sealed class MultiPassWeld
{
    private readonly WeldCase weld, first;
    private readonly ResidualHeat heat;
    private readonly FinishedSection section;
    private readonly List<WeldSummary> summaries = [];
    private FrozenFace face;

    private MultiPassWeld(WeldCase weld)
    {
        (this.weld, first) = (weld, ProcessModel.Complete(weld.Pass(0)));
        heat = new(first, weld.Process.InitialTemperature);
        (section, face) = (new(first, severalPasses: true), new(first.Joint.Section().Top));
    }

    /// <summary>For a valid case with several passes.</summary>
    public static WeldSolution Solve(WeldCase weld, SolveOptions options, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        var (run, count) = (new MultiPassWeld(weld), weld.Passes.Count);
        WeldSolution Weld(int n) =>
            run.Weld(n, StageProgress.Within(options, Invariant($"Pass {n + 1}"), (double)n / count, (n + 1.0) / count), cancellation);
        for (int n = 0; n < count - 1; n++)
        {
            Weld(n);
        }

        var solution = run.Finish(Weld(count - 1));
        var numerics = new NumericsSummary(Stopwatch.GetElapsedTime(started).TotalSeconds)
        {
            Cells = run.summaries.Max(pass => pass.Numerics.Cells),
            Iterations = run.summaries.Sum(pass => pass.Numerics.Iterations),
        };
        return solution.With(solution.Summary with { Numerics = numerics });
    }

    private WeldSolution Weld(int index, SolveOptions options, CancellationToken cancellation)
    {
        var given = index == 0 ? weld.Pass(0) : WithStartTemperature(index);
        var aim = index == 0 || weld.Passes[index].Offset is not null
            ? face.Under(given.Process.Offset, given.Process.WorkAngle)
            : face.DeepestGroove();
        var origin = index == 0 ? default : aim;
        if (index > 0)
        {
            ThrowIfOffTheMetal(index, aim);
            given = given with
            {
                Joint = new WeldedJoint(first.Joint, face.Profile, aim.Y, aim.Z),
                Process = given.Process with { Offset = 0 },
                Probes = [.. given.Probes.Select(probe => probe with { Y = probe.Y - aim.Y, Z = probe.Z - aim.Z })],
            };
        }

        WeldSolution solution;
        try
        {
            solution = FiniteVolumeSolver.SolvePass(given, options, cancellation);
        }
        catch (NoSolutionException failure)
        {
            throw new NoSolutionException(failure.Reason,
                Invariant($"Pass {index + 1}: {failure.Message} That pass's own settings are pass.{index}.current and so on."));
        }

        options.OnPass?.Invoke(solution, origin);
        face = face.With(((GridField)solution.Field).Grid, origin, solution.Completed.AddedArea);
        section.Add(solution, origin, aim, face.Profile);
        heat.Add(solution.Summary.Process.HeatInput);
        summaries.Add(solution.Summary with { Start = new(aim.Y, aim.Z, given.Process.InitialTemperature) });
        return solution;
    }

    private WeldCase WithStartTemperature(int index)
    {
        var given = weld.Pass(index);
        if (weld.Passes[index].Wait is not { } wait)
        {
            heat.CoolTo(given.Process.InitialTemperature);
            return given;
        }

        double temperature = heat.Wait(wait), limit = given.MeasuredIsotherms.Append(given.Material.Solidus).Min();
        return temperature < limit ? given with { Process = given.Process with { InitialTemperature = temperature } }
            : throw new InvalidCaseException(
                Invariant($"pass.{index}.wait"),
                Invariant($"after it the weld is still at {temperature:0} K, which is above the {limit:0} K isotherm that is to be measured"),
                "Wait longer, or give interpass_temperature");
    }

    private void ThrowIfOffTheMetal(int index, SectionPoint aim)
    {
        var joint = first.Joint.Section();
        if (!(aim.Y > joint.RightEdge && aim.Y < joint.LeftEdge))
        {
            throw new InvalidCaseException(Invariant($"pass.{index}.offset"), "the torch misses the metal", "Give an offset nearer to the joint");
        }
    }

    private WeldSolution Finish(WeldSolution last)
    {
        var completed = last.Completed with
        {
            Joint = first.Joint,
            IsOneOfSeveral = false,
            Probes = weld.Probes,
            Process = last.Completed.Process with { Offset = section.Passes[^1].Aim.Y },
            Grid = weld.Grid with { Symmetry = false },
        };
        var field = new FinishedField(completed, last.Field, section);
        var summary = Measure.Finished(completed, field, section, last.Summary with { Passes = summaries });
        List<string> warnings =
            [.. PassWarnings.Of(weld, first, summaries), .. summary.Warnings, .. SectionWarnings.Of(weld, section), .. SteelWarnings.Of(first)];
        return new(weld, field, summary with { Warnings = [.. warnings.Distinct()] }) { Completed = completed, Section = section };
    }
}
