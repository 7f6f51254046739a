using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>The peak and the last t8/5 of each node of a block, from samples that each column of nodes takes at its own times.</summary>
internal sealed class NodeHistory
{
    private readonly int columns, rows;
    private readonly double initial, upper, lower;

    /// <summary>For each column, the times of its last two samples.</summary>
    private readonly double[] lastTimes, earlierTimes;

    // These run by column, then row.
    private readonly double[] lasts, earliers, peaks, upperTimes;

    public NodeHistory(int columns, int rows, double initial)
    {
        (this.columns, this.rows, this.initial) = (columns, rows, initial);
        (upper, lower) = (CoolingRange.Upper - initial, CoolingRange.Lower - initial);
        (lastTimes, earlierTimes) = (new double[columns], new double[columns]);
        (lasts, earliers) = (new double[columns * rows], new double[columns * rows]);
        (peaks, upperTimes) = (new double[columns * rows], new double[columns * rows]);
        CoolingTimes = new float[columns * rows];
        Array.Fill(CoolingTimes, float.NaN);
        Array.Fill(upperTimes, double.NaN);
    }

    /// <summary>By row, then column, s; NaN where a node has not cooled from 800 to 500 °C.</summary>
    public float[] CoolingTimes { get; }

    /// <summary>Takes the rises of some columns, row after row.</summary>
    public void Record(List<int> sampled, double time, double[] rises)
    {
        for (int c = 0; c < sampled.Count; c++)
        {
            int column = sampled[c];
            double before = lastTimes[column] - earlierTimes[column], step = time - lastTimes[column];
            bool even = before < 3 * step && step < 3 * before;
            for (int row = 0, n = column * rows; row < rows; row++, n++)
            {
                double rise = rises[row * sampled.Count + c], last = lasts[n];
                if (rise > peaks[n])
                {
                    peaks[n] = rise;
                }
                else if (even && last > rise && last > earliers[n])
                {
                    // The top of the parabola through the last three samples.
                    double up = (last - earliers[n]) / before, down = (rise - last) / step;
                    double slope = (up * step + down * before) / (before + step);
                    peaks[n] = Math.Max(peaks[n], last + slope * slope * (before + step) / (4 * (up - down)));
                }

                if (last >= upper && rise < upper)
                {
                    upperTimes[n] = time - step * ShareAfter(upper, last, rise);
                }

                if (last >= lower && rise < lower && !double.IsNaN(upperTimes[n]))
                {
                    CoolingTimes[row * columns + column] = (float)(time - step * ShareAfter(lower, last, rise) - upperTimes[n]);
                    upperTimes[n] = double.NaN;
                }

                (earliers[n], lasts[n]) = (last, rise);
            }

            (earlierTimes[column], lastTimes[column]) = (lastTimes[column], time);
        }
    }

    /// <summary>The peak temperatures so far, by row and then column, and never below the temperatures shown with them.</summary>
    public float[] Peaks(float[] shown, double highestRise)
    {
        var temperatures = new float[peaks.Length];
        for (int n = 0; n < temperatures.Length; n++)
        {
            temperatures[n] = Math.Max((float)(initial + Math.Min(peaks[n % columns * rows + n / columns], highestRise)), shown[n]);
        }

        return temperatures;
    }

    /// <summary>The share of a step left after a level is crossed. Cooling is nearly linear in the inverse of the rise.</summary>
    private static double ShareAfter(double level, double last, double rise) => (level - rise) / (last - rise) * last / level;
}
