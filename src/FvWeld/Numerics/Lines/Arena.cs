using System.Numerics;
using System.Runtime.InteropServices;

namespace FvWeld.Numerics;

/// <summary>
/// Aligned native memory for one grid's arrays, all freed together: a long sweep of welds leaves nothing to the collector.
/// </summary>
internal sealed unsafe partial class Arena(int lineLength) : IDisposable
{
    // Blocks this large come zeroed from the system, and cost nothing until they are touched.
    private const nint Margin = 128, HugePage = 2 << 20, SmallestBlock = 24 * HugePage;

    // In numbers: the same on every processor up to 256 bits, so that they cut a grid into the same slabs.
    private const int ShortestStride = 8;
    private readonly List<Block> blocks = [];
    private nint next, end;

    /// <summary>The numbers in use in each line.</summary>
    public int Length { get; } = lineLength;

    public int Stride { get; } = Padded(lineLength);

    /// <summary>The room that a line of this length takes.</summary>
    public static int Padded(int length) => RoundUp(length, Math.Max(ShortestStride, Vector<float>.Count));

    /// <summary>Zeroed lines.</summary>
    public Lines<T> Lines<T>(int count)
        where T : unmanaged => new((T*)Take((nint)count * Stride * sizeof(T)), count, Stride);

    /// <summary>Zeroed room for a plain array.</summary>
    public T* Array<T>(int count)
        where T : unmanaged => (T*)Take((nint)count * sizeof(T));

    /// <summary>One line, filled from a function of the place along it; the padding stays zero.</summary>
    public Line<float> Line(Func<int, double> value)
    {
        var line = Lines<float>(1)[0];
        for (int i = 0; i < Length; i++)
        {
            line[i] = (float)value(i);
        }

        return line;
    }

    public void Dispose()
    {
        blocks.ForEach(block => NativeMemory.Free((void*)block.Start));
        blocks.Clear();
    }

    private static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint bytes, int advice);

    private nint Take(nint bytes)
    {
        bytes = (bytes + 2 * Margin) & -Margin;
        if (next + bytes + Margin > end)
        {
            nint size = Math.Max(SmallestBlock, (4 * (bytes + Margin) + HugePage) & -HugePage);
            blocks.Add(new((nint)NativeMemory.AllocZeroed((nuint)(size + HugePage))));
            next = (blocks[^1].Start + HugePage) & -HugePage;
            end = next + size;
            if (OperatingSystem.IsLinux())
            {
                // Faulting in small pages would take a third of a solve. It is only advice, so a refusal does not matter.
                const int UseHugePages = 14;
                _ = Advise(next, size, UseHugePages);
            }
        }

        next += bytes;
        return next - bytes + Margin;
    }

    private sealed record Block(nint Start);
}
