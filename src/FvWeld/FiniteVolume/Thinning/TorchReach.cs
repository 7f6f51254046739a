using FvWeld.Model;

namespace FvWeld.FiniteVolume;

/// <summary>The stretch of x that the source heats.</summary>
internal readonly record struct TorchReach(double From, double To)
{
    // All but 3e-5 of a half-Gaussian's heat on that side.
    private const double Sigmas = 4;

    /// <summary>Between two times of a leg.</summary>
    public static TorchReach Of(SourceShape source, Leg leg, double start, double end)
    {
        var (sin, cos) = Math.SinCos(leg.Heading);
        double aside = Sigmas * source.SideSigma * sin, lean = double.Hypot(source.Lead, source.Drift) * source.DepthScale;
        double Extent(double sigma) => double.Hypot(Sigmas * sigma * cos, aside) + lean;
        var (behind, ahead) = cos > 0 ? (source.RearSigma, source.FrontSigma) : (source.FrontSigma, source.RearSigma);
        double first = leg.PositionAt(start).X, last = leg.PositionAt(end).X;
        return new(Math.Min(first, last) - Extent(behind), Math.Max(first, last) + Extent(ahead));
    }
}
