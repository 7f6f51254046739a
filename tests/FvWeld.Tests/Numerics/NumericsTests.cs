using FvWeld.FiniteVolume;
using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Tests.FiniteVolume;

namespace FvWeld.Tests.Numerics;

public sealed class NumericsTests
{
    // Unlinked lines are solved exactly by one sweep. The rows fill batches wholly and in part.
    [Theory]
    [InlineData(3, 1)]
    [InlineData(8, 5)]
    [InlineData(77, 19)]
    public void LinesAreSolvedExactly(int length, int rows)
    {
        using var arena = new Arena(length);
        var random = new Random(length);
        var matrix = new LineMatrix(arena, TestGrids.Serial, new StencilBuilder(arena, rows, 1).Build());
        Lines<float> wanted = RandomLines(arena, rows, random), b = arena.Lines<float>(rows), x = arena.Lines<float>(rows);
        FillAlong(matrix, length, random);
        ForNodes(rows, length, (row, i) => b[row][i] = Along(matrix, wanted, row, i));
        matrix.Factor();
        matrix.RelaxFromZero(x, b);
        ForNodes(rows, length, (row, i) => Assert.Equal(wanted[row][i], x[row][i], 1e-5));
    }

    // Two linked rows in one batch would each read the other's old value, which the residual's shortcut would miss.
    [Theory]
    [InlineData(7, 1)]
    [InlineData(60, 2)]
    [InlineData(900, 3)]
    public void ASweepLeavesTheResidualThatItReports(int rows, int seed)
    {
        const int Length = 21;
        using var arena = new Arena(Length);
        var random = new Random(seed);
        var (links, stencil) = (RandomLines(arena, rows, random), new StencilBuilder(arena, rows, 20));
        int[] partner = [.. Enumerable.Range(0, rows).Select(row => row + 1 + random.Next(9))];
        foreach (int row in Enumerable.Range(0, rows).Where(row => partner[row] < rows))
        {
            stencil.Link(row, partner[row], links[row]);
        }

        links[0].Clear();
        using var workers = new Workers(2);
        var matrix = new LineMatrix(arena, workers, stencil.Build());
        FillAlong(matrix, Length, random);
        for (int row = 0; row < rows; row++)
        {
            matrix.Prune(row);
            matrix.Across.AddCoefficients(row, shifted: false, matrix.DiagonalAcross[row]);
        }

        Lines<float> b = RandomLines(arena, rows, random), x = RandomLines(arena, rows, random), residual = arena.Lines<float>(rows);
        matrix.Factor();
        matrix.RelaxFromZero(x, b);
        matrix.Residual(x, residual);
        ForNodes(rows, Length, (row, i) =>
        {
            float gained = partner[row] < rows ? links[row][i] * (x[partner[row]][i] - x[row][i]) : 0;
            gained += Enumerable.Range(0, row).Where(other => partner[other] == row).Sum(other => links[other][i] * (x[other][i] - x[row][i]));
            Assert.Equal(b[row][i] - Along(matrix, x, row, i) + gained, residual[row][i], 1e-4);
        });
    }

    // Each row is linked to the next one's following station, as on a surface that slopes along the weld.
    [Fact]
    public void SweepsConvergeWithShiftedLinks()
    {
        const int Length = 13, Rows = 20, Sweeps = 400;
        using var arena = new Arena(Length);
        var random = new Random(4);
        var (links, stencil) = (RandomLines(arena, Rows, random), new StencilBuilder(arena, Rows, 2));
        for (int row = 0; row < Rows - 1; row++)
        {
            links[row][Length - 1] = 0;
            stencil.Link(row, row + 1, links[row], shift: 1);
        }

        var matrix = new LineMatrix(arena, TestGrids.Serial, stencil.Build());
        FillAlong(matrix, Length, random);
        Lines<float> wanted = RandomLines(arena, Rows, random), b = arena.Lines<float>(Rows), x = arena.Lines<float>(Rows);
        ForNodes(Rows, Length, (row, i) => b[row][i] = Along(matrix, wanted, row, i)
            - (row < Rows - 1 ? links[row][i] * (wanted[row + 1][i + 1] - wanted[row][i]) : 0)
            - (row > 0 && i > 0 ? links[row - 1][i - 1] * (wanted[row - 1][i - 1] - wanted[row][i]) : 0));
        ForNodes(Rows, 1, (row, _) => matrix.Prune(row));
        matrix.Factor();
        ForNodes(Sweeps, 1, (_, _) => matrix.Relax(x, b));
        ForNodes(Rows, Length, (row, i) => Assert.Equal(wanted[row][i], x[row][i], 1e-4));
    }

    [Fact]
    public void AFieldRefusesALineThatItDoesNotHave()
    {
        using var arena = new Arena(5);
        var part = arena.Lines<double>(6).Part(2, 3);
        part[4][1] = 7;
        Assert.Equal(7, part.NumberedFrom(0)[2][1]);
        Assert.All([1, 5], line => Assert.Throws<ArgumentOutOfRangeException>(() => part[line]));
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

    private static void ForNodes(int rows, int length, Action<int, int> body)
    {
        for (int n = 0; n < rows * length; n++)
        {
            body(n / length, n % length);
        }
    }

    private static Lines<float> RandomLines(Arena arena, int rows, Random random)
    {
        var lines = arena.Lines<float>(rows);
        ForNodes(rows, arena.Length, (row, i) => lines[row][i] = random.NextSingle());
        return lines;
    }

    private static void FillAlong(LineMatrix matrix, int length, Random random) => ForNodes(matrix.Rows, length, (row, i) =>
    {
        matrix.Behind[row][i] = i > 0 ? random.NextSingle() : 0;
        matrix.Ahead[row][i] = i < length - 1 ? random.NextSingle() : 0;
        matrix.DiagonalAlong[row][i] = matrix.Behind[row][i] + matrix.Ahead[row][i] + 0.1f;
    });

    private static float Along(LineMatrix matrix, Lines<float> x, int row, int i) =>
        matrix.DiagonalAlong[row][i] * x[row][i] - matrix.Behind[row][i] * x[row][i - 1] - matrix.Ahead[row][i] * x[row][i + 1];
}
