using System.Numerics;
using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>The last few states of a field, kept as single-precision steps from one to the next, so that they can be blended.</summary>
internal sealed unsafe class FieldHistory(Arena arena, Workers workers, Lines<double> field, int depth)
{
    private const int Ranges = 16;
    private readonly Lines<double> latest = arena.Lines<double>(field.Count);
    private readonly List<Lines<float>> steps = [];

    /// <summary>
    /// Records the field, then replaces it with a blend of the latest states, oldest first. The weights sum to 1, and there are no more
    /// of them than states recorded.
    /// </summary>
    public void RecordAndBlend(double[] weights)
    {
        var newest = steps.Count == depth - 1 ? steps[0] : arena.Lines<float>(field.Count);
        if (steps.Count == depth - 1)
        {
            steps.RemoveAt(0);
        }

        steps.Add(newest);

        // The blend is the latest state less each step, times the weight of all the states before that step.
        var undone = new float[weights.Length - 1];
        for (int k = 0; k < undone.Length; k++)
        {
            undone[k] = (float)weights[k] + (k > 0 ? undone[k - 1] : 0);
        }

        Lines<float>[] used = [.. steps.GetRange(steps.Count - undone.Length, undone.Length)];
        workers.ForRanges(field.Count, Ranges, (_, first, end) => Blend(first * field.Stride, end * field.Stride, newest, used, undone));
    }

    [MethodImpl(Simd.Hot)]
    private void Blend(nint first, nint end, Lines<float> newest, Lines<float>[] used, float[] undone)
    {
        int half = Vector<double>.Count;
        double* now = field.Start, before = latest.Start;
        for (nint n = first; n < end; n += Vector<float>.Count)
        {
            Vector<double> low = Vector.Load(now + n), high = Vector.Load(now + n + half);
            Vector.Narrow(low - Vector.Load(before + n), high - Vector.Load(before + n + half)).Store(newest.Start + n);
            low.Store(before + n);
            high.Store(before + n + half);
            var back = Vector<float>.Zero;
            for (int k = 0; k < used.Length; k++)
            {
                back += undone[k] * Vector.Load(used[k].Start + n);
            }

            (low - Vector.WidenLower(back)).Store(now + n);
            (high - Vector.WidenUpper(back)).Store(now + n + half);
        }
    }
}
