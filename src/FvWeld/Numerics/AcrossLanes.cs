using System.Runtime.CompilerServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>One number from a vector, whatever its width.</summary>
internal static class AcrossLanes
{
    [MethodImpl(Jit.HotInline)]
    public static double Last(this Vec values) => values[Vec.Count - 1];

    [MethodImpl(Jit.HotInline)]
    public static double Largest(this Vec values)
    {
        double largest = values[0];
        for (int lane = 1; lane < Vec.Count; lane++)
        {
            largest = Math.Max(largest, values[lane]);
        }

        return largest;
    }
}
