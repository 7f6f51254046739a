using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>The sizes of a node's control volumes along the weld, m³, under the surface as it now stands.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Volumes<T>(GridMetrics metrics, Column column, int node)
    where T : unmanaged
{
    private readonly Line<float> length = metrics.Length, lift = metrics.Lift[column.Index];
    private readonly double areaAtRest = metrics.Grid.Section.AreaAtRest(column, node);
    private readonly double areaPerLift = metrics.Grid.Section.AreaPerLift(column, node);

    public double this[nint i] => (areaAtRest + areaPerLift * lift[i]) * length[i];

    public Wide<T> this[Pack<T> i]
    {
        [MethodImpl(Jit.Inline)]
        get => (areaAtRest + areaPerLift * lift.As<T>()[i]) * length.As<T>()[i];
    }
}
