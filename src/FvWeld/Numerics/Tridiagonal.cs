using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>Thomas's algorithm for diagonal[i] x[i] − behind[i] x[i − 1] − ahead[i] x[i + 1] = b[i], on every line of a matrix.</summary>
internal sealed unsafe class Tridiagonal(Arena arena, int lines)
{
    // Keeps a solution that decays along a line out of the subnormal numbers, which some processors handle a hundred times slower.
    private const float Floor = 1e-24f;
    private readonly Lines<float> inversePivot = arena.Lines<float>(lines);
    private readonly Lines<float> forward = arena.Lines<float>(lines);
    private readonly Lines<float> backward = arena.Lines<float>(lines);

    /// <summary>Factors the lines from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public void Factor(Lines<float> behind, Lines<float> diagonal, Lines<float> ahead, int first, int end)
    {
        float* b = behind.Start, d = diagonal.Start, a = ahead.Start, inverse = inversePivot.Start;
        nint stride = arena.Stride, length = arena.Length;

        // Each pivot waits for a division by the one before, so four lines advance together.
        for (int line = first; line < end; line += 4)
        {
            nint n0 = line * stride, n1 = Math.Min(line + 1, end - 1) * stride;
            nint n2 = Math.Min(line + 2, end - 1) * stride, n3 = Math.Min(line + 3, end - 1) * stride;
            float r0 = 0, r1 = 0, r2 = 0, r3 = 0;
            for (nint i = 0; i < length; i++)
            {
                r0 = a[n0 + i] * (inverse[n0 + i] = 1 / (d[n0 + i] - b[n0 + i] * r0));
                r1 = a[n1 + i] * (inverse[n1 + i] = 1 / (d[n1 + i] - b[n1 + i] * r1));
                r2 = a[n2 + i] * (inverse[n2 + i] = 1 / (d[n2 + i] - b[n2 + i] * r2));
                r3 = a[n3 + i] * (inverse[n3 + i] = 1 / (d[n3 + i] - b[n3 + i] * r3));
            }
        }

        float* toNext = forward.Start, toPrevious = backward.Start;
        for (nint n = first * stride; n < end * stride; n += Vector128<float>.Count)
        {
            (Vector128.Load(b + n) * Vector128.Load(inverse + n)).Store(toNext + n);
            (Vector128.Load(a + n) * Vector128.Load(inverse + n)).Store(toPrevious + n);
        }
    }

    /// <summary>Solves one line. <paramref name="rhs"/> is overwritten.</summary>
    public void Solve(int line, float* rhs, float* x)
    {
        float* inverse = inversePivot[line], toNext = forward[line], toPrevious = backward[line];
        if (Avx2.IsSupported && Fma.IsSupported)
        {
            SolveByScan(inverse, toNext, toPrevious, rhs, x, arena.Stride);
            return;
        }

        float carried = 0;
        for (int i = 0; i < arena.Length; i++)
        {
            rhs[i] = carried = rhs[i] * inverse[i] + Floor + toNext[i] * carried;
        }

        carried = 0;
        for (int i = arena.Length - 1; i >= 0; i--)
        {
            x[i] = carried = rhs[i] + toPrevious[i] * carried;
        }
    }

    // Each pass is a recurrence y[i] = r[i] + m[i] y[i − 1]. Composing steps over 1, 2 and 4 places solves eight at once.
    [MethodImpl(Inline)]
    private static void SolveByScan(float* inverse, float* toNext, float* toPrevious, float* rhs, float* x, nint stride)
    {
        var carried = Vector256<float>.Zero;
        for (nint i = 0; i < stride; i += 8)
        {
            var y = Fma.MultiplyAdd(Vector256.Load(rhs + i), Vector256.Load(inverse + i), Vector256.Create(Floor));
            var m = Vector256.Load(toNext + i);
            Compose(ref y, ref m, Vector256.Create(0, 0, 1, 2, 3, 4, 5, 6), Vector256.Create(0, -1, -1, -1, -1, -1, -1, -1));
            Compose(ref y, ref m, Vector256.Create(0, 0, 0, 1, 2, 3, 4, 5), Vector256.Create(0, 0, -1, -1, -1, -1, -1, -1));
            Compose(ref y, ref m, Vector256.Create(0, 0, 0, 0, 0, 1, 2, 3), Vector256.Create(0, 0, 0, 0, -1, -1, -1, -1));
            y = Fma.MultiplyAdd(m, carried, y);
            y.Store(rhs + i);
            carried = Avx2.PermuteVar8x32(y, Vector256.Create(7));
        }

        carried = Vector256<float>.Zero;
        for (nint i = stride - 8; i >= 0; i -= 8)
        {
            var y = Vector256.Load(rhs + i);
            var m = Vector256.Load(toPrevious + i);
            Compose(ref y, ref m, Vector256.Create(1, 2, 3, 4, 5, 6, 7, 7), Vector256.Create(-1, -1, -1, -1, -1, -1, -1, 0));
            Compose(ref y, ref m, Vector256.Create(2, 3, 4, 5, 6, 7, 7, 7), Vector256.Create(-1, -1, -1, -1, -1, -1, 0, 0));
            Compose(ref y, ref m, Vector256.Create(4, 5, 6, 7, 7, 7, 7, 7), Vector256.Create(-1, -1, -1, -1, 0, 0, 0, 0));
            y = Fma.MultiplyAdd(m, carried, y);
            y.Store(x + i);
            carried = Avx2.PermuteVar8x32(y, Vector256<int>.Zero);
        }
    }

    [MethodImpl(Inline)]
    private static void Compose(ref Vector256<float> y, ref Vector256<float> m, Vector256<int> from, Vector256<int> reached)
    {
        y = Fma.MultiplyAdd(m & reached.AsSingle(), Avx2.PermuteVar8x32(y, from), y);
        m = Vector256.ConditionalSelect(reached.AsSingle(), m * Avx2.PermuteVar8x32(m, from), m);
    }
}
