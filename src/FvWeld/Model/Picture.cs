namespace FvWeld.Model;

/// <summary>A PNG or JPEG file, with what its header says.</summary>
/// <param name="Bytes">The whole file.</param>
/// <param name="MediaType">"image/png" or "image/jpeg".</param>
/// <param name="StoredWidth">In pixels, before <see cref="Orientation"/> is applied.</param>
/// <param name="StoredHeight">Likewise.</param>
internal sealed record Picture(byte[] Bytes, string MediaType, int StoredWidth, int StoredHeight)
{
    /// <summary>EXIF's number for how the stored pixels are turned and flipped for showing: from 1, for not at all, to 8.</summary>
    public int Orientation { get; init; } = 1;

    /// <summary>The bytes of the segment or chunk that holds the EXIF data; empty without one.</summary>
    public Range Exif { get; init; } = ..0;

    /// <summary>Whether the stored rows are shown as columns.</summary>
    public bool IsTransposed => Orientation > 4;

    /// <summary>As shown, in pixels.</summary>
    public int Width => IsTransposed ? StoredHeight : StoredWidth;

    public int Height => IsTransposed ? StoredWidth : StoredHeight;

    /// <summary>Where a place among the stored pixels is shown.</summary>
    public (double Column, double Row) Shown(double column, double row)
    {
        var (across, down) = IsTransposed ? (row, column) : (column, row);
        return (Orientation is 2 or 3 or 6 or 7 ? Width - across : across, Orientation is 3 or 4 or 7 or 8 ? Height - down : down);
    }
}
