using System.Text.Json.Nodes;

namespace FvWeld.Benchmarks;

/// <summary>The page of <c>fvweld serve</c> in real Chromium, which shares the machine's cores with it.</summary>
internal sealed class PageSection : ISection
{
    private const double MostShare = 0.08, MostGrowth = 1.2, Megabyte = 1 << 20;

    private const int YardstickRuns = 5;

    private const string Python = "/usr/bin/python3";

    /// <summary>The build puts tools/page beside the benchmark.</summary>
    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "page", "time_page.py");

    public string Name => "page";

    public string? Missing(Bench bench) =>
        bench.FvWeld is null ? "--fvweld PATH"
        : !FoamCase.IsInstalled ? "OpenFOAM's scalarTransportFoam on the PATH"
        : !File.Exists(Python) ? $"Python at {Python}"
        : !Bench.IsOnPath("chromium") ? "chromium on the PATH"
        : null;

    public IEnumerable<Row> Run(Bench bench)
    {
        double foam = Usage.Best(YardstickRuns, new Yardstick(bench).Run).Seconds;
        var page = JsonNode.Parse(Bench.Run(bench.Folder(Name), Python, Script, bench.FvWeld!))!;
        double Figure(string name) => (double)page[name]!;
        string Beside(string name) => $"{Figure(name):0.000} s against OpenFOAM's {foam:0.000} s";
        Row Growth(string work, string name) => Row.AtMost(
            work,
            Figure(name + "_after") / Figure(name + "_before"),
            MostGrowth,
            $"from {Figure(name + "_before") / Megabyte:0.0} MB to {Figure(name + "_after") / Megabyte:0.0} MB");

        yield return Row.AtMost("From a slider's change to the first picture, median", Figure("first") / foam, MostShare, Beside("first"));
        yield return Row.Reported("The slowest such change", Figure("slowest") / foam, Beside("slowest"));
        yield return Row.Reported("To the full picture, median", Figure("full") / foam, Beside("full"));
        yield return Row.Reported(
            "Pictures shown for each of 1,000 quick changes", Figure("pictures") / Figure("changes"), "the last shows what `run` gives");
        yield return Growth("The server's resident memory after them", "server");
        yield return Growth("The page's heap after them", "heap");
    }
}
