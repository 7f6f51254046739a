using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class MacrographKeys
{
    public const string Outline = "macrograph.outline", Picture = "macrograph.picture";

    // No section is a metre across, and no picture a million pixels.
    private const double Farthest = 1, MostPixels = 1e6;

    private const string Needed = "none; a picture needs it";

    public static KeyTable Table { get; } = new("macrograph", "A real weld's cross-section, to compare with.", new Macrograph(),
    [
        new OutlineKey(
            "outline",
            Farthest,
            "The traced fusion line: a table with the columns `y` and `z`, a list of `[y, z]` pairs, or a list of such lists.")
            .From<Macrograph>(section => section.Outline.Count > 0 ? section.Outline : null),
        new NumberKey("pixel_size", 1e-9, 1e-2, Millimetres, "The length that one pixel of the picture covers.")
            .In<Macrograph>(section => section.PixelSize, (section, value) => section with { PixelSize = value })
            .ByDefault(Needed),
        new NumberKey("origin_column", -MostPixels, MostPixels, Plain, "Where y = z = 0 lies, in pixels from the picture's left edge.")
            .In<Macrograph>(section => section.OriginColumn, (section, value) => section with { OriginColumn = value })
            .ByDefault(Needed),
        new NumberKey("origin_row", -MostPixels, MostPixels, Plain, "Where y = z = 0 lies, in pixels down from the picture's top edge.")
            .In<Macrograph>(section => section.OriginRow, (section, value) => section with { OriginRow = value })
            .ByDefault(Needed),
        new NumberKey("rotation", -Math.Tau, Math.Tau, Degrees, "The angle from the picture's upward direction to z, anticlockwise.")
            .In<Macrograph>(section => section.Rotation, (section, value) => section with { Rotation = value }),
        new FlagKey("mirrored", "Whether the section is seen against the travel, so that the left plate is on the picture's right.")
            .In<Macrograph>(section => section.IsMirrored, (section, value) => section with { IsMirrored = value }),
        new TextKey("picture", "A PNG or JPEG file of up to 10 MB, or its bytes as `data:image/png;base64,...`.")
            .From<Macrograph>(section => section.Picture),
    ]);
}
