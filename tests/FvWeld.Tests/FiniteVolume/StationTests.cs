using CsCheck;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>Choices of stations, and what is carried between them.</summary>
public sealed class StationTests
{
    private static readonly Gen<(WeldGrid From, WeldGrid To, int Seed)> Choices = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        double x = -1;
        double[] all = [.. Enumerable.Range(0, random.Next(5, 300)).Select(_ => x += 0.001 + 0.01 * random.NextDouble())];
        var whole = TestGrids.Of(new PlateJoint(1), all, [0, 1], layers: 1);
        WeldGrid Choice() => Stations.Halving(whole, (_, _) => random.NextDouble() < 0.8).Grid;
        return (Choice(), Choice(), seed);
    });

    [Fact]
    public void ATransferKeepsTheHeat() => Choices.Sample(
        (from, to, seed) =>
        {
            var random = new Random(seed);
            double[] before = Array.ConvertAll(from.X, _ => random.NextDouble());
            static double Heat(WeldGrid grid, double[] values) => values.Select((value, i) => value * grid.Length(i)).Sum();
            Assert.Equal(Heat(from, before), Heat(to, Carried(from, to, before)), 1e-12);
        },
        seed: "0000000000000", iter: 200, threads: 1);

    [Fact]
    public void ATransferKeepsAStraightLine() => Choices.Sample(
        (from, to, _) =>
        {
            double[] after = Carried(from, to, Array.ConvertAll(from.X, x => 3 * x + 1));
            Assert.All(to.X.Zip(after), pair => Assert.Equal(3 * pair.First + 1, pair.Second, 1e-10));
        },
        seed: "0000000000000", iter: 200, threads: 1);

    [Fact]
    public void VisitsCountAReturnAndAStay()
    {
        Leg[] legs = [new(0, 10, 0, 0, 1, 0, 0, 1), new(10, 13, 10, 0, 0, 0, 0, 1), new(13, 16, 10, 0, -2, 0, Math.PI, 1)];
        var visits = new RouteVisits([.. legs], width: 3);
        Assert.Equal((10, 6, 0), (visits.Span, visits.Arrival(7), visits.Arrival(11)));

        // The slice from 3 to 6 is entered at 3 s and last left at 16 s. Beyond x = 6 the arc burns from 6 to 15 s.
        Assert.Equal((13, 9), (visits.LongestReturn, visits.LongestStay));
    }

    private static double[] Carried(WeldGrid from, WeldGrid to, double[] values)
    {
        using Arena source = new(from.X.Length), target = new(to.X.Length);
        Lines<double> before = source.Lines<double>(1), after = target.Lines<double>(1);
        values.CopyTo(before.All);
        new StationTransfer(from, to).Carry(before[0], after[0]);
        return after.All[..to.X.Length].ToArray();
    }
}
