using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// Values at a grid's nodes, line by line, read at any point. Interpolation follows the grid's layers and is cubic, so that it adds
/// nothing to the scheme's own error; across a deformed surface, which is straight between columns, it is linear.
/// </summary>
internal sealed class NodalField(WeldGrid grid, float[] values)
{
    // A change of slope, summed over the top and the underside, that a cubic can follow.
    private const double SlightBend = 0.05;
    private readonly int orderAcross = grid.Lifts.AsSpan().ContainsAnyExcept(0) ? 2 : 4;
    private readonly double[] topY = Array.ConvertAll(grid.Section.Tops, column => column.Y);

    public WeldGrid Grid => grid;

    /// <summary>
    /// Rising stations at which the values have a corner, as a history has where the power jumps. No polynomial spans one.
    /// </summary>
    public int[] Corners { get; init; } = [];

    public ReadOnlySpan<float> Values => values;

    public ReadOnlySpan<float> Line(int node) => values.AsSpan(node * grid.X.Length, grid.X.Length);

    public double Lowest()
    {
        float lowest = float.MaxValue;
        foreach (float value in values)
        {
            lowest = value < lowest ? value : lowest;
        }

        return lowest;
    }

    /// <summary>The field on a grid of the same section that has all of this one's stations, and perhaps more.</summary>
    public NodalField AtStationsOf(WeldGrid finer)
    {
        if (finer.X.Length == grid.X.Length)
        {
            return this;
        }

        var along = Array.ConvertAll(finer.X, x => Lagrange.OnKnotOrAt(grid.X, x));
        float[] filled = GC.AllocateUninitializedArray<float>(grid.Section.Nodes * along.Length);
        for (int n = 0; n < filled.Length; n++)
        {
            ref readonly var weights = ref along[n % along.Length];
            var near = Line(n / along.Length).Slice(weights.First, weights.Count);
            double sum = 0, least = double.MaxValue;
            for (int i = 0; i < near.Length; i++)
            {
                sum += weights[i] * near[i];
                least = double.MinNative(least, near[i]);
            }

            filled[n] = (float)Math.Max(sum, least);
        }

        return new(finer, filled);
    }

    /// <summary>The greater of this field and another on the same stations, node by node.</summary>
    public NodalField AtLeast(NodalField other)
    {
        float[] greater = GC.AllocateUninitializedArray<float>(values.Length);
        var others = other.Values;
        for (int n = 0; n < greater.Length; n++)
        {
            greater[n] = float.MaxNative(values[n], others[n]);
        }

        return new(grid, greater);
    }

    /// <summary>The surface's lift at a point.</summary>
    public double LiftAt(double x, double y) => LiftAt(Lagrange.At(topY, grid.IsHalf ? Math.Abs(y) : y, 2), Lagrange.At(grid.X, x, 2));

    /// <summary>The surface's lifts at one y, at places given by their weights along x.</summary>
    public void LiftsAt(double y, Lagrange[] along, Span<double> lifts)
    {
        var across = Lagrange.At(topY, y, 2);
        for (int i = 0; i < lifts.Length; i++)
        {
            lifts[i] = LiftAt(across, along[i]);
        }
    }

    /// <summary>The line of all x through (y, z).</summary>
    public Track TrackAt(double y, double z)
    {
        y = grid.IsHalf ? Math.Abs(y) : y;
        var patch = PatchAt(y, z);
        int interval = Lagrange.Interval(patch.Y, y);
        int lowest = interval > 0 && IsSmoothAt(patch, interval) ? interval - 1 : interval;
        int highest = interval + 2 < patch.Y.Length && IsSmoothAt(patch, interval + 1) ? interval + 2 : interval + 1;
        if (lowest == interval && highest == interval + 2 && highest + 1 < patch.Y.Length && IsSmoothAt(patch, highest))
        {
            highest++;
        }
        else if (highest == interval + 1 && lowest == interval - 1 && lowest > 0 && IsSmoothAt(patch, lowest))
        {
            lowest--;
        }

        return new(this, patch, Lagrange.At(patch.Y, y, interval, lowest, highest, orderAcross), z);
    }

    /// <summary>The cubic's weights along x, in the interval that holds it.</summary>
    public Lagrange Along(double x, int interval) => Lagrange.Within(grid.X, Corners, x, interval);

    private double LiftAt(in Lagrange across, in Lagrange along) =>
        across[0] * LiftOf(grid.Section.Tops[across.First], along) + across[1] * LiftOf(grid.Section.Tops[across.First + 1], along);

    public double LiftOf(Column column, in Lagrange along) =>
        Simd.Between(grid.Lift(column)[along.First], grid.Lift(column)[along.First + 1], along[1]);

    /// <summary>The patch that holds a point, or the nearest.</summary>
    public Patch PatchAt(double y, double z)
    {
        var patches = grid.Section.Patches;
        if (patches.Length == 1 || y >= patches[0].Y[0])
        {
            return patches[0];
        }

        // Beyond a fork, the gap is centred on the height of the heel's corner or near it.
        var across = Lagrange.At(patches[1].Y, y, 2);
        double Gap(int j) => (grid.Section.Z[patches[1].Columns[j].Node(patches[1].LowestLayer)]
            + grid.Section.Z[patches[2].Columns[j].Node(patches[1].LowestLayer)]) / 2;
        return z >= Simd.Between(Gap(across.First), Gap(across.First + 1), across[1]) ? patches[1] : patches[2];
    }

    // Whether the layers run straight through a column, or bend there as at the root of a fillet.
    private bool IsSmoothAt(Patch patch, int j)
    {
        double Bend(int layer)
        {
            double Z(int column) => grid.Section.Z[patch.Columns[column].Node(layer)];
            return Math.Abs((Z(j + 1) - Z(j)) / (patch.Y[j + 1] - patch.Y[j]) - (Z(j) - Z(j - 1)) / (patch.Y[j] - patch.Y[j - 1]));
        }

        return Bend(patch.LowestLayer) + Bend(patch.LowestLayer + patch.Layers - 1) < SlightBend;
    }
}
