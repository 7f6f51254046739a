using System.Runtime.InteropServices;
using FvWeld.Fields;
using FvWeld.Measurement;

namespace FvWeld.IO.ParaView;

/// <summary>A structured grid as the files hold it.</summary>
/// <param name="Name">Its HDF5 group.</param>
/// <param name="Block">The block, of which a surface is the top layer.</param>
/// <param name="Shape">The numbers of nodes, slowest index first: z, y, x, or y, x on a surface.</param>
/// <param name="Arrays">The values at the nodes.</param>
internal sealed record NodeGrid(string Name, FieldBlock Block, int[] Shape, IReadOnlyList<FieldMap> Arrays)
{
    public static NodeGrid Of(int index, FieldBlock block, IReadOnlyList<FieldMap> maps) => new(
        Invariant($"block{index}"),
        block,
        [block.Layers, block.Y.Length, block.X.Length],
        [new("temperature", "K", Whole(block.Temperature)), new("potential", "W/m", Whole(block.Potential)), .. maps, .. Flow(block)]);

    public NodeGrid TopLayer()
    {
        int nodes = Shape[1] * Shape[2];
        FieldMap Top(FieldMap array) => array with { Values = array.Values[^(array.Components * nodes)..] };
        return new(Name.Replace("block", "surface"), Block, Shape[1..], [.. Arrays.Select(Top)]);
    }

    public int[] ShapeOf(FieldMap array) => array.IsVector ? [.. Shape, array.Components] : Shape;

    /// <summary>x, y and z of each node in turn, mm.</summary>
    public float[] Points()
    {
        ReadOnlySpan<double> x = Block.X.Span, y = Block.Y.Span;
        var z = Shape.Length == 3 ? Block.Z.Span : Block.Z.Span[^(x.Length * y.Length)..];
        float[] points = GC.AllocateUninitializedArray<float>(3 * z.Length);
        for (int row = 0, n = 0; n < z.Length; row++)
        {
            float across = (float)(y[row % y.Length] * 1e3);
            for (int i = 0; i < x.Length; i++, n++)
            {
                points[3 * n] = (float)(x[i] * 1e3);
                points[3 * n + 1] = across;
                points[3 * n + 2] = z[n] * 1e3f;
            }
        }

        return points;
    }

    private static FieldMap[] Flow(FieldBlock block) => block.Velocity.IsEmpty
        ? []
        : [new("velocity", "m/s", Whole(block.Velocity)) { IsVector = true }, new("pressure", "Pa", Whole(block.Pressure))];

    private static float[] Whole(ReadOnlyMemory<float> values) =>
        MemoryMarshal.TryGetArray(values, out var segment) && segment.Count == segment.Array!.Length ? segment.Array : values.ToArray();
}
