using FvWeld.Benchmarks;

ISection[] sections =
[
    new SolverSection(), new LimitsSection(), new AnalyticalSection(), new PathSection(), new SweepSection(), new GridSection(),
    new SampleSection(), new FlowSection(), new CubeSection(), new FlowGridSection(), new FlowSampleSection(), new PassSection(),
    new LongPathSection(), new MapSection(), new PythonSection(), new PageSection(),
];
string usage = $"""
    Usage: dotnet run --project tools/FvWeld.Benchmarks -- [SECTION...] [--thesis PATH] [--fvweld PATH]

      SECTION        {string.Join(", ", sections.Select(section => section.Name))}; by default all that have what they need
      --thesis PATH  ORNL's 3DThesis, built for this processor
      --fvweld PATH  the published fvweld

    Prints a Markdown table of ratios measured in this run. Exits 1 if a target is missed, 2 if a section cannot run.
    """;

var chosen = new List<ISection>();
string? thesis = null, fvweld = null;
for (int n = 0; n < args.Length; n++)
{
    switch (args[n])
    {
        case "--thesis" when n + 1 < args.Length:
            thesis = Path.GetFullPath(args[++n]);
            break;
        case "--fvweld" when n + 1 < args.Length:
            fvweld = Path.GetFullPath(args[++n]);
            break;
        case var name when Array.Find(sections, section => section.Name == name) is { } section:
            chosen.Add(section);
            break;
        default:
            Console.Error.WriteLine(usage);
            return args[n] is "--help" or "-h" ? 0 : 2;
    }
}

using var bench = new Bench(thesis, fvweld);
int exit = 0, rows = 0;
Console.WriteLine(Row.Header);
foreach (var section in chosen.Count > 0 ? [.. chosen] : sections)
{
    if (section.Missing(bench) is { } missing)
    {
        Console.Error.WriteLine($"{section.Name}: not run; it needs {missing}.");
        exit = chosen.Count > 0 ? 2 : exit;
        continue;
    }

    try
    {
        foreach (var row in section.Run(bench))
        {
            Console.WriteLine(row);
            (exit, rows) = (Math.Max(exit, row.IsMet ? 0 : 1), rows + 1);
        }
    }
    catch (BenchmarkException error)
    {
        Console.Error.WriteLine($"{section.Name}: {error.Message}");
        exit = 2;
    }
}

return rows == 0 ? 2 : exit;
