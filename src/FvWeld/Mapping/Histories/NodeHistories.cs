namespace FvWeld.Mapping;

/// <summary>
/// The temperatures of a mesh's nodes through one pass, on the pass's clock. A node in the air has those of the surface under it.
/// </summary>
internal abstract class NodeHistories
{
    /// <summary>Enough to outweigh handing a piece to a thread.</summary>
    protected const int NodesAPiece = 1024;

    /// <summary>The last time at which all nodes are known.</summary>
    public virtual double End => double.PositiveInfinity;

    /// <summary>The share of the field's <c>Detail</c> by which the arc must move to change anything.</summary>
    public virtual double FinestMove => 0.1;

    /// <summary>Sets the temperature, K, of each of some rising <paramref name="nodes"/>, in their order.</summary>
    public abstract void Read(double time, ArraySegment<int> nodes, float[] temperatures);
}
