using System.Runtime.CompilerServices;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// Two insulated faces, at <paramref name="Start"/> and a <paramref name="Gap"/> further on. Reflection tiles the line with
/// copies of the gap, the folds; fold 0 is the metal itself.
/// </summary>
internal readonly record struct Mirrors(double Start, double Gap)
{
    /// <summary>Stands for a face that is not there: no heat gets this far, m.</summary>
    private const double Far = 1e9;

    public static Mirrors None => new(-Far, 2 * Far);

    public bool IsOpen => Gap >= Far;

    /// <summary>
    /// Heat of this variance is uniform between the faces: its slowest mode has fallen to exp(−π² variance/2 gap²) = 3e-9.
    /// </summary>
    public double MixedVariance => 4 * Gap * Gap;

    /// <summary>The surface, at depth 0, and the underside if there is one.</summary>
    public static Mirrors Plate(double? thickness) => new(0, thickness ?? Far);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FoldOf(double position) => (int)Math.Floor((position - Start) / Gap);

    /// <summary>The image, in a fold, of a position in the metal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Image(double position, int fold) => (fold & 1) == 0 ? position + fold * Gap : 2 * Start + (fold + 1) * Gap - position;
}
