using FvWeld.FiniteVolume;
using FvWeld.Model;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>The cases that these tests start from.</summary>
internal static class Welds
{
    public const double Mm = 1e-3, Degree = Math.PI / 180;

    public static readonly GridSettings Coarse = new() { Resolution = Resolution.Coarse };

    public static readonly Material LinearSteel =
        new() { Density = 7800, SpecificHeat = 700, Conductivity = 30, Solidus = 1745, Liquidus = 1785 };

    public static readonly WeldCase Linear = new()
    {
        Process = new() { Power = 4000, TravelSpeed = 5 * Mm, InitialTemperature = 300 },
        Source = new GaussianSource(2.5 * Mm),
        Joint = new PlateJoint(15 * Mm),
        Material = LinearSteel,
        Losses = Losses.None,
        Isotherms = [1745, 1000],
    };

    // Kim, Zhang and DebRoy (2003), Table I: contact tip distance, feed, speed, voltage, current.
    private static readonly double[][] TableOne =
    [
        [22.2, 169.3, 4.2, 31, 312], [22.2, 211.7, 6.4, 31, 362], [22.2, 169.3, 6.4, 33, 312], [22.2, 211.7, 4.2, 33, 362],
        [28.6, 169.3, 6.4, 31, 286.8], [28.6, 169.3, 4.2, 33, 286.8], [28.6, 211.7, 4.2, 31, 331.4], [28.6, 211.7, 6.4, 33, 331.4],
    ];

    /// <summary>The paper's third weld, on the coarse grid.</summary>
    public static WeldCase Quick => Paper(3) with { Grid = Coarse };

    public static WeldCase Paper(int number) => new()
    {
        Source = new GaussianSource(5 * Mm),
        Process = new()
        {
            TravelSpeed = TableOne[number - 1][2] * Mm,
            Voltage = TableOne[number - 1][3],
            Current = TableOne[number - 1][4],
            ArcEfficiency = 0.54
        },
        Wire = new() { Diameter = 1.32 * Mm, ContactTipDistance = TableOne[number - 1][0] * Mm, FeedSpeed = TableOne[number - 1][1] * Mm },
        Joint = new CornerJoint(12.7 * Mm),
        Material = MaterialLibrary.A36.Material,
    };

    public static WeldSolution Solve(this WeldCase weld) => FiniteVolumeSolver.Solve(weld, new() { Threads = 1 });

    public static void Near(double expected, double? actual, double share) =>
        Assert.InRange(actual ?? double.NaN, expected - share * Math.Abs(expected), expected + share * Math.Abs(expected));

    /// <summary>The order shown by two errors on grids a factor of two apart.</summary>
    public static double Order(double coarse, double fine) => Math.Log2(coarse / fine);
}
