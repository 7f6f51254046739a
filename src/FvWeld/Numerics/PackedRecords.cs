using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>
/// A list of records of doubles that is written one record at a time and read a vector of records at a time. The first field is a
/// record's weight in the sums that are taken over the list, so that a record of no weight can fill the last vector.
/// </summary>
/// <param name="fields">How many each record has.</param>
internal sealed class PackedRecords(int fields)
{
    private readonly int width = VectorWidth(), blockLength = fields * VectorWidth();

    /// <summary>By block, then field, then lane.</summary>
    private double[] values = [];

    /// <summary>Where the blocks in use end, and the next free lane of the last.</summary>
    private int length, lane;

    public void Clear() => (length, lane) = (0, 0);

    /// <summary>Adds a record, whose fields are then to be set.</summary>
    [MethodImpl(Jit.Inline)]
    public Record Add()
    {
        if (lane == 0)
        {
            length += blockLength;
            if (length > values.Length)
            {
                Grow();
            }
        }

        var record = new Record(values, length - blockLength + lane, width);
        lane = (lane + 1) & (width - 1);
        return record;
    }

    /// <summary>Fills the last block with weightless copies of the last record's first <paramref name="fieldsSet"/> fields.</summary>
    [MethodImpl(Jit.Inline)]
    public void Complete(int fieldsSet)
    {
        if (lane == 0)
        {
            return;
        }

        var block = values.AsSpan(length - blockLength, blockLength);
        int used = lane, lanes = width;
        for (int field = 0; field < fieldsSet; field++)
        {
            var ofField = block.Slice(field * lanes, lanes);
            double filler = field == 0 ? 0 : ofField[used - 1];
            for (int free = used; free < ofField.Length; free++)
            {
                ofField[free] = filler;
            }
        }

        lane = 0;
    }

    /// <summary>The records, after <see cref="Complete"/>, as structs that hold a vector for each field.</summary>
    [MethodImpl(Jit.HotInline)]
    public Span<TBlock> Blocks<TBlock>()
        where TBlock : struct => MemoryMarshal.Cast<double, TBlock>(values.AsSpan(0, length));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Array.Resize(ref values, 2 * length);

    // Apart, so that the scalar methods here do not depend on the processor and can be compiled ahead of time.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int VectorWidth() => Vec.Count;

    public readonly struct Record(double[] values, int start, int width)
    {
        [MethodImpl(Jit.Inline)]
        public void Set(int field, double value) => values[start + field * width] = value;
    }
}
