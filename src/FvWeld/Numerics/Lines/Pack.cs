using System.Numerics;
using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>As many neighbouring stations of a line as one vector holds. <c>i + 1</c> is the same pack, one station further on.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Pack<T>(nint first)
    where T : unmanaged
{
    public readonly nint First = first;

    public nint End => First + Vector<T>.Count;

    [MethodImpl(Jit.Inline)]
    public static Pack<T> operator +(Pack<T> pack, int stations) => new(pack.First + stations);

    [MethodImpl(Jit.Inline)]
    public static Pack<T> operator -(Pack<T> pack, int stations) => new(pack.First - stations);
}

/// <summary>The packs that cover a line, for <c>foreach</c>.</summary>
[method: MethodImpl(Jit.Inline)]
internal struct Packs<T>(nint end)
    where T : unmanaged
{
    private nint first = -Vector<T>.Count;

    public readonly Pack<T> Current
    {
        [MethodImpl(Jit.Inline)]
        get => new(first);
    }

    [MethodImpl(Jit.Inline)]
    public readonly Packs<T> GetEnumerator() => this;

    [MethodImpl(Jit.Inline)]
    public bool MoveNext() => (first += Vector<T>.Count) < end;
}
