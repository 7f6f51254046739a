namespace FvWeld.Benchmarks;

/// <summary>What further passes and a steel's hardness cost, as whole processes on one thread.</summary>
internal sealed class PassSection : ISection
{
    private const int Rounds = 5, HardnessRounds = 25;

    // A horizontal tee in a steel with a composition. Its passes aim themselves.
    private const string Tee = """
        [process]
        type = "MAG"
        current = "200 A"
        voltage = "24 V"
        travel_speed = "40 cm/min"
        [wire]
        diameter = "1.2 mm"
        [joint]
        type = "tee"
        position = "PB"
        thickness = "40 mm"
        [material]
        name = "carbon-steel"
        composition = { C = 0.16, Mn = 1.45, Si = 0.30 }

        """;

    public string Name => "passes";

    public string? Missing(Bench bench) => bench.FvWeld is null ? "--fvweld" : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        string folder = bench.Folder("passes");
        Func<Usage> Solve(string weld, params string[] options) =>
            () => Usage.Of(folder, bench.FvWeld!, ["run", weld, "--json", "--threads", "1", .. options]);
        Func<Usage> Passes(string name, string weld, int count)
        {
            File.WriteAllText(Path.Combine(folder, $"{name}{count}.toml"), weld + string.Concat(Enumerable.Repeat("[[pass]]\n", count)));
            return Solve($"{name}{count}.toml");
        }

        // A butt's first pass is symmetric, and so costs half of a later one.
        string butt = Tee.Replace("\"tee\"\nposition = \"PB\"", "\"butt\"\nroot_gap = \"3 mm\"\nbacking = \"ceramic\"", StringComparison.Ordinal);
        var turns = Bench.BestInTurns(
            Rounds, usage => usage.Seconds, Passes("tee", Tee, 1), Passes("tee", Tee, 3), Passes("butt", butt, 1), Passes("butt", butt, 6));
        var hundred = Passes("tee", Tee, 100)();
        Row Each(string work, Usage usage, int count, Usage one) => Row.AtMost(
            $"{work}, against {count} single ones", usage.Seconds / count / one.Seconds, 1.5,
            $"{usage.Seconds:0.00} s, and {one.Seconds:0.00} s for one");
        yield return Each("A tee's three passes", turns[1], 3, turns[0]);
        yield return Each("A butt's six", turns[3], 6, turns[2]);
        yield return Each("A tee's hundred", hundred, 100, turns[0]);
        yield return Row.Reported(
            "Their peak memory against three passes'", hundred.PeakBytes / turns[1].PeakBytes,
            $"{hundred.Megabytes:0} and {turns[1].Megabytes:0} MB");

        foreach (string example in (string[])["everyday", "fillet"])
        {
            var pair = Bench.BestInTurns(
                HardnessRounds, usage => usage.Seconds, Solve(example),
                Solve(example, "--set", "material.composition.C=0.16", "--set", "material.composition.Mn=1.45"));
            yield return Row.AtMost(
                $"What hardness adds to the example `{example}`, with all output", pair[1].Seconds / pair[0].Seconds - 1, 0.15,
                $"{pair[1].Seconds:0.000} s against {pair[0].Seconds:0.000} s");
        }
    }
}
