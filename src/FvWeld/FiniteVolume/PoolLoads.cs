using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume;

/// <summary>
/// What presses on the pool's surface: the arc, and the metal's weight. The arc's fits are Kim, Zhang and DebRoy's (16) and (17).
/// </summary>
internal sealed record PoolLoads(double SurfaceTension, double Force, double Sigma, double WeightX, double WeightY, double WeightZ)
{
    public double Lead { get; init; }

    public double Drift { get; init; }

    public double Offset { get; init; }

    /// <summary>Beyond this slope tension keeps pulling harder, so that a surface with no equilibrium stays finite.</summary>
    public double SteepestSlope { get; init; } = 12;

    public static PoolLoads Of(WeldCase weld)
    {
        double current = weld.Process.Current ?? 0, weight = weld.Material.Density * DropletTransfer.Gravity;
        var (sinTilt, cosTilt) = Math.SinCos(weld.Joint.Tilt);
        var (sinSlope, cosSlope) = Math.SinCos(weld.Joint.Slope);
        double force = weld.Process.ArcForce ?? Math.Max(0, 0.0002553 * current - 0.04017);
        return new(
            weld.Material.SurfaceTension!.Value, force, (1.4875 + 0.00123 * current) * 1e-3,
            weight * sinSlope - (weld.Process.Type is null ? 0 : Sweeping(weld, force)), -weight * cosSlope * sinTilt, weight * cosSlope * cosTilt)
        {
            Lead = Math.Tan(weld.Process.TravelAngle),
            Drift = Math.Tan(weld.Process.WorkAngle),
            Offset = weld.Process.Offset,
            SteepestSlope = weld.Process.Type is null ? 12 : 3,
        };
    }

    // A leaning arc blows the liquid along the weld, as a slope would: pushed, it runs ahead and cushions the arc. The force is spread
    // over a pool of about the deposit's section, two bead widths long.
    private static double Sweeping(WeldCase weld, double force) =>
        force * Math.Sin(weld.Process.TravelAngle) / (weld.DepositArea * 4 * Spreading.Of(weld).HalfWidth);

    /// <summary>The arc's pressure at a point, Pa: Gaussian about the torch's axis, with the force along that axis.</summary>
    public double ArcPressure(double x, double y, double z)
    {
        (x, y) = (x + Lead * z, y - Offset + Drift * z);
        double along = x * Lead + y * Drift,
            exponent = (x * x + y * y - along * along / (1 + Lead * Lead + Drift * Drift)) / (2 * Sigma * Sigma);
        return exponent > 30 ? 0 : Force / (2 * Math.PI * Sigma * Sigma) * Math.Exp(-exponent);
    }
}
