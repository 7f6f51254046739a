using System.Collections.Concurrent;

namespace FvWeld.IO;

/// <summary>
/// Keeps work away from the disk. It holds the files that trusted work has read, and gives other work those and no others. Every file
/// that a case names is read through <see cref="TextFile"/>, which asks here, so the fence holds for any key.
/// </summary>
internal sealed class FileFence
{
    /// <summary>More than any reader takes, so that each refuses a large file in its own words.</summary>
    private const long MostBytes = 1L << 28;

    private static readonly AsyncLocal<(FileFence Fence, bool Admits)?> Around = new();

    private readonly ConcurrentDictionary<string, byte[]> files = new();

    /// <summary>Whether there is such a file, for the work at hand.</summary>
    public static bool Exists(string path) =>
        Around.Value is (var fence, Admits: false) ? fence.files.ContainsKey(path) : File.Exists(path);

    /// <summary>Opens a file by <paramref name="fromDisk"/>, unless a fence is up.</summary>
    /// <exception cref="InvalidCaseException">The file is beyond the fence.</exception>
    public static Stream Open(string path, Func<Stream> fromDisk)
    {
        if (Around.Value is not var (fence, admits))
        {
            return fromDisk();
        }

        if (admits && !fence.files.ContainsKey(path))
        {
            using var file = fromDisk();
            fence.files[path] = TextFile.ReadBytes(file, path, MostBytes);
        }

        return fence.files.TryGetValue(path, out byte[]? bytes)
            ? new MemoryStream(bytes, writable: false)
            : throw new InvalidCaseException(
                [new("", "the page cannot name a file", "Name it in the case that `fvweld serve` starts from") { File = path }]);
    }

    /// <summary>Does trusted work, and keeps each file that it reads as it is now.</summary>
    public T Admitting<T>(Func<T> work) => Within(admits: true, work);

    /// <summary>Does work that can read only the files admitted. The threads that it starts are fenced too.</summary>
    public T Confining<T>(Func<T> work) => Within(admits: false, work);

    private T Within<T>(bool admits, Func<T> work)
    {
        var before = Around.Value;
        Around.Value = (this, admits);
        try
        {
            return work();
        }
        finally
        {
            Around.Value = before;
        }
    }
}
