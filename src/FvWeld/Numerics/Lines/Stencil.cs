using System.Numerics;
using static System.Numerics.Vector;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>Which of a row's terms to take, by whether a sweep comes to the lines that they read before it or after it.</summary>
internal enum Reach
{
    Earlier,
    Later,
    Both,
}

/// <summary>A line of coefficients that couples a row's line to the line that starts at <see cref="Source"/> in a field.</summary>
internal readonly unsafe struct Term(float* coefficients, int row, int source)
{
    public readonly float* Coefficients = coefficients;
    public readonly int Row = row, Source = source;
}

/// <summary>
/// A sparse matrix whose rows are whole lines: every entry is a vector, so any pattern across the lines runs at vector speed.
/// A row is applied as it was last pruned, without the terms that were all zero then.
/// </summary>
internal sealed unsafe class Stencil(Arena arena, int[] rowStart, Term* all)
{
    private readonly int stride = arena.Stride;
    private readonly Term* live = arena.Array<Term>(rowStart[^1]);
    private readonly int[] laterStart = (int[])rowStart.Clone(), liveEnd = (int[])rowStart.Clone();

    public int Rows => rowStart.Length - 1;

    public ReadOnlySpan<Term> Row(int row) => new(all + rowStart[row], rowStart[row + 1] - rowStart[row]);

    /// <summary>Whether a term couples equal stations of two lines.</summary>
    public bool IsUnshifted(Term term) => term.Source == term.Row * stride;

    /// <summary>Follows a row whose coefficients have changed. <paramref name="turn"/> gives each row's place in a sweep.</summary>
    public void Prune(int row, int[]? turn = null)
    {
        int count = rowStart[row];
        for (var reach = Reach.Earlier; reach <= Reach.Later; reach++)
        {
            laterStart[row] = count;
            foreach (var term in Row(row))
            {
                bool earlier = turn is not null && turn[term.Row] < turn[row];
                if (earlier == (reach == Reach.Earlier) && !IsZero(term.Coefficients))
                {
                    live[count++] = term;
                }
            }
        }

        liveEnd[row] = count;
    }

    /// <summary>Adds up the coefficients of a row's shifted terms, or of its unshifted ones.</summary>
    public void AddCoefficients(int row, bool shifted, Line<float> sums)
    {
        for (int n = rowStart[row]; n < liveEnd[row]; n++)
        {
            if (IsUnshifted(live[n]) != shifted)
            {
                var coefficients = new Line<float>(live[n].Coefficients, stride);
                foreach (var i in sums.Packs)
                {
                    sums[i] += coefficients[i];
                }
            }
        }
    }

    /// <summary>result = start + Σ c x, over one row's earlier terms, its later ones or both.</summary>
    public void AddProducts(int row, Reach reach, float* field, float* start, float* result)
    {
        nint length = stride;
        Term* terms = live;
        int n = reach == Reach.Later ? laterStart[row] : rowStart[row], end = reach == Reach.Earlier ? laterStart[row] : liveEnd[row];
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
    /// sums += Σ c (x − the row's own x). In this form a uniform field gives zero, and what one row gains another loses, exactly.
    /// </summary>
    public void AddDifferences<T>(int row, Lines<T> values, Line<T> sums)
        where T : unmanaged
    {
        nint length = stride;
        Term* terms = live;
        T* field = values.Start, own = values[row].Start, result = sums.Start;
        int n = rowStart[row], end = liveEnd[row];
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
                var sum = MultiplyAdd(LoadAs<T>(c0 + i), Load(x0 + i) - centre, Load(result + i));
                sum = MultiplyAdd(LoadAs<T>(c1 + i), Load(x1 + i) - centre, sum);
                sum = MultiplyAdd(LoadAs<T>(c2 + i), Load(x2 + i) - centre, sum);
                MultiplyAdd(LoadAs<T>(c3 + i), Load(x3 + i) - centre, sum).Store(result + i);
            }
        }

        for (; n < end; n++)
        {
            float* c = terms[n].Coefficients;
            T* x = field + terms[n].Source;
            for (nint i = 0; i < length; i += Vector<T>.Count)
            {
                MultiplyAdd(LoadAs<T>(c + i), Load(x + i) - Load(own + i), Load(result + i)).Store(result + i);
            }
        }
    }

    private bool IsZero(float* line)
    {
        for (nint i = 0; i < stride; i += Vector<float>.Count)
        {
            if (Load(line + i) != Vector<float>.Zero)
            {
                return false;
            }
        }

        return true;
    }
}
