using FvWeld.Analytical.Kernels;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Analytical;

/// <summary>The points at which a field is wanted, as far as the time integral needs to know them.</summary>
/// <param name="MinX">The least x, m.</param>
/// <param name="MaxX">The greatest x.</param>
/// <param name="MinY">The least y.</param>
/// <param name="MaxY">The greatest y.</param>
/// <param name="Distance">The least distance from the torch, leaving out points right on it.</param>
/// <param name="Depth">The least depth, leaving out points on the surface.</param>
internal readonly record struct Region(double MinX, double MaxX, double MinY, double MaxY, double Distance, double Depth)
{
    /// <summary>Whether three digits will do, for which half the nodes are enough.</summary>
    public bool IsRough { get; init; }
}

/// <summary>
/// A source on its route, and the time integral over what it gave. The integral runs over the diffusion length w = √(2ατ), which
/// removes a surface source's singularity. A panel grows w by a fixed ratio, unless the source moves three of its widths first.
/// </summary>
internal sealed class MovingSource(Kernel kernel, Route route, Body body, double? fixedPower = null)
{
    private const double Growth = 2;

    private readonly double widest = kernel.Widest, radius = kernel.Radius;
    private readonly bool isRound = kernel.IsRound;

    public Kernel Kernel => kernel;

    /// <summary>Replaces <paramref name="puffs"/> with those of a period that the region feels at a time.</summary>
    public void Release(double time, Period given, in Region region, Puffs puffs)
    {
        puffs.Clear();
        double first = Math.Min(kernel.FirstPanel(region.Distance, region.Depth), body.Thinnest / 3);
        for (int n = route.LegAt(Math.Min(time, given.To)); n >= 0 && route.Legs[n].End > given.From; n--)
        {
            if (route.Legs[n].Power > 0)
            {
                Release(route.Legs[n], time, given, region, first, puffs);
            }
        }

        puffs.Complete(kernel);
    }

    private void Release(in Leg leg, double time, Period given, in Region region, double first, Puffs puffs)
    {
        double twoAlpha = 2 * body.Diffusivity, speed = leg.Speed;
        var (x, y) = leg.PositionAt(time);
        var (youngest, oldest) = AgesFelt(leg, speed, x, y, region);
        youngest = Math.Max(Math.Max(youngest, time - Math.Min(leg.End, given.To)), 0);
        oldest = route.IsSteady ? oldest : Math.Min(oldest, time - Math.Max(leg.Start, given.From));
        if (!(oldest > youngest))
        {
            return;
        }

        var (sin, cos) = isRound || leg.Heading == 0 ? (0, 1) : Math.SinCos(leg.Heading);
        double power = (fixedPower ?? leg.Power) / body.HeatCapacity / body.Diffusivity;
        double start = Math.Sqrt(twoAlpha * youngest), end = Math.Sqrt(twoAlpha * oldest);

        // In moving n of its widths √(σ² + w²), the source widens by n α/v. The step between Goldak's halves has no σ.
        double widening = GaussRule.PanelLength * body.Diffusivity / speed, sigma = kernel.IsLopsided ? 0 : kernel.Narrowest;
        for (double w = start; w < end;)
        {
            double byMotion = Math.Sqrt(w * w + widening * (widening + 2 * Math.Sqrt(sigma * sigma + w * w))) - w;
            double byDiffusion = Math.Max(w * Growth, first) - w;
            double longest = 1 / Math.Sqrt(1 / (byMotion * byMotion) + 1 / (byDiffusion * byDiffusion));
            double next = Math.Min(w + longest, end);
            double share = (next - w) / longest;
            var rule = region.IsRough ? GaussRule.RoughFor(share) : GaussRule.For(share);
            for (int n = 0; n < rule.Nodes.Length; n++)
            {
                double node = w + (next - w) * rule.Nodes[n], age = node * node / twoAlpha;
                double strength = power * node * (next - w) * rule.Weights[n] * (body.Wedge?.Gain(node) ?? 1);
                puffs.Add(strength, node * node, x - leg.VelocityX * age, y - leg.VelocityY * age, cos, sin);
            }

            w = next;
        }

        double reach = radius + Gaussian.Cutoff * Math.Sqrt(widest * widest + end * end);
        double near = y - leg.VelocityY * youngest, far = y - leg.VelocityY * oldest;
        puffs.Breadth =
            (Math.Min(puffs.Breadth.From, Math.Min(near, far) - reach), Math.Max(puffs.Breadth.To, Math.Max(near, far) + reach));
    }

    /// <summary>The ages at which a leg's heat is within the cutoff of the region; (x, y) is where the leg would be now.</summary>
    private (double Youngest, double Oldest) AgesFelt(in Leg leg, double speed, double x, double y, in Region region)
    {
        var (ex, ey) = speed > 0 ? (leg.VelocityX / speed, leg.VelocityY / speed) : (1, 0);
        double halfX = (region.MaxX - region.MinX) / 2, halfY = (region.MaxY - region.MinY) / 2;
        double dx = region.MinX + halfX - x, dy = region.MinY + halfY - y, twoAlpha = 2 * body.Diffusivity;
        double along = dx * ex + dy * ey, halfAlong = halfX * Math.Abs(ex) + halfY * Math.Abs(ey) + radius;
        double aside = Math.Abs(dy * ex - dx * ey) - halfX * Math.Abs(ey) - halfY * Math.Abs(ex) - radius;
        if (!body.Edges.IsOpen && ey != 0)
        {
            // The region's images in the edges lie along such a leg too, so only the gap in x counts.
            double from = leg.X, to = leg.PositionAt(leg.End).X;
            double apart = Math.Max(Math.Min(from, to) - region.MaxX, region.MinX - Math.Max(from, to));
            double gap = Math.Max(apart - radius, 0) / Gaussian.Cutoff;
            return ((gap * gap - widest * widest) / twoAlpha, double.PositiveInfinity);
        }

        // With s² = σ² + 2ατ, |along + vτ| < halfAlong + Cutoff s is a pair of quadratics in s.
        double least = Math.Max(aside, 0) / Gaussian.Cutoff, most = double.PositiveInfinity, curve = speed / twoAlpha;
        if (speed > 0)
        {
            double shift = along - curve * widest * widest, half = Gaussian.Cutoff / 2, behind = Math.Max(-shift - halfAlong, 0);
            least = Math.Max(least, behind / (half + Math.Sqrt(half * half + curve * behind)));
            most = (half + Math.Sqrt(Math.Max(half * half - curve * (shift - halfAlong), 0))) / curve;
        }

        return ((least * least - widest * widest) / twoAlpha, (most * most - widest * widest) / twoAlpha);
    }
}
