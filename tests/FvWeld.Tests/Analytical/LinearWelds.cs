using FvWeld.Analytical;
using FvWeld.Model;
using MathNet.Numerics.Integration;

namespace FvWeld.Tests.Analytical;

/// <summary>Insulated welds of constant properties, and plain quadrature to check them by.</summary>
internal static class LinearWelds
{
    public const double Mm = 1e-3, Degree = Math.PI / 180, Initial = 300, Power = 4000, Conductivity = 30, HeatCapacity = 7800 * 700;
    public const double Diffusivity = Conductivity / HeatCapacity;

    private static readonly GaussLegendreRule Rule = new(0, 1, 16);

    public static GaussianSource Gaussian { get; } = new(2.5 * Mm);

    public static GoldakSource Goldak { get; } = new(4 * Mm, 10 * Mm, 5 * Mm, 3 * Mm);

    public static EllipsoidSource Ellipsoid { get; } = new(4 * Mm, 6 * Mm, 7 * Mm);

    public static GaussianParabolicSource Parabolic { get; } = new(4 * Mm, 7 * Mm);

    public static Wire Filler { get; } = new() { Diameter = 1.2 * Mm, FeedSpeed = 0.1 };

    public static HeatSource Source(string name) => name switch
    {
        "point" => new PointSource(),
        "line" => new LineSource(),
        "gaussian" => Gaussian,
        "goldak" => Goldak,
        "ellipsoid" => Ellipsoid,
        "parabolic" => Parabolic,
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static WeldCase Weld(
        HeatSource source, double? thickness = 15 * Mm, double speed = 5 * Mm, double travel = 0, double work = 0) => new()
        {
            Process = new()
            {
                Power = Power,
                TravelSpeed = speed,
                InitialTemperature = Initial,
                AmbientTemperature = Initial,
                TravelAngle = travel * Degree,
                WorkAngle = work * Degree,
            },
            Source = source,
            Joint = new PlateJoint(thickness),
            Material = new() { Density = 7800, SpecificHeat = 700, Conductivity = Conductivity, Solidus = 1745, Liquidus = 1785 },
            Losses = Losses.None,
            Isotherms = [1745, 1000],
        };

    public static AnalyticalField Field(this WeldCase weld) => AnalyticalSolver.Field(weld, new() { Threads = 1 });

    public static double Integrate(Func<double, double> f, double from, double to, int panels = 1)
    {
        double sum = 0, length = (to - from) / panels;
        for (int n = 0; n < panels * Rule.Order && to > from; n++)
        {
            sum += Rule.GetWeight(n % Rule.Order) * f(from + length * (n / Rule.Order + Rule.GetAbscissa(n % Rule.Order)));
        }

        return sum * length;
    }

    /// <summary>The nodes and weights of <see cref="Integrate"/>.</summary>
    public static (double[] Nodes, double[] Weights) Nodes(double from, double to, int panels)
    {
        double length = (to - from) / panels;
        var numbers = Enumerable.Range(0, panels * Rule.Order).ToArray();
        return (
            Array.ConvertAll(numbers, n => from + length * (n / Rule.Order + Rule.GetAbscissa(n % Rule.Order))),
            Array.ConvertAll(numbers, n => length * Rule.GetWeight(n % Rule.Order)));
    }

    public static double Between(this Random random, double from, double to) => from + (to - from) * random.NextDouble();

    public static double LogBetween(this Random random, double from, double to) => from * Math.Pow(to / from, random.NextDouble());

    public static void AssertClose(double expected, double actual, double share, double floor = 0, object? what = null) => Assert.True(
        Math.Abs(actual - expected) <= share * Math.Abs(expected) + floor,
        $"{actual:R} is not {expected:R}: off by {actual / expected - 1:E2}. {what}");
}
