using System.Numerics;
using static System.Numerics.Vector;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>A line of coefficients that couples a row's line to the line that starts at <see cref="Source"/> in a field.</summary>
internal readonly unsafe struct Term(float* coefficients, int source)
{
    public readonly float* Coefficients = coefficients;
    public readonly int Source = source;
}

/// <summary>
/// A sparse matrix whose rows are whole lines: every entry is a vector, so any pattern across the lines runs at vector speed.
/// </summary>
internal sealed unsafe class Stencil(int[] rowStart, Term* terms, int stride)
{
    public ReadOnlySpan<Term> Row(int row) => new(terms + rowStart[row], rowStart[row + 1] - rowStart[row]);

    /// <summary>The terms for which <paramref name="keep"/> holds, given their row and the row that they read.</summary>
    public Stencil Where(Arena arena, Func<int, int, bool> keep)
    {
        var keptStart = new int[rowStart.Length];
        Term* kept = arena.Array<Term>(rowStart[^1]);
        for (int row = 0, count = 0; row < rowStart.Length - 1; keptStart[++row] = count)
        {
            for (int n = rowStart[row]; n < rowStart[row + 1]; n++)
            {
                if (keep(row, (terms[n].Source + 1) / stride))
                {
                    kept[count++] = terms[n];
                }
            }
        }

        return new(keptStart, kept, stride);
    }

    /// <summary>result = start + Σ c x, over one row.</summary>
    public void AddProducts(int row, float* field, float* start, float* result)
    {
        nint length = stride;
        int n = rowStart[row], end = rowStart[row + 1];
        for (; n + 4 <= end; n += 4, start = result)
        {
            Term* group = terms + n;
            float* c0 = group[0].Coefficients, x0 = field + group[0].Source;
            float* c1 = group[1].Coefficients, x1 = field + group[1].Source;
            float* c2 = group[2].Coefficients, x2 = field + group[2].Source;
            float* c3 = group[3].Coefficients, x3 = field + group[3].Source;
            for (nint i = 0; i < length; i += Vector<float>.Count)
            {
                var sum = MultiplyAdd(Load(c0 + i), Load(x0 + i), Load(start + i));
                sum = MultiplyAdd(Load(c1 + i), Load(x1 + i), sum);
                sum = MultiplyAdd(Load(c2 + i), Load(x2 + i), sum);
                MultiplyAdd(Load(c3 + i), Load(x3 + i), sum).Store(result + i);
            }
        }

        for (; n + 2 <= end; n += 2, start = result)
        {
            float* c0 = terms[n].Coefficients, x0 = field + terms[n].Source, c1 = terms[n + 1].Coefficients,
                x1 = field + terms[n + 1].Source;
            for (nint i = 0; i < length; i += Vector<float>.Count)
            {
                MultiplyAdd(Load(c1 + i), Load(x1 + i), MultiplyAdd(Load(c0 + i), Load(x0 + i), Load(start + i))).Store(result + i);
            }
        }

        for (; n < end; n++, start = result)
        {
            float* c = terms[n].Coefficients, x = field + terms[n].Source;
            for (nint i = 0; i < length; i += Vector<float>.Count)
            {
                MultiplyAdd(Load(c + i), Load(x + i), Load(start + i)).Store(result + i);
            }
        }

        if (start != result)
        {
            new Span<float>(start, stride).CopyTo(new(result, stride));
        }
    }

    /// <summary>
    /// result += Σ c (x − the row's own x). In this form a uniform field gives zero, and what one row gains another loses, exactly.
    /// </summary>
    public void AddDifferences<T>(int row, T* field, T* result)
        where T : unmanaged
    {
        nint length = stride;
        T* own = field + row * length;
        int n = rowStart[row], end = rowStart[row + 1];
        for (; n + 4 <= end; n += 4)
        {
            Term* group = terms + n;
            float* c0 = group[0].Coefficients, c1 = group[1].Coefficients;
            float* c2 = group[2].Coefficients, c3 = group[3].Coefficients;
            T* x0 = field + group[0].Source, x1 = field + group[1].Source;
            T* x2 = field + group[2].Source, x3 = field + group[3].Source;
            for (nint i = 0; i < length; i += Vector<T>.Count)
            {
                var centre = Load(own + i);
                var sum = MultiplyAdd(Coefficients<T>(c0 + i), Load(x0 + i) - centre, Load(result + i));
                sum = MultiplyAdd(Coefficients<T>(c1 + i), Load(x1 + i) - centre, sum);
                sum = MultiplyAdd(Coefficients<T>(c2 + i), Load(x2 + i) - centre, sum);
                MultiplyAdd(Coefficients<T>(c3 + i), Load(x3 + i) - centre, sum).Store(result + i);
            }
        }

        for (; n < end; n++)
        {
            float* c = terms[n].Coefficients;
            T* x = field + terms[n].Source;
            for (nint i = 0; i < length; i += Vector<T>.Count)
            {
                MultiplyAdd(Coefficients<T>(c + i), Load(x + i) - Load(own + i), Load(result + i)).Store(result + i);
            }
        }
    }
}
