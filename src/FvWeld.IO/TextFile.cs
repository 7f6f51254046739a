using System.Text;
using System.Text.Unicode;

namespace FvWeld.IO;

/// <summary>Reads users' files, however their editor saved them.</summary>
internal static class TextFile
{
    /// <summary>The signs of units, which have the same bytes in most of Windows' code pages.</summary>
    private const string CommonSigns = "°µ±·²³º×¼½¾–—\u00A0";

    /// <summary>The file's text, by <see cref="Decode"/>.</summary>
    /// <exception cref="InvalidCaseException">The file is missing, unreadable or larger than the limit.</exception>
    public static string Read(string path, long maxBytes) => Decode(ReadBytes(path, maxBytes));

    /// <exception cref="InvalidCaseException">The file is missing, unreadable or larger than the limit.</exception>
    public static byte[] ReadBytes(string path, long maxBytes) => Using(path, file =>
    {
        using (file)
        {
            return ReadBytes(file, path, maxBytes);
        }
    });

    /// <summary>For a file that is too large to hold: UTF-8, unless it has another encoding's mark.</summary>
    /// <exception cref="InvalidCaseException">The file is missing or unreadable.</exception>
    public static StreamReader Open(string path) => Using(path, file => new StreamReader(file, Encoding.UTF8, true, 1 << 16));

    /// <exception cref="InvalidCaseException">The stream is longer than the limit.</exception>
    public static byte[] ReadBytes(Stream stream, string name, long maxBytes)
    {
        using var bytes = new MemoryStream();
        bool tooLarge = stream.CanSeek && stream.Length > maxBytes;

        // A pipe does not tell its length, so the limit holds while reading too.
        byte[] chunk = new byte[1 << 16];
        for (int count; !tooLarge && (count = stream.Read(chunk)) > 0; tooLarge = bytes.Length > maxBytes)
        {
            bytes.Write(chunk, 0, count);
        }

        return tooLarge ? throw TooLarge(name, maxBytes) : bytes.ToArray();
    }

    public static InvalidCaseException TooLarge(string name, long maxBytes) => Refusal(
        name, Invariant($"the file is larger than the limit of {maxBytes / 1e6:G2} MB"), "Check that it is the right file, or shorten it");

    /// <summary>
    /// Decodes UTF-8, UTF-16 or UTF-32 by its mark, UTF-16 without one, or else Windows-1252. Every line then ends in "\n".
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        string text = UnicodeOf(bytes)?.GetString(bytes) ?? LineByLine(bytes);
        return text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>Says that Windows-1252 was assumed, if another code page would give other letters; else null.</summary>
    public static string? CodePageWarning(string path, ReadOnlySpan<byte> bytes)
    {
        static bool IsInDoubt(char letter) => !char.IsAscii(letter) && !CommonSigns.Contains(letter);
        string[] lines = UnicodeOf(bytes) is null ? Decode(bytes).Split('\n') : [];
        int line = Array.FindIndex(lines, text => text.Any(IsInDoubt));
        return line < 0 ? null : Invariant($"{path}:{line + 1}: the file is not Unicode, so the code page Windows-1252 is assumed. ")
            + $"If {Units.Quantity.Quoted(lines[line])} is garbled, save the file as UTF-8.";
    }

    private static T Using<T>(string path, Func<Stream, T> use)
    {
        try
        {
            return use(SuppliedFiles.Find(path) is { } supplied
                ? new MemoryStream(Encoding.UTF8.GetBytes(supplied))
                : FileFence.Open(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw Refusal(path, "there is no such file", "Check the path");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Directory.Exists(path)
                ? Refusal(path, "this is a folder", "Name a file")
                : Refusal(
                    path, $"the file cannot be read ({error.Message.TrimEnd('.')})", "Check its permissions, and close it in other programs");
        }
    }

    private static InvalidCaseException Refusal(string path, string cause, string remedy) => new([new("", cause, remedy) { File = path }]);

    private static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => UnmarkedUtf16(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null),
    };

    // A file that two editors have touched may hold lines of each encoding.
    private static string LineByLine(ReadOnlySpan<byte> bytes)
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(bytes.Length);
        for (bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes; !bytes.IsEmpty;)
        {
            int length = bytes.IndexOf((byte)'\n') is >= 0 and int end ? end + 1 : bytes.Length;
            text.Append((Utf8.IsValid(bytes[..length]) ? Encoding.UTF8 : windows).GetString(bytes[..length]));
            bytes = bytes[length..];
        }

        return text.ToString();
    }

    // Text that is mostly ASCII has a zero in every other byte.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int pairs = Math.Min(bytes.Length, 4096) / 2, even = 0, odd = 0;
        for (int n = 0; n < pairs; n++)
        {
            even += bytes[2 * n] == 0 ? 1 : 0;
            odd += bytes[2 * n + 1] == 0 ? 1 : 0;
        }

        return 4 * Math.Max(even, odd) <= pairs ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
