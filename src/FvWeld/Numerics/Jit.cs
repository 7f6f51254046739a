using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>How vector code is compiled.</summary>
internal static class Jit
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For code that cannot be precompiled. Unoptimised it is fifty times slower, which matters even on a first call.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions HotInline = Inline | Hot;
}
