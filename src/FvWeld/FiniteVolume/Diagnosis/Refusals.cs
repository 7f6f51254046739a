using FvWeld.FiniteVolume.Flow;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Diagnosis;

/// <summary>Names the welds that have no solution in this model, and the setting to change.</summary>
internal static class Refusals
{
    // A surface still this far from equilibrium at the last step, m, is not settling at all.
    private const double Swinging = 5e-5;

    public static void ThrowIfUnphysical(WeldCase weld, GridField field, SteadyCoupling coupling, bool settled)
    {
        if (weld.Wire is not null && double.IsFinite(coupling.Imbalance))
        {
            if (!coupling.HasPool)
            {
                throw NoFusion(weld, "the joint never melts, so the filler has no pool to enter");
            }

            var verdict = coupling.Surface!.Symptoms.Verdict(settled);
            if (verdict == FailureReason.Overhang)
            {
                throw Overhang(weld);
            }

            if (!field.Section.IsCarried)
            {
                ThrowIfBurntThrough(weld, field, pierced: verdict == FailureReason.BurnThrough);
            }

            if (!settled && weld.Process.Type is not null && HardlyMelts(weld, field))
            {
                throw NoFusion(weld, "the joint hardly melts, and the filler chills the pool as fast as it forms");
            }
        }

        if (!settled && coupling.Flow is { } flow && !(flow.Error <= Tolerances.Result.Flow))
        {
            throw Unsteady(weld, flow, coupling.SurfaceError > Swinging);
        }

        if (!settled)
        {
            string advice = coupling.SurfaceError > Swinging
                ? "The crater keeps changing shape, as it does where the arc digs into metal that is barely molten. "
                    + "Lower process.arc_force, or raise process.initial_temperature or process.voltage."
                : "Try another grid.resolution.";
            throw new NoSolutionException(
                FailureReason.NotConverged,
                    Invariant($"The solution did not converge in {coupling.Steps} steps: {coupling.Residuals}. {advice}"));
        }
    }

    /// <summary>The width over which the underside melts, m.</summary>
    public static double MeltedUnderside(NodalField peak, double solidus)
    {
        var grid = peak.Grid;
        double width = 0;
        foreach (var strip in grid.Section.HasUnderside ? grid.Section.Strips : [])
        {
            double right = Highest(peak.Line(strip.Right.Node(strip.LowestLayer))) - solidus,
                left = Highest(peak.Line(strip.Left.Node(strip.LowestLayer))) - solidus;
            double melted =
                Math.Max(right, left) <= 0 ? 0 : Math.Min(right, left) >= 0 ? 1 : Math.Max(right, left) / Math.Abs(right - left);
            width += grid.Copies * melted * (strip.Left.Y - strip.Right.Y);
        }

        return width;
    }

    private static double Highest(ReadOnlySpan<float> line)
    {
        float highest = float.MinValue;
        foreach (float value in line)
        {
            highest = Math.Max(highest, value);
        }

        return highest;
    }

    // A butt is meant to melt through. Its root holds while surface tension across the melted width can carry the pool above it.
    // With a process type the same goes for sheet in any joint, and only metal that is wholly liquid can fall out.
    private static void ThrowIfBurntThrough(WeldCase weld, GridField field, bool pierced)
    {
        bool typed = weld.Process.Type is not null;
        double melted = MeltedUnderside(field.Potential, field.PotentialOf(typed ? weld.Material.Liquidus : weld.Material.Solidus));
        var joint = (weld.Joint as WeldedJoint)?.Unwelded ?? weld.Joint;
        double held = typed || joint is ButtJoint or ProfileJoint ? WidestHeldRoot(weld, field) : 0;
        if (pierced || melted > held)
        {
            string what =
                pierced ? "the arc's crater reaches the underside" : Invariant($"the pool melts {melted * 1e3:0.0} mm of the underside");
            string limit = pierced || held == 0 ? "" : Invariant($", and surface tension holds it over only {held * 1e3:0.0} mm");

            // Under a bevel, a thicker plate only deepens the groove.
            string thicker = joint is ButtJoint butt && butt.RootFace < butt.Thickness ? "" : " or joint.thickness";
            throw new NoSolutionException(
                FailureReason.BurnThrough, $"Burn-through: {what}{limit}. Lower {Remedies.Current(weld)}, or raise process.travel_speed{thicker}.");
        }
    }

    // 2γ/w = ρ g h, for the metal between the face and the underside.
    private static double WidestHeldRoot(WeldCase weld, GridField field) =>
        2 * weld.Material.SurfaceTension!.Value
        / (weld.Material.Density * DropletTransfer.Gravity * (field.FaceAt(0) - field.Section.BottomAt(0)));

    private static bool HardlyMelts(WeldCase weld, GridField field) =>
        field.PeakPotentialAt(weld.Process.Offset, field.Section.Top.At(weld.Process.Offset)) < field.PotentialOf(weld.Material.Liquidus);

    private static NoSolutionException Unsteady(WeldCase weld, StirredPool flow, bool swings)
    {
        string what = flow.HasDiverged ? "it grew without bound" : Invariant($"it is still off by {flow.Error:0.0e0}");
        string key = weld.Flow!.EffectiveViscosity is null ? "flow.mixing_factor" : "flow.effective_viscosity";
        string crater = swings && !flow.HasDiverged ? "lower process.arc_force, as the crater keeps changing shape too; " : "";
        return new(FailureReason.NotConverged, Invariant($"The pool's flow did not settle in {flow.Steps} steps: {what}. ")
            + $"A pool this lively may have no steady flow. Raise {key}; {crater}try a finer grid.resolution; or remove [flow].");
    }

    // With a process type, more voltage widens the arc by more than it adds heat.
    private static NoSolutionException NoFusion(WeldCase weld, string cause) => new(FailureReason.NoFusion, $"No fusion: {cause}. "
        + (weld.Process.Type is null
            ? "Raise process.current or process.voltage, or lower process.travel_speed."
            : $"Raise {Remedies.Current(weld)}, or preheat with process.initial_temperature."));

    private static NoSolutionException Overhang(WeldCase weld) => new(
        FailureReason.Overhang,
        $"Overhang: the pool cannot hold the filler, and the bead would roll over its toe. {Remedies.Overhang(weld)}");
}
