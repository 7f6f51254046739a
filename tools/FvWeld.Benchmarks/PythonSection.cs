using System.Text.Json.Nodes;
using static System.FormattableString;

namespace FvWeld.Benchmarks;

/// <summary>The same fillet welds from a loop in Python and in a sweep. Both are timed as whole processes, on the same cores.</summary>
internal sealed class PythonSection : ISection
{
    /// <summary>Enough that start-up, and the sweep's report, are a small share.</summary>
    private const int Welds = 240;

    /// <summary>The travel speeds, in mm/s.</summary>
    private const double FirstSpeed = 4, SpeedStep = 0.0125;

    private const double MostRatio = 1.3;

    /// <summary>The two sides turn a speed into SI by different roundings, which may move the last digits of a leg.</summary>
    private const double SameLeg = 1e-5;

    private const string Python = "/usr/bin/python3";

    /// <summary>The build puts the checkout's package beside it.</summary>
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "python", "python_loop.py");

    private int runs;

    public string Name => "python";

    public string? Missing(Bench bench) =>
        bench.FvWeld is null ? "--fvweld PATH"
        : !File.Exists(Python) ? $"Python at {Python}"
        : Environment.ProcessorCount < 2 ? "two cores"
        : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        const string Work = "A weld in a Python loop against one in a sweep";
        foreach (var (function, label) in new[] { ("run", "finite-volume"), ("analytic", "analytical") })
        {
            var one = Compare(bench, function, cores: 1, callers: [1])[0];
            yield return Row.AtMost($"{Work}, {label}, on one core", one.Ratio, MostRatio, one.Detail);
        }

        // A sweep gives each core a weld of its own. So do two Python threads; a plain loop can only share out one weld.
        var two = Compare(bench, "run", cores: 2, callers: [2, 1]);
        yield return Row.AtMost($"{Work}, on two cores, from two threads", two[0].Ratio, MostRatio, two[0].Detail);
        yield return Row.Reported($"{Work}, on two cores, one weld at a time", two[1].Ratio, two[1].Detail);
    }

    private static void CheckSameWelds(string sweepJson, string loopJson)
    {
        double[] swept = [.. JsonNode.Parse(sweepJson)!["rows"]!.AsArray().Select(row => (double)row!["bead.leg_left_mm"]!)];
        double[] looped = [.. JsonNode.Parse(loopJson)!.AsArray().Select(leg => (double)leg!)];
        if (swept.Length != Welds || looped.Length != Welds
            || swept.Zip(looped).Any(legs => Math.Abs(legs.First / legs.Second - 1) > SameLeg))
        {
            throw new BenchmarkException("the loop and the sweep did not give the same legs");
        }
    }

    private (double Ratio, string Detail)[] Compare(Bench bench, string function, int cores, int[] callers)
    {
        Func<(double Seconds, string Output)> Pinned(params string[] command) => () =>
        {
            string folder = bench.Folder($"{Name}-{runs++}"), output = "";
            return (Bench.Seconds(() => output = Bench.Run(folder, "taskset", ["--cpu-list", $"0-{cores - 1}", .. command])), output);
        };

        string speeds = Invariant($"process.travel_speed={FirstSpeed}..{FirstSpeed + (Welds - 1) * SpeedStep:G10} mm/s count {Welds}");
        var sweeping = Pinned(bench.FvWeld!, "sweep", "fillet", "--vary", speeds, "--solver", function, "--json");
        var looping = callers.Select(count =>
            Pinned(Python, Script, bench.FvWeld!, function, Invariant($"{FirstSpeed}"), Invariant($"{SpeedStep}"), $"{Welds}", $"{count}"));
        var best = Bench.BestInTurns(2, reading => reading.Seconds, [sweeping, .. looping]);
        var (sweep, loops) = (best[0], best[1..]);
        Array.ForEach(loops, loop => CheckSameWelds(sweep.Output, loop.Output));
        return Array.ConvertAll(
            loops, loop => (loop.Seconds / sweep.Seconds, $"{Welds} fillet welds in {loop.Seconds:F1} s and {sweep.Seconds:F1} s"));
    }
}
