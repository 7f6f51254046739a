using System.Runtime.CompilerServices;
using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>A field's values along one line of fixed y and z. Where the line leaves the metal, it takes the surface's.</summary>
internal sealed class Track
{
    // The value is stationary at a peak, so its error is the square of the bracket's, which these steps bring to 0.3 % of two cells.
    private const int PeakSteps = 12;
    private const double GoldenSection = 0.382;
    private readonly NodalField field;
    private readonly Lagrange across;
    private readonly Column first, second;
    private readonly double[] restingZ, follow;
    private readonly double z;
    private readonly int layers, restingLayer;

    // Of each column that is read.
    private readonly Four<int> lowestNodes;

    public Track(NodalField field, Patch patch, in Lagrange across, double z)
    {
        (this.field, this.across, this.z, layers) = (field, across, z, patch.Layers);
        (restingZ, follow) = (field.Grid.Section.Z, field.Grid.Section.Follow);
        (first, second) = (patch.Columns[across.First], patch.Columns[across.First + 1]);
        for (int j = 0; j < across.Count; j++)
        {
            lowestNodes[j] = patch.Columns[across.First + j].Node(patch.LowestLayer);
        }

        restingLayer = LayerBelow(default, Lagrange.Interval(restingZ.AsSpan(lowestNodes[0], layers), z));
    }

    public double At(double x)
    {
        double[] stations = field.Grid.X;
        int interval = Lagrange.Interval(stations, x);
        Lagrange along = field.Along(x, interval), straight = Lagrange.At(stations, x, interval, 0, stations.Length - 1, order: 2);
        var lift = new Lifts(across[0] * field.LiftOf(first, straight), across[1] * field.LiftOf(second, straight));
        var through = Through(lift, out int lowest);
        double value = 0;
        float coldest = float.MaxValue;
        for (int j = 0; j < across.Count; j++)
        {
            for (int k = 0; k < through.Count; k++)
            {
                var line = field.Line(lowestNodes[j] + lowest + k).Slice(along.First, along.Count);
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

    /// <summary>Whether the surface above the line is the same at two stations.</summary>
    public bool HasSameSurface(int station, int other) =>
        field.Grid.Lift(first)[station] == field.Grid.Lift(first)[other] && field.Grid.Lift(second)[station] == field.Grid.Lift(second)[other];

    public SectionWeights WeightsAt(int station)
    {
        var through =
            Through(new(across[0] * field.Grid.Lift(first)[station], across[1] * field.Grid.Lift(second)[station]), out int lowest);
        var weights = new SectionWeights { Columns = across.Count, Layers = through.Count };
        for (int n = 0; n < 4; n++)
        {
            (weights.LowestNodes[n], weights.Across[n], weights.Through[n]) = (lowestNodes[n] + lowest, (float)across[n], (float)through[n]);
        }

        return weights;
    }

    /// <summary>The greatest value along the line.</summary>
    public double Peak()
    {
        double[] x = field.Grid.X;
        int best = HighestStation();
        double low = x[Math.Max(best - 1, 0)], high = x[Math.Min(best + 1, x.Length - 1)], centre = x[best], peak = At(centre);
        for (int step = 0; step < PeakSteps; step++)
        {
            double trial = centre + GoldenSection * (high - centre > centre - low ? high - centre : low - centre), value = At(trial);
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

    /// <summary>The values at all the stations, straight between the layers.</summary>
    public void AtStations(Span<double> values)
    {
        ReadOnlySpan<double> firstLift = field.Grid.Lift(first), secondLift = field.Grid.Lift(second);
        int k = restingLayer;
        double share = 0;
        for (int i = 0; i < firstLift.Length; i++)
        {
            // Outside the pool the layers stay where they were at the station before.
            if (i == 0 || firstLift[i] != firstLift[i - 1] || secondLift[i] != secondLift[i - 1])
            {
                var lift = new Lifts(across[0] * firstLift[i], across[1] * secondLift[i]);
                k = LayerBelow(lift, k);
                double below = Height(lift, k);
                share = Math.Clamp((z - below) / (Height(lift, k + 1) - below), 0, 1);
            }

            double value = 0;
            for (int j = 0; j < across.Count; j++)
            {
                value += across[j] * Simd.Between(field.Line(lowestNodes[j] + k)[i], field.Line(lowestNodes[j] + k + 1)[i], share);
            }

            values[i] = value;
        }
    }

    private int HighestStation()
    {
        const int FitsOnStack = 512;
        int stations = field.Grid.X.Length, best = 0;
        var values = stations <= FitsOnStack ? stackalloc double[stations] : new double[stations];
        AtStations(values);
        for (int i = 1; i < stations; i++)
        {
            best = values[i] > values[best] ? i : best;
        }

        return best;
    }

    // The weights of the layers around the line, from the lowest one.
    [MethodImpl(Jit.Inline)]
    private Lagrange Through(Lifts lift, out int lowest)
    {
        int count = Math.Min(4, layers);
        lowest = Math.Clamp(LayerBelow(lift, restingLayer) - 1, 0, layers - count);
        Span<double> heights = [0, 0, 0, 0];
        for (int k = 0; k < count; k++)
        {
            heights[k] = Height(lift, lowest + k);
        }

        return Lagrange.At(heights[..count], z);
    }

    [MethodImpl(Jit.Inline)]
    private double Height(Lifts lift, int layer)
    {
        double atRest = 0;
        for (int j = 0; j < across.Count; j++)
        {
            atRest += across[j] * restingZ[lowestNodes[j] + layer];
        }

        return atRest + lift.First * follow[lowestNodes[0] + layer] + lift.Second * follow[lowestNodes[1] + layer];
    }

    private int LayerBelow(Lifts lift, int guess)
    {
        int layer = guess;
        while (layer > 0 && Height(lift, layer) > z)
        {
            layer--;
        }

        while (layer < layers - 2 && Height(lift, layer + 1) <= z)
        {
            layer++;
        }

        return layer;
    }

    // The first two columns' lifts, times their weights. A grid with any lift is read from two columns only.
    private readonly record struct Lifts(double First, double Second);
}
