using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>What presses on the pool's surface: the arc, and the metal's weight.</summary>
internal sealed record PoolLoads(double SurfaceTension, double Force, double Sigma, double WeightX, double WeightY, double WeightZ)
{
    // With a process type the face may be steep, so tension stiffens from 72° on, and there is always an equilibrium.
    private const double SteepestWithType = 3;

    // In capillary lengths. A long pool's tail is a thin, freezing film that drag holds up. As a still liquid it would weigh on the
    // front with its whole length, which no vertical pool could bear.
    private const double HeadWithType = 2;

    // Beyond this exponent the arc's pressure is below rounding.
    private const double Negligible = 30;

    public double Lead { get; init; }

    public double Drift { get; init; }

    public double Offset { get; init; }

    /// <summary>Beyond this slope tension keeps pulling harder, so that a surface with no equilibrium stays finite.</summary>
    public double SteepestSlope { get; init; } = 12;

    /// <summary>The length of pool, m, beyond which its head along the weld grows no more.</summary>
    public double LongestHead { get; init; } = double.PositiveInfinity;

    public static PoolLoads Of(WeldCase weld)
    {
        var (process, tension) = (weld.Process, weld.Material.SurfaceTension!.Value);
        double current = process.Current ?? 0, weight = weld.Material.Density * DropletTransfer.Gravity;
        double force = process.ArcForce ?? SprayFits.ArcForce(current), sigma = SprayFits.PressureSigma(current);
        var head = Head(weld);
        var loads = new PoolLoads(tension, force, sigma, head.X, head.Y, head.Z)
        {
            Lead = Math.Tan(process.TravelAngle),
            Drift = Math.Tan(process.WorkAngle),
            Offset = process.Offset,
        };
        return process.Type is null ? loads : loads with
        {
            SteepestSlope = SteepestWithType,
            LongestHead = HeadWithType * Math.Sqrt(tension / weight),
        };
    }

    /// <summary>−ρ g in the welding position, N/m³.</summary>
    public static Point3 Head(WeldCase weld)
    {
        double weight = weld.Material.Density * DropletTransfer.Gravity;
        var (sinTilt, cosTilt) = Math.SinCos(weld.Joint.Tilt);
        var (sinSlope, cosSlope) = Math.SinCos(weld.Joint.Slope);
        return new(weight * sinSlope, -weight * cosSlope * sinTilt, weight * cosSlope * cosTilt);
    }

    /// <summary>The pressure that the weight along the weld builds up in the liquid, Pa.</summary>
    public double HeadAlong(double x) => WeightX * (double.IsFinite(LongestHead) ? LongestHead * Math.Tanh(x / LongestHead) : x);

    /// <summary>The arc's pressure at a point, Pa: Gaussian about the torch's axis, with the force along that axis.</summary>
    public double ArcPressure(double x, double y, double z)
    {
        (x, y) = (x + Lead * z, y - Offset + Drift * z);
        double along = x * Lead + y * Drift,
            exponent = (x * x + y * y - along * along / (1 + Lead * Lead + Drift * Drift)) / (2 * Sigma * Sigma);
        return exponent > Negligible ? 0 : Force / (2 * Math.PI * Sigma * Sigma) * Math.Exp(-exponent);
    }
}
