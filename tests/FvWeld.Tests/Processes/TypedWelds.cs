using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.Processes;

/// <summary>Welds given by the machine's settings alone.</summary>
internal static class TypedWelds
{
    public const double MetresAMinute = 1 / 60.0;

    public static readonly WeldCase Mag = new()
    {
        Process = new() { Type = ProcessType.Gmaw, Current = 240, Voltage = 27, TravelSpeed = 6.7 * Mm },
        Wire = new() { Diameter = 1.2 * Mm, ContactTipDistance = 18 * Mm },
        Joint = new PlateJoint(10 * Mm),
        Material = MaterialLibrary.CarbonSteel.Material,
        Grid = Coarse,
    };

    public static readonly WeldCase Tig = new()
    {
        Process = new() { Type = ProcessType.Gtaw, Current = 180, Voltage = 13, TravelSpeed = 2.5 * Mm },
        Joint = new PlateJoint(6 * Mm),
        Material = MaterialLibrary.Stainless304L.Material,
        Grid = Coarse,
    };

    public static WeldCase Named(string name) => name switch
    {
        "MAG" => Mag,
        "tee" => Mag with { Joint = new TeeJoint(10 * Mm) { Position = WeldPosition.PB } },
        "short arc" => Mag.With(Mag.Process with { Current = 140, Voltage = 19, TravelSpeed = 5 * Mm }) with { Joint = new PlateJoint(5 * Mm) },
        "spray" => Mag.With(Mag.Process with { Current = 320, Voltage = 31 }) with { Joint = new PlateJoint(15 * Mm) },
        "cored" => Mag.With(Mag.Process with { Type = ProcessType.Fcaw, Current = 220, Voltage = 28 }),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static WeldCase With(this WeldCase weld, Process process) => weld with { Process = process };

    /// <summary>The same weld on a machine that is set by its feed, so that the current follows.</summary>
    public static WeldCase ByFeed(this WeldCase weld) => weld with
    {
        Process = weld.Process with { Current = null },
        Wire = weld.Wire! with { FeedSpeed = weld.ReadyToSolve().Wire!.FeedSpeed },
    };
}
