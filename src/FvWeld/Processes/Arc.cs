using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>The arc of a case whose current and voltage are filled in: how wide its heat is, and how hard it presses.</summary>
internal sealed class Arc(WeldCase weld, Electrode? electrode)
{
    // μ₀/4π, N/A².
    private const double Magnetic = 1e-7;

    // The arc to which the fitted constants refer.
    private const double UsualCurrent = 250, UsualVoltage = 28;

    // An arc widens with about this power of its current, as the tungsten arc is measured to.
    private const double CurrentPower = 0.3;

    // A tungsten arc's σ at the usual current and voltage: the middle of the 1.6 to 4 mm that Eagar and Tsai (1983) give.
    private const double TungstenSigma = 2.7e-3;

    // The radii, m, at which the current leaves a tungsten and, at the usual current, enters the work; assumed.
    private const double TungstenRoot = 1.2e-3, Foot = 3e-3;

    // The halo is not followed beyond the highest current that was fitted. It is assumed to be half as strong under a flux, and
    // for a tungsten arc, which has no metal vapour to radiate.
    private const double HighestHalo = 340, CleanHalo = 0.5;

    // A submerged arc burns in a closed cavity, which is assumed to narrow it by this much.
    private const double UnderFlux = 0.6;

    private readonly double current = weld.Process.Current!.Value, voltage = weld.Process.Voltage!.Value;
    private readonly ProcessTraits traits = ProcessTraits.Of(weld.Process.Type!.Value);

    /// <summary>Pulses dissipate more than I V of their means, by the load's slope times the variance of I. W; null for a steady current.</summary>
    public double? PulsedPower => MeanSquare - current * current is > 0 and var variance ? current * voltage + traits.VoltageSlope * variance : null;

    /// <summary>σ of the heat, m. A higher voltage is a longer arc, whose foot is wider.</summary>
    public double Sigma => Widening * Confinement * (electrode is null
        ? TungstenSigma * Math.Sqrt(voltage / traits.UsualVoltage(current))
        : weld.Constants.Sigma * Math.Pow(voltage / UsualVoltage, weld.Constants.VoltagePower))
        * (weld.Process.Type == ProcessType.Saw ? UnderFlux : 1);

    /// <summary>The share that radiation and hot gas lay far outside the pool, where it warms the plate but melts none.</summary>
    public double HaloShare =>
        weld.Constants.HaloShare * Math.Min(current, HighestHalo) / UsualCurrent
        * (weld.Process.Type is ProcessType.Saw or ProcessType.Gtaw ? CleanHalo : 1);

    /// <summary>The thrust of a current that fans out from the electrode's radius r to the arc's foot, (μ₀/4π) I² ln(1 + foot/r), N.</summary>
    public double Force => Magnetic * MeanSquare * Math.Log(1 + Foot * Widening / (electrode is null ? TungstenRoot : weld.Wire!.Diameter / 2));

    private double Widening => Math.Pow(current / UsualCurrent, CurrentPower);

    private double MeanSquare => electrode?.MeanSquare(current) ?? current * current;

    // The arc's foot covers the same breadth of metal in a joint as on a plate, so seen from above it is smaller by the faces' slope.
    private double Confinement
    {
        get
        {
            const int Pieces = 24;
            var top = weld.Joint.Section().Top;
            double Height(int n) => top.At(weld.Process.Offset + Foot * (2.0 * n / Pieces - 1));
            double slope = Enumerable.Range(0, Pieces).Sum(n => Math.Abs(Height(n + 1) - Height(n))) / (2 * Foot);
            return 1 / Math.Sqrt(1 + slope * slope);
        }
    }
}
