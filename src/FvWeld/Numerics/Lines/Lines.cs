using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>Neighbouring lines of a field. Taken as one long line, they spare a short formula the cost of finding each of them.</summary>
internal readonly record struct Run(int First, int Count)
{
    public static implicit operator Run(int line) => new(line, 1);
}

/// <summary>A field: equal lines, end to end, one for each node of the section. A part of it keeps its lines' numbers.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct Lines<T>(T* start, int count, int stride, int first = 0)
    where T : unmanaged
{
    /// <summary>A field whose every line or run starts where this one does, only to be read. It lets a few zeros stand for many.</summary>
    public Lines<T> Everywhere() => new(start, int.MaxValue, 0);

    /// <summary>For the kernels in this folder.</summary>
    public T* Start => start;

    /// <summary>For the kernels in this folder.</summary>
    public int Stride => stride;

    public int Count => count;

    public Span<T> All => new(start, count * stride);

    /// <summary>All the lines as one, for a formula that is the same at every node.</summary>
    public Line<T> Joined => new(start, (nint)count * stride);

    public Line<T> this[int line]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Address(line, 1), stride);
    }

    public Line<T> this[Run run]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Address(run.First, run.Count), (nint)run.Count * stride);
    }

    [MethodImpl(Jit.Inline)]
    public Lines<T> Part(int from, int lines) => new(Address(from, lines), lines, stride, from);

    /// <summary>The same lines under other numbers, as when a scratch field stands in for a part of a whole one.</summary>
    [MethodImpl(Jit.Inline)]
    public Lines<T> NumberedFrom(int number) => new(start, count, stride, number);

    public void Clear() => All.Clear();

    public void CopyTo(Lines<T> target) => All.CopyTo(target.All);

    private static void ThrowOutside(int line) => throw new ArgumentOutOfRangeException(nameof(line), line, "The field has no such line.");

    [MethodImpl(Jit.Inline)]
    private T* Address(int line, int lines)
    {
        if ((ulong)(uint)(line - first) + (uint)lines > (uint)count)
        {
            ThrowOutside(line);
        }

        return start + (nint)(line - first) * stride;
    }
}
