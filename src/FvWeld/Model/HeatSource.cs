namespace FvWeld.Model;

/// <summary>How the absorbed power is spread. Lengths are in m; δ is the depth below the surface.</summary>
public abstract record HeatSource
{
    private protected HeatSource()
    {
    }

    /// <summary>The density that both solvers integrate; null for a source without extent.</summary>
    internal abstract SourceShape? Shape(double travelAngle, double workAngle);
}

/// <summary>Rosenthal's point on the surface.</summary>
public sealed record PointSource : HeatSource
{
    internal override SourceShape? Shape(double travelAngle, double workAngle) => null;
}

/// <summary>Rosenthal's line through the thickness.</summary>
public sealed record LineSource : HeatSource
{
    internal override SourceShape? Shape(double travelAngle, double workAngle) => null;
}

/// <summary>Eagar and Tsai's surface flux, exp(−r²/2σ²) about the torch's axis.</summary>
/// <param name="Sigma">σ.</param>
public sealed record GaussianSource(double Sigma = 5e-3) : HeatSource
{
    internal override SourceShape Shape(double travelAngle, double workAngle)
    {
        double along = Sigma / Math.Cos(travelAngle);
        return new(along, along, 0.5, Sigma / Math.Cos(workAngle), Math.Tan(travelAngle), Math.Tan(workAngle), DepthLaw.Surface, 0);
    }
}

/// <summary>Goldak's double ellipsoid, exp(−3x²/a² − 3y²/b² − 3δ²/c²). A leaning torch shears it.</summary>
/// <param name="Front">a ahead of the arc.</param>
/// <param name="Rear">a behind the arc.</param>
/// <param name="HalfWidth">b.</param>
/// <param name="Depth">c.</param>
public sealed record GoldakSource(double Front, double Rear, double HalfWidth, double Depth) : HeatSource
{
    /// <summary>Goldak's front share, between 0 and 2; by default 2 front/(front + rear), which keeps the density continuous.</summary>
    public double? FrontShare { get; init; }

    internal override SourceShape Shape(double travelAngle, double workAngle)
    {
        const double ToSigma = SourceShape.SigmaPerSemiAxis;
        return new(
            Front * ToSigma, Rear * ToSigma, FrontShare / 2 ?? Front / (Front + Rear), HalfWidth * ToSigma,
            Math.Tan(travelAngle), Math.Tan(workAngle), DepthLaw.Gaussian, Depth * ToSigma);
    }
}

/// <summary>Ghosh's ellipsoid, exp(−3x²/a² − 3y²/b² − 3δ²/c²), rotated with the torch and cut at the surface.</summary>
/// <param name="HalfLength">a.</param>
/// <param name="HalfWidth">b.</param>
/// <param name="Depth">c.</param>
public sealed record EllipsoidSource(double HalfLength, double HalfWidth, double Depth) : HeatSource
{
    // A rotated Gaussian is a sheared one: at each depth, x and y are normal about a centre that moves with the depth.
    // With both angles, the small correlation left between x and y is dropped.
    internal override SourceShape Shape(double travelAngle, double workAngle)
    {
        const double ToSigma = SourceShape.SigmaPerSemiAxis;
        double a2 = Math.Pow(HalfLength * ToSigma, 2), b2 = Math.Pow(HalfWidth * ToSigma, 2), c2 = Math.Pow(Depth * ToSigma, 2);
        var (sinTravel, cosTravel) = Math.SinCos(travelAngle);
        var (sinWork, cosWork) = Math.SinCos(workAngle);
        double xx = a2 * cosTravel * cosTravel + c2 * sinTravel * sinTravel;
        double leaning = a2 * sinTravel * sinTravel + c2 * cosTravel * cosTravel;
        double yy = b2 * cosWork * cosWork + leaning * sinWork * sinWork;
        double dd = b2 * sinWork * sinWork + leaning * cosWork * cosWork;
        double xd = (c2 - a2) * sinTravel * cosTravel * cosWork;
        double yd = (leaning - b2) * sinWork * cosWork;
        double along = Math.Sqrt(xx - xd * xd / dd);
        return new(along, along, 0.5, Math.Sqrt(yy - yd * yd / dd), xd / dd, yd / dd, DepthLaw.Gaussian, Math.Sqrt(dd));
    }
}

/// <summary>Winczek's source, exp(−r²/r_B²)(1 − δ²/z_g²), sheared by the torch's lean; z_g = z0 cos θ.</summary>
/// <param name="Radius">r_B = √(4 α t0).</param>
/// <param name="Depth">z0.</param>
public sealed record GaussianParabolicSource(double Radius, double Depth) : HeatSource
{
    internal override SourceShape Shape(double travelAngle, double workAngle)
    {
        double sigma = Radius / Math.Sqrt(2), lead = Math.Tan(travelAngle), drift = Math.Tan(workAngle);
        return new(
            FrontSigma: sigma, RearSigma: sigma, FrontFraction: 0.5, SideSigma: sigma, Lead: lead, Drift: drift,
            DepthLaw.Parabolic, DepthScale: Depth / Math.Sqrt(1 + lead * lead + drift * drift));
    }
}
