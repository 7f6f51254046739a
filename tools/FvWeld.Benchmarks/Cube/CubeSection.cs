namespace FvWeld.Benchmarks;

/// <summary>
/// The flow solver beside simpleFoam, on the same 48³ cells. Each is timed for the steps that it needs to stay as accurate.
/// </summary>
internal sealed class CubeSection : ISection
{
    // The cells grow fourfold towards the middle. Converged on them, both solvers are a little within this error, in lid speeds.
    private const int Cells = 48;
    private const double Grading = 4, Accuracy = 0.008;

    // Both have converged by the last step. The error is read after every few.
    private const int MostSteps = 200, Interval = 4, Rounds = 3;

    public string Name => "cube";

    public string? Missing(Bench bench) => FoamCase.IsInstalled ? null : "OpenFOAM's simpleFoam on the PATH";

    public IEnumerable<Row> Run(Bench bench)
    {
        double[] edges = CubeFlow.Edges(Cells, Grading);
        var foam = new FoamCube(bench, Cells, Grading);
        foam.Run(MostSteps, Interval);
        var theirs = Needs("simpleFoam", steps => foam.After(steps));
        using var cube = new OwnCube(edges);
        var ours = Needs("FvWeld", _ =>
        {
            cube.Advance(Interval);
            return cube.Flow;
        });

        double Own() => Bench.Seconds(() =>
        {
            using var timed = new OwnCube(edges);
            timed.Advance(ours.Steps);
        });

        // A run of one step stands for simpleFoam's start and its files, which are not counted against it.
        double[] best = Bench.BestInTurns(Rounds, seconds => seconds, Own, () => foam.Run(theirs.Steps, theirs.Steps), () => foam.Run(1, 1));
        double foamSeconds = best[1] - best[2];
        yield return Row.AtLeast(
            $"The lid-driven cube at Re 1000 on {Cells}³ cells, to an error of {Accuracy}: simpleFoam's time over ours",
            foamSeconds / best[0], 15,
            $"{best[0]:0.00} s for the coarser grids and {ours.Steps} steps, against {foamSeconds:0.0} s for {theirs.Steps}; "
            + $"errors after {MostSteps} steps {ours.Error:0.0000} and {theirs.Error:0.0000}");
    }

    // The steps from which the error stays within the accuracy, and the last error.
    private static (int Steps, double Error) Needs(string solver, Func<int, CubeFlow> after)
    {
        List<double> errors = [.. Enumerable.Range(1, MostSteps / Interval).Select(n => after(n * Interval).Error())];
        return errors[^1] <= Accuracy
            ? ((errors.FindLastIndex(error => !(error <= Accuracy)) + 2) * Interval, errors[^1])
            : throw new BenchmarkException($"{solver} ends with an error of {errors[^1]:0.0000}");
    }
}
