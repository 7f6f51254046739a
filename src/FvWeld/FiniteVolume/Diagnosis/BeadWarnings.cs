using FvWeld.FiniteVolume.Surface;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Diagnosis;

/// <summary>What a welder would say of a computed bead.</summary>
internal static class BeadWarnings
{
    // Of the pool's loose weight to the pull of surface tension round its edge. It is where a horizontal steel fillet has legs of about
    // 9 mm, which is as large as one is made in a single pass. A slag that freezes fast holds half as much again.
    private const double MostLoad = 0.4, SlagSupport = 1.5;

    public static List<string> Of(WeldCase weld, WeldSummary summary)
    {
        var warnings = new List<string>();
        double degrees = double.RadiansToDegrees(summary.Bead.SteepestToe);

        // On a sloping plate a face can roll past square to the plate before it is upright in z.
        if (summary.Bead.Overhangs)
        {
            warnings.Add(Invariant($"Overhang: the bead meets a plate at {degrees:0}°, so it overlaps its toe. ")
                + $"The model's face cannot spread over unmelted metal: do not use its legs, width or height. {Remedies.Overhang(weld)}");
        }
        else if (summary.Bead.IsSteep && weld.Process.Type is not null)
        {
            warnings.Add(Invariant($"Steep toe: the bead meets a plate at {degrees:0}° or more. A real one may overlap there, ")
                + $"and be wider and lower. {Remedies.Overhang(weld)}");
        }

        double held = MostLoad * (weld.Process.Type is ProcessType.Fcaw or ProcessType.Smaw ? SlagSupport : 1);
        if (weld.Wire is not null && Load(weld, summary) / held is > 1 and var excess)
        {
            warnings.Add(Invariant($"The pool is too large for its position: it is {Math.Ceiling(100 * (excess - 1)):0} % over the limit, ")
                + $"so a real one would sag or run. Lower {Remedies.CurrentAndFeed(weld)}, raise process.travel_speed, or weld it flat.");
        }

        if (summary.Ranges is not null && PredictionRanges.Unmeasured(weld) is [_, ..] unmeasured)
        {
            warnings.Add($"The model has no measured beads for {string.Join(" or ", unmeasured)}, so its ranges are extrapolated, and wide. "
                + "Calibrate against a macrograph.");
        }

        return warnings;
    }

    private static double Load(WeldCase weld, WeldSummary summary)
    {
        var loads = PoolLoads.Of(weld);
        double loose = double.Hypot(double.Hypot(loads.WeightX, loads.WeightY), Math.Min(loads.WeightZ, 0));

        // A pool fills about half of the prism about it.
        double length = summary.Pool.Front + summary.Pool.Tail, volume = summary.Bead.FusionArea * length / 2;
        return loose * volume / (loads.SurfaceTension * 2 * (length + summary.Bead.Width));
    }
}
