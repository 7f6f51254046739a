using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>The paper's welds, and seeded ones over far wider ranges.</summary>
internal static class WeldSamples
{
    private const double Millimetre = 1e-3, Degree = Math.PI / 180;

    // Kim, Zhang and DebRoy (2003), Table I: contact tip distance, feed, speed, voltage, current.
    private static readonly double[][] TableOne =
    [
        [22.2, 169.3, 4.2, 31, 312], [22.2, 211.7, 6.4, 31, 362], [22.2, 169.3, 6.4, 33, 312], [22.2, 211.7, 4.2, 33, 362],
        [28.6, 169.3, 6.4, 31, 286.8], [28.6, 169.3, 4.2, 33, 286.8], [28.6, 211.7, 4.2, 31, 331.4], [28.6, 211.7, 6.4, 33, 331.4],
    ];

    public static IReadOnlyList<WeldCase> Paper { get; } =
        Array.ConvertAll(TableOne, row => Fillet(row[4], row[3], row[2], row[1] * Millimetre, row[0] * Millimetre));

    /// <summary>Spray-transfer fillets in A36: 250–400 A, 3–10 mm/s, 8–25 mm plates.</summary>
    public static WeldCase Spray(int seed)
    {
        var random = new Random(1000 + 7919 * seed);
        return Steel(random) with { Joint = new CornerJoint(random.Between(8, 25) * Millimetre) };
    }

    /// <summary>Every joint and alloy, flat to horizontal, on slopes, with a leaning torch, preheat and imperfect contact.</summary>
    public static WeldCase Mixed(int seed)
    {
        var random = new Random(2000 + 7919 * seed);
        var weld = Steel(random);
        double thickness = random.Between(8, 25) * Millimetre, web = random.Between(8, 25) * Millimetre;
        Joint joint = (seed % 5) switch
        {
            0 => new PlateJoint(thickness),
            1 => new CornerJoint(thickness) { WebThickness = web, Angle = random.Between(70, 120) * Degree },
            2 => new TeeJoint(thickness) { WebThickness = web },
            3 => new LapJoint(thickness) { WebThickness = web },
            _ => new ButtJoint(thickness) { Angle = random.Between(60, 90) * Degree, RootFace = random.Between(0.25, 0.6) * thickness },
        };

        // The structural steels would only repeat carbon-steel's thermal properties.
        Alloy[] alloys = [.. MaterialLibrary.All.Where(alloy => alloy.Material.Composition.Parts.Count == 0)];
        var metal = alloys[seed / 5 % alloys.Length].Material;

        // Light alloys are welded at a lower voltage.
        double scale = metal.Density < 5000 ? 0.75 : 1;
        return weld with
        {
            Material = metal,
            Process = weld.Process with
            {
                Voltage = weld.Process.Voltage * scale,
                InitialTemperature = 298 + random.Sometimes(0, 150),
                TravelAngle = random.Sometimes(-20, 20) * Degree,
                WorkAngle = random.Sometimes(-15, 15) * Degree,
                Offset = random.Sometimes(-1.5, 1.5) * Millimetre,
            },
            Wire = weld.Wire! with { DropletTemperature = metal.Liquidus + 900, ImpactSpeed = metal.IsSteelLike ? null : 1.5 },
            Joint = joint with
            {
                Tilt = random.Sometimes(0, joint is PlateJoint or ButtJoint ? 20 : 45) * Degree,
                Slope = random.Sometimes(-10, 10) * Degree,
                ContactConductance = joint is PlateJoint || random.Next(2) == 0 ? null : random.Between(500, 20000),
            },
        };
    }

    private static WeldCase Steel(Random random)
    {
        double current = random.Between(250, 400), tip = random.Between(19, 29) * Millimetre;
        return Fillet(current, random.Between(29, 35), random.Between(3, 10), Wire.SteelFeedSpeed(current, tip), tip);
    }

    private static WeldCase Fillet(double current, double voltage, double millimetresPerSecond, double feed, double tip) => new()
    {
        Process = new() { Current = current, Voltage = voltage, TravelSpeed = millimetresPerSecond * Millimetre, ArcEfficiency = 0.54 },
        Wire = new() { Diameter = 1.32 * Millimetre, FeedSpeed = feed, ContactTipDistance = tip },
        Joint = new CornerJoint(12.7 * Millimetre),
        Material = MaterialLibrary.A36.Material,
    };

    public static double Between(this Random random, double low, double high) => double.Lerp(low, high, random.NextDouble());

    public static double Sometimes(this Random random, double low, double high) => random.Next(2) * random.Between(low, high);
}
