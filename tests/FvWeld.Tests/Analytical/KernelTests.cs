using FvWeld.Analytical.Kernels;
using FvWeld.Model;
using MathNet.Numerics;
using static FvWeld.Tests.Analytical.LinearWelds;
using NormalCurve = FvWeld.Numerics.Gaussian;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Tests.Analytical;

/// <summary>Each closed form against plain quadrature of its source, written out here from its definition.</summary>
public class KernelTests
{
    private delegate double Density(double x, double y, double depth);

    [Fact]
    public void VectorExpAndErfKeepTheirDigitsInTheTails()
    {
        for (double z = -19; z < 19; z += 0.0137)
        {
            AssertClose(Math.Exp(-z * z / 2), NormalCurve.Bell(new Vec(z * z))[0], 1e-12);
            AssertClose(SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2, NormalCurve.Below(new Vec(z))[0], 1e-11, what: z);
        }
    }

    [Theory]
    [InlineData(0, 0, null)]
    [InlineData(0, 0, 1.3)]
    [InlineData(35, 0, null)]
    [InlineData(-20, 30, 0.6)]
    [InlineData(70, 0, null)]
    public void GoldakIsItsDensityDiffused(double travel, double work, double? frontShare)
    {
        double front = 4 * Mm, rear = 10 * Mm, b = 5 * Mm, c = 3 * Mm, share = frontShare ?? 2 * front / (front + rear);
        double lead = Math.Tan(travel * Degree), drift = Math.Tan(work * Degree);
        Compare(new GoldakSource(front, rear, b, c) { FrontShare = frontShare }, travel, work, 3 * c, (x, y, depth) =>
        {
            (x, y) = (x - lead * depth, y - drift * depth);
            double a = x > 0 ? front : rear, peak = 6 * Math.Sqrt(3) * (x > 0 ? share : 2 - share) / (a * b * c * Math.Pow(Math.PI, 1.5));
            return peak * Math.Exp(-3 * (x * x / (a * a) + y * y / (b * b) + depth * depth / (c * c)));
        });
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(34, 0)]
    [InlineData(-60, 0)]
    [InlineData(0, 40)]
    public void EllipsoidIsTheRotatedDensityCutAtTheSurface(double travel, double work)
    {
        double a = 4 * Mm, b = 6 * Mm, c = 7 * Mm;
        var (sinTravel, cosTravel) = Math.SinCos(travel * Degree);
        var (sinWork, cosWork) = Math.SinCos(work * Degree);
        Compare(new EllipsoidSource(a, b, c), travel, work, 3 * c, (x, y, depth) =>
        {
            (y, depth) = (y * cosWork - depth * sinWork, depth * cosWork + y * sinWork);
            (x, depth) = (x * cosTravel - depth * sinTravel, depth * cosTravel + x * sinTravel);
            return 6 * Math.Sqrt(3) / (a * b * c * Math.Pow(Math.PI, 1.5)) * Math.Exp(
                -3 * (x * x / (a * a) + y * y / (b * b) + depth * depth / (c * c)));
        });
    }

    [Theory]
    [InlineData(0, 0, 7)]
    [InlineData(30, 0, 7)]
    [InlineData(-25, 20, 7)]
    [InlineData(30, 0, 0.01)]
    public void GaussianParabolicIsItsShearedDensityDiffused(double travel, double work, double z0)
    {
        double radius = 4 * Mm, lead = Math.Tan(travel * Degree), drift = Math.Tan(work * Degree);
        double zg = z0 * Mm / Math.Sqrt(1 + lead * lead + drift * drift);
        Compare(new GaussianParabolicSource(radius, z0 * Mm), travel, work, zg, (x, y, depth) =>
            1.5 / (Math.PI * radius * radius * zg) * (1 - depth * depth / (zg * zg))
            * Math.Exp(-(Math.Pow(x - lead * depth, 2) + Math.Pow(y - drift * depth, 2)) / (radius * radius)));
    }

    [Fact]
    public void GaussianIsItsFluxDiffused()
    {
        double sigma = Gaussian.Sigma;
        foreach (var (thickness, w, x, y, depth) in Trials(12))
        {
            double Flux(double at, double from) => Integrate(s => Normal(s, sigma) * Normal(at - s, w), from, -from, 40);
            double expected = Flux(x, -8 * sigma) * Flux(y, -8 * sigma) * Plate(depth, 0, w, thickness);
            AssertClose(expected, At(Kernel.Of(Gaussian.Shape(0, 0), Mirrors.Plate(thickness)), w, x, y, depth), 1e-8, 1e-3);
        }
    }

    [Theory]
    [InlineData(BeadOutline.Parabolic, 0)]
    [InlineData(BeadOutline.Parabolic, 2)]
    [InlineData(BeadOutline.Elliptic, 6)]
    public void BeadIsItsSectionDiffused(BeadOutline outline, double filled)
    {
        double half = 7 * Mm, height = 2.5 * Mm, below = filled * Mm;
        bool elliptic = outline == BeadOutline.Elliptic;
        foreach (var (thickness, w, _, y, depth) in Trials(24))
        {
            // Upright strips, at y′ = half sin φ. Ghosh's depth is from the plate, Winczek's from the crown.
            double Section(Func<double, double, double> f) => Integrate(
                angle =>
                {
                    double cos = Math.Cos(angle), shape = elliptic ? cos : cos * cos, level = elliptic ? 0 : height;
                    return half * cos * Integrate(z => f(half * Math.Sin(angle), z), level - height * shape, level + below * shape, 6);
                },
                -Math.PI / 2, Math.PI / 2, 24);
            double area = Section((_, _) => 1);
            double expected = Normal(0.3 * w, w) * Section((s, z) => Normal(2 * y - s, w) * Plate(depth, z, w, thickness)) / area;
            var kernel = new BeadKernel(new(outline, 2 * half, height, below), Mirrors.Plate(thickness));
            AssertClose(expected, At(kernel, w, 0.3 * w, 2 * y, depth), 2e-7, 0.1, (thickness, w, y, depth));
        }
    }

    internal static double At(Kernel kernel, double w, double x, double y, double depth)
    {
        var puffs = new Puffs();
        puffs.Clear();
        puffs.Add(1, w * w, 0, 0, 1, 0);
        puffs.Complete(kernel);
        return kernel.Sum(puffs, x, y, depth);
    }

    /// <summary>
    /// Half-spaces, and plates thinner than the sources, with diffusion lengths from a fraction of a source to an hour's.
    /// </summary>
    private static IEnumerable<(double? Thickness, double W, double X, double Y, double Depth)> Trials(int count)
    {
        var random = new Random(7);
        for (int n = 0; n < count; n++)
        {
            double? thickness = (n % 3) switch { 0 => null, 1 => 5 * Mm, _ => 15 * Mm };
            double w = 0.25 * Mm * Math.Pow(800, Math.Pow(n / (count - 1.0), 1.7));
            yield return (thickness, w, random.Between(-4, 4) * Mm, random.Between(-4, 4) * Mm, n % 4 == 0 ? 0 : random.Between(0, 5) * Mm);
        }
    }

    private static void Compare(HeatSource source, double travel, double work, double reach, Density density)
    {
        var shape = source.Shape(travel * Degree, work * Degree)!;
        foreach (var (thickness, w, x, y, depth) in Trials(12))
        {
            double Slice(double z)
            {
                // The ranges only say where the integrand lives, and where Goldak's halves meet.
                double middle = shape.Lead * z, side = shape.Drift * z, through = Plate(depth, z, w, thickness);
                var (ys, weights) = Nodes(Math.Max(y - 6.5 * w, side - 17 * Mm), Math.Min(y + 6.5 * w, side + 17 * Mm), 2);
                weights = [.. weights.Select((weight, n) => Math.Max(weight, 0) * Normal(y - ys[n], w))];
                double Line(double s)
                {
                    double sum = 0;
                    for (int n = 0; n < ys.Length; n++)
                    {
                        sum += weights[n] * density(s, ys[n], z);
                    }

                    return sum * Normal(x - s, w);
                }

                return through < 1e-9
                    ? 0
                    : through * (Integrate(Line, Math.Max(x - 6.5 * w, middle - 27 * Mm), Math.Min(x + 6.5 * w, middle), 2)
                    + Integrate(Line, Math.Max(x - 6.5 * w, middle), Math.Min(x + 6.5 * w, middle + 19 * Mm), 2));
            }

            double expected = Integrate(Slice, 0, reach, 3 + (int)(reach / (4 * w)));
            AssertClose(expected, At(Kernel.Of(shape, Mirrors.Plate(thickness)), w, x, y, depth), 1e-7, 1e-3, (thickness, w, x, y, depth));
        }
    }

    private static double Normal(double x, double sigma) => Math.Exp(-x * x / (2 * sigma * sigma)) / (sigma * Math.Sqrt(2 * Math.PI));

    /// <summary>The insulated plate's Green's function as a cosine series, which shares nothing with the kernels' images.</summary>
    private static double Plate(double depth, double source, double w, double? thickness)
    {
        if (thickness is not { } h)
        {
            return Normal(depth - source, w) + Normal(depth + source, w);
        }

        double sum = 1;
        for (double k = Math.PI / h; k * w < 8; k += Math.PI / h)
        {
            sum += 2 * Math.Cos(k * depth) * Math.Cos(k * source) * Math.Exp(-k * k * w * w / 2);
        }

        return sum / h;
    }
}
