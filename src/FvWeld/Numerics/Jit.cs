using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>How vector code is compiled. Unoptimised it is fifty times slower, which matters even on a first call.</summary>
internal static class Jit
{
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining | Hot;
}
