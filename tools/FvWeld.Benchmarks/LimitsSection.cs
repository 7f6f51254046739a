using System.Numerics;
using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Benchmarks;

/// <summary>How far the solver is from what the machine and the method allow, in this process and once compiled.</summary>
internal sealed unsafe class LimitsSection : ISection
{
    // Beside its links, a sweep streams three lines of factors and the right side, and reads and writes the solution.
    private const int OtherLines = 6;

    public string Name => "limits";

    public string? Missing(Bench bench) => null;

    public IEnumerable<Row> Run(Bench bench) => [Bandwidth(), Cost(), Threads()];

    private static WeldCase OnCells(int x, int y, int z) =>
        WeldSamples.Paper[0] with { Grid = new() { Cells = new(x, y, z), Symmetry = false } };

    private static EnergyEquation Equation(WeldCase weld, Workers workers)
    {
        var grid = new GridPlanner(weld, weld.Source.Shape(0, 0)!, null).Plan(symmetric: false).Grid(1);
        StartingState.FillGroove(grid, weld.DepositArea, 0);
        var equation = new EnergyEquation(weld, grid, new(weld.Material, 298, 298), workers);
        equation.Regrid();
        new EnergySolver(equation).Refresh();
        return equation;
    }

    // The grid is far larger than the caches.
    private static Row Bandwidth()
    {
        using var workers = new Workers(1);
        using var equation = Equation(OnCells(155, 142, 102), workers);
        var preconditioner = new EnergyPreconditioner(equation);
        preconditioner.Update();
        int rows = preconditioner.Matrix.Rows;
        Lines<float> x = equation.State.Arena.Lines<float>(rows), b = equation.State.Arena.Lines<float>(rows),
            stream = equation.State.Arena.Lines<float>(24 * rows);
        b.All.Fill(1e-3f);
        stream.All.Fill(1);
        double bytes = sizeof(float) * (OtherLines + (double)preconditioner.Matrix.Across.CountLiveLines() / rows);
        double[] times =
            Bench.BestInTurns(40, () => preconditioner.Matrix.Relax(x, b), () => Triad(stream.Start, stream.All.Length / 3));
        double sweep = bytes * x.All.Length / times[0], triad = sizeof(float) * (double)stream.All.Length / times[1];
        return Row.AtLeast("The smoother's share of the memory bandwidth", sweep / triad, 0.45,
            $"{sweep / 1e9:0.0} GB/s, at {bytes:0} bytes a node, against a triad's {triad / 1e9:0.0} GB/s");
    }

    // Counted as STREAM does: two reads and a write, without the read that a processor makes before writing.
    private static void Triad(float* a, nint length)
    {
        for (nint n = 0; n < length; n += Vector<float>.Count)
        {
            (Vector.Load(a + length + n) + 3 * Vector.Load(a + 2 * length + n)).Store(a + n);
        }
    }

    private static Row Threads()
    {
        var weld = WeldSamples.Paper[0] with { Grid = new() { Resolution = Resolution.Fine } };
        Action On(int threads) => () => FiniteVolumeSolver.SolveField(weld, new() { Threads = threads }, default);
        double[] times = Bench.BestInTurns(15, On(1), On(2));
        double one = times[0], two = times[1];
        return Row.AtLeast(
            "Two threads against one, fine grid: the solve, once compiled", one / two, 1.7, $"{one:0.000} s and {two:0.000} s");
    }

    private static Row Cost()
    {
        var weld = OnCells(72, 66, 47);
        using var workers = new Workers(1);
        using var equation = Equation(weld, workers);
        double residual = Bench.Best(30, () => Bench.Seconds(() => equation.Evaluate()));
        Solved? solved = null;
        double solve =
            Bench.Best(7, () => Bench.Seconds(() => solved = FiniteVolumeSolver.SolveField(weld, new() { Threads = 1 }, default)));
        return Row.Reported(
            "Case 1's solve, in residual evaluations", solve / residual,
            $"{solve:0.000} s and {residual * 1e3:0.00} ms; on the finest grid {solved!.Iterations} surfaces, {solved.Work.NewtonSteps} Newton steps, {solved.Work.Cycles} cycles");
    }
}
