using FvWeld.Model;

namespace FvWeld.Grids;

/// <summary>
/// Rough sizes of a weld's features, from the thick-plate and thin-plate point-source fields. They only place cells and boundaries,
/// so each errs on the large side.
/// </summary>
internal sealed class WeldScales
{
    private readonly double power, conductivity, heatCapacity, metalAngle, sheet, initial;

    public WeldScales(WeldCase weld, JointSection joint, double power, double speed)
    {
        this.power = power;
        Speed = speed;
        initial = weld.Process.InitialTemperature;
        (conductivity, heatCapacity) = weld.Material.MeanSolid(initial);
        Diffusivity = Math.Max(conductivity / heatCapacity,
            weld.Material.Conductivity.At(initial) / (weld.Material.Density * weld.Material.SpecificHeat.At(initial)));
        metalAngle = Math.Max(joint.MetalAngle, Math.PI / 2);
        sheet = joint.Bottom is null ? double.PositiveInfinity : SheetThickness(joint);
        double rise = weld.Material.Solidus - initial;
        (PoolRadius, PoolHalfWidth, PoolTail) = (Radius(rise), HalfWidth(rise), Tail(rise));
    }

    public double Speed { get; }

    public double Diffusivity { get; }

    /// <summary>Of the molten section in a thick body.</summary>
    public double PoolRadius { get; }

    public double PoolHalfWidth { get; }

    public double PoolTail { get; }

    /// <summary>The distance over which heat runs ahead of the arc.</summary>
    public double Preheating => Diffusivity / Speed;

    /// <summary>How far behind the arc the weld's centre has cooled to a temperature above the initial one.</summary>
    public double CooledTo(double temperature) => Tail(temperature - initial);

    /// <summary>The plates' summed thickness, at the ends of the profiles.</summary>
    public static double SheetThickness(JointSection joint)
    {
        double Through(double y)
        {
            double slope = (joint.Top.At(y + 1e-6) - joint.Top.At(y - 1e-6)) / 2e-6;
            return (joint.Top.At(y) - joint.BackFaceAt(y)) / Math.Sqrt(1 + slope * slope);
        }

        double left = Through(Math.Min(joint.LeftEdge, 0.9)), right = Through(Math.Max(joint.RightEdge, -0.9));
        return Math.Max(left + right + (joint.Fork is null ? 0 : left), joint.Top.At(0) - joint.BottomAt(0));
    }

    // The fast source's and the still source's radii, blended.
    private double Radius(double rise)
    {
        double fast = Math.Sqrt(2 * power / (Math.E * metalAngle * Speed * heatCapacity * rise));
        double still = power / (2 * metalAngle * conductivity * rise);
        return fast * still / double.Hypot(fast, still);
    }

    private double HalfWidth(double rise)
    {
        // In a sheet: √(2/πe) for a fast line source, and 4 exp(−γ) from K₀ near a still one.
        double fast = 0.484 * power / (Speed * heatCapacity * rise * sheet);
        double still = 2.25 * Preheating * Math.Exp(-Math.PI * conductivity * sheet * rise / power);
        return Math.Max(Radius(rise), Math.Min(fast, Math.Max(still, fast - Preheating)));
    }

    private double Tail(double rise)
    {
        double thick = power / (2 * metalAngle * conductivity * rise);
        double thin = Math.Pow(power / (sheet * rise), 2) / (Math.PI * conductivity * heatCapacity * Speed);
        return double.Hypot(thick, thin);
    }
}
