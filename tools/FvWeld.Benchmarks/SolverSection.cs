using System.Text.Json;

namespace FvWeld.Benchmarks;

/// <summary>The finite-volume solver, as whole processes, beside OpenFOAM.</summary>
internal sealed class SolverSection : ISection
{
    private const int Repeats = 7, Rounds = 15;
    private static readonly string[] PaperCells = ["grid.cells=[72, 66, 47]", "grid.symmetry=false"], Fine = ["grid.resolution=fine"];
    private static readonly string[] SecondCase = ["process.current=362 A", "process.travel_speed=6.4 mm/s", "wire.feed_speed=211.7 mm/s"];

    public string Name => "solver";

    public string? Missing(Bench bench) =>
        bench.FvWeld is null ? "--fvweld" : FoamCase.IsInstalled ? null : "OpenFOAM's scalarTransportFoam on the PATH";

    public IEnumerable<Row> Run(Bench bench)
    {
        string folder = bench.Folder("solver");
        Usage Call(string command, string example, string[] options, string[] sets, int repeats = Repeats) => Usage.Best(
            repeats, () => Usage.Of(
                folder, bench.FvWeld!, [command, example, "--json", .. options, .. sets.SelectMany(set => new[] { "--set", set })]));
        Usage Solve(string example, string[] sets, int threads = 1, int repeats = Repeats) =>
            Call("run", example, ["--no-fields", "--threads", $"{threads}"], sets, repeats);
        Func<Usage> Once(string example, string[] sets, int threads = 1) => () => Solve(example, sets, threads, repeats: 1);

        var turns = Bench.BestInTurns(
            Rounds, usage => usage.Seconds, new Yardstick(bench).Run, Once("fillet", PaperCells),
            Once("fillet", [.. PaperCells, .. SecondCase]), Once("everyday", PaperCells), Once("fillet", Fine), Once("fillet", Fine, threads: 2));
        var (foam, first, second, everyday, one, two) = (turns[0], turns[1], turns[2], turns[3], turns[4], turns[5]);
        Row Beside(string work, Usage usage, double target) =>
            Row.AtMost(work, usage.Seconds / foam.Seconds, target, $"{usage.Seconds:0.000} s against OpenFOAM's {foam.Seconds:0.000} s");

        yield return Beside("Fillet case 1, 72 × 66 × 47 cells, both halves", first, 0.2);
        yield return Row.AtMost(
            "Its peak memory", first.PeakBytes / foam.PeakBytes, 1, $"{first.Megabytes:0} MB against OpenFOAM's {foam.Megabytes:0} MB");
        yield return Beside("Case 2, likewise", second, 0.25);
        yield return Beside("The linear Gaussian case, likewise", Solve("gaussian", PaperCells), 0.4);
        yield return Beside("Case 1, default grid, all output, two threads", Call("run", "fillet", ["--threads", "2"], []), 0.7);
        yield return Beside(
            "`fvweld analytic gaussian --no-fields`", Call("analytic", "gaussian", ["--no-fields", "--threads", "1"], []), 0.3);
        yield return ReportShare(Call("run", "fillet", ["--threads", "1"], [], 1), Path.Combine(folder, "results", "fillet", "run.log"));
        yield return Beside("`fvweld estimate fillet`", Call("estimate", "fillet", [], []), 0.3);

        yield return Row.AtLeast("Two threads against one, fine grid: a process's first solve", SolveSeconds(one) / SolveSeconds(two), 1.7,
            $"{SolveSeconds(one):0.000} s and {SolveSeconds(two):0.000} s");
        yield return Row.AtLeast(
            "The same, whole process", one.Seconds / two.Seconds, 1.7, $"{one.Seconds:0.000} s and {two.Seconds:0.000} s");

        var large = Solve("fillet", ["grid.cells=[155, 142, 102]", "grid.symmetry=false"], repeats: 3);
        yield return Row.AtMost(
            "Ten times the cells: the time", large.Seconds / first.Seconds, 13, $"{large.Seconds:0.00} s for {Cells(large)} cells");
        yield return Row.AtMost("Ten times the cells: the memory, over 400 bytes a cell", large.PeakBytes / Cells(large) / 400, 1,
            $"{large.PeakBytes / Cells(large):0} bytes a cell");

        yield return Row.AtMost(
            "The everyday tee from machine settings against case 1, for as many cells",
            everyday.Seconds / first.Seconds * Cells(first) / Cells(everyday), 1.5, $"{everyday.Seconds:0.000} s for {Cells(everyday)} cells");

        Usage corner = Solve("fillet", ["grid.symmetry=false"]), tee = Solve("fillet", ["joint.type=tee"]);
        yield return Row.AtMost(
            "A tee against a corner (both halves), solve time for each cell",
                SolveSeconds(tee) / Cells(tee) / (SolveSeconds(corner) / Cells(corner)), 2,
            $"{SolveSeconds(tee):0.000} s for {Cells(tee)} cells, {SolveSeconds(corner):0.000} s for {Cells(corner)}");
    }

    private static Row ReportShare(Usage run, string log)
    {
        double report = double.Parse(File.ReadAllText(log).Split("Report took ")[1].Split(' ')[0], null);
        return Row.AtMost(
            "What the report adds to a default run", report / (run.Seconds - report), 0.2, $"{report:0.000} s of {run.Seconds:0.000} s");
    }

    private static double SolveSeconds(Usage usage) => Numerics(usage, "solve_seconds");

    private static double Cells(Usage usage) => Numerics(usage, "cells");

    private static double Numerics(Usage usage, string key)
    {
        using var summary = JsonDocument.Parse(usage.Output);
        return summary.RootElement.GetProperty("numerics").GetProperty(key).GetDouble();
    }
}
