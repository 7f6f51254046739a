using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>
/// The largest finite elements whose nodes, or whose Gauss points, sample a Goldak source finely enough to get its power.
/// </summary>
/// <param name="Along">Along the weld, m.</param>
/// <param name="Across">Across the weld, measured on the surface, m.</param>
/// <param name="Deep">Square to the surface, m.</param>
/// <param name="TimeStep">In which the arc passes one element, s.</param>
internal sealed record ElementSizes(double Along, double Across, double Deep, double TimeStep)
{
    /// <summary>Nodes a whole semi-axis apart miss a Gaussian's integral by 7 %; at half of it, even graded ones do not.</summary>
    private const double ElementsASemiAxis = 2;

    /// <summary>Straight edges cut the crown off a bead, where the source is strongest.</summary>
    private const double ElementsOnABead = 10;

    /// <summary>Across the source; several on each straight piece of a bead's face.</summary>
    private const int SlopeSamples = 200;

    /// <param name="weld">A case with a Goldak source.</param>
    /// <param name="beadWidth">Of the bead that its joint holds, m; infinite if it holds none.</param>
    public static ElementSizes Of(WeldCase weld, double beadWidth)
    {
        var source = (GoldakSource)weld.Source;
        double along = Math.Min(source.Front, source.Rear) / ElementsASemiAxis;
        double across = Math.Min(source.HalfWidth / ElementsASemiAxis, beadWidth / ElementsOnABead);

        // The source's depth runs straight down, so square to a sloping face it is thinner.
        double thickness = source.Depth / Math.Sqrt(1 + MeanSquareSlope(weld, source.HalfWidth));
        return new(along, across, thickness / ElementsASemiAxis, along / weld.Process.TravelSpeed);
    }

    private static double MeanSquareSlope(WeldCase weld, double halfWidth)
    {
        var top = weld.Joint.Section().Top;
        double right = weld.Process.Offset - halfWidth, step = 2 * halfWidth / SlopeSamples;
        double Slope(int n) => (top.At(right + (n + 1) * step) - top.At(right + n * step)) / step;
        return Enumerable.Range(0, SlopeSamples).Select(Slope).Average(slope => slope * slope);
    }
}
