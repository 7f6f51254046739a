using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>How far a real bead may be from a computed one, from the errors on sources that the fit had not seen.</summary>
internal static class PredictionRanges
{
    // How much wider a range is where there are no data: for a process or a metal, and for anything else. Both are judgements.
    private const double Unknown = 2, Unusual = 1.5;

    /// <summary>For a case as it was given and as it is completed; null without a process type, or without a bead.</summary>
    public static BeadRanges? Of(WeldCase given, WeldCase weld, BeadSummary bead, bool restless)
    {
        if (weld.Process.Type is null || !(bead.Width > 0))
        {
            return null;
        }

        List<string> unknown = [.. Unmeasured(weld), .. Those((bead.IsSteep, "so steep a toe"), (restless, "a pool that does not rest"))];
        var unusual = Unusuals(given, weld);
        double widening = unknown.Count > 0 ? Unknown : unusual.Count > 0 ? Unusual : 1;
        var spreads = FittedConstants.Spreads;

        // Depth, height and dilution were measured only on plates.
        double inJoint = weld.Joint is PlateJoint ? widening : Math.Max(widening, Unusual);

        // A fillet's depth and convexity may be near zero, so their errors are scaled by what a bead of its size has on a plate.
        double usualDepth = weld.Joint is PlateJoint ? 0 : 0.15 * bead.Width, usualHeight = 0.5 * Math.Sqrt(weld.DepositArea);

        // Only two sources give a dilution, so it is held no surer than the width and depth that make it.
        double dilution = Math.Max(spreads.Dilution, (1 - (bead.Dilution ?? 0)) * double.Hypot(spreads.Width, spreads.Penetration));
        double edge = weld.Joint is LapJoint lap ? lap.WebThickness ?? lap.Thickness : double.PositiveInfinity;
        return new()
        {
            Extrapolations = [.. unknown, .. unusual],
            Width = About(bead.Width, widening * spreads.Width),
            Reinforcement = About(bead.Reinforcement, inJoint * spreads.Height, usualHeight, least: double.NegativeInfinity),
            Penetration = About(bead.Penetration, inJoint * spreads.Penetration, usualDepth, most: -weld.Joint.Section().BottomAt(0)),
            Dilution = About(bead.Dilution, inJoint * dilution, leastScale: 0.1, most: 1),
            LegLeft = About(bead.LegLeft, widening * spreads.Leg),
            LegRight = About(bead.LegRight, widening * spreads.Leg, most: edge),
        };
    }

    /// <summary>The process and the metal, if no weld of theirs has been compared.</summary>
    public static List<string> Unmeasured(WeldCase weld) => Those(
        (weld.Process.Type == ProcessType.Saw, "submerged arc"),
        (weld.Process.Type == ProcessType.Smaw, "stick"),
        (weld.Process.Type == ProcessType.Gtaw, "TIG from its settings"),
        (weld.Material.IsAluminium, "aluminium"),
        (!weld.Material.IsAluminium && !weld.Material.IsSteelLike, "this metal"));

    // The bounds are those of the welds in validation/real-welds. Their torches are upright, or lean as a welder's does.
    private static List<string> Unusuals(WeldCase given, WeldCase weld)
    {
        var (process, joint) = (weld.Process, weld.Joint);
        bool measuredPosition = joint is PlateJoint
            ? joint.Slope <= 0 && Math.Abs(Math.Sin(joint.Tilt)) < 0.2
            : Math.Abs(joint.Slope) < 0.2 && Math.Abs(joint.Tilt) < 1;
        return Those(
            (process.Type == ProcessType.Mcaw, "metal-cored wire"),
            (weld.Material.IsStainless, "stainless plates"),
            (weld.Material.IsPoorlyConductingSteel, "this steel"),
            (process.Gas is { } gas && gas.Argon + gas.CarbonDioxide < 0.9, "this gas"),
            (given.Process.ElectricalPower is null && process.Transfer == TransferMode.Pulsed, "pulses of unknown power"),
            (joint is not (PlateJoint or FilletJoint), "this joint"),
            (!measuredPosition, "this position"),
            (process.Current is < 70 or > 340, "this current"),
            (process.TravelSpeed is < 3e-3 or > 14.1e-3, "this travel speed"),
            (process.Voltage is < 18 or > 39, "this voltage"),
            (weld.Wire is { Diameter: < 0.99e-3 or > 1.61e-3 }, "this wire"),
            (weld.Wire is { ContactTipDistance: < 9.9e-3 or > 30.1e-3 }, "this contact tip distance"),
            (process.InitialTemperature > 474, "this preheat"),
            (process.Offset != 0 || Math.Abs(process.WorkAngle) > 0.1 || Math.Abs(process.TravelAngle) > 0.35, "this aim of the torch"),
            (given.HasSource || (given.Process.Power ?? given.Process.ArcEfficiency ?? given.Process.TotalEfficiency ?? given.Process.ToeShare
                ?? given.Process.HaloShare ?? given.Process.ArcForce ?? given.Wire?.SourceHeight) is not null, "the heat or force that the case gives"));
    }

    private static List<string> Those(params (bool Holds, string Name)[] traits) =>
        [.. traits.Where(trait => trait.Holds).Select(trait => trait.Name)];

    private static LikelyRange? About(double? value, double spread, double leastScale = 0, double least = 0, double most = double.PositiveInfinity)
    {
        if (value is not { } centre || !double.IsFinite(centre))
        {
            return null;
        }

        double scale = Math.Max(Math.Abs(centre), leastScale);
        return new(Math.Max(centre + scale * (Math.Exp(-spread) - 1), least), Math.Min(centre + scale * (Math.Exp(spread) - 1), Math.Max(most, centre)));
    }
}
