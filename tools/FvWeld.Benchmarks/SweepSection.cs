using System.Globalization;

namespace FvWeld.Benchmarks;

/// <summary>Sweeps of the fillet example over its travel speed, each as a whole process and into an empty folder.</summary>
internal sealed class SweepSection : ISection
{
    /// <summary>Enough that start-up and the report, which use one core, are a small share.</summary>
    private const int TimedWelds = 240;

    /// <summary>GNU time, which reports a process's peak resident memory.</summary>
    private const string Time = "/usr/bin/time";

    private int runs;

    public string Name => "sweep";

    public string? Missing(Bench bench) =>
        bench.FvWeld is null ? "--fvweld PATH"
        : !File.Exists(Time) ? $"GNU time at {Time}"
        : Environment.ProcessorCount < 2 ? "two cores"
        : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        // Pinned, since the runtime would otherwise compile on the second core during a one-thread run.
        double Seconds(int cores, string[] arguments) =>
            Bench.Seconds(() => Bench.Run(Folder(bench), "taskset", ["--cpu-list", $"0-{cores - 1}", bench.FvWeld!, .. arguments]));

        // Turn about, so that a busy spell on the machine falls on both sides.
        double one = double.MaxValue, two = one;
        for (int round = 0; round < 2; round++)
        {
            one = Math.Min(one, Seconds(1, Sweep(TimedWelds, threads: 1)));
            two = Math.Min(two, Seconds(2, Sweep(TimedWelds, threads: 2)));
        }

        yield return Row.AtLeast(
            "A sweep on two cores against one", one / two, 1.8, $"{TimedWelds} fillet welds in {one:F1} s and {two:F1} s");

        // Every twentieth weld of the same sweep.
        double[] speeds = [.. Enumerable.Range(0, TimedWelds / 20).Select(n => 4 + 3.0 * (20 * n + 10) / (TimedWelds - 1))];
        foreach (var (threads, sweep) in new[] { (2, two), (1, one) })
        {
            double alone = speeds.Average(speed => Bench.Best(2, () => Seconds(
                threads,
                ["run", "fillet", "--set", string.Create(CultureInfo.InvariantCulture, $"process.travel_speed={speed} mm/s"),
                    "--threads", $"{threads}", "--quiet"])));
            yield return Row.AtMost(
                $"A weld in a sweep against a run by itself, both on {(threads == 1 ? "one core" : "two cores")}",
                sweep / TimedWelds / alone,
                0.5,
                $"{sweep / TimedWelds:F3} s and {alone:F3} s");
        }

        double few = PeakMegabytes(bench, 100), many = PeakMegabytes(bench, 1000);
        yield return Row.AtMost(
            "Peak memory of a sweep of 1,000 welds against one of 100", many / few, 1.1,
                $"{many:F0} MB and {few:F0} MB, on the coarse grid");
    }

    private static string[] Sweep(int welds, int threads) =>
        ["sweep", "fillet", "--vary", $"process.travel_speed=4..7 mm/s count {welds}", "--threads", $"{threads}", "--quiet"];

    private string Folder(Bench bench) => bench.Folder($"{Name}-{runs++}");

    private double PeakMegabytes(Bench bench, int welds) =>
        Usage.Of(Folder(bench), bench.FvWeld!, [.. Sweep(welds, threads: 2), "--set", "grid.resolution=coarse"]).Megabytes;
}
