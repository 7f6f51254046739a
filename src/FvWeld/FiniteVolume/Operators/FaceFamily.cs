using System.Runtime.CompilerServices;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>
/// The faces between each node and the next one in one of the grid's three directions. A field on the faces is stored by the first node of
/// the two. Where a node has no neighbour, the face is zero in every such field, and the neighbour's values are finite but mean nothing.
/// </summary>
internal sealed class FaceFamily(int index, int[] next, int[] previous, int shift, int lineLength)
{
    // Upward, the next line is always read, so that a whole column can be one run.
    private readonly int offset = index == 2 ? lineLength : shift;

    /// <summary>Along the weld, across it, or upward: 0, 1 or 2.</summary>
    public int Index => index;

    /// <summary>The stations from a node to the next.</summary>
    public int Shift => shift;

    public int[] Next => next;

    public int[] Previous => previous;

    /// <summary>Towards the next node, m².</summary>
    public required Lines3 Area { get; init; }

    /// <summary>To the next node, m.</summary>
    public required Lines3 Step { get; init; }

    /// <summary>|A|²/(A·step), m: the face's conductance without the cross terms, or the true one if that is greater.</summary>
    public required Lines<float> Link { get; init; }

    /// <summary>1 where a node has both of its neighbours.</summary>
    public required Lines<float> IsInner { get; init; }

    /// <summary>The next nodes' values, for one node or for one of <see cref="Faces.RunsOf"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public Line<float> After(Lines<float> field, Run nodes) => field[Moved(nodes, next)].Shifted(offset);

    [MethodImpl(Jit.Inline)]
    public Line3 After(Lines3 field, Run nodes) => field[Moved(nodes, next)].Shifted(offset);

    /// <summary>The previous nodes' values, or those on the faces before the nodes.</summary>
    [MethodImpl(Jit.Inline)]
    public Line<float> Before(Lines<float> field, Run nodes) => field[Moved(nodes, previous)].Shifted(-offset);

    [MethodImpl(Jit.Inline)]
    public Line3 Before(Lines3 field, Run nodes) => field[Moved(nodes, previous)].Shifted(-offset);

    [MethodImpl(Jit.Inline)]
    private Run Moved(Run nodes, int[] neighbours) => offset == 0 ? new(neighbours[nodes.First], nodes.Count) : nodes;
}
