using FvWeld.Analytical;
using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>How the analytical solver's time grows with a path's segments and a weave's turns: summary and maps, on one thread.</summary>
internal sealed class PathSection : ISection
{
    private const double Length = 50e-3, Speed = 5e-3, Power = 4000;

    public static readonly WeldCase Weld = new()
    {
        Process = new() { Power = Power, TravelSpeed = Speed, InitialTemperature = 300 },
        Source = new GaussianSource(2.5e-3),
        Joint = new PlateJoint(15e-3),
        Material = new() { Density = 7800, SpecificHeat = 700, Conductivity = 30, Solidus = 1745, Liquidus = 1785 },
        Losses = Losses.None,
    };

    public string Name => "paths";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench)
    {
        yield return Growth("segments of a line", 100, count => Cut(count, (_, share) => new() { X = share * Length }));
        yield return Growth("segments of a curve", 100, count => Cut(count, (_, share) => new()
        {
            X = share * Length,
            Y = 0.1 * Length * Math.Sin(Math.PI * share),
        }));
        yield return Growth("segments of pulsed power", 100, count => Cut(count, (n, share) => new()
        {
            X = share * Length,
            Power = (n % 2 == 0 ? 0.75 : 1.25) * Power,
        }));
        yield return Growth("turns of a faster weave", 20, turns => Woven(Length, turns));
        yield return Growth("turns of a faster weave", 200, turns => Woven(Length, turns));
        yield return Growth("turns of a longer weave", 20, turns => Woven(Length * turns / 20, turns));
    }

    private static WeldPath Cut(int count, Func<int, double, PathSegment> segment) =>
        new([.. Enumerable.Range(1, count).Select(n => segment(n, (double)n / count))]);

    private static WeldPath Woven(double length, int turns) =>
        WeldPath.Straight(length) with { Weave = new(Amplitude: 3e-3, Frequency: turns * Speed / (2 * length)) };

    private static Row Growth(string what, int count, Func<int, WeldPath> path)
    {
        double few = Bench.Best(3, () => ProcessorSeconds(path(count))), many = Bench.Best(2, () => ProcessorSeconds(path(10 * count)));
        return Row.AtMost($"Analytical, {10 * count} {what} against {count}", many / few, 13, $"{many:0.00} against {few:0.00} s");
    }

    private static double ProcessorSeconds(WeldPath path)
    {
        var start = Environment.CpuUsage.TotalTime;
        AnalyticalSolver.Solve(Weld with { Path = path }, new() { Threads = 1 }).Field.Blocks();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
