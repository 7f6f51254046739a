using FvWeld.Model;

namespace FvWeld.IO.Tables;

/// <summary>The latent heat of fusion, where a table has spread it over the melting range as a peak in the specific heat.</summary>
/// <param name="Start">The peak's foot on the solid's side, K.</param>
/// <param name="End">Its foot on the liquid's side, K.</param>
/// <param name="Heat">Its area above the line between the feet, J/kg.</param>
internal sealed record MeltingPeak(double Start, double End, double Heat)
{
    /// <summary>Solid-state peaks, which belong in the specific heat, lie lower: steel's at 0.58 of the solidus, titanium's at 0.68.</summary>
    private const double LowestShareOfSolidus = 0.85;

    /// <summary>A metal's latent heat of fusion is 0.2 to 0.5 of c T at the solidus; the δ transformation of iron is 0.015.</summary>
    private const double LeastShareOfSensibleHeat = 0.05;

    public static MeltingPeak? Find(PropertyCurve curve, double solidus)
    {
        var (t, c) = (curve.Temperatures, curve.Values);
        double from = LowestShareOfSolidus * solidus, solid = curve.At(from);
        int top = Enumerable.Range(0, t.Count).Where(n => t[n] > from).DefaultIfEmpty(-1).MaxBy(n => n < 0 ? 0 : c[n]);
        if (top < 0 || c[top] < 1.5 * solid)
        {
            return null;
        }

        // Each foot is where the curve, back near the solid's level, stops falling steeply.
        bool OnFlank(int at, int next) => c[at] > 1.5 * solid || (c[at] - c[next]) / Math.Abs(t[at] - t[next]) > solid / solidus * 2;
        int start = top, end = top;
        while (start > 0 && t[start] > from && OnFlank(start, start - 1))
        {
            start--;
        }

        while (end < t.Count - 1 && OnFlank(end, end + 1))
        {
            end++;
        }

        // A table may stop inside the peak.
        double liquid = Math.Min(c[end], 1.5 * solid);
        double heat = curve.Integral(t[end]) - curve.Integral(t[start]) - (c[start] + liquid) / 2 * (t[end] - t[start]);
        return heat > LeastShareOfSensibleHeat * solid * solidus ? new(t[start], t[end], heat) : null;
    }

    public PropertyCurve CutFrom(PropertyCurve curve) =>
        new(curve.Temperatures.Zip(curve.Values).Where(point => point.First <= Start || (point.First >= End && End < curve.Temperatures[^1])));
}
