using FvWeld.Analytical;
using FvWeld.Model;
using MathNet.Numerics;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>
/// The time integral, to 1e-6 of the rise at the point, against Rosenthal's closed forms and against a far finer quadrature.
/// </summary>
public class AccuracyTests
{
    /// <summary>Below a rise of 1 mK the error is held under 1 nK instead.</summary>
    private const double Share = 1e-6, Floor = 1e-9;

    [Theory]
    [InlineData(0.1)]
    [InlineData(5)]
    [InlineData(500)]
    public void PointAndLineAreRosenthals(double millimetresASecond)
    {
        double speed = millimetresASecond * Mm, decay = speed / (2 * Diffusivity), thickness = 3 * Mm;
        AnalyticalField thick = Weld(new PointSource(), null, speed).Field(), thin = Weld(new LineSource(), thickness, speed).Field();
        AnalyticalField plate = Weld(new PointSource(), thickness, speed).Field();
        var random = new Random(1);
        for (int n = 0; n < 300; n++)
        {
            double x = n % 4 == 0 ? random.LogBetween(1e-4, 3) / decay : -random.LogBetween(1e-7, 3600 * speed);
            double spread = Math.Sqrt(Math.Abs(x) / decay), y = random.Between(-4, 4) * spread;
            double z = -Math.Min(random.Between(0, 2) * spread, thickness);
            double Point(double depth) => Math.Sqrt(x * x + y * y + depth * depth) is var r
                ? Power / (2 * Math.PI * Conductivity * r) * Math.Exp(-decay * (r + x)) : 0;
            double flat = double.Hypot(x, y);
            double line = Power / (2 * Math.PI * Conductivity * thickness) * Math.Exp(-decay * (flat + x))
                * SpecialFunctions.BesselKScaled(0, decay * flat);
            AssertClose(Point(z), thick.RiseAt(x, y, z, 0), Share, Floor, (x, y, z));
            AssertClose(line, thin.RiseAt(x, y, z, 0), Share, Floor, (x, y, z));
            AssertClose(
                Enumerable.Range(-600, 1201).Sum(m => Point(z + 2 * m * thickness)), plate.RiseAt(x, y, z, 0), Share, Floor, (x, y, z));
        }
    }

    [Fact]
    public void AStandingPointSourceFollowsErfc()
    {
        var field = (Weld(new PointSource(), null) with { Path = new([new() { Dwell = 2 }]) }).Field();
        static double Since(double r, double t) =>
            t <= 0 ? 0 : Power / (2 * Math.PI * Conductivity * r) * SpecialFunctions.Erfc(r / Math.Sqrt(4 * Diffusivity * t));
        var random = new Random(2);
        for (int n = 0; n < 300; n++)
        {
            double r = random.LogBetween(0.01, 30) * Mm, time = random.LogBetween(1e-3, 3600);
            AssertClose(Since(r, time) - Since(r, time - 2), field.RiseAt(0.6 * r, 0, -0.8 * r, time), Share, Floor, (r, time));
        }
    }

    [Theory]
    [InlineData("gaussian", 60)]
    [InlineData("goldak", 60)]
    [InlineData("leaning goldak", 60)]
    [InlineData("ellipsoid", 60)]
    [InlineData("parabolic", 60)]
    [InlineData("bead", 8)]
    public void SeededWeldsMeetAFineQuadrature(string kind, int welds)
    {
        var random = new Random(3);
        for (int n = 0; n < welds; n++)
        {
            double Size() => random.LogBetween(0.5, 10) * Mm;
            double depth = n % 3 == 0 ? 0.01 * Mm : Size(), speed = n % 4 == 1 ? 0.5 : random.LogBetween(0.5, 50) * Mm, size = Size();
            HeatSource source = kind switch
            {
                "gaussian" or "bead" => new GaussianSource(size / 2),
                "ellipsoid" => new EllipsoidSource(size, Size(), depth),
                "parabolic" => new GaussianParabolicSource(size, depth),
                _ => new GoldakSource(size, Size(), Size(), depth) { FrontShare = n % 5 == 0 ? 0.6 : null },
            };
            bool leans = kind == "leaning goldak" || (kind != "goldak" && n % 2 == 0);
            double? thickness = n % 5 < 2 ? null : random.LogBetween(2, 30) * Mm;
            var weld = Weld(
                source, thickness, speed, leans ? random.Between(-45, 45) : 0, leans && n % 4 == 0 ? random.Between(-30, 30) : 0) with
            {
                Path = WeldPath.Straight(50 * Mm),
                Wire = kind == "bead" ? Filler : null,
                Bead = kind == "bead" ? new((BeadOutline)(n % 2), 2 * Size(), Size() / 2, Size() / 2) : null,
            };
            double end = 50 * Mm / speed;
            foreach (double time in (double[])[0.7 * end, end + random.LogBetween(1e-3, 10), end + 3600])
            {
                double spread = size + Math.Sqrt(2 * Diffusivity * Math.Max(time - end, 0));
                double x = Math.Min(time, end) * speed - random.Between(-1, 3) * spread, y = random.Between(-1, 1) * spread;
                double z = -Math.Min(random.Next(3) * random.LogBetween(1e-4, 1) * spread, thickness ?? 1);
                AssertClose(FineQuadrature(weld, x, y, z, time), weld.Field().RiseAt(x, y, z, time), Share, Floor,
                    (n, source, speed, thickness, x, y, z, time));
            }
        }
    }

    [Fact]
    public void AThinSourceIsASurfaceFlux()
    {
        // A layer of mean depth d under a flux q reads q d/k less on the surface than the flux itself would.
        double thin = 0.01 * Mm, sigma = Gaussian.Sigma, semiAxis = sigma * Math.Sqrt(6), flux = Power / (2 * Math.PI * sigma * sigma);
        double surface = Weld(Gaussian).Field().RiseAt(0, 0, 0, 0);
        double parabolic = Weld(new GaussianParabolicSource(sigma * Math.Sqrt(2), thin)).Field().RiseAt(0, 0, 0, 0);
        double ellipsoid = Weld(new EllipsoidSource(semiAxis, semiAxis, thin)).Field().RiseAt(0, 0, 0, 0);
        AssertClose(flux * 3 / 8 * thin / Conductivity, surface - parabolic, 0.01);
        AssertClose(flux * thin / Math.Sqrt(3 * Math.PI) / Conductivity, surface - ellipsoid, 0.01);
    }

    [Fact]
    public void ARouteWithTurnsDwellsAndAWeaveMeetsAFineQuadrature()
    {
        PathSegment[] segments =
        [
            new() { ArcOn = false, Dwell = 1 }, new() { Dwell = 0.5 }, new() { X = 12 * Mm }, new() { X = 12 * Mm },
            new() { X = 18 * Mm, Y = 8 * Mm, Speed = 8 * Mm, Power = 2500, Dwell = 0.3 }, new() { Y = 14 * Mm, ArcOn = false, Speed = 0.1 },
            new() { X = 4 * Mm },
        ];
        var random = new Random(4);
        foreach (var weave in (Weave?[])[null, new(2 * Mm, 2)])
        {
            var weld = Weld(Goldak) with { Path = new(segments) { Weave = weave } };
            var field = weld.Field();
            for (int n = 0; n < 20; n++)
            {
                double x = random.Between(-2, 22) * Mm, y = random.Between(-3, 16) * Mm, z = random.Between(-4, 0) * Mm;
                double time = random.Between(0, 12);
                AssertClose(FineQuadrature(weld, x, y, z, time), field.RiseAt(x, y, z, time), Share, Floor, (weave, x, y, z, time));
            }
        }
    }

    /// <summary>Sixteen nodes for each doubling of the diffusion length from 1 pm up, and for each width that the source moves.</summary>
    private static double FineQuadrature(WeldCase weld, double x, double y, double z, double time)
    {
        var model = new Superposition(weld, new(weld));
        var bead = weld.Bead is null ? null : new FvWeld.Analytical.Kernels.BeadKernel(weld.Bead, model.Body.Plate);
        double rise = 0, depth = model.Body.Crown - z;
        foreach (var leg in model.Route.Legs.Where(leg => leg.Power > 0 && leg.Start < time))
        {
            var (sin, cos) = Math.SinCos(leg.Heading);
            double Rate(double w)
            {
                var (torchX, torchY) = leg.PositionAt(time - w * w / (2 * Diffusivity));
                double along = (x - torchX) * cos + (y - torchY) * sin, across = (y - torchY) * cos - (x - torchX) * sin;
                return w / Conductivity * (leg.Power * KernelTests.At(model.Arc, w, along, across, depth)
                    + (bead is null ? 0 : weld.FillerPower * KernelTests.At(bead, w, along, across, depth)));
            }

            double end = Math.Sqrt(2 * Diffusivity * (time - leg.Start)), longest = 2 * Diffusivity / leg.Speed;
            for (double w = Math.Sqrt(2 * Diffusivity * Math.Max(time - leg.End, 0)), next; w < end; w = next)
            {
                next = Math.Min(Math.Min(Math.Max(2 * w, 1e-12), w + longest), end);
                rise += Integrate(Rate, w, next);
            }
        }

        return rise;
    }
}
