using FvWeld.Model;
using MathNet.Numerics.RootFinding;

namespace FvWeld.Analytical.Estimates;

/// <summary>
/// A weld as the handbook sees it: a point or line source on a flat plate. A fillet whose metal fills the angle Θ is Θ/π such
/// plates, each with that share of the power and of the sections through which the heat leaves.
/// </summary>
internal sealed class HandbookPlate
{
    /// <summary>The usual limits of the relative thickness τ for the cooling formulas.</summary>
    public const double ThinBelow = 0.6, ThickAbove = 0.9;

    // The ratio of times over which a fillet's gain is differenced.
    private const double Nudge = 1.01;
    private readonly Wedge? wedge;

    /// <exception cref="InvalidCaseException">The joint is a profile.</exception>
    public HandbookPlate(WeldCase weld)
        : this(weld, Wedge.Of(weld.Joint))
    {
    }

    private HandbookPlate(WeldCase weld, Wedge? wedge)
    {
        this.wedge = wedge;
        (Initial, Speed, IsLine) = (weld.Process.InitialTemperature, weld.Process.TravelSpeed, weld.Source is LineSource);
        HasCoolingTime = Initial < CoolingRange.Lower && weld.Material.Solidus > CoolingRange.Upper;
        (Conductivity, HeatCapacity) = weld.Material.MeanSolid(Initial);
        double angle = weld.Joint switch { FilletJoint fillet => fillet.Angle, LapJoint => Math.PI / 2, _ => Math.PI };
        (Plates, Chord) = (2 - angle / Math.PI, Math.Sin(angle / 2));
        Power = (weld.SourcePower + weld.FillerPower) / Plates;

        // Heat leaves a plate two ways; a tee's flange is two of its three.
        Thickness =
            ((MeanThickness(weld.Joint) ?? double.PositiveInfinity) + (weld.Joint is TeeJoint tee ? tee.Thickness / 2 : 0)) / Plates;
    }

    /// <summary>Whether the case names a line source, which leaves only the thin limit.</summary>
    public bool IsLine { get; }

    /// <summary>Whether the solid metal cools from 800 to 500 °C.</summary>
    public bool HasCoolingTime { get; }

    /// <summary>K.</summary>
    public double Initial { get; }

    public double Speed { get; }

    public double Conductivity { get; }

    /// <summary>ρc.</summary>
    public double HeatCapacity { get; }

    public double Diffusivity => Conductivity / HeatCapacity;

    public double Power { get; }

    /// <summary>H, J/m.</summary>
    public double HeatInput => Power / Speed;

    /// <summary>Infinite for a half-space.</summary>
    public double Thickness { get; }

    /// <summary>Θ/π.</summary>
    public double Plates { get; }

    /// <summary>The y of a point on the surface, for each unit of its distance from the root.</summary>
    public double Chord { get; }

    public static double? MeanThickness(Joint joint) => joint switch
    {
        PlateJoint plate => plate.Thickness,
        ButtJoint butt => (butt.Thickness + (butt.WebThickness ?? butt.Thickness)) / 2,
        _ when Body.PlatesOf(joint) is var (left, right) => (left + right) / 2,
        _ => throw new InvalidCaseException(
            "joint.type", "the handbook has no formula for a joint given by profiles",
            "Use `fvweld run`, or give the nearest of the other joints"),
    };

    /// <summary>The positive x at which a falling function of it is zero.</summary>
    public static double Root(Func<double, double> falling, double least, double most) =>
        Math.Exp(Brent.FindRoot(log => falling(Math.Exp(log)), Math.Log(least), Math.Log(most), 1e-13, 300));

    /// <summary>τ = d √(ρc (T − T0)/H).</summary>
    public double RelativeThickness(double temperature) => Thickness * Math.Sqrt(HeatCapacity * (temperature - Initial) / HeatInput);

    public HeatFlow FlowAt(double temperature) => IsLine ? HeatFlow.Thin : RelativeThickness(temperature) switch
    {
        < ThinBelow => HeatFlow.Thin,
        > ThickAbove => HeatFlow.Thick,
        _ => HeatFlow.Intermediate,
    };

    /// <summary>The same joint under other settings.</summary>
    public HandbookPlate With(WeldCase weld) => new(weld, wedge);

    /// <summary>Cooling on the centre line in a limit, or with <see cref="HeatFlow.Intermediate"/> in the plate as it is.</summary>
    public CoolingEstimate Cooling(HeatFlow flow, double rateTemperature) => new(
        HasCoolingTime ? Reaching(flow, CoolingRange.Lower).Time - Reaching(flow, CoolingRange.Upper).Time : double.NaN,
        Reaching(flow, rateTemperature).Rate);

    /// <summary>The time after the arc at which the centre line falls to a temperature, and how fast it is falling then.</summary>
    private (double Time, double Rate) Reaching(HeatFlow flow, double temperature)
    {
        double rise = temperature - Initial, thick = HeatInput / (2 * Math.PI * Conductivity * rise);
        double thin = Math.Pow(HeatInput / (Thickness * rise), 2) / (4 * Math.PI * Conductivity * HeatCapacity);
        if (flow == HeatFlow.Thick || double.IsInfinity(Thickness))
        {
            return (thick, rise / thick);
        }

        if (flow == HeatFlow.Thin || IsLine)
        {
            return (thin, rise / (2 * thin));
        }

        // The underside's images add to the thick limit; a fillet is opened out flat as the analytical solver does it.
        double Gain(double t) => wedge is null ? 1 : wedge.Gain(Math.Sqrt(2 * Diffusivity * t)) * Plates;
        double time = Root(t => Math.Log(thick / t * Images(t).Sum * Gain(t)), thick / 10, 100 * (thick + thin));
        double gainExponent = Math.Log(Gain(time * Nudge) / Gain(time / Nudge)) / (2 * Math.Log(Nudge));
        return (time, rise / time * (Images(time).Exponent - gainExponent));
    }

    /// <summary>Σ exp(−m² d²/αt) over all whole m, and −d ln(Σ/t)/d ln t. Late on, its Poisson transform converges faster.</summary>
    private (double Sum, double Exponent) Images(double time)
    {
        double ratio = Math.Pow(wedge?.Thickness ?? Thickness, 2) / (Diffusivity * time);
        double decay = Math.Max(ratio, Math.PI * Math.PI / ratio), sum = 1, moment = 0;
        for (int m = 1; m <= 4; m++)
        {
            sum += 2 * Math.Exp(-m * m * decay);
            moment += 2 * m * m * decay * Math.Exp(-m * m * decay);
        }

        return decay == ratio ? (sum, 1 - moment / sum) : (sum * Math.Sqrt(Math.PI / ratio), 0.5 + moment / sum);
    }
}
