namespace FvWeld.Measurement;

/// <summary>
/// A coarse lattice over a strip, sized to one zone and evaluated only inside and around it. It settles the zone's topology
/// (fingers, lobes, melting right through); <see cref="ZoneTracer"/> then finds the outline to full accuracy.
/// </summary>
internal sealed class ZoneLattice
{
    /// <summary>The lattice holds this many columns and rows each way from its middle.</summary>
    private const int HalfColumns = 24, HalfRows = 16;

    private readonly Strip strip;
    private readonly Func<SectionPoint, double> field;
    private readonly double level, middle, columnStep, rowStep;
    private readonly int firstColumn, lastColumn, lastRow, middleRow;
    private readonly LatticeNode?[] nodes = new LatticeNode[(2 * HalfColumns + 1) * (2 * HalfRows + 1)];

    private ZoneLattice(
        Strip strip, Func<SectionPoint, double> field, double level, double middle, double fraction, double columnStep, double rowStep)
    {
        (this.strip, this.field, this.level) = (strip, field, level);
        (this.middle, this.columnStep, this.rowStep) = (middle, columnStep, rowStep);
        firstColumn = (int)Math.Max(Math.Floor((strip.MinY - middle) / columnStep + 1e-6), -1e9);
        lastColumn = (int)Math.Min(Math.Ceiling((strip.MaxY - middle) / columnStep - 1e-6), 1e9);
        lastRow = (int)Math.Min(Math.Ceiling(1 / rowStep - 1e-6), 1e9);
        middleRow = (int)Math.Round(fraction / rowStep);
    }

    /// <summary>Every hot node that is joined to a seed.</summary>
    public List<LatticeNode> HotNodes { get; } = [];

    /// <summary>
    /// The lattice about the hot ones among <paramref name="seeds"/>, with about <paramref name="columns"/> by
    /// <paramref name="rows"/> cells in the zone; null if no seed is hot. <paramref name="step"/> starts the searches for its size.
    /// </summary>
    public static ZoneLattice? About(
        Strip strip, Func<SectionPoint, double> field, double level, List<Seed> seeds, double step, int columns, int rows)
    {
        var hot = seeds.FindAll(seed => seed.Value >= level && (strip.Clamp(seed.At) - seed.At).Length < 1e-9);
        if (hot.Count == 0)
        {
            return null;
        }

        Seed right = hot[0], left = hot[0], hottest = hot[0];
        foreach (var seed in hot)
        {
            (right, left) = (seed.At.Y < right.At.Y ? seed : right, seed.At.Y > left.At.Y ? seed : left);
            hottest = seed.Value > hottest.Value ? seed : hottest;
        }

        double Fraction(Seed seed) => Math.Clamp((strip.Top(seed.At.Y) - seed.At.Z) / strip.ThicknessAt(seed.At.Y), 0, 1);
        double Across(Seed seed, double limit) =>
            Search.March(y => field(strip.At(y, Fraction(seed))), level, seed.At.Y, seed.Value, step, limit);
        double Down(double limit) => Search.March(
            fraction => field(strip.At(hottest.At.Y, fraction)), level, Fraction(hottest), hottest.Value,
            step / strip.ThicknessAt(hottest.At.Y), limit);

        // An odd number of columns and half a row keep the nodes off the crossings that were just found.
        double low = Across(right, strip.MinY), high = Across(left, strip.MaxY), height = Down(1) - Down(0);
        for (double growth = 1; high > low && height > 0; growth *= 2)
        {
            var lattice = new ZoneLattice(
                strip, field, level, (low + high) / 2, Fraction(hottest), growth * (high - low) / columns, growth * height / (rows - 0.5));
            if (lattice.Flood(hot, Fraction))
            {
                return lattice;
            }
        }

        return null;
    }

    /// <summary>The hot nodes of the column at y, as seeds.</summary>
    public List<Seed> HotAt(double y) =>
        HotNodes.FindAll(node => Y(node.Column) == y).ConvertAll(node => new Seed(strip.At(y, Fraction(node.Row)), node.Value));

    public bool Holds(int column, int row) => column >= firstColumn && column <= lastColumn && row >= 0 && row <= lastRow;

    public bool IsHot(int column, int row) => Holds(column, row) && Node(column, row).Value >= level;

    public double Y(int column) => column <= firstColumn ? strip.MinY : column >= lastColumn ? strip.MaxY : middle + column * columnStep;

    public double Fraction(int row) => row >= lastRow ? 1 : row * rowStep;

    public LatticeNode Node(int column, int row) => nodes[(row - middleRow + HalfRows) * (2 * HalfColumns + 1) + column + HalfColumns] ??=
        new(column, row, field(strip.At(Y(column), Fraction(row))));

    /// <summary>False if the zone is so much larger than it seemed that the lattice must be coarser.</summary>
    private bool Flood(List<Seed> seeds, Func<Seed, double> fractionOf)
    {
        bool VisitAround(int column, int row)
        {
            bool fits = Math.Abs(column) < HalfColumns && Math.Abs(row - middleRow) < HalfRows;
            for (int n = 0; n < 9 && fits; n++)
            {
                int j = column + n % 3 - 1, k = row + n / 3 - 1;
                if (IsHot(j, k) && Node(j, k) is { IsFound: false } node)
                {
                    node.IsFound = true;
                    HotNodes.Add(node);
                }
            }

            return fits;
        }

        bool allFit = seeds.TrueForAll(
            seed => VisitAround((int)Math.Round((seed.At.Y - middle) / columnStep), (int)Math.Round(fractionOf(seed) / rowStep)));
        for (int n = 0; n < HotNodes.Count && allFit; n++)
        {
            allFit = VisitAround(HotNodes[n].Column, HotNodes[n].Row);
        }

        return allFit;
    }
}

/// <summary>A node whose value is known.</summary>
internal sealed record LatticeNode(int Column, int Row, double Value)
{
    /// <summary>Whether it is listed as hot.</summary>
    public bool IsFound { get; set; }

    /// <summary>Whether an outline already passes above it.</summary>
    public bool IsOutlined { get; set; }
}

/// <summary>A point that may lie in a zone, with the field's value there.</summary>
internal sealed record Seed(SectionPoint At, double Value);
