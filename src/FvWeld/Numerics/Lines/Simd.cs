using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FvWeld.Numerics;

/// <summary>
/// Small operations for the hot loops. The runtime's own "Estimate" and "Native" forms, and double.Lerp, are avoided there: a method that
/// uses one cannot be precompiled.
/// </summary>
internal static unsafe class Simd
{
    /// <summary>Single-precision numbers in the precision of a kernel, float or double.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<T> LoadAs<T>(float* source)
        where T : unmanaged =>
        typeof(T) == typeof(float) ? Vector.Load(source).As<float, T>()
        : Avx.IsSupported && Vector<T>.Count == 4 ? Avx.ConvertToVector256Double(Vector128.Load(source)).AsVector().As<double, T>()
        : Vector.WidenLower(Vector.Load(source)).As<double, T>();

    /// <summary>a b + c, fused where the processor can.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<T> MultiplyAdd<T>(Vector<T> a, Vector<T> b, Vector<T> c)
        where T : unmanaged =>
        !Fma.IsSupported && !AdvSimd.Arm64.IsSupported ? a * b + c
        : typeof(T) == typeof(float) ? Vector.FusedMultiplyAdd(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
        : Vector.FusedMultiplyAdd(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();

    /// <summary>Asks for 48 numbers to be brought into the cache. It is only a hint, so any address will do.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Prefetch(float* first)
    {
        const int CacheLine = 16;
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(first);
            Sse.Prefetch1(first + CacheLine);
            Sse.Prefetch1(first + 2 * CacheLine);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static double Between(double from, double to, double share) => from + share * (to - from);
}
