using System.Buffers.Binary;
using FvWeld.Model;

namespace FvWeld.IO.Macrographs;

/// <summary>Reads the header of a PNG or JPEG. The pixels are never decoded: the browser that shows the report does that.</summary>
internal static class PictureFile
{
    /// <summary>Room for a camera's JPEG, in a report that can still be mailed.</summary>
    public const int MaxBytes = 10_000_000;

    /// <summary>What a picture that is written into a case starts with.</summary>
    public const string DataPrefix = "data:image/";

    private const string Base64Mark = ";base64,", SaveAgain = "Save the picture again as PNG or JPEG";

    // A PNG chunk's length and type come before its data, and its checksum after.
    private const int ChunkHead = 8, ChunkTail = 4;

    private const byte App1 = 0xE1, StartOfScan = 0xDA;

    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <exception cref="InvalidCaseException">The file is missing, too large, damaged or of another format.</exception>
    public static Picture Load(string path) => Read(TextFile.ReadBytes(path, MaxBytes), path);

    /// <summary>Reads what <see cref="DataUri"/> writes.</summary>
    /// <exception cref="InvalidCaseException">The text is not base64, or as for <see cref="Read"/>.</exception>
    public static Picture FromDataUri(string uri)
    {
        int mark = uri.IndexOf(Base64Mark, StringComparison.Ordinal);
        byte[] bytes = new byte[uri.Length];
        return mark > 0 && Convert.TryFromBase64Chars(uri.AsSpan(mark + Base64Mark.Length), bytes, out int count)
            ? Read(bytes[..count], name: null)
            : throw Refusal(null, "the picture's bytes are not in base64", "Name a PNG or JPEG file");
    }

    /// <summary><paramref name="name"/> is for messages.</summary>
    /// <exception cref="InvalidCaseException">The bytes are too many, damaged or of another format.</exception>
    public static Picture Read(byte[] bytes, string? name)
    {
        if (bytes.Length > MaxBytes)
        {
            throw Refusal(name, Invariant($"the picture is larger than the limit of {MaxBytes / 1e6} MB"), "Crop it, or save it as JPEG");
        }

        var picture = bytes.AsSpan().StartsWith(PngSignature) ? Png(bytes)
            : bytes is [0xFF, 0xD8, ..] ? Jpeg(bytes)
            : throw Refusal(name, $"the picture is {OtherFormat(bytes)}, and only PNG and JPEG are read", SaveAgain);
        return picture is { StoredWidth: > 0, StoredHeight: > 0 }
            ? picture
            : throw Refusal(name, "the picture is damaged, cut short, or in a coding that browsers do not show", SaveAgain);
    }

    public static string DataUri(Picture picture) => $"data:{picture.MediaType}{Base64Mark}{Convert.ToBase64String(picture.Bytes)}";

    /// <summary>The stored pixels without the EXIF data, whose orientation some programs apply and others do not.</summary>
    public static Picture AsStored(Picture picture) => new(
        [.. picture.Bytes.AsSpan(..picture.Exif.Start), .. picture.Bytes.AsSpan(picture.Exif.End..)],
        picture.MediaType,
        picture.StoredWidth,
        picture.StoredHeight);

    private static Picture? Png(byte[] bytes)
    {
        Picture? picture = null;
        bool hasPixels = false;
        for (int at = PngSignature.Length; at + ChunkHead + ChunkTail <= bytes.Length;)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(at));
            if (length > bytes.Length - at - ChunkHead - ChunkTail)
            {
                return null;
            }

            ReadOnlySpan<byte> type = bytes.AsSpan(at + 4, 4), data = bytes.AsSpan(at + ChunkHead, (int)length);
            int next = at + ChunkHead + data.Length + ChunkTail;
            if (type.SequenceEqual("IHDR"u8) && data.Length >= 8)
            {
                int width = BinaryPrimitives.ReadInt32BigEndian(data), height = BinaryPrimitives.ReadInt32BigEndian(data[4..]);
                picture = new(bytes, "image/png", width, height);
            }
            else if (type.SequenceEqual("eXIf"u8) && picture is not null)
            {
                // Browsers ignore an orientation that comes after the pixels.
                picture = picture with { Orientation = hasPixels ? 1 : ExifOrientation.Of(data), Exif = at..next };
            }
            else if (type.SequenceEqual("IEND"u8))
            {
                return hasPixels ? picture : null;
            }

            hasPixels |= type.SequenceEqual("IDAT"u8);
            at = next;
        }

        return null;
    }

    private static Picture? Jpeg(byte[] bytes)
    {
        var picture = new Picture(bytes, "image/jpeg", 0, 0);
        for (int at = 2; bytes.AsSpan(at) is [0xFF, var marker, var high, var low, ..];)
        {
            // A marker may be padded with further bytes of 0xFF.
            if (marker == 0xFF)
            {
                at++;
                continue;
            }

            int next = at + 2 + (high << 8 | low);
            if (next < at + 4 || next > bytes.Length)
            {
                return null;
            }

            ReadOnlySpan<byte> data = bytes.AsSpan((at + 4)..next), endOfImage = [0xFF, 0xD9];
            if (marker == StartOfScan)
            {
                return bytes.AsSpan(next).IndexOf(endOfImage) >= 0 ? picture : null;
            }

            // The frames that browsers decode: baseline, extended and progressive, of 8 bits.
            if (marker is 0xC0 or 0xC1 or 0xC2 && data is [8, _, _, _, _, ..])
            {
                picture = picture with { StoredHeight = data[1] << 8 | data[2], StoredWidth = data[3] << 8 | data[4] };
            }
            else if (marker == App1 && data.StartsWith("Exif\0\0"u8) && picture.Exif.End.Value == 0)
            {
                picture = picture with { Orientation = ExifOrientation.Of(data[6..]), Exif = at..next };
            }

            at = next;
        }

        return null;
    }

    private static string OtherFormat(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "empty"
        : bytes.StartsWith("II*\0"u8) || bytes.StartsWith("MM\0*"u8) ? "a TIFF"
        : bytes.StartsWith("BM"u8) ? "a BMP"
        : bytes.StartsWith("GIF8"u8) ? "a GIF"
        : bytes.StartsWith("%PDF"u8) ? "a PDF"
        : bytes.IndexOf("WEBP"u8) == 8 ? "a WebP"
        : bytes.IndexOf("ftyp"u8) == 4 ? "a HEIC or AVIF"
        : bytes.IndexOf("<svg"u8) >= 0 ? "an SVG"
        : "of an unknown format";

    private static InvalidCaseException Refusal(string? name, string cause, string remedy) => new([new("", cause, remedy) { File = name }]);
}
