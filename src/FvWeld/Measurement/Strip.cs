namespace FvWeld.Measurement;

/// <summary>Metal between two profiles and two upright sides. A point in it is a y and a fraction of the way down.</summary>
internal sealed record Strip(double MinY, double MaxY, Func<double, double> Top, Func<double, double> Bottom)
{
    public double ThicknessAt(double y) => Math.Max(Top(y) - Bottom(y), 1e-12);

    public SectionPoint At(double y, double fraction) => new(y, fraction >= 1 ? Bottom(y) : Top(y) - fraction * ThicknessAt(y));

    public SectionPoint Clamp(SectionPoint point)
    {
        double y = Math.Clamp(point.Y, MinY, MaxY);
        return new(y, Math.Max(Math.Min(point.Z, Top(y)), Bottom(y)));
    }
}
