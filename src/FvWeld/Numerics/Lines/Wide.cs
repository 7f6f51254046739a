using System.Numerics;
using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>
/// The values at a <see cref="Pack{T}"/> of stations, in float or double. It is written like one number and compiles to vector
/// instructions. A plain number stands for the same value at every station. A method that takes or returns one by value must be
/// inlined, or neither it nor its caller can be precompiled.
/// </summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Wide<T>(Vector<T> lanes)
    where T : unmanaged
{
    public readonly Vector<T> Lanes = lanes;

    [MethodImpl(Jit.Inline)]
    public static implicit operator Wide<T>(double value) =>
        new(typeof(T) == typeof(float) ? new Vector<float>((float)value).As<float, T>() : new Vector<double>(value).As<double, T>());

    [MethodImpl(Jit.Inline)]
    public static Wide<T> operator +(Wide<T> a, Wide<T> b) => new(a.Lanes + b.Lanes);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> operator -(Wide<T> a, Wide<T> b) => new(a.Lanes - b.Lanes);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> operator -(Wide<T> a) => new(-a.Lanes);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> operator *(Wide<T> a, Wide<T> b) => new(a.Lanes * b.Lanes);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> operator /(Wide<T> a, Wide<T> b) => new(a.Lanes / b.Lanes);

    [MethodImpl(Jit.Inline)]
    public static Mask<T> operator <(Wide<T> a, Wide<T> b) => new(Vector.LessThan(a.Lanes, b.Lanes));

    [MethodImpl(Jit.Inline)]
    public static Mask<T> operator >(Wide<T> a, Wide<T> b) => new(Vector.GreaterThan(a.Lanes, b.Lanes));
}

/// <summary>The stations of a pack at which a comparison holds.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Mask<T>(Vector<T> lanes)
    where T : unmanaged
{
    public readonly Vector<T> Lanes = lanes;

    public bool Everywhere
    {
        [MethodImpl(Jit.Inline)]
        get => Vector.EqualsAll(Lanes.As<T, int>(), Vector<int>.AllBitsSet);
    }

    [MethodImpl(Jit.Inline)]
    public static Mask<T> operator &(Mask<T> a, Mask<T> b) => new(a.Lanes & b.Lanes);
}

/// <summary>Functions of <see cref="Wide{T}"/> values, station by station.</summary>
internal static class WideMath
{
    /// <summary>Keeps the zeros past a line's end, and those of solid metal, from being divided by.</summary>
    public const double Tiny = 1e-30;

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Where<T>(Mask<T> holds, Wide<T> then, Wide<T> otherwise)
        where T : unmanaged => new(Vector.ConditionalSelect(holds.Lanes, then.Lanes, otherwise.Lanes));

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Max<T>(Wide<T> a, Wide<T> b)
        where T : unmanaged => Where(a > b, a, b);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Min<T>(Wide<T> a, Wide<T> b)
        where T : unmanaged => Where(a < b, a, b);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Clamp<T>(Wide<T> value, Wide<T> low, Wide<T> high)
        where T : unmanaged => Min(Max(value, low), high);

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Abs<T>(Wide<T> value)
        where T : unmanaged => new(Vector.Abs(value.Lanes));

    [MethodImpl(Jit.Inline)]
    public static Wide<T> Sqrt<T>(Wide<T> value)
        where T : unmanaged => new(Vector.SquareRoot(value.Lanes));

    /// <summary>The sum over the pack's stations.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Sum<T>(Wide<T> value)
        where T : unmanaged => Vector.Sum(value.Lanes);
}
