using FvWeld.FiniteVolume;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Tests.FiniteVolume;

namespace FvWeld.Tests.Numerics;

public sealed unsafe class NumericsTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(77)]
    public void LinesAreSolvedExactly(int length)
    {
        const int Rows = 5;
        using var arena = new Arena(length);
        var random = new Random(length);
        Lines<float> behind = arena.Lines<float>(Rows), diagonal = arena.Lines<float>(Rows), ahead = arena.Lines<float>(Rows),
            scratch = arena.Lines<float>(3);
        for (int n = 0; n < Rows * length; n++)
        {
            var (row, i) = Math.DivRem(n, length);
            (behind[row][i], ahead[row][i]) = (i > 0 ? random.NextSingle() : 0, i < length - 1 ? random.NextSingle() : 0);
            diagonal[row][i] = behind[row][i] + ahead[row][i] + 0.1f;
        }

        var lines = new Tridiagonal(arena, Rows);
        lines.Factor(behind, diagonal, ahead, 0, Rows);
        for (int row = 0; row < Rows; row++)
        {
            float* wanted = scratch[0], rhs = scratch[1], found = scratch[2];
            for (int i = 0; i < length; i++)
            {
                wanted[i] = random.NextSingle();
            }

            for (int i = 0; i < length; i++)
            {
                rhs[i] = diagonal[row][i] * wanted[i] - behind[row][i] * wanted[i - 1] - ahead[row][i] * wanted[i + 1];
            }

            lines.Solve(row, rhs, found);
            for (int i = 0; i < length; i++)
            {
                Assert.Equal(wanted[i], found[i], 1e-5);
            }
        }
    }

    // Counting cycles, unlike timing them, does not depend on the machine.
    [Theory]
    [InlineData(0.05e-3, 0.5)]
    [InlineData(5e-3, 0.5)]
    [InlineData(5e-3, 1.5)]
    [InlineData(50e-3, 0.5)]
    public void MultigridNeedsFewCyclesOnAnyGridAtAnySpeed(double speed, double refinement)
    {
        var weld = Welds.Linear with
        {
            Joint = new TeeJoint(8e-3),
            Process = Welds.Linear.Process with { TravelSpeed = speed },
            Grid = new() { Refinement = refinement }
        };
        Assert.InRange(FiniteVolumeSolver.SolveField(weld, new() { Threads = 1 }, default).Work.Cycles, 1, 30);
    }

    [Fact]
    public void AndersonMixingSolvesWhatPlainStepsCannot()
    {
        // g(x) = 1 + diag(−4, 0.95, 0.3) x: a plain step diverges in the first part and crawls in the second.
        double[] gains = [-4, 0.95, 0.3], x = [0, 0, 0];
        var mixer = new AndersonMixer(6);
        for (int step = 0; step < 25; step++)
        {
            x = mixer.Next(x, [.. x.Select((value, n) => 1 + gains[n] * value - value)]);
        }

        Assert.All(Enumerable.Range(0, 3), n => Assert.Equal(1 / (1 - gains[n]), x[n], 1e-4));
    }

    [Fact]
    public void WorkersRunEachItemOnceAndPassOnAFailure()
    {
        using var workers = new Workers(3);
        var runs = new int[37];
        for (int loop = 0; loop < 200; loop++)
        {
            workers.For(runs.Length, item => runs[item]++);
        }

        Assert.All(runs, count => Assert.Equal(200, count));
        Assert.Throws<DivideByZeroException>(() => workers.For(8, item => runs[item] /= item - 5));
    }

    [Fact]
    public void InterpolationIsExactForCubics()
    {
        double[] knots = [0, 0.3, 1, 1.2, 2.5, 4];
        static double Cubic(double x) => 1 - 2 * x + x * x * x;
        foreach (double x in new[] { 0, 0.1, 1.1, 2.5, 3.9 })
        {
            var weights = Lagrange.At(knots, x);
            Assert.Equal(Cubic(x), Enumerable.Range(0, 4).Sum(n => weights[n] * Cubic(knots[weights.First + n])), 1e-12);
        }
    }
}
