using System.Runtime.CompilerServices;
using FvWeld.Model;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>A source whose depth integral has no closed form: it is summed over level slices, near enough to the point to matter.</summary>
internal abstract class SlicedKernel(SourceShape shape, Mirrors plate) : Kernel(shape, plate)
{
    /// <summary>Slices further off than this many diffusion lengths hold 2e-10 of the heat.</summary>
    protected const double Window = 6.4;

    /// <summary>The number of panels for a range that spans, in its worst lane, so many standard deviations.</summary>
    [MethodImpl(Lanes.Inline)]
    protected static int PanelsFor(Vec deviations) => (int)Math.Ceiling(Lanes.Largest(deviations) / (1.1 * GaussRule.PanelLength));

    /// <summary>The plate's Green's function, 1/m, from slices in one fold to a point whose image there is at <paramref name="image"/>.</summary>
    [MethodImpl(Lanes.Hot)]
    protected Vec ThroughPlate(in PuffLanes puff, Vec slice, int fold, double image)
    {
        if (puff.Youngest > Plate.MixedVariance)
        {
            return new Vec(1 / Plate.Gap);
        }

        double blur = Window * Math.Sqrt(puff.Oldest), top = fold * Plate.Gap;
        int folds = 1 + (int)(blur / Plate.Gap);
        var sum = Vec.Zero;
        for (int other = -folds; other <= folds; other++)
        {
            var z = (slice - new Vec(top + Plate.Image(image - top, other))) * puff.Deep;
            sum += Lanes.IsNegligible(z * z) ? Vec.Zero : Lanes.Bell(z * z);
        }

        return sum * puff.Deep * Lanes.NormalPeak;
    }
}
