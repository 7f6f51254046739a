using System.Text.Json.Nodes;

namespace FvWeld.Benchmarks;

/// <summary>`fvweld map` on 200,000 nodes, as a whole process with all its files, against the yardstick.</summary>
internal sealed class MapSection : ISection
{
    private const int Rounds = 3, FewestTimes = 200;

    // A block of 100 × 80 × 15 mm under a bead on a plate.
    private const int Along = 100, Across = 80, Through = 25;
    private const double Length = 100, Width = 80, Depth = 15;

    public string Name => "map";

    public string? Missing(Bench bench) => bench.FvWeld is null ? "--fvweld" : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        string folder = bench.Folder("map");
        WriteMesh(Path.Combine(folder, "rows.inp"), scatter: 0);
        WriteMesh(Path.Combine(folder, "scattered.inp"), scatter: 0.3);
        var yardstick = new Yardstick(bench);

        // Each tolerance is one that gives a little over 200 times.
        (string Work, string[] Arguments)[] maps =
        [
            ("A quasi-steady weld with a wire, on nodes in rows", ["plate", "rows.inp", "--tolerance", "1.5%"]),
            ("The same on scattered nodes", ["plate", "scattered.inp", "--tolerance", "1.5%"]),
            ("A path, on scattered nodes", ["goldak", "scattered.inp", "--set", "path.length=100 mm"]),
            ("The analytical solver, on nodes in rows", ["gaussian", "rows.inp", "--solver", "analytical"]),
            ("The same on scattered nodes", ["gaussian", "scattered.inp", "--solver", "analytical"]),
        ];
        foreach (var (work, arguments) in maps)
        {
            var turns = Bench.BestInTurns(
                Rounds, usage => usage.Seconds, yardstick.Run,
                    () => Usage.Of(folder, bench.FvWeld!, ["map", .. arguments, "--json", "-o", "out"]));
            var (foam, map) = (turns[0], turns[1]);
            int times = (int)JsonNode.Parse(map.Output)!["times"]!;
            if (times < FewestTimes)
            {
                throw new BenchmarkException($"{work}: there are only {times} times");
            }

            yield return Row.AtMost(work, map.Seconds / foam.Seconds, 5,
                $"{times} times in {map.Seconds:0.00} s; yardstick {foam.Seconds:0.00} s");
            yield return Row.AtMost("Its peak memory, against 500 MB", map.Megabytes / 500, 1, $"{map.Megabytes:0} MB");
        }
    }

    // Inner nodes move by up to a share of their spacing, so that no two share a line along the weld, as in a mesh of tetrahedra.
    private static void WriteMesh(string path, double scatter)
    {
        var random = new Random(1);
        double At(int n, int count) => (n + (n > 0 && n < count - 1 ? scatter * (2 * random.NextDouble() - 1) : 0)) / (count - 1);
        static int Node(int i, int j, int k) => 1 + (i * Across + j) * Through + k;
        IEnumerable<(int I, int J, int K)> Places(int less) =>
            from i in Enumerable.Range(0, Along - less)
            from j in Enumerable.Range(0, Across - less)
            from k in Enumerable.Range(0, Through - less)
            select (i, j, k);

        using var text = new StreamWriter(path);
        text.WriteLine("*NODE");
        foreach (var (i, j, k) in Places(0))
        {
            text.WriteLine(FormattableString.Invariant(
                $"{Node(i, j, k)}, {Length * At(i, Along):G8}, {Width * (At(j, Across) - 0.5):G8}, {Depth * (At(k, Through) - 1):G8}"));
        }

        text.WriteLine("*ELEMENT, TYPE=C3D8");
        foreach (var (i, j, k) in Places(1))
        {
            int[] face = [Node(i, j, k), Node(i + 1, j, k), Node(i + 1, j + 1, k), Node(i, j + 1, k)];
            text.WriteLine(string.Join(", ", [Node(i, j, k), .. face, .. face.Select(node => node + 1)]));
        }
    }
}
