using FvWeld.Fields;
using MathNet.Numerics.RootFinding;

namespace FvWeld.Studies;

/// <summary>A point of the full solution's section at which the equivalent source is fitted, in the original case's frame.</summary>
/// <param name="Line">What it lies on.</param>
/// <param name="Y">m.</param>
/// <param name="Z">m.</param>
/// <param name="Wanted">The full model's peak temperature, K.</param>
/// <param name="Reached">The equivalent source's, K.</param>
internal sealed record MatchedPoint(string Line, double Y, double Z, double Wanted, double Reached)
{
    internal const string FusionLine = "fusion line", WarmLine = "heat-affected zone";

    /// <summary>Odd, so that one lies in the middle, and several for each size that is fitted.</summary>
    private const int PointsOnALine = 9;

    /// <summary>The hottest place on the face is sought in this many steps to a bead's width either side; it need only be molten.</summary>
    private const int StepsAWidth = 20;

    // As a share of the span searched. A point's wanted temperature is read where it ends up, so it need not be nearer.
    private const double CrossingAccuracy = 1e-5;
    private const int MostSteps = 200;

    /// <summary>Points on the fusion line, and on the line that gets halfway to the solidus.</summary>
    internal static List<MatchedPoint> Of(WeldSolution full)
    {
        var field = full.Field;
        double solidus = full.Case.Material.Solidus, warm = (solidus + full.Case.Process.InitialTemperature) / 2;
        double middle = Enumerable.Range(-StepsAWidth, 2 * StepsAWidth + 1).Select(n => n * full.Summary.Bead.Width / StepsAWidth)
            .MaxBy(y => field.PeakPotentialAt(y, field.FaceAt(y)));
        return [.. Outline(field, middle, solidus, FusionLine), .. Outline(field, middle, warm, WarmLine)];
    }

    private static IEnumerable<MatchedPoint> Outline(TemperatureField field, double middle, double temperature, string line)
    {
        double level = field.PotentialOf(temperature);
        double Edge(double limit) => Crossing(y => field.PeakPotentialAt(y, field.FaceAt(y)) / level - 1, middle, limit) ?? limit;
        double right = Edge(field.Extent.MinY), left = Edge(field.Extent.MaxY);
        for (int n = 0; n < PointsOnALine; n++)
        {
            // Closer together towards the surface, where the line is steep.
            double y = double.Lerp(right, left, (1 - Math.Cos(Math.PI * n / (PointsOnALine - 1))) / 2);
            double face = field.FaceAt(y);
            double bottom = Math.Max(field.Section.BackFaceAt(y), field.Extent.MinZ);
            double z = n is 0 or PointsOnALine - 1 ? face : Crossing(z => field.PeakPotentialAt(y, z) / level - 1, face, bottom) ?? bottom;
            yield return new(line, y, z, field.TemperatureOf(field.PeakPotentialAt(y, z)), double.NaN);
        }
    }

    /// <summary>Where a function that is positive at one place and negative at another is zero; null if it is not so.</summary>
    private static double? Crossing(Func<double, double> excess, double inside, double outside) =>
        excess(inside) > 0 && excess(outside) < 0
            && Brent.TryFindRoot(share => excess(double.Lerp(inside, outside, share)), 0, 1, CrossingAccuracy, MostSteps, out double root)
            ? double.Lerp(inside, outside, root)
            : null;
}
