namespace FvWeld.Model;

/// <summary>A real weld's cross-section: its traced fusion line, its picture, or both. It changes no temperature.</summary>
internal sealed record Macrograph
{
    /// <summary>The traced lines, each of two or more points in the case's y and z, m. A weld that melts through has two.</summary>
    public IReadOnlyList<IReadOnlyList<(double Y, double Z)>> Outline { get; init; } = [];

    public Picture? Picture { get; init; }

    /// <summary>The length that one pixel covers, m.</summary>
    public double? PixelSize { get; init; }

    /// <summary>Where y = z = 0 lies, in pixels from the picture's left edge.</summary>
    public double? OriginColumn { get; init; }

    /// <summary>The same from its top edge.</summary>
    public double? OriginRow { get; init; }

    /// <summary>The angle from the picture's upward direction to the case's z, anticlockwise as the picture is shown, rad.</summary>
    public double Rotation { get; init; }

    /// <summary>Whether the section is seen against the travel, so that y lies clockwise of z.</summary>
    public bool IsMirrored { get; init; }

    /// <summary>A point of the section in the picture, whose scale and origin must be set.</summary>
    public (double Column, double Row) PixelOf(double y, double z)
    {
        var (sin, cos) = Math.SinCos(Rotation);
        double left = IsMirrored ? -y : y;
        double right = -left * cos - z * sin, down = left * sin - z * cos;
        return (OriginColumn!.Value + right / PixelSize!.Value, OriginRow!.Value + down / PixelSize.Value);
    }

    /// <summary>The inverse of <see cref="PixelOf"/>.</summary>
    public (double Y, double Z) PointOf(double column, double row)
    {
        var (sin, cos) = Math.SinCos(Rotation);
        double right = (column - OriginColumn!.Value) * PixelSize!.Value, down = (row - OriginRow!.Value) * PixelSize.Value;
        double left = down * sin - right * cos;
        return (IsMirrored ? -left : left, -right * sin - down * cos);
    }
}
