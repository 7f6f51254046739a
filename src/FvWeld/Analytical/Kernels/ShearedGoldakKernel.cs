using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>Goldak's source under a leaning torch. The plane between its halves leans too, so the erf along x moves with the depth.</summary>
internal sealed class ShearedGoldakKernel(SourceShape shape, Mirrors plate) : SlicedKernel(shape, plate)
{
    public override double FirstPanel(double distance, double depth) => base.FirstPanel(distance, depth) / 3;

    [MethodImpl(Lanes.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth)
    {
        double lead = Shape.Lead, drift = Shape.Drift, sharpness = 1 / Shape.DepthScale, reach = Window * Shape.DepthScale;
        var blur = puff.Variance * puff.Deep * Window;
        var steepness = Vector.SquareRoot(
            puff.Deep * puff.Deep * (1 + lead * lead) + puff.Side * puff.Side * (drift * drift) + new Vec(sharpness * sharpness));
        var rule = GaussRule.Highest;
        var sum = Vec.Zero;
        for (int fold = 0; fold * Plate.Gap < reach; fold++)
        {
            double image = Plate.Image(depth, fold);
            var from = Vector.MaxNative(new Vec(image) - blur, new Vec(fold * Plate.Gap));
            var length = Vector.MinNative(new Vec(image) + blur, new Vec(Math.Min((fold + 1) * Plate.Gap, reach))) - from;
            length = Vector.MaxNative(length, Vec.Zero);
            int panels = PanelsFor(length * steepness);
            for (int n = 0; n < panels * GaussRule.HighestOrder; n++)
            {
                var (panel, node) = Math.DivRem(n, GaussRule.HighestOrder);
                var slice = from + length * ((panel + rule.Nodes[node]) / panels);
                Vec x = along - slice * lead, y = (across - slice * drift) * puff.Side, z = slice * sharpness;
                Vec square = y * y + z * z, nearest = x * Vector.MinNative(puff.Front, puff.Rear), off = (slice - new Vec(image)) * puff.Deep;
                if (!Lanes.IsNegligible(square + nearest * nearest + off * off))
                {
                    sum += length * (rule.Weights[node] / panels) * Lanes.Bell(square) * Halves(puff, x) * ThroughPlate(puff, slice, fold, image);
                }
            }
        }

        return sum * puff.Side * (sharpness / Math.PI);
    }
}
