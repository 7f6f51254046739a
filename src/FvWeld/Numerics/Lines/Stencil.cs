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

    /// <summary>The different lines of coefficients that the pruned rows read.</summary>
    public int CountLiveLines()
    {
        // Two shifted terms share a line, one place apart.
        var lines = new HashSet<long>();
        for (int row = 0; row < Rows; row++)
        {
            for (int n = rowStart[row]; n < liveEnd[row]; n++)
            {
                lines.Add((long)(live[n].Coefficients + 1) / (Vector<float>.Count * sizeof(float)));
            }
        }

        return lines.Count;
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
        Term* first = live + (reach == Reach.Later ? laterStart[row] : rowStart[row]);
        Term* end = live + (reach == Reach.Earlier ? laterStart[row] : liveEnd[row]);
        nint lanes = Vector<float>.Count, length = stride, i = 0;

        // A batch takes every other row, a pattern that the processor does not foresee.
        nint nextInBatch = 2 * length;

        // Five sums stay in registers through all the terms: enough to hide an addition's latency.
        for (; i + 5 * lanes <= length; i += 5 * lanes)
        {
            Prefetch(start + i + nextInBatch);
            Vector<float> s0 = Load(start + i), s1 = Load(start + i + lanes), s2 = Load(start + i + 2 * lanes);
            Vector<float> s3 = Load(start + i + 3 * lanes), s4 = Load(start + i + 4 * lanes);
            for (Term* term = first; term < end; term++)
            {
                float* c = term->Coefficients + i, x = field + term->Source + i;
                Prefetch(c + nextInBatch);
                s0 = MultiplyAdd(Load(c), Load(x), s0);
                s1 = MultiplyAdd(Load(c + lanes), Load(x + lanes), s1);
                s2 = MultiplyAdd(Load(c + 2 * lanes), Load(x + 2 * lanes), s2);
                s3 = MultiplyAdd(Load(c + 3 * lanes), Load(x + 3 * lanes), s3);
                s4 = MultiplyAdd(Load(c + 4 * lanes), Load(x + 4 * lanes), s4);
            }

            s0.Store(result + i);
            s1.Store(result + i + lanes);
            s2.Store(result + i + 2 * lanes);
            s3.Store(result + i + 3 * lanes);
            s4.Store(result + i + 4 * lanes);
        }

        for (; i < length; i += lanes)
        {
            var sum = Load(start + i);
            for (Term* term = first; term < end; term++)
            {
                sum = MultiplyAdd(Load(term->Coefficients + i), Load(field + term->Source + i), sum);
            }

            sum.Store(result + i);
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
