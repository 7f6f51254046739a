namespace FvWeld.Grids;

/// <summary>The wanted cell size at each distance from an origin: straight between knots, and growing steadily beyond the last.</summary>
internal sealed class Grading
{
    // The most by which the first cells may differ from even ones, so that the far cells can take up the difference.
    private const double MostSkew = 0.1;

    // Below this slope a size is taken as constant, where the logarithm would lose its digits.
    private const double Flat = 1e-6;
    private readonly double[] distances, sizes, slopes, cellsTo;

    /// <summary>
    /// <paramref name="knots"/> alternates distances, rising from 0, with sizes. The size never rises by more than
    /// <paramref name="growth"/> for each unit of distance.
    /// </summary>
    public Grading(double growth, params double[] knots)
    {
        int count = knots.Length / 2;
        (distances, sizes, slopes, cellsTo) = (new double[count], new double[count], new double[count], new double[count]);
        Array.Fill(slopes, growth);
        sizes[0] = knots[1];
        for (int n = 1; n < count; n++)
        {
            distances[n] = Math.Max(knots[2 * n], distances[n - 1]);
            double span = distances[n] - distances[n - 1];
            slopes[n - 1] = span > 0 ? Math.Clamp((knots[2 * n + 1] - sizes[n - 1]) / span, 0, growth) : 0;
            sizes[n] = sizes[n - 1] + slopes[n - 1] * span;
            cellsTo[n] = cellsTo[n - 1] + Cells(n - 1, span);
        }
    }

    /// <summary>The same sizes up to a distance, or to the last knot if that is farther, and another growth from there on.</summary>
    public Grading Beyond(double distance, double growth)
    {
        double[] knots = [.. distances.Zip(sizes).SelectMany(knot => (double[])[knot.First, knot.Second]), distance, double.MaxValue];
        var grading = new Grading(slopes[^1], knots);
        grading.slopes[^1] = growth;
        return grading;
    }

    /// <summary>How many cells of the wanted size reach a distance: ∫ dx / size.</summary>
    public double CellsTo(double distance)
    {
        int n = Segment(distances, distance);
        return cellsTo[n] + Cells(n, distance - distances[n]);
    }

    /// <summary>The inverse of <see cref="CellsTo"/>.</summary>
    public double DistanceOf(double cells)
    {
        int n = Segment(cellsTo, cells);
        double beyond = cells - cellsTo[n];
        return distances[n] + sizes[n] * (slopes[n] > Flat ? (Math.Exp(slopes[n] * beyond) - 1) / slopes[n] : beyond);
    }

    /// <summary>
    /// The ends of <paramref name="count"/> cells that reach <paramref name="length"/>, from 0. With a <paramref name="step"/>, the
    /// first cells are that share of the wanted size, and the far ones take up what rounding the count left, so that finer grids are
    /// true refinements. Each of <paramref name="bends"/> takes the nearest node, unless an earlier one has it.
    /// </summary>
    public double[] Nodes(double length, int count, double? step, double[] bends)
    {
        double total = CellsTo(length);
        var nodes = new double[count + 1];
        nodes[count] = length;
        foreach (double bend in bends)
        {
            if (count > 1 && bend > 1e-9 && bend < length - 1e-9)
            {
                int place = Math.Clamp((int)Math.Round(CellsTo(bend) / total * count), 1, count - 1);
                nodes[place] = nodes[place] > 0 ? nodes[place] : bend;
            }
        }

        for (int first = 0, last = 1; last <= count; last++)
        {
            if (nodes[last] > 0)
            {
                double start = CellsTo(nodes[first]), span = CellsTo(nodes[last]) - start;
                for (int n = first + 1; n < last; n++)
                {
                    nodes[n] = DistanceOf(start + span * Share(n - first, last - first, step / span));
                }

                first = last;
            }
        }

        return nodes;
    }

    /// <summary>
    /// How far along n of <paramref name="count"/> cells reach, if the first is to take the share <paramref name="first"/>.
    /// </summary>
    public static double Share(int n, int count, double? first)
    {
        double even = (double)n / count, initial = Math.Clamp(first * count ?? 1, 1 - MostSkew, 1 + MostSkew);
        return initial * even + (1 - initial) * even * even * even;
    }

    private static int Segment(double[] starts, double value)
    {
        int n = starts.Length - 1;
        while (n > 0 && starts[n] > value)
        {
            n--;
        }

        return n;
    }

    private double Cells(int n, double span) => slopes[n] > Flat ? Math.Log(1 + slopes[n] * span / sizes[n]) / slopes[n] : span / sizes[n];
}
