using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// Values at a grid's nodes, line by line, read at any point. Interpolation follows the grid's layers and is cubic, so that it adds
/// nothing to the scheme's own error; across a deformed surface, which is straight between columns, it is linear.
/// </summary>
internal sealed class NodalField(WeldGrid grid, float[] values)
{
    private readonly int orderAcross = grid.Lifts.AsSpan().ContainsAnyExcept(0) ? 2 : 4;
    private readonly double[] topY = Array.ConvertAll(grid.Section.Tops, column => column.Y);

    public WeldGrid Grid => grid;

    /// <summary>
    /// Rising stations at which the values have a corner, as a history has where the power jumps. No polynomial spans one.
    /// </summary>
    public int[] Corners { get; init; } = [];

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

    private Lagrange Along(double x)
    {
        int interval = Lagrange.Interval(grid.X, x), lowest = 0, highest = grid.X.Length - 1;
        foreach (int corner in Corners)
        {
            (lowest, highest) = corner <= interval ? (corner, highest) : (lowest, Math.Min(highest, corner));
        }

        return Lagrange.At(grid.X, x, interval, lowest, highest);
    }

    private double LiftAt(in Lagrange across, in Lagrange along) =>
        across[0] * LiftOf(grid.Section.Tops[across.First], along) + across[1] * LiftOf(grid.Section.Tops[across.First + 1], along);

    private double LiftOf(Column column, in Lagrange along) =>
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

        return Bend(patch.LowestLayer) + Bend(patch.LowestLayer + patch.Layers - 1) < 0.05;
    }

    /// <summary>The values along one line of fixed y and z. Where the line leaves the metal, it takes the surface's.</summary>
    public sealed class Track
    {
        private readonly NodalField field;
        private readonly Patch patch;
        private readonly Lagrange across;
        private readonly double z;
        private readonly double[] restingZ;

        public Track(NodalField field, Patch patch, Lagrange across, double z)
        {
            (this.field, this.patch, this.across, this.z) = (field, patch, across, z);
            restingZ = new double[patch.Layers];
            for (int j = 0; j < across.Count; j++)
            {
                var column = field.Grid.Section.Z.AsSpan(LowestNode(j), patch.Layers);
                for (int k = 0; k < column.Length; k++)
                {
                    restingZ[k] += across[j] * column[k];
                }
            }
        }

        /// <summary>The greatest value along the line.</summary>
        public double Peak()
        {
            double[] x = field.Grid.X;
            int best = HighestStation();
            double low = x[Math.Max(best - 1, 0)], high = x[Math.Min(best + 1, x.Length - 1)], centre = x[best], peak = At(centre);

            // Golden section. The value is stationary at the peak, so its error is the square of the bracket's.
            for (int step = 0; step < 12; step++)
            {
                double trial = centre + 0.382 * (high - centre > centre - low ? high - centre : low - centre), value = At(trial);
                if (value > peak)
                {
                    (low, high) = trial > centre ? (centre, high) : (low, centre);
                    (centre, peak) = (trial, value);
                }
                else
                {
                    (low, high) = trial > centre ? (low, trial) : (trial, high);
                }
            }

            return peak;
        }

        private int LowestNode(int j) => patch.Columns[across.First + j].Node(patch.LowestLayer);

        private int HighestStation()
        {
            var grid = field.Grid;
            int best = 0, k = Lagrange.Interval(restingZ, z);
            double highest = double.NegativeInfinity;
            Span<double> lift = stackalloc double[4];
            for (int i = 0; i < grid.X.Length; i++)
            {
                for (int j = 0; j < across.Count; j++)
                {
                    lift[j] = across[j] * grid.Lift(patch.Columns[across.First + j])[i];
                }

                k = LayerBelow(lift, k);
                double below = Height(lift, k), share = Math.Clamp((z - below) / (Height(lift, k + 1) - below), 0, 1), value = 0;
                for (int j = 0; j < across.Count; j++)
                {
                    value += across[j] * Simd.Between(field.Line(LowestNode(j) + k)[i], field.Line(LowestNode(j) + k + 1)[i], share);
                }

                (best, highest) = value > highest ? (i, value) : (best, highest);
            }

            return best;
        }

        private double Height(ReadOnlySpan<double> lift, int k) =>
            restingZ[k] + lift[0] * field.Grid.Section.Follow[LowestNode(0) + k] + lift[1] * field.Grid.Section.Follow[LowestNode(1) + k];

        private int LayerBelow(ReadOnlySpan<double> lift, int k)
        {
            while (k > 0 && Height(lift, k) > z)
            {
                k--;
            }

            while (k < patch.Layers - 2 && Height(lift, k + 1) <= z)
            {
                k++;
            }

            return k;
        }

        public double At(double x)
        {
            Lagrange along = field.Along(x), straight = Lagrange.At(field.Grid.X, x, 2);
            Span<double> lift = [across[0] * field.LiftOf(patch.Columns[across.First], straight),
                across[1] * field.LiftOf(patch.Columns[across.First + 1], straight)];
            int below = LayerBelow(lift, Lagrange.Interval(restingZ, z)), count = Math.Min(4, patch.Layers);
            int lowest = Math.Clamp(below - 1, 0, patch.Layers - count);
            Span<double> heights = stackalloc double[count];
            for (int k = 0; k < count; k++)
            {
                heights[k] = Height(lift, lowest + k);
            }

            var through = Lagrange.At(heights, z);
            double value = 0, coldest = double.MaxValue;
            for (int j = 0; j < across.Count; j++)
            {
                for (int k = 0; k < count; k++)
                {
                    var line = field.Line(LowestNode(j) + lowest + k).Slice(along.First, along.Count);
                    double sum = 0;
                    for (int i = 0; i < line.Length; i++)
                    {
                        sum += along[i] * line[i];
                        coldest = line[i] < coldest ? line[i] : coldest;
                    }

                    value += across[j] * through[k] * sum;
                }
            }

            // A cubic through the foot of a heat wave would dip below the cold metal.
            return Math.Max(value, coldest);
        }
    }
}
