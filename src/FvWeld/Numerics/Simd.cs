using System.Numerics;
using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

internal static unsafe class Simd
{
    /// <summary>For hot loops: compiled fully at once, since a solve is over before tiered compilation would reach them.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Single-precision coefficients in the precision of a kernel, float or double.</summary>
    [MethodImpl(Inline)]
    public static Vector<T> Coefficients<T>(float* source)
        where T : unmanaged =>
        typeof(T) == typeof(float) ? Vector.Load(source).As<float, T>() : Vector.WidenLower(Vector.Load(source)).As<double, T>();

    /// <summary>a b + c, fused where the processor can.</summary>
    [MethodImpl(Inline)]
    public static Vector<T> MultiplyAdd<T>(Vector<T> a, Vector<T> b, Vector<T> c)
        where T : unmanaged =>
        typeof(T) == typeof(float)
            ? Vector.MultiplyAddEstimate(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
            : Vector.MultiplyAddEstimate(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();
}
