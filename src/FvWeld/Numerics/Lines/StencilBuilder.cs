namespace FvWeld.Numerics;

/// <summary>Collects a stencil's terms in any order, up to a given number for each row.</summary>
internal sealed unsafe class StencilBuilder(Arena arena, int rows, int mostTerms)
{
    private readonly Term* terms = arena.Array<Term>(rows * mostTerms);
    private readonly int[] counts = new int[rows];

    /// <summary>Lets station i of a row read station i + <paramref name="shift"/> of another.</summary>
    public void Add(int row, int other, Line<float> coefficients, int shift = 0)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(counts[row], mostTerms);
        terms[row * mostTerms + counts[row]++] = new(coefficients.Start, other, other * arena.Stride + shift);
    }

    /// <summary>The same, and the way back with the same coefficients.</summary>
    public void Link(int row, int other, Line<float> coefficients, int shift = 0)
    {
        Add(row, other, coefficients, shift);
        Add(other, row, coefficients.Shifted(-shift), -shift);
    }

    public Stencil Build()
    {
        var rowStart = new int[rows + 1];
        for (int row = 0; row < rows; row++)
        {
            new Span<Term>(terms + row * mostTerms, counts[row]).CopyTo(new(terms + rowStart[row], counts[row]));
            rowStart[row + 1] = rowStart[row] + counts[row];
        }

        return new(arena, rowStart, terms);
    }
}
