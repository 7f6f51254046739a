using FvWeld.Numerics;

namespace FvWeld.Analytical;

/// <summary>
/// What a route's earlier legs add at fixed places, interpolated in time. A cycle is sampled on every leg, and each sample sums every
/// leg before it, which would cost the square of their number. But old heat changes slowly. So time is cut into blocks, and the heat
/// given more than a block's length before a block is evaluated at only a few times in it. Most of that comes from the block twice as
/// long that holds this one, and so on upwards. It is not safe to share among threads.
/// </summary>
/// <param name="route">The legs.</param>
/// <param name="order">How many times in a block are evaluated. Each gains a factor of about six in accuracy.</param>
/// <param name="riseFrom">Gives a new array of the rises at a time, from the heat given in a period.</param>
internal sealed class OldHeat(Route route, int order, Func<Period, double, double[]> riseFrom)
{
    /// <summary>A block is worth making only if it serves this many samples.</summary>
    private const double SamplesABlock = 12;

    /// <summary>The shortest block, in the route's usual legs.</summary>
    private const double LegsABlock = 2;

    /// <summary>Fewer legs than this are summed faster than they are interpolated.</summary>
    private const int FewestLegs = 8;

    private readonly Chebyshev polynomial = new(order);
    private readonly Dictionary<(double Length, long Index), Block?> blocks = [];

    /// <summary>The block for a time, among samples that are <paramref name="spacing"/> apart; null if there is little old heat.</summary>
    public Block? At(double time, double spacing)
    {
        double length = LegsABlock * route.UsualDuration;
        while (length < SamplesABlock * spacing)
        {
            length *= 2;
        }

        return time > length ? BlockOf(length, (long)(time / length)) : null;
    }

    /// <summary>Frees the blocks that are over by a time.</summary>
    public void Forget(double time)
    {
        foreach (var (length, index) in blocks.Keys)
        {
            if ((index + 1) * length < time)
            {
                blocks.Remove((length, index));
            }
        }
    }

    private Block? BlockOf(double length, long index)
    {
        if (!blocks.TryGetValue((length, index), out var block))
        {
            block = route.LegAt((index - 1) * length) < FewestLegs ? null : Make(length, index);
            blocks[(length, index)] = block;
        }

        return block;
    }

    private Block Make(double length, long index)
    {
        var longer = BlockOf(2 * length, index / 2);
        var block = new Block(index * length, length, polynomial);
        var remainder = new Period(longer?.Since.From ?? double.NegativeInfinity, block.Since.From);
        for (int n = 0; n < polynomial.Nodes.Length; n++)
        {
            double time = (index + polynomial.Nodes[n]) * length;
            block.Rises[n] = riseFrom(remainder, time);
            longer?.Add(time, block.Rises[n]);
        }

        return block;
    }

    /// <summary>The heat that is old throughout a stretch of time.</summary>
    internal sealed class Block(double start, double length, Chebyshev polynomial)
    {
        /// <summary>When the heat that the block leaves out is given.</summary>
        public Period Since => new(start - length, double.PositiveInfinity);

        /// <summary>By node, then place.</summary>
        public double[][] Rises { get; } = new double[polynomial.Nodes.Length][];

        /// <summary>Adds the rise at every place.</summary>
        public void Add(double time, Span<double> rises)
        {
            for (int n = 0; n < polynomial.Nodes.Length; n++)
            {
                RowSums.AddWeighted([Weight(n, time)], Rises[n], rises);
            }
        }

        /// <summary>Where the places are rows of <paramref name="width"/> columns, adds the rise in some columns, row after row.</summary>
        public void AddColumns(double time, ReadOnlySpan<int> columns, int width, Span<double> rises)
        {
            for (int n = 0; n < polynomial.Nodes.Length; n++)
            {
                double weight = Weight(n, time);
                double[] all = Rises[n];
                for (int rowStart = 0, at = 0; rowStart < all.Length; rowStart += width)
                {
                    foreach (int column in columns)
                    {
                        rises[at++] += weight * all[rowStart + column];
                    }
                }
            }
        }

        private double Weight(int node, double time) => polynomial.Weight(node, (time - start) / length);
    }
}
