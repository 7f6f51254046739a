using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>From the wire to the heated cylinder: Kim, Zhang and DebRoy (2003), equations (9)–(12) and appendix B.</summary>
internal static class DropletTransfer
{
    public const double Gravity = 9.81;

    /// <summary>The arc's length from the voltage is kept above this, m.</summary>
    public const double ShortestArc = 1e-3;

    public static DropletSummary Of(Process process, Wire wire, Material metal)
    {
        double frequency = wire.DropletFrequency ?? Frequency(Current(process));
        double diameter = 2 * Math.Cbrt(3 * wire.VolumeRate / (4 * Math.PI * frequency));
        double speed = wire.ImpactSpeed ?? ImpactSpeed(process, wire, diameter, metal.Density);
        return new(frequency, diameter, speed, wire.SourceHeight ?? SourceHeight(diameter, speed, frequency, metal));
    }

    /// <summary>Solves V = 11.55 + 0.03 I + 0.675 L[mm] + I ρ_e (CTWD − L)/A (Golob and Tovornik 2010, second-hand), unbounded.</summary>
    public static double ArcLengthFromVoltage(double current, double voltage, Wire wire)
    {
        const double Resistivity = 1e-6;
        double stickOut = current * Resistivity / wire.Area;
        return (voltage - 11.55 - 0.03 * current - stickOut * wire.ContactTipDistance) / (675 - stickOut);
    }

    private static double Current(Process process) => process.Current ?? throw Needs("process.current");

    private static InvalidCaseException Needs(string key) =>
        new(key, "the droplets follow from it, and it is missing", "Give it, or give wire.droplet_frequency and wire.impact_speed");

    private static double Frequency(double current) =>
        323.506 - 0.874 * current + 0.0025 * current * current - 243.44 / (1 + Math.Exp((current - 291.086) / 6.06437));

    private static double ImpactSpeed(Process process, Wire wire, double diameter, double density)
    {
        double current = Current(process);
        double arcLength = wire.ArcLength ?? Math.Min(
            double.MaxNumber(ArcLengthFromVoltage(current, process.Voltage ?? throw Needs("process.voltage"), wire), ShortestArc),
                wire.ContactTipDistance);
        double detachedSquared = Math.Max(0.00854 * current / (diameter * 1e3) - 0.33692, 0);

        // Schiller and Naumann's drag, in a plasma jet of I/4 m/s.
        double jet = current / 4, reynolds = wire.PlasmaDensity * jet * diameter / wire.PlasmaViscosity;
        double drag = 24 / reynolds * (1 + 0.15 * Math.Pow(reynolds, 0.687));
        double acceleration = 0.75 * drag * wire.PlasmaDensity * jet * jet / (diameter * density) + Gravity;
        return Math.Sqrt(detachedSquared + 2 * acceleration * arcLength);
    }

    // The cavity refills between drops, but no further than level: the paper's uncapped form turns negative at its lowest current.
    private static double SourceHeight(double diameter, double speed, double frequency, Material metal)
    {
        double capillary = 2 * metal.SurfaceTension!.Value / (diameter * metal.Density * Gravity);
        double cavity = Math.Sqrt(capillary * capillary + diameter * speed * speed / (6 * Gravity)) - capillary;
        double refill = (cavity + capillary) * (1 - Math.Cos(Math.Min(Math.Sqrt(Gravity / cavity) / frequency, Math.PI)));
        return cavity - Math.Min(refill, cavity) + diameter;
    }
}
