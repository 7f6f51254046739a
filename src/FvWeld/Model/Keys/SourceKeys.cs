using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class SourceKeys
{
    private const double Unset = double.NaN;

    private static readonly GaussianSource Usual = new();

    public static KeyTable Table { get; } = new("source", "The heat source: how the arc's power is spread.", Usual,
    [
        new TypeKey("The source's shape.",
        [
            new("gaussian", Usual, "Eagar and Tsai's Gaussian flux on the surface.",
                Size("sigma", "The standard deviation.")
                    .In<GaussianSource>(source => source.Sigma, (source, value) => source with { Sigma = value })
                    .ByDefault("from the process type, or else {0} with a warning", Usual.Sigma)),
            new("goldak", new GoldakSource(Unset, Unset, Unset, Unset), "Goldak's double ellipsoid.",
                Size("front", "The semi-axis ahead of the arc.")
                    .In<GoldakSource>(source => source.Front, (source, value) => source with { Front = value }).Required(),
                Size("rear", "The semi-axis behind the arc.")
                    .In<GoldakSource>(source => source.Rear, (source, value) => source with { Rear = value }).Required(),
                Size("half_width", "The semi-axis across the weld.")
                    .In<GoldakSource>(source => source.HalfWidth, (source, value) => source with { HalfWidth = value }).Required(),
                Size("depth", "The semi-axis into the work.")
                    .In<GoldakSource>(source => source.Depth, (source, value) => source with { Depth = value }).Required(),
                new NumberKey("front_share", 0, 2, Plain, "Goldak's front fraction. The rear one is 2 less this.")
                    .In<GoldakSource>(source => source.FrontShare, (source, value) => source with { FrontShare = value })
                    .ByDefault("2 front / (front + rear)")),
            new("ellipsoid", new EllipsoidSource(Unset, Unset, Unset), "Ghosh's single ellipsoid, which turns with the torch.",
                Size("half_length", "The semi-axis along the weld.")
                    .In<EllipsoidSource>(source => source.HalfLength, (source, value) => source with { HalfLength = value }).Required(),
                Size("half_width", "The semi-axis across the weld.")
                    .In<EllipsoidSource>(source => source.HalfWidth, (source, value) => source with { HalfWidth = value }).Required(),
                Size("depth", "The semi-axis into the work.")
                    .In<EllipsoidSource>(source => source.Depth, (source, value) => source with { Depth = value }).Required()),
            new("gaussian-parabolic", new GaussianParabolicSource(Unset, Unset), "Winczek's source: Gaussian across, parabolic in depth.",
                Size("radius", "The radius at which the power density has fallen to 1/e of its peak.")
                    .In<GaussianParabolicSource>(source => source.Radius, (source, value) => source with { Radius = value }).Required(),
                Size("depth", "The depth along the torch at which it has fallen to zero.")
                    .In<GaussianParabolicSource>(source => source.Depth, (source, value) => source with { Depth = value }).Required()),
            new("point", new PointSource(), "Rosenthal's point on the surface, for the analytical solver."),
            new("line", new LineSource(), "Rosenthal's line through the thickness, for the analytical solver."),
        ]),
    ]);

    private static NumberKey Size(string word, string help) => new(word, 1e-8, 1, Millimetres, help);
}
