using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>An electrode that melts in its arc: how fast, and in what drops.</summary>
internal sealed class Electrode
{
    /// <summary>A metal-cored wire's metal over a solid one's; assumed.</summary>
    public const double MetalCoredShare = 0.88;

    // Lesnewich's w = a I/A + b L I²/A², in m³/(A s) and m⁴/(A² s m). These are BurnOff.SteelFeed's, times its wire's area.
    private const double ArcMelting = 0.3856e-9, JouleMelting = 7.055e-17;

    // That curve needs 10 to 13 % less current than Lincoln's chart for such a wire; halfway is taken.
    private const double ChartCurrent = 1.06;

    // AlcoTec's chart, from 0.9 to 1.6 mm. Aluminium conducts too well for its stick-out to warm.
    private const double AluminiumMelting = 1.11e-9;

    // Stainless steel's resistivity over carbon steel's, each averaged along a glowing stick-out.
    private const double StainlessResistance = 1.5;

    // A pulsed current is taken as a square wave, from a background of 50 A to half as much again as the spray needs.
    private const double Background = 50, PulseOverTransition = 1.5;

    // Spray needs about 1 % more current for each 1 % of CO₂, and is gone between 25 and 40 %.
    private const double LastSprayShare = 0.25, NoSprayShare = 0.4;

    // The transition takes about this share of the current to either side.
    private const double TransitionWidth = 0.15;

    // Under about this voltage the drop touches the pool before it falls.
    private const double DippingVoltage = 23;

    private readonly ProcessType type;
    private readonly Process process;
    private readonly Material metal;
    private readonly double diameter, carbonDioxide, conductingShare, perCurrent, perSquare;

    private Electrode(WeldCase weld)
    {
        var wire = weld.Wire!;
        (process, type, diameter) = (weld.Process, weld.Process.Type!.Value, wire.Diameter);
        metal = wire.Material?.Material ?? weld.Material;
        carbonDioxide = process.Gas?.CarbonDioxide ?? 0;

        // Only the sheath of a cored wire carries the current.
        conductingShare = type switch
        {
            ProcessType.Fcaw => weld.Constants.SheathShare,
            ProcessType.Mcaw => MetalCoredShare,
            _ => 1,
        };
        double area = conductingShare * wire.Area;
        double resistance = metal.IsAluminium || type == ProcessType.Smaw ? 0 : metal.IsStainless ? StainlessResistance : 1;
        perCurrent = (metal.IsAluminium ? AluminiumMelting : ArcMelting / ChartCurrent) / area;
        perSquare = resistance * JouleMelting * wire.ContactTipDistance / Math.Pow(ChartCurrent * area, 2);
    }

    /// <summary>Whether the burn-off is known for this metal.</summary>
    public bool IsKnown => metal.IsSteelLike || metal.IsAluminium;

    public bool IsUnderGas => type is ProcessType.Gmaw or ProcessType.Fcaw or ProcessType.Mcaw;

    public bool GasAllowsSpray => carbonDioxide < (LastSprayShare + NoSprayShare) / 2;

    /// <summary>Above which the wire sprays, A: ESAB's MIG handbook, in Ar + 2 % O₂ for steel and in Ar for aluminium.</summary>
    public double TransitionCurrent
    {
        get
        {
            var table = metal.IsAluminium
                ? new Profile([(0, 0), (0.76, 95), (1.19, 135), (1.6, 180)])
                : new Profile([(0, 0), (0.76, 150), (0.89, 165), (1.1, 220), (1.3, 240), (1.6, 275)]);
            double solid = table.At(diameter * 1e3) + (metal.IsStainless ? 7.5 : 0);
            return solid * (1 + Math.Min(carbonDioxide, LastSprayShare)) * conductingShare;
        }
    }

    /// <summary>For a case whose gas and contact tip distance are filled in; null unless its process melts an electrode.</summary>
    public static Electrode? Of(WeldCase weld) => weld.Wire is null || weld.Process.Type is null or ProcessType.Gtaw ? null : new(weld);

    /// <summary>The feed that a mean current melts, m/s.</summary>
    public double Feed(double current) => perCurrent * current + perSquare * MeanSquare(current);

    /// <summary>The mean current that melts a feed, A.</summary>
    public double Current(double feed) =>
        MathNet.Numerics.RootFinding.Bisection.FindRoot(current => Feed(current) / feed - 1, 0, 1.001 * feed / perCurrent, 1e-11, 200);

    /// <summary>The mean of I², which pulses raise above the square of the mean.</summary>
    public double MeanSquare(double current)
    {
        double peak = PulseOverTransition * TransitionCurrent;
        bool pulses = process.Transfer == TransferMode.Pulsed && current > Background && current < peak;
        return current * current + (pulses ? (peak - current) * (current - Background) : 0);
    }

    /// <summary>Null under a flux.</summary>
    public TransferMode? Mode(double current, double voltage) => !IsUnderGas ? null
        : process.Transfer ?? (Spray(current) >= 0.5 ? TransferMode.Spray
            : voltage < DippingVoltage ? TransferMode.ShortCircuit
            : TransferMode.Globular);

    /// <summary>How much of a spray the transfer is, from 0 to 1. It has no jump, so that results have none where the mode's name changes.</summary>
    public double Spray(double current) => process.Transfer switch
    {
        TransferMode.Spray or TransferMode.Pulsed => 1,
        null when IsUnderGas => Step(current / TransitionCurrent, 1 - TransitionWidth, 1 + TransitionWidth)
            * (1 - Step(carbonDioxide, LastSprayShare, NoSprayShare)),
        _ => type == ProcessType.Saw ? 1 : 0,
    };

    private static double Step(double value, double from, double to)
    {
        double share = Math.Clamp((value - from) / (to - from), 0, 1);
        return share * share * (3 - 2 * share);
    }
}
