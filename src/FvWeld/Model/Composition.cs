namespace FvWeld.Model;

/// <summary>
/// A metal's chemical analysis: the fraction of its mass that each element has, so that 0.015 % is 1.5e-4. The balance need not be given.
/// </summary>
public sealed record Composition
{
    // In the order of Elements.All.
    private readonly double?[] fractions;

    private Composition(double?[] fractions) => this.fractions = fractions;

    /// <summary>An analysis that gives no element.</summary>
    public static Composition Empty { get; } = new(new double?[Elements.All.Length]);

    /// <summary>The elements that are given, by their symbols, in one fixed order.</summary>
    public IReadOnlyList<(string Symbol, double Fraction)> Parts =>
        [.. Elements.All.Zip(fractions).Where(part => part.Second is not null).Select(part => (part.First.Symbol, part.Second!.Value))];

    /// <summary>The fraction of the element with a symbol such as "Mn"; null if it is not given.</summary>
    /// <exception cref="ArgumentException">The symbol is not known.</exception>
    public double? this[string symbol] => fractions[IndexOf(symbol)];

    /// <summary>A copy with an element's fraction set, or for null taken away.</summary>
    /// <exception cref="ArgumentException">The symbol is not known.</exception>
    public Composition With(string symbol, double? fraction)
    {
        var changed = (double?[])fractions.Clone();
        changed[IndexOf(symbol)] = fraction;
        return new(changed);
    }

    /// <summary>Whether both give the same elements, with the same fractions.</summary>
    public bool Equals(Composition? other) => other is not null && fractions.SequenceEqual(other.fractions);

    /// <inheritdoc/>
    public override int GetHashCode() => fractions.Aggregate(0, HashCode.Combine);

    /// <summary>As a certificate has it: "C 0.18 %, S 0.015 %".</summary>
    public override string ToString() =>
        string.Join(", ", Parts.Select(part => Invariant($"{part.Symbol} {100 * part.Fraction:0.######} %")));

    /// <summary>The metals melted together. Their shares need not add up to 1; an element that one does not give is 0 in it.</summary>
    internal static Composition Mixed(params ReadOnlySpan<(Composition Metal, double Share)> parts)
    {
        double total = 0;
        foreach (var (_, share) in parts)
        {
            total += share;
        }

        var mixed = new double?[Elements.All.Length];
        foreach (var (metal, share) in parts)
        {
            for (int n = 0; n < mixed.Length && share > 0; n++)
            {
                if (metal.fractions[n] is { } fraction)
                {
                    mixed[n] = (mixed[n] ?? 0) + fraction * share / total;
                }
            }
        }

        return new(mixed);
    }

    /// <summary>Whether this gives every element that the other gives.</summary>
    internal bool Covers(Composition other)
    {
        for (int n = 0; n < fractions.Length; n++)
        {
            if (fractions[n] is null && other.fractions[n] is not null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The sum of the fractions.</summary>
    internal double Total()
    {
        double total = 0;
        foreach (double? fraction in fractions)
        {
            total += fraction ?? 0;
        }

        return total;
    }

    private static int IndexOf(string symbol) => Array.FindIndex(Elements.All, element => element.Symbol == symbol) is >= 0 and var index
        ? index
        : throw new ArgumentException($"\"{symbol}\" is not one of {Elements.Listed}.", nameof(symbol));
}
