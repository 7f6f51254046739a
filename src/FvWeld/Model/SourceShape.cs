using MathNet.Numerics;

namespace FvWeld.Model;

internal enum DepthLaw
{
    /// <summary>All the power enters at δ = 0.</summary>
    Surface,

    /// <summary>exp(−δ²/2s²) for δ > 0.</summary>
    Gaussian,

    /// <summary>1 − δ²/s² for 0 &lt; δ &lt; s.</summary>
    Parabolic,
}

/// <summary>
/// The one form of every distributed source: q = Q · W(δ) · X(x − Lead δ) · Y(y − Drift δ), each factor of unit integral.
/// X joins two half-Gaussians, the front one holding <paramref name="FrontFraction"/>; Y is Gaussian; W follows
/// <paramref name="Law"/> with the scale <paramref name="DepthScale"/>. What would lie below a plate is mirrored back into it.
/// </summary>
internal sealed record SourceShape(
    double FrontSigma, double RearSigma, double FrontFraction, double SideSigma, double Lead, double Drift, DepthLaw Law, double DepthScale)
{
    /// <summary>exp(−3x²/a²) is a Gaussian with σ = a/√6.</summary>
    public const double SigmaPerSemiAxis = 0.40824829046386302;

    /// <summary>The depth above which all but 1e-12 of the power lies.</summary>
    public double Reach => Law == DepthLaw.Gaussian ? 7.2 * DepthScale : DepthScale;

    /// <summary>The integral of X up to <paramref name="x"/>.</summary>
    public double ShareBehind(double x) => x < 0
        ? 2 * (1 - FrontFraction) * NormalTail(-x / RearSigma)
        : 1 - 2 * FrontFraction * NormalTail(x / FrontSigma);

    /// <summary>The integral of Y up to <paramref name="y"/>.</summary>
    public double ShareRightOf(double y) => NormalTail(-y / SideSigma);

    /// <summary>The integral of W up to <paramref name="depth"/>.</summary>
    public double ShareAbove(double depth)
    {
        if (depth <= 0 || depth >= Reach)
        {
            return depth <= 0 ? 0 : 1;
        }

        double s = depth / DepthScale;
        return Law == DepthLaw.Gaussian ? 1 - 2 * NormalTail(s) : s * (3 - s * s) / 2;
    }

    private static double NormalTail(double s) => s > 8.5 ? 0 : s < -8.5 ? 1 : SpecialFunctions.Erfc(s / Math.Sqrt(2)) / 2;
}
