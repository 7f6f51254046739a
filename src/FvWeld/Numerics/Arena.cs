using System.Numerics;
using System.Runtime.InteropServices;

namespace FvWeld.Numerics;

/// <summary>
/// Equal lines of numbers, end to end. A line is padded to whole vectors, and the block has zeroed margins, so a kernel may
/// read a few places past either end of any line.
/// </summary>
internal readonly unsafe struct Lines<T>(T* start, int count, int stride)
    where T : unmanaged
{
    public T* Start { get; } = start;

    public int Count { get; } = count;

    public int Stride { get; } = stride;

    public Span<T> All => new(Start, Count * Stride);

    public T* this[int line] => Start + (nint)line * Stride;

    public Span<T> Span(int line, int lines = 1) => new(this[line], lines * Stride);
}

/// <summary>Aligned native memory for one grid's arrays, all freed together: a long sweep of welds leaves nothing to the collector.</summary>
internal sealed unsafe class Arena(int lineLength) : IDisposable
{
    private const int Margin = 128;
    private static readonly int Lanes = Math.Max(8, Vector<float>.Count);
    private readonly List<nint> blocks = [];

    /// <summary>The numbers in use in each line.</summary>
    public int Length { get; } = lineLength;

    public int Stride { get; } = (lineLength + Lanes - 1) / Lanes * Lanes;

    /// <summary>Zeroed lines.</summary>
    public Lines<T> Lines<T>(int count)
        where T : unmanaged
    {
        nuint bytes = (nuint)count * (nuint)Stride * (nuint)sizeof(T) + 3 * Margin;
        var block = (nint)NativeMemory.AllocZeroed(bytes);
        blocks.Add(block);
        return new((T*)((block + 2 * Margin) & -Margin), count, Stride);
    }

    /// <summary>One line, filled from a function of the place along it; the padding stays zero.</summary>
    public float* Line(Func<int, double> value)
    {
        float* line = Lines<float>(1).Start;
        for (int i = 0; i < Length; i++)
        {
            line[i] = (float)value(i);
        }

        return line;
    }

    public void Dispose()
    {
        foreach (nint block in blocks)
        {
            NativeMemory.Free((void*)block);
        }

        blocks.Clear();
    }
}
