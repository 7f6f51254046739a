using System.Runtime.CompilerServices;

namespace FvWeld.Grids;

/// <summary>The nodes of a section from which a point is interpolated: some layers of some columns, each with its weight.</summary>
internal struct SectionWeights
{
    public int Columns, Layers;
    public Four<int> LowestNodes;
    public Four<float> Across, Through;
}

[InlineArray(4)]
internal struct Four<T>
{
    private T item;
}
