namespace FvWeld.Benchmarks;

/// <summary>What a whole process took, from its start to its exit.</summary>
internal sealed record Usage(double Seconds, double PeakBytes, string Output)
{
    public double Megabytes => PeakBytes / (1 << 20);

    /// <summary>Runs a program under GNU time, which gives its peak resident memory.</summary>
    public static Usage Of(string folder, string program, params string[] arguments)
    {
        string record = Path.Combine(folder, "usage.txt"), output = "";
        double seconds = Bench.Seconds(() => output = Bench.Run(folder, "time", ["-f", "%M", "-o", record, program, .. arguments]));
        return new(seconds, 1024 * double.Parse(File.ReadAllText(record), null), output);
    }

    /// <summary>The fastest of several runs: other work on the machine can only add to a time.</summary>
    public static Usage Best(int repeats, Func<Usage> run) =>
        Enumerable.Range(0, repeats).Select(_ => run()).MinBy(usage => usage.Seconds)!;
}
