using System.Buffers.Binary;

namespace FvWeld.IO.Macrographs;

/// <summary>Finds how a camera was held, in the first directory of a picture's EXIF data.</summary>
internal static class ExifOrientation
{
    private const int Upright = 1, Last = 8, Tag = 0x0112, ShortType = 3, HeaderBytes = 8, EntryBytes = 12;

    /// <summary>From 1 to 8. Data that are damaged or do not say count as upright, as in a browser.</summary>
    public static int Of(ReadOnlySpan<byte> tiff)
    {
        bool isBigEndian = tiff.StartsWith("MM"u8);
        if (tiff.Length < HeaderBytes || !(isBigEndian || tiff.StartsWith("II"u8)))
        {
            return Upright;
        }

        int Short(ReadOnlySpan<byte> at) =>
            isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(at) : BinaryPrimitives.ReadUInt16LittleEndian(at);
        uint start = isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(tiff[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(tiff[4..]);
        if (start > tiff.Length - 2)
        {
            return Upright;
        }

        var entries = tiff[((int)start + 2)..];
        for (int left = Short(tiff[(int)start..]); left > 0 && entries.Length >= EntryBytes; left--)
        {
            if (Short(entries) == Tag && Short(entries[2..]) == ShortType && Short(entries[8..]) is >= Upright and <= Last and var value)
            {
                return value;
            }

            entries = entries[EntryBytes..];
        }

        return Upright;
    }
}
