using FvWeld.FiniteVolume;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Model;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class LatentHeatTests
{
    private const double K = 30, C = 700, Density = 7800, Latent = 247e3, Alpha = K / (Density * C), Initial = 300, Melting = 1745;

    [Fact]
    public void TheSteadyMeltingFrontConvergesAtSecondOrder()
    {
        double coarse = SteadyFrontError(100), fine = SteadyFrontError(400);
        Assert.InRange(Order(coarse, fine) / 2, 1.7, 2.6);
        Assert.True(fine < 1e-3, $"{fine}");
    }

    // A sharp front on a fixed grid is first order in the temperature near it.
    [Fact]
    public void APureMetalFollowsNeumannsSolution()
    {
        var (coarse, fine) = (NeumannErrors(40), NeumannErrors(160));
        Assert.True(Order(coarse.Temperature, fine.Temperature) / 2 > 0.9, $"{coarse} {fine}");
        Assert.True(fine is { Temperature: < 2e-3, FrontInCells: < 0.5 }, $"{fine}");
    }

    [Fact]
    public void TheTableKeepsTheWholeSpecificHeatSpike()
    {
        var steel = MaterialLibrary.CarbonSteel.Material;
        var table = new MetalTable(steel, 293, 293);
        foreach (double temperature in new[] { 500, 1000, 1020, 1500, 1760, 2500 })
        {
            double potential = table.PotentialOf(temperature);
            Near(steel.Enthalpy(temperature) - steel.Enthalpy(293), table.Enthalpy(potential, out _), 1e-5);
            Assert.Equal(temperature, table.Temperature(potential), 0.005);
        }
    }

    private static WeldCase Bar(double liquidus) =>
        Linear with { Material = LinearSteel with { LatentHeat = Latent, Liquidus = liquidus } };

    // Ahead of a heated plane k dT/dx = −ρ v H, and H is straight in T in each phase, so H decays exponentially in each.
    private static double SteadyFrontError(int cells)
    {
        const double Liquidus = 1945, Hottest = 2600;
        var weld = Bar(Liquidus);
        double massSpeed = Density * weld.Process.TravelSpeed, mushy = C + Latent / (Liquidus - Melting);
        double atSolidus = C * (Melting - Initial), atLiquidus = atSolidus + mushy * (Liquidus - Melting),
            atPlane = atLiquidus + C * (Hottest - Liquidus);
        double liquidEnds = K / (massSpeed * C) * Math.Log(atPlane / atLiquidus),
            mushyEnds = liquidEnds + K / (massSpeed * mushy) * Math.Log(atLiquidus / atSolidus);
        double Exact(double x) =>
            x < liquidEnds ? Liquidus + (atPlane * Math.Exp(-Math.Max(x, 0) * massSpeed * C / K) - atLiquidus) / C
            : x < mushyEnds ? Melting + (atLiquidus * Math.Exp(-(x - liquidEnds) * massSpeed * mushy / K) - atSolidus) / mushy
            : Initial + atSolidus * Math.Exp(-(x - mushyEnds) * massSpeed * C / K) / C;

        var grid = TestGrids.Of(weld.Joint, TestGrids.Even(-4 * Mm, 16 * Mm, cells), TestGrids.Even(0, Mm, 2), 4);
        using var equation = TestGrids.Equation(weld, grid);
        equation.HeatPlane(cells / 5);
        equation.Arc.Power = massSpeed * atPlane;
        var solver = new EnergySolver(equation);
        solver.Refresh();
        Assert.True(solver.Solve(new(1e-6, 0, 50), default) <= 1e-6);
        return grid.X.Select((x, i) => Math.Abs(equation.State.Metal.Temperature(equation.State.Potential.At(0, i)) - Exact(x)))
            .Average() / (Hottest - Initial);
    }

    // A wall held at 2600 K from t = 0, which is the same as its flux given. The solver takes over at 1 s and runs to 3 s.
    private static (double Temperature, double FrontInCells) NeumannErrors(int cells)
    {
        const double Wall = 2600, Start = 1, End = 3;
        double lambda = Brent.FindRoot(
            l => C * Math.Exp(-l * l) * ((Wall - Melting) / SpecialFunctions.Erf(l) - (Melting - Initial) / SpecialFunctions.Erfc(l))
                - l * Math.Sqrt(Math.PI) * Latent, 0.01, 2, 1e-12);
        double Exact(double x, double t) => x / (2 * Math.Sqrt(Alpha * t)) is var s && s < lambda
            ? Wall - (Wall - Melting) * SpecialFunctions.Erf(s) / SpecialFunctions.Erf(lambda)
            : Initial + (Melting - Initial) * SpecialFunctions.Erfc(s) / SpecialFunctions.Erfc(lambda);

        var weld = Bar(Melting) with { Path = WeldPath.Straight(Mm) };
        var grid = TestGrids.Of(weld.Joint, TestGrids.Even(0, 20 * Mm, cells), TestGrids.Even(0, Mm, 2), 4);
        using var equation = TestGrids.Equation(weld, grid);
        equation.HeatPlane(0);
        double front = 2 * lambda * Math.Sqrt(Alpha * Start);
        foreach (var (_, node, i) in grid.Nodes())
        {
            // The volume that holds the front starts with its share of the latent heat.
            double melted = (front - grid.RearFace(i)) / grid.Length(i), metal = equation.State.Metal.Solidus;
            equation.State.Potential.At(node, i) = melted is > 0 and < 1
                ? double.Lerp(metal, equation.State.Metal.Liquidus, melted)
                : equation.State.Metal.PotentialOf(Exact(grid.X[i], Start));
        }

        var stepper = new TimeStepper(equation);
        for (int step = 1; step <= cells; step++)
        {
            equation.Arc.Power =
                K * (Wall - Melting) / (SpecialFunctions.Erf(lambda) * Math.Sqrt(Math.PI * Alpha * (Start + (End - Start) * step / cells)));
            Assert.False(double.IsInfinity(stepper.Try((End - Start) / cells, 1e-5, default)));
            stepper.Accept();
        }

        double Fraction(int i) =>
            Math.Clamp((equation.State.Potential.At(0, i) - equation.State.Metal.Solidus) / (equation.State.Metal.Liquidus - equation.State.Metal.Solidus), 0, 1);
        return (
            grid.X.Select((x, i) => Math.Abs(equation.State.Metal.Temperature(equation.State.Potential.At(0, i)) - Exact(x, End)))
                .Average() / (Wall - Initial),
            Math.Abs(grid.X.Select((_, i) => Fraction(i) * grid.Length(i)).Sum() - 2 * lambda * Math.Sqrt(Alpha * End)) / grid.Length(1));
    }
}
