using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>
/// What a path ten times as long costs: the example `goldak` as whole processes on one thread. And what thinning its stations changes.
/// </summary>
internal sealed class LongPathSection : ISection
{
    private const double MostRatio = 13, MostChange = 0.01;
    private const int Rounds = 2;
    private static readonly int[] Millimetres = [50, 500, 5000];

    public string Name => "long-paths";

    public string? Missing(Bench bench) => bench.FvWeld is null ? "--fvweld" : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        string folder = bench.Folder(Name);
        foreach (string command in (string[])["run", "analytic"])
        {
            foreach (bool withFields in (bool[])[false, true])
            {
                string[] options = ["--threads", "1", "--quiet", .. withFields ? (string[])[] : ["--no-fields"]];
                Func<Usage> Solve(int length) =>
                    () => Usage.Of(folder, bench.FvWeld!, [command, "goldak", "--set", $"path.length={length} mm", .. options]);
                var usages = Bench.BestInTurns(Rounds, usage => usage.Seconds, Array.ConvertAll(Millimetres, Solve));
                for (int n = 1; n < usages.Length; n++)
                {
                    var (longer, shorter) = (usages[n], usages[n - 1]);
                    yield return Row.AtMost(
                        $"`{command}` {(withFields ? "with" : "without")} fields, {Millimetres[n]} mm against {Millimetres[n - 1]} mm",
                        longer.Seconds / shorter.Seconds, MostRatio,
                        $"{longer.Seconds:0.00} against {shorter.Seconds:0.00} s; {longer.Megabytes:0} against {shorter.Megabytes:0} MB");
                }
            }
        }

        yield return AgainstTheWholeGrid(Millimetres[1]);
    }

    private static Row AgainstTheWholeGrid(int length)
    {
        var weld = PathSection.Weld with
        {
            Source = new GoldakSource(4e-3, 10e-3, 5e-3, 3e-3),
            Path = WeldPath.Straight(length * 1e-3),
            Isotherms = [1745, 1000],
            Probes = [new("middle", length * 1e-3 / 2, 4e-3, -1e-3), new("start", 0, 4e-3, -1e-3) { Times = [20, 200] }],
        };
        IEnumerable<SummaryValue> Results(bool mayThin) =>
            FiniteVolumeSolver.Solve(weld with { Grid = weld.Grid with { MayThin = mayThin } }).Summary.Values()
                .Where(value => value.IsResult);
        var (key, change) = Results(mayThin: false)
            .Zip(Results(mayThin: true), (whole, thinned) => (whole.Key, Change: Math.Abs(thinned.Value / whole.Value - 1)))
            .MaxBy(result => result.Change);
        return Row.AtMost($"The greatest change in a result at {length} mm, against the whole grid", change, MostChange, key);
    }
}
