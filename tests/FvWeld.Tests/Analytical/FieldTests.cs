using FvWeld.Analytical;
using FvWeld.Fields;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>Boxes, scattered points, peaks, blocks and frames, each against the field point by point.</summary>
public class FieldTests
{
    private static readonly Dictionary<string, WeldCase> Welds = new()
    {
        ["point"] = Weld(new PointSource(), null),
        ["line"] = Weld(new LineSource(), 9 * Mm) with { Path = WeldPath.Straight(20 * Mm) },
        ["fast"] = Weld(new GaussianSource(0.2 * Mm), speed: 0.5),
        ["slow"] = Weld(Ellipsoid, null, 0.2 * Mm),
        ["goldak"] = Weld(Goldak) with { Path = WeldPath.Straight(20 * Mm) },
        ["pushed"] = Weld(Goldak, travel: 30),
        ["aimed"] = Weld(Ellipsoid, work: 30),
        ["both"] = Weld(Parabolic, travel: -40, work: 20),
        ["strip"] = Weld(Parabolic) with { Joint = new PlateJoint(10 * Mm) { Width = 18 * Mm } },
        ["bead"] = Weld(Parabolic) with { Wire = Filler, Bead = new(BeadOutline.Elliptic, 12 * Mm, 2 * Mm, 3 * Mm) },
        ["tee"] = Weld(Gaussian) with { Joint = new TeeJoint(10 * Mm) },
        ["lap"] = Weld(Goldak) with { Joint = new LapJoint(10 * Mm), Path = WeldPath.Straight(20 * Mm) },
        ["leaning path"] = Weld(Ellipsoid, travel: 20, work: 15) with { Path = WeldPath.Straight(12 * Mm) },
        ["spot"] = Weld(Gaussian) with { Path = new([new() { Dwell = 2 }]) },
        ["return"] = Weld(Goldak) with
        {
            Path = new([new() { X = 20 * Mm }, new() { Y = 5 * Mm, ArcOn = false, Dwell = 4 }, new() { X = 0 }]),
        },
        ["oblique"] = Weld(Ellipsoid) with { Path = new([new() { X = 15 * Mm, Y = 10 * Mm }]) },
        ["weave"] = Weld(Gaussian) with { Path = WeldPath.Straight(20 * Mm) with { Weave = new(3 * Mm, 1.5) } },
    };

    public static TheoryData<string> Names => [.. Welds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void BoxesAndScatteredPointsAreTheFieldOnAnyNumberOfThreads(string name)
    {
        double[] x = [.. Enumerable.Range(0, 67).Select(n => (n * 0.5 - 10.1) * Mm)], y = [-7 * Mm, -Mm, 0, 2 * Mm, 12 * Mm];
        double[] z = [-5 * Mm, -0.1 * Mm, 0, Mm];
        var nodes = z.SelectMany(c => y.SelectMany(b => x.Select(a => (X: a, Y: b, Z: c)))).ToArray();
        AnalyticalField field = Welds[name].Field(), threaded = AnalyticalSolver.Field(Welds[name], new() { Threads = 3 });
        double[] Scattered(AnalyticalField of) =>
            of.TemperaturesAt([.. nodes.Select(n => n.X)], [.. nodes.Select(n => n.Y)], [.. nodes.Select(n => n.Z)], 2.8);
        double[] box = field.TemperaturesOnBox(x, y, z, 2.8), scattered = Scattered(field);
        Assert.Equal(box, threaded.TemperaturesOnBox(x, y, z, 2.8));
        Assert.Equal(scattered, Scattered(threaded));
        for (int n = 0; n < nodes.Length; n += 7)
        {
            double rise = field.TemperatureAt(nodes[n].X, nodes[n].Y, nodes[n].Z, 2.8) - Initial;
            Assert.Equal((double.IsNaN(rise), double.IsNaN(rise)), (double.IsNaN(box[n]), double.IsNaN(scattered[n])));
            if (!double.IsNaN(rise))
            {
                AssertClose(rise, box[n] - Initial, 1e-6, 1e-9, nodes[n]);
                AssertClose(rise, scattered[n] - Initial, 1e-6, 1e-9, nodes[n]);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ThePeakIsTheHighestPointOfTheCycle(string name)
    {
        var field = Welds[name].Field();
        foreach (var (_, y, z) in PropertyTests.Points(21, 4).Append((0, 0.3 * Mm, 0)).Append((0, 1e-5, -Mm)))
        {
            var cycle = field.CycleAt(field.Moment.X, y, z);
            Assert.All(cycle.Times.Zip(cycle.Times.Skip(1)), pair => Assert.True(pair.First < pair.Second));
            AssertClose(PeakOf(cycle) - Initial, field.PeakTemperatureAt(y, z) - Initial, 1e-6, what: (y, z));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void BlocksFitTheMetalAndHoldTheField(string name)
    {
        var field = Welds[name].Field();
        var random = new Random(22);
        Assert.Equal(name == "tee" ? 3 : 1, field.Blocks().Count);
        foreach (var block in field.Blocks())
        {
            double[] x = block.X.ToArray(), y = block.Y.ToArray();
            float[] z = block.Z.ToArray(), temperatures = block.Temperature.ToArray();
            int plane = x.Length * y.Length;
            Assert.InRange(z.Length, 1000, 600_000);
            Assert.True(x.Zip(x.Skip(1)).Concat(y.Zip(y.Skip(1))).All(pair => pair.First < pair.Second));
            Assert.True(z.Zip(z.Skip(plane)).All(pair => pair.First < pair.Second));
            Assert.True(Array.TrueForAll(temperatures, value => value is >= (float)Initial and < 1e6f));
            Assert.Equal(Welds[name].Path is null, block.PeakTemperature is null);
            Assert.All(Enumerable.Range(0, block.IsTop ? y.Length : 0), j =>
                Assert.Equal(field.Section.Top.At(y[j]), z[^(plane - j * x.Length)], 1e-7));
            var hot = Enumerable.Range(0, z.Length).Where(n => (block.PeakTemperature ?? temperatures)[n] is > 600 and < 2500).ToArray();
            foreach (int n in hot.Length == 0 ? [] : random.GetItems(hot, 40))
            {
                var (atX, atY) = (x[n % x.Length], y[n % plane / x.Length]);
                AssertClose(field.RiseAt(atX, atY, z[n], field.Moment.Time), temperatures[n] - Initial, 1e-4, 1e-3);
                AssertClose(block.PeakTemperature is null ? 0 : field.PeakRiseAt(atX, atY, z[n]), block.PeakTemperature?[n] - Initial ?? 0,
                    5e-3, what: (atX, atY, z[n]));
            }
        }
    }

    [Fact]
    public void TheCoolingTimeMapIsThatOfEachNodesCycle()
    {
        var field = (Weld(Goldak) with { Path = WeldPath.Straight(50 * Mm) }).Field();
        var block = field.Blocks()[0];
        int columns = block.X.Length, plane = columns * block.Y.Length;
        int[] austenitised = [.. Enumerable.Range(0, block.Z.Length).Where(n => block.PeakTemperature![n] > 1200)];
        Assert.All(Enumerable.Range(0, block.Z.Length).Where(n => block.PeakTemperature![n] < 1070), n =>
            Assert.True(float.IsNaN(block.CoolingTime![n])));
        foreach (int n in new Random(23).GetItems(austenitised, 30))
        {
            var cycle = field.CycleAt(block.X.Span[n % columns], block.Y.Span[n % plane / columns], block.Z.Span[n]);
            double Falls(double level) => MathNet.Numerics.FindRoots.OfFunction(
                time => cycle.TemperatureAt(time) - level, cycle.Times.Last(time => cycle.TemperatureAt(time) > level), cycle.Times[^1]);
            AssertClose(Falls(773.15) - Falls(1073.15), block.CoolingTime![n], 0.01);
        }
    }

    [Theory]
    [InlineData("point", 0)]
    [InlineData("line", -4)]
    public void APointOrLineIsInfiniteOnItsTrackOnly(string name, double z)
    {
        var field = Welds[name].Field();
        Assert.Equal(double.PositiveInfinity, field.TemperatureAt(field.Moment.X, 0, z * Mm));
        Assert.Equal(double.PositiveInfinity, field.PeakTemperatureAt(0, z * Mm));
        Assert.Equal(double.PositiveInfinity, field.TemperaturesOnBox([field.Moment.X, 1], [0], [z * Mm], field.Moment.Time)[0]);
        Assert.InRange(field.PeakTemperatureAt(1e-9, z * Mm), 1e4, 1e11);
        foreach (double x in (double[])[0, 7 * Mm, 20 * Mm])
        {
            var cycle = field.CycleAt(x, 0, z * Mm);
            Assert.Equal(double.PositiveInfinity, cycle.Times.Max(cycle.TemperatureAt));
            Assert.DoesNotContain(cycle.Times, time => double.IsNaN(cycle.TemperatureAt(time)));
        }
    }

    [Fact]
    public void FramesRunFromTheStartUntilTheWeldIsCool()
    {
        var frames = new List<(double Time, float Hottest, float Peak)>();
        var progress = new Recorder();
        AnalyticalSolver.Solve(Welds["goldak"], new()
        {
            Progress = progress,
            OnFrame = (time, blocks) => frames.Add((time, blocks[0].Temperature.ToArray().Max(), blocks[0].PeakTemperature!.Max())),
        });
        Assert.Equal((0.0, (float)Initial), (frames[0].Time, frames[0].Hottest));
        Assert.All(
            frames.Zip(frames.Skip(1)), pair => Assert.True(pair.First.Time < pair.Second.Time && pair.First.Peak <= pair.Second.Peak));
        Assert.True(frames[^1].Hottest < 773 && frames[^1].Peak > 3000);
        Assert.Equal(progress.Fractions.Order(), progress.Fractions);
        Assert.Equal(1, progress.Fractions[^1]);
    }

    [Fact]
    public void CancellingStopsTheSolve()
    {
        using var source = new CancellationTokenSource();
        int frames = 0;
        void Cancel(double time, IReadOnlyList<FieldBlock> blocks)
        {
            frames++;
            source.Cancel();
        }

        Assert.ThrowsAny<OperationCanceledException>(() =>
            AnalyticalSolver.Solve(Welds["goldak"], new() { OnFrame = Cancel }, source.Token));
        Assert.Equal(1, frames);
    }

    [Fact]
    public void BadCoordinatesAreRefused()
    {
        var field = Welds["goldak"].Field();
        Assert.Throws<ArgumentException>(() => field.TemperaturesAt([0, 0], [0], [0], 1));
        Assert.Throws<ArgumentException>(() => field.TemperaturesOnBox([double.NaN], [0], [0], 1));
        Assert.Empty(field.TemperaturesOnBox([0], [], [0], 1));
        Assert.True(double.IsNaN(field.TemperatureAt(0, 0, 0, double.NaN)));
    }

    /// <summary>Ten-way sections about the highest of the cycle's samples.</summary>
    private static double PeakOf(ThermalCycle cycle)
    {
        var times = cycle.Times.ToArray();
        double peak = 0;
        for (int round = 0; round < 12; round++)
        {
            var values = Array.ConvertAll(times, cycle.TemperatureAt);
            int best = Array.IndexOf(values, peak = values.Max());
            double from = times[Math.Max(best - 1, 0)], to = times[Math.Min(best + 1, times.Length - 1)];
            times = [.. Enumerable.Range(0, 11).Select(n => from + (to - from) * n / 10)];
        }

        return peak;
    }

    private sealed class Recorder : IProgress<SolveProgress>
    {
        public List<double> Fractions { get; } = [];

        public void Report(SolveProgress value) => Fractions.Add(value.Fraction);
    }
}
