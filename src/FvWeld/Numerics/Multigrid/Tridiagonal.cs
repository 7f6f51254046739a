using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FvWeld.Numerics;

/// <summary>
/// Thomas's algorithm for diagonal[i] x[i] − behind[i] x[i − 1] − ahead[i] x[i + 1] = b[i]. Each step waits for the one before, so a
/// batch of lines is turned on its side and advances together, one line to a lane. A batch's lines are given by their offsets in a field.
/// </summary>
internal sealed unsafe class Tridiagonal(Arena arena, int batches)
{
    public const int Batch = 8;

    // Stations are turned four at a time.
    private const int Block = 4;

    // Keeps a solution that decays along a line out of the subnormal numbers, which some processors handle a hundred times slower.
    private const float Floor = 1e-24f;
    private readonly nint length = arena.Length, stride = arena.Stride;
    private readonly Step* steps = arena.Array<Step>(batches * arena.Stride);

    public void Factor(int batch, Lines<float> behind, Lines<float> ahead, int* lines, Lines<float> diagonal, int* diagonalLines)
    {
        Step* step = steps + batch * stride;
        Vector256<float>* b = stackalloc Vector256<float>[3 * Block], d = b + Block, a = d + Block;
        var toPrevious = Vector256<float>.Zero;
        for (nint i = 0; i < length; i += Block)
        {
            Gather(behind.Start + i, lines, out b[0], out b[1], out b[2], out b[3]);
            Gather(diagonal.Start + i, diagonalLines, out d[0], out d[1], out d[2], out d[3]);
            Gather(ahead.Start + i, lines, out a[0], out a[1], out a[2], out a[3]);
            for (nint k = 0; k < Block && i + k < length; k++, step++)
            {
                var inverse = Vector256<float>.One / (d[k] - b[k] * toPrevious);
                step->InversePivot = inverse;
                step->ToNext = b[k] * inverse;
                step->ToPrevious = toPrevious = a[k] * inverse;
            }
        }
    }

    /// <summary><paramref name="turned"/> is room for a batch of lines.</summary>
    public void Solve(int batch, Lines<float> b, int* rightLines, Lines<float> x, int* lines, Lines<float> turned)
    {
        Step* step = steps + batch * stride;
        Vector256<float>* y = (Vector256<float>*)turned.Start;
        Vector256<float> carried = default, floor = Vector256.Create(Floor);
        nint i = 0;
        for (; i < length; i += Block, step += Block, y += Block)
        {
            Gather(b.Start + i, rightLines, out var r0, out var r1, out var r2, out var r3);
            y[0] = carried = Fused(step[0].ToNext, carried, Fused(r0, step[0].InversePivot, floor));
            y[1] = carried = Fused(step[1].ToNext, carried, Fused(r1, step[1].InversePivot, floor));
            y[2] = carried = Fused(step[2].ToNext, carried, Fused(r2, step[2].InversePivot, floor));
            y[3] = carried = Fused(step[3].ToNext, carried, Fused(r3, step[3].InversePivot, floor));
        }

        carried = default;
        while (i > 0)
        {
            i -= Block;
            step -= Block;
            y -= Block;
            var x3 = Fused(step[3].ToPrevious, carried, y[3]);
            var x2 = Fused(step[2].ToPrevious, x3, y[2]);
            var x1 = Fused(step[1].ToPrevious, x2, y[1]);
            carried = Fused(step[0].ToPrevious, x1, y[0]);
            Scatter(x.Start + i, lines, carried, x1, x2, x3);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<float> Fused(Vector256<float> a, Vector256<float> b, Vector256<float> c) =>
        Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;

    // Transposes the lower halves of four vectors, and their upper halves.
    [MethodImpl(Jit.Inline)]
    private static void Turn(ref Vector256<float> a, ref Vector256<float> b, ref Vector256<float> c, ref Vector256<float> d)
    {
        if (!Avx.IsSupported)
        {
            (a, b, c, d) = (
                Vector256.Create(a[0], b[0], c[0], d[0], a[4], b[4], c[4], d[4]),
                Vector256.Create(a[1], b[1], c[1], d[1], a[5], b[5], c[5], d[5]),
                Vector256.Create(a[2], b[2], c[2], d[2], a[6], b[6], c[6], d[6]),
                Vector256.Create(a[3], b[3], c[3], d[3], a[7], b[7], c[7], d[7]));
            return;
        }

        Vector256<double> lowAb = Avx.UnpackLow(a, b).AsDouble(), highAb = Avx.UnpackHigh(a, b).AsDouble();
        Vector256<double> lowCd = Avx.UnpackLow(c, d).AsDouble(), highCd = Avx.UnpackHigh(c, d).AsDouble();
        a = Avx.UnpackLow(lowAb, lowCd).AsSingle();
        b = Avx.UnpackHigh(lowAb, lowCd).AsSingle();
        c = Avx.UnpackLow(highAb, highCd).AsSingle();
        d = Avx.UnpackHigh(highAb, highCd).AsSingle();
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<float> Halves(float* lower, float* upper) => Vector256.Create(Vector128.Load(lower), Vector128.Load(upper));

    [MethodImpl(Jit.Inline)]
    private static void Split(Vector256<float> halves, float* lower, float* upper)
    {
        halves.GetLower().Store(lower);
        halves.GetUpper().Store(upper);
    }

    // Four stations of eight lines, as a vector for each station.
    [MethodImpl(Jit.Inline)]
    private static void Gather(
        float* origin, int* offsets, out Vector256<float> s0, out Vector256<float> s1, out Vector256<float> s2, out Vector256<float> s3)
    {
        Vector256<float> a = Halves(origin + offsets[0], origin + offsets[4]), b = Halves(origin + offsets[1], origin + offsets[5]);
        Vector256<float> c = Halves(origin + offsets[2], origin + offsets[6]), d = Halves(origin + offsets[3], origin + offsets[7]);
        Turn(ref a, ref b, ref c, ref d);
        (s0, s1, s2, s3) = (a, b, c, d);
    }

    [MethodImpl(Jit.Inline)]
    private static void Scatter(
        float* origin, int* offsets, Vector256<float> s0, Vector256<float> s1, Vector256<float> s2, Vector256<float> s3)
    {
        Turn(ref s0, ref s1, ref s2, ref s3);
        Split(s0, origin + offsets[0], origin + offsets[4]);
        Split(s1, origin + offsets[1], origin + offsets[5]);
        Split(s2, origin + offsets[2], origin + offsets[6]);
        Split(s3, origin + offsets[3], origin + offsets[7]);
    }

    // One station's factors; all zero in the padding.
    private struct Step
    {
        public Vector256<float> InversePivot, ToNext, ToPrevious;
    }
}
