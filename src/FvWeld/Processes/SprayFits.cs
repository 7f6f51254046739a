using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>Kim, Zhang and DebRoy's fits to a spray arc's pressure, and the range in which they and the droplets' fits hold.</summary>
internal static class SprayFits
{
    // A little beyond the currents (A) and the wires (m) that were fitted.
    private const double LeastCurrent = 285, MostCurrent = 365, ThinnestWire = 1.1e-3, ThickestWire = 1.65e-3;

    /// <summary>The arc's force, N: their equation (16).</summary>
    public static double ArcForce(double current) => Math.Max(0, 0.0002553 * current - 0.04017);

    /// <summary>The standard deviation of its pressure, m: their equation (17).</summary>
    public static double PressureSigma(double current) => (1.4875 + 0.00123 * current) * 1e-3;

    /// <summary>Says where a case without a process type lies outside the fits.</summary>
    public static void AddWarnings(WeldCase weld, Wire wire, List<string> warnings)
    {
        bool fitsDroplets = wire.DropletFrequency is null || (wire.ImpactSpeed is null && wire.SourceHeight is null);
        if (weld.Process.Current is { } current and (< LeastCurrent or > MostCurrent) && (fitsDroplets || weld.Process.ArcForce is null))
        {
            warnings.Add(Invariant(
                $"The droplet and arc-pressure fits are for spray transfer near 290–360 A, and are used out of range at {current:0.#} A."));
        }

        if (fitsDroplets && !weld.Material.IsSteelLike)
        {
            warnings.Add(
                "The droplet fits are for steel wire. Give wire.droplet_frequency and wire.impact_speed (or wire.source_height) for this alloy.");
        }
        else if (fitsDroplets && wire.Diameter is < ThinnestWire or > ThickestWire)
        {
            warnings.Add(
                Invariant($"The droplet fits are for 1.2–1.6 mm wire, and are used out of range at {wire.Diameter * 1e3:0.##} mm."));
        }

        if (weld.Process is { Current: null, ArcForce: null })
        {
            warnings.Add("Without process.current or process.arc_force the arc does not press on the pool.");
        }

        if (wire is { ArcLength: null, ImpactSpeed: null, SourceHeight: null }
            && weld.Process is { Current: { } amperes, Voltage: { } volts }
            && DropletTransfer.ArcLengthFromVoltage(amperes, volts, wire) is var length
                && !(length >= DropletTransfer.ShortestArc && length <= wire.ContactTipDistance))
        {
            warnings.Add(Invariant(
                $"The arc-length fit is out of range: it gives {length * 1e3:0.0} mm, and is kept between 1 mm and the contact tip's distance. Give wire.arc_length."));
        }
    }
}
