using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Names the defects that only the finished section shows: metal laid on unmelted metal, and a joint that is not full.</summary>
internal static class SectionWarnings
{
    // In m. The surfaces are sampled at this step.
    private const double Step = 5e-5;

    // A grid rounds each toe over a cell, so a shorter unmelted stretch, or a shallower hollow, may be its doing.
    private const double ShortestPocket = 1e-3, LeastUnderfill = 0.5e-3;

    // The root is far from any toe.
    private const double ShortestAtRoot = 0.3e-3;

    public static IEnumerable<string> Of(WeldCase weld, FinishedSection section) =>
        [.. OfRootGap(weld, section), .. Pockets(section), .. Gaps(section), .. Underfill(weld, section)];

    private static IEnumerable<string> OfRootGap(WeldCase weld, FinishedSection section)
    {
        if (weld.Joint is not ButtJoint { RootGap: > 0 } butt)
        {
            yield break;
        }

        // The gap's bottom, and the root faces as far as they lean.
        var (top, reach, highest) = (section.Joint.Top, butt.RootGap / 2 + butt.RootFace / 8, double.NaN);
        foreach (var (from, to) in Stretches(-reach, reach, top.At, y => section.ZoneAt(y, top.At(y)).Bead == 0, ShortestAtRoot))
        {
            highest = double.MaxNumber(highest, Math.Max(top.At(from), top.At(to)));
        }

        if (highest >= 0)
        {
            yield return "Incomplete penetration: the root gap is not fused at its bottom, or up its faces to "
                + Invariant($"z = {highest * 1e3:0.0} mm. ")
                + "Give the first pass more current, or change joint.root_gap.";
        }

        if (butt.RootGap < butt.RootFace)
        {
            yield return "The root gap is narrower than it is deep. "
                + "The model lets the filler run to its bottom, so the fusion there may be too good.";
        }

        if (butt.Backing == Backing.Ceramic)
        {
            yield return "On ceramic, the penetration counts only the half millimetre under the gap's bottom. The fused depth is bead.throat_mm.";
        }
    }

    // A later pass may melt what an earlier one missed.
    private static IEnumerable<string> Pockets(FinishedSection section)
    {
        foreach (var pass in section.Passes)
        {
            bool Unfused(double y) =>
                section.Passes.Skip(pass.Number - 1).All(later => later.ZoneAt(y, pass.Before.At(y)) != SectionZone.WeldMetal)
                    && pass.After(y) > pass.Before.At(y);
            foreach (var (from, to) in Stretches(pass.Fusion.RightToe.Y, pass.Fusion.LeftToe.Y, pass.Before.At, Unfused))
            {
                double middle = (from + to) / 2;
                int under = section.Passes.Take(pass.Number - 1)
                    .LastOrDefault(earlier => earlier.After(middle) > earlier.Before.At(middle) + Step)?.Number ?? 0;
                string beneath = under > 0 ? Invariant($"pass {under}") : "the joint";
                yield return Invariant($"Unfused pocket: pass {pass.Number} lies on {beneath} without melting it, ")
                    + Invariant($"from y = {from * 1e3:0.0} to {to * 1e3:0.0} mm, at about z = {pass.Before.At(middle) * 1e3:0.0} mm. ")
                    + "Aim that pass there with its offset, or give it more current.";
            }
        }
    }

    private static IEnumerable<string> Gaps(FinishedSection section)
    {
        double[] toes = [.. section.Passes.SelectMany(pass => new[] { pass.Fusion.RightToe.Y, pass.Fusion.LeftToe.Y }).Where(double.IsFinite)];
        bool Bare(double y) => section.ZoneAt(y, section.FaceAt(y)).Bead == 0;
        return toes.Length == 0 ? [] : Stretches(toes.Min(), toes.Max(), section.FaceAt, Bare).Select(gap =>
            Invariant($"The beads do not meet: the surface between them is unwelded from y = {gap.From * 1e3:0.0} to {gap.To * 1e3:0.0} mm. ")
            + "Bring the passes' offsets closer, or add a pass.");
    }

    private static IEnumerable<string> Underfill(WeldCase weld, FinishedSection section)
    {
        if (weld is not { Joint: ButtJoint, Wire: not null })
        {
            yield break;
        }

        // Between plates of two thicknesses, the joint is full when it reaches the thinner one's top.
        var (right, left) = (section.Joint.Top.Points[1], section.Joint.Top.Points[^2]);
        double deepest = 0, area = 0;
        for (double y = right.Y + Step / 2; y < left.Y; y += Step)
        {
            double depth = Math.Max(Math.Min(right.Z, left.Z) - section.FaceAt(y), 0);
            (deepest, area) = (Math.Max(deepest, depth), area + depth * Step);
        }

        if (deepest > LeastUnderfill)
        {
            yield return Invariant($"The groove is not filled: {area * 1e6:0.0} mm² of it is left, up to {deepest * 1e3:0.0} mm deep. ")
                + "Add a pass, or lower the travel speed.";
        }
    }

    // Of a surface between two y, where something holds over some length or more.
    private static IEnumerable<(double From, double To)> Stretches(
        double right, double left, Func<double, double> height, Func<double, bool> holds, double shortest = ShortestPocket)
    {
        double start = right, length = 0;
        for (double y = right; y < left + Step; y += Step)
        {
            if (y < left && holds(y))
            {
                length += double.Hypot(Step, height(y + Step / 2) - height(y - Step / 2));
                continue;
            }

            if (length >= shortest)
            {
                yield return (start, y);
            }

            (start, length) = (y, 0);
        }
    }
}
