using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>Where the filler would come to rest if the joint let it: under a circular face that meets the metal at a usual toe angle.</summary>
/// <param name="HalfWidth">From the torch to either toe, in y, m.</param>
/// <param name="Depth">Of the triangle between the toes that holds as much as the joint does; 0 on a plate, m.</param>
internal sealed record Spreading(double HalfWidth, double Depth)
{
    // That of a bead a little over four times as wide as it is high.
    private const double ToeAngle = 50 * Math.PI / 180;

    /// <summary>The mean angle at which the joint's faces rise to the toes.</summary>
    public double Faces => Math.Atan(Depth / HalfWidth);

    public static Spreading Of(WeldCase weld)
    {
        var top = weld.Joint.Section().Top;
        double area = weld.AddedArea, low = 0, high = 10 * Math.Sqrt(weld.DepositArea);
        for (int step = 0; step < 40; step++)
        {
            double half = (low + high) / 2;
            (low, high) = Held(top, weld.Process.Offset, half) < area ? (half, high) : (low, half);
        }

        return new(high, Math.Max(UnderChord(top, weld.Process.Offset, high) / high, 0));
    }

    // The area under the chord between the toes, and in the circular segment on it.
    private static double Held(Profile top, double centre, double half)
    {
        double underChord = UnderChord(top, centre, half), bulge = ToeAngle - Math.Atan(underChord / (half * half));
        double chord = double.Hypot(2 * half, top.At(centre + half) - top.At(centre - half));
        var (sin, cos) = Math.SinCos(bulge);
        return underChord + (Math.Abs(sin) < 1e-4 ? 0 : chord * chord * (bulge - sin * cos) / (4 * sin * sin));
    }

    private static double UnderChord(Profile top, double centre, double half)
    {
        const int Pieces = 64;
        double right = top.At(centre - half), left = top.At(centre + half), area = 0;
        for (int n = 0; n < Pieces; n++)
        {
            double share = (n + 0.5) / Pieces;
            area += (double.Lerp(right, left, share) - top.At(centre + (2 * share - 1) * half)) * 2 * half / Pieces;
        }

        return area;
    }
}
