using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

internal static unsafe class FieldCopy
{
    /// <summary>A field's lines without their padding, in memory that outlives the solve.</summary>
    public static float[] Of(Lines<double> field, int length)
    {
        float[] values = GC.AllocateUninitializedArray<float>(field.Count * length);
        for (int line = 0; line < field.Count; line++)
        {
            double* source = field[line];
            var target = values.AsSpan(line * length, length);
            for (int i = 0; i < target.Length; i++)
            {
                target[i] = (float)source[i];
            }
        }

        return values;
    }
}
