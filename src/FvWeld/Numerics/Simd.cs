using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FvWeld.Numerics;

/// <summary>
/// Small operations for the hot loops. The runtime's own "Estimate" and "Native" forms, and double.Lerp, are avoided there: a method that
/// uses one cannot be precompiled.
/// </summary>
internal static unsafe class Simd
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Single-precision coefficients in the precision of a kernel, float or double.</summary>
    [MethodImpl(Inline)]
    public static Vector<T> Coefficients<T>(float* source)
        where T : unmanaged =>
        typeof(T) == typeof(float) ? Vector.Load(source).As<float, T>() : Vector.WidenLower(Vector.Load(source)).As<double, T>();

    [MethodImpl(Inline)]
    public static Vector<T> Uniform<T>(double value)
        where T : unmanaged =>
            typeof(T) == typeof(float) ? new Vector<float>((float)value).As<float, T>() : new Vector<double>(value).As<double, T>();

    /// <summary>a b + c, fused where the processor can.</summary>
    [MethodImpl(Inline)]
    public static Vector<T> MultiplyAdd<T>(Vector<T> a, Vector<T> b, Vector<T> c)
        where T : unmanaged =>
        !Fma.IsSupported && !AdvSimd.Arm64.IsSupported ? a * b + c
        : typeof(T) == typeof(float) ? Vector.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
        : Vector.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();

    [MethodImpl(Inline)]
    public static Vector<float> Greater(Vector<float> a, Vector<float> b) => Vector.ConditionalSelect(Vector.GreaterThan(a, b), a, b);

    [MethodImpl(Inline)]
    public static Vector<float> Lesser(Vector<float> a, Vector<float> b) => Vector.ConditionalSelect(Vector.LessThan(a, b), a, b);

    [MethodImpl(Inline)]
    public static Vector<float> Within(Vector<float> value, float low, float high) => Lesser(Greater(value, new(low)), new(high));

    [MethodImpl(Inline)]
    public static double Between(double from, double to, double share) => from + share * (to - from);
}
