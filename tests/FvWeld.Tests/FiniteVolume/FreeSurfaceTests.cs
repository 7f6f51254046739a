using FvWeld.FiniteVolume.Surface;
using FvWeld.Grids;
using FvWeld.Model;
using MathNet.Numerics;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class FreeSurfaceTests
{
    private const double Tension = 1.2;

    // A pool this hot is so mobile that its surface is in equilibrium.
    private const double Hot = 1e6;

    [Fact]
    public void WithoutGravityTheBeadIsACircularArc()
    {
        // The error depends on where the edges fall between nodes, so each is the worst of several grids.
        double coarse = Enumerable.Range(20, 5).Max(half => ArcError(2 * half)),
            fine = Enumerable.Range(80, 5).Max(half => ArcError(2 * half));
        Assert.InRange(Order(coarse, fine) / 2, 1.8, 2.4);
        Assert.True(fine < 2e-3, $"{fine}");
    }

    [Fact]
    public void AWeakLoadDentsTheSurfaceAsK0()
    {
        double coarse = DentError(60), fine = DentError(120);
        Assert.InRange(Order(coarse, fine), 1.7, 2.4);
        Assert.True(fine < 5e-3, $"{fine}");
    }

    [Fact]
    public void ALeaningArcPressesAlongItsAxis()
    {
        var loads =
            new PoolLoads(Tension, 0.04, 2 * Mm, 0, 0, 0) { Lead = Math.Tan(30 * Degree), Drift = Math.Tan(-20 * Degree), Offset = Mm };
        double[] across = TestGrids.Even(-15 * Mm, 15 * Mm, 150);
        double vertical = across.Sum(x => across.Sum(y => loads.ArcPressure(x, y, -2 * Mm))) * Math.Pow(0.2 * Mm, 2);

        // Each element of the flat surface presents cos θ of its area to the axis.
        Near(0.04, vertical / Math.Sqrt(1 + loads.Lead * loads.Lead + loads.Drift * loads.Drift), 1e-5);
        Near(0.04 / (2 * Math.PI * 4e-6), loads.ArcPressure(2 * Mm * loads.Lead, Mm + 2 * Mm * loads.Drift, -2 * Mm), 1e-12);
    }

    private static void Settle(WeldGrid grid, PoolLoads loads, double area, Func<Column, int, double> excess)
    {
        var surface = new FreeSurface(grid, loads, area);
        Assert.True(surface.SetPool(excess));
        for (int step = 0; step < 10; step++)
        {
            surface.Solve(3, 1e-14).CopyTo(grid.Lifts, 0);
        }

        Assert.Equal(area, grid.DepositArea(), 1e-15);
    }

    // A long pool, 12 mm wide, under a bead that meets the plate at 50°. Its edges lie between nodes.
    private static double ArcError(int cells)
    {
        const double HalfWidth = 6 * Mm, Angle = 50 * Degree;
        double radius = HalfWidth / Math.Sin(Angle), height = radius * (1 - Math.Cos(Angle));
        var grid = TestGrids.Of(new PlateJoint(10 * Mm), TestGrids.Even(-80 * Mm, 0, 40), TestGrids.Even(-7.7 * Mm, 7.7 * Mm, cells), 4);
        Settle(grid, new(Tension, 0, Mm, 0, 0, 0), radius * radius * (Angle - Math.Sin(2 * Angle) / 2), (column, _) =>
            Hot * (1 - Math.Abs(column.Y) / HalfWidth));
        return grid.Section.Tops.Where(column => Math.Abs(column.Y) < HalfWidth)
            .Max(column =>
                Math.Abs(grid.Surface(column, 0) - (Math.Sqrt(radius * radius - column.Y * column.Y) - radius + height))) / height;
    }

    // Outside a Gaussian load, φ = −F/(2πγ) exp(σ²/2ℓ²) K0(r/ℓ).
    private static double DentError(int cells)
    {
        const double Capillary = 2 * Mm, Sigma = 0.6 * Mm, Force = 1e-5, Reach = 24 * Mm;
        var grid = TestGrids.Of(new PlateJoint(10 * Mm), TestGrids.Even(-Reach, Reach, cells), TestGrids.Even(-Reach, Reach, cells), 4);
        Settle(grid, new(Tension, Force, Sigma, 0, 0, Tension / (Capillary * Capillary)), 0, (_, _) => Hot);
        double Exact(double r) => -Force / (2 * Math.PI * Tension) * Math.Exp(
            Sigma * Sigma / (2 * Capillary * Capillary)) * SpecialFunctions.BesselK0(r / Capillary);
        return grid.Section.Tops.Where(column => column.Y is > 3.1 * Mm and < 8 * Mm)
            .Max(column => Math.Abs(grid.Surface(column, cells / 2) - Exact(column.Y))) / -Exact(3.2 * Mm);
    }
}
