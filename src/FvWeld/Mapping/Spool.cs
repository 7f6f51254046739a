using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace FvWeld.Mapping;

/// <summary>Arrays that are too many to hold, kept in a file that goes when this is disposed. Several threads may read at once.</summary>
internal sealed class Spool(string folder) : IDisposable
{
    private readonly SafeFileHandle file = File.OpenHandle(
        Path.Combine(folder, Path.GetRandomFileName()), FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
    private readonly List<long> starts = [0];

    public void Add(ReadOnlySpan<float> values)
    {
        var bytes = MemoryMarshal.AsBytes(values);
        RandomAccess.Write(file, bytes, starts[^1]);
        starts.Add(starts[^1] + bytes.Length);
    }

    public int LengthOf(int index) => (int)((starts[index + 1] - starts[index]) / sizeof(float));

    public void Read(int index, Span<float> values)
    {
        var bytes = MemoryMarshal.AsBytes(values[..LengthOf(index)]);
        for (int done = 0, count; done < bytes.Length; done += count)
        {
            count = RandomAccess.Read(file, bytes[done..], starts[index] + done);
            if (count == 0)
            {
                throw new EndOfStreamException("A temporary file was cut short.");
            }
        }
    }

    public void Dispose() => file.Dispose();
}
