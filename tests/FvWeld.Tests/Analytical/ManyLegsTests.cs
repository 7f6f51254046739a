using FvWeld.Analytical;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>What makes a path of many legs fast, against the plain sum over all of them.</summary>
public class ManyLegsTests
{
    private const double Length = 20 * Mm;

    [Fact]
    public void ALineCutIntoSegmentsIsOneLeg()
    {
        var whole = (Weld(Goldak) with { Path = new([new() { X = Length, Y = Length / 3 }]) }).Field();
        var cut = (Weld(Goldak) with { Path = Cut(2000, (_, share) => new() { X = share * Length, Y = share * Length / 3 }) }).Field();
        Assert.Single(cut.Model.Route.Legs);
        AssertClose(whole.RiseAt(9 * Mm, 2 * Mm, -Mm, 2.5), cut.RiseAt(9 * Mm, 2 * Mm, -Mm, 2.5), 1e-9);
    }

    [Fact]
    public void AChangeOfPowerSpeedOrHeadingStartsALeg()
    {
        PathSegment[] segments =
        [
            new() { X = Mm }, new() { X = 2 * Mm, Power = 3999 }, new() { X = 3 * Mm }, new() { X = 4 * Mm, Speed = 5.001 * Mm },
            new() { X = 5 * Mm }, new() { X = 6 * Mm, Y = 1e-3 * Mm },
        ];
        Assert.Equal(segments.Length, (Weld(Goldak) with { Path = new(segments) }).Field().Model.Route.Legs.Length);
    }

    [Theory]
    [InlineData("weave", "gaussian", false)]
    [InlineData("weave", "point", false)]
    [InlineData("weave", "gaussian", true)]
    [InlineData("curve", "goldak", false)]
    [InlineData("pulses", "ellipsoid", false)]
    [InlineData("pulses", "line", false)]
    public void CyclesAndPeaksAreThoseOfThePlainSum(string path, string source, bool onACorner)
    {
        var weld = Weld(Source(source), 6 * Mm) with { Path = Path(path) };
        var field = (onACorner ? weld with { Joint = new CornerJoint(6 * Mm) } : weld).Field();
        var random = new Random(5);
        for (int n = 0; n < 4; n++)
        {
            double x = random.Between(0, Length), y = random.Between(-6, 6) * Mm, z = field.FaceAt(y) - n * Mm;
            var cycle = field.CycleAt(x, y, z);
            foreach (double time in cycle.Times.Where((_, sample) => sample % 7 == 0))
            {
                AssertClose(field.RiseAt(x, y, z, time), cycle.TemperatureAt(time) - Initial, 1e-6, 1e-9, (x, y, z, time));
            }

            double highest = cycle.Times.Max(cycle.TemperatureAt) - Initial;
            Assert.InRange(field.PeakRiseAt(x, y, z) / highest, 1 - 1e-6, 1.02);
        }
    }

    /// <summary>Away from the weld's end, where a cycle's peak is a cusp that samples miss.</summary>
    [Fact]
    public void TheMapOfPeaksIsThatOfThePointsThemselves()
    {
        var field = (Weld(Gaussian) with { Path = Path("curve") }).Field();
        var block = field.Blocks()[0];
        var random = new Random(6);
        double X(int node) => block.X.Span[node % block.X.Length];
        int[] warm = [.. Enumerable.Range(0, block.Z.Length).Where(node => block.PeakTemperature![node] > 600 && X(node) < 0.6 * Length)];
        foreach (int node in random.GetItems(warm, 20))
        {
            double y = block.Y.Span[node / block.X.Length % block.Y.Length];
            AssertClose(field.PeakRiseAt(X(node), y, block.Z.Span[node]), block.PeakTemperature![node] - Initial, 0.01, what: node);
        }
    }

    [Fact]
    public void TenTimesTheLegsAreNotEachSummedTenTimesAsOften()
    {
        static double SumsOfEachLeg(int legs)
        {
            var route = new Route(Weld(Gaussian) with { Path = Pulses(legs) }, stretch: 1);
            double summed = 0;
            double[] Count(Period given, double time)
            {
                summed += route.LegAt(Math.Min(time, given.To)) - route.LegAt(given.From);
                return [0];
            }

            var oldHeat = new OldHeat(route, order: 10, Count);
            double step = route.UsualDuration / 4;
            for (double time = step; time < route.End; time += step)
            {
                Count(oldHeat.At(time, step)?.Since ?? Period.Always, time);
            }

            return summed / legs;
        }

        Assert.InRange(SumsOfEachLeg(10_000) / SumsOfEachLeg(1000), 1, 1.5);
    }

    private static WeldPath Path(string name) => name switch
    {
        "weave" => WeldPath.Straight(Length) with { Weave = new(2 * Mm, 12) },
        "curve" => Cut(100, (_, share) => new() { X = share * Length, Y = 4 * Mm * Math.Sin(Math.PI * share) }),
        _ => Pulses(100),
    };

    private static WeldPath Pulses(int count) => Cut(count, (n, share) => new() { X = share * Length, ArcOn = n % 2 == 1 });

    private static WeldPath Cut(int count, Func<int, double, PathSegment> segment) =>
        new([.. Enumerable.Range(1, count).Select(n => segment(n, (double)n / count))]);
}
