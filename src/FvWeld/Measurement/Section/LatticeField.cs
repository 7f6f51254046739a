namespace FvWeld.Measurement;

/// <summary>A value at each point of a rectangle of an even lattice, and the outlines of where it passes a level.</summary>
internal sealed class LatticeField
{
    // A cell's corners, anticlockwise. Its side n runs from corner n to the next.
    private static readonly int[] Across = [0, 1, 1, 0, 0], Up = [0, 0, 1, 1, 0];

    public LatticeField(Rectangle extent, double spacing, float value)
    {
        (Extent, Spacing, Values) = (extent, spacing, new float[extent.Count]);
        for (int n = 0; n < Values.Length; n++)
        {
            Values[n] = value;
        }
    }

    public Rectangle Extent { get; }

    /// <summary>m.</summary>
    public double Spacing { get; }

    /// <summary>Row after row. NaN and infinities are allowed.</summary>
    public float[] Values { get; }

    /// <summary>
    /// Closed outlines, by marching squares, of where the values are above a level; or below it, with a <paramref name="sign"/> of −1.
    /// Holes run the other way round.
    /// </summary>
    public List<SectionPoint[]> Outlines(double level = 0, int sign = 1)
    {
        // A border of points that are outside closes every outline.
        int width = Extent.Columns + 2, height = Extent.Rows + 2;
        bool[] inside = new bool[width * height], crossed = new bool[width * height];
        for (int row = 1, n = 0; row < height - 1; row++)
        {
            for (int at = row * width + 1, end = at + Extent.Columns; at < end; at++)
            {
                inside[at] = sign * (Values[n++] - level) > 0;
            }
        }

        double Excess(int column, int row) => column > 0 && row > 0 && column < width - 1 && row < height - 1
            ? Values[(row - 1) * Extent.Columns + column - 1] - level
            : double.NaN;

        List<SectionPoint[]> outlines = [];
        List<SectionPoint> points = [];
        for (int start = width; start < inside.Length - width; start++)
        {
            if (!inside[start] || inside[start + 1] || crossed[start])
            {
                continue;
            }

            // Each cell is entered by a side that starts inside, and left by the next that ends inside.
            int column = start % width, row = start / width, side = 0;
            points.Clear();
            do
            {
                crossed[row * width + column] |= side == 0;
                double from = Excess(column + Across[side], row + Up[side]), to = Excess(column + Across[side + 1], row + Up[side + 1]);
                double share = double.IsFinite(from + to) ? from / (from - to) : 0.5;
                points.Add(new(
                    (Extent.FirstColumn - 1 + column + double.Lerp(Across[side], Across[side + 1], share)) * Spacing,
                    (Extent.FirstRow - 1 + row + double.Lerp(Up[side], Up[side + 1], share)) * Spacing));
                while (!inside[(row + Up[side + 1]) * width + column + Across[side + 1]])
                {
                    side = (side + 1) % 4;
                }

                (column, row, side) = (column + Up[side + 1] - Up[side], row + Across[side] - Across[side + 1], (side + 2) % 4);
            }
            while (side != 0 || row * width + column != start);
            outlines.Add([.. points]);
        }

        return outlines;
    }
}
