namespace FvWeld.Benchmarks;

/// <summary>Welds with flow on the default grid, as whole processes, beside OpenFOAM.</summary>
internal sealed class FlowSection : ISection
{
    private const int Rounds = 7;
    private const double MostMegabytes = 500;

    public string Name => "flow";

    public string? Missing(Bench bench) => new SolverSection().Missing(bench);

    public IEnumerable<Row> Run(Bench bench)
    {
        string folder = bench.Folder("flow");
        Func<Usage> Solve(string example, int threads = 1) => () => Usage.Of(
            folder, bench.FvWeld!, "run", example, "--json", "--no-fields", "--threads", $"{threads}", "--set", "flow.forces=all");
        var turns = Bench.BestInTurns(
            Rounds, usage => usage.Seconds, new Yardstick(bench).Run, Solve("sulphur"), Solve("fillet"), Solve("horizontal"), Solve("fillet", 2));
        var (foam, pool, fillet, tee, two) = (turns[0], turns[1], turns[2], turns[3], turns[4]);
        string Beside(Usage usage) => $"{usage.Seconds:0.00} s against OpenFOAM's {foam.Seconds:0.00} s";

        yield return Row.AtMost("A TIG pool with flow, the example `sulphur`", pool.Seconds / foam.Seconds, 1, Beside(pool));
        yield return Row.AtMost("Fillet case 1 with flow", fillet.Seconds / foam.Seconds, 3, Beside(fillet));
        yield return Row.AtMost($"Its peak memory, over {MostMegabytes} MB", fillet.Megabytes / MostMegabytes, 1, $"{fillet.Megabytes:0} MB");
        yield return Row.Reported("Its gain from a second thread", fillet.Seconds / two.Seconds, $"{two.Seconds:0.00} s");
        yield return Row.Reported("The horizontal tee with flow", tee.Seconds / foam.Seconds, $"{Beside(tee)}; {tee.Megabytes:0} MB");
    }
}
