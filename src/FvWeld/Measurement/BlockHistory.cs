using System.Runtime.CompilerServices;
using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>
/// What each node of a quasi-steady block has been through. Metal moves along lines of fixed y and z, while the grid's columns
/// stretch with the surface; so the history is kept on the lines through the last (frozen) column, and read back at each node.
/// </summary>
internal sealed class BlockHistory
{
    private readonly TemperatureField field;
    private readonly FieldBlock block;
    private readonly double speed, solidus, conductivity, upper, lower;
    private readonly int columns, rows, layers;

    // For one y: each line's potential at every x, and its highest so far; then the figures that a whole line shares.
    private readonly float[] potential, highest, lineHeights, coolingTime, gradient, growthRate, coolingRate;
    private readonly bool[] isFrozen;

    public BlockHistory(WeldCase weld, TemperatureField field, FieldBlock block)
    {
        (this.field, this.block, speed) = (field, block, weld.Process.TravelSpeed);
        (columns, rows, layers) = (block.X.Length, block.Y.Length, block.Layers);
        (solidus, upper, lower) =
            (field.PotentialOf(weld.Material.Solidus), field.PotentialOf(CoolingRange.Upper), field.PotentialOf(CoolingRange.Lower));
        conductivity = (solidus - field.PotentialOf(weld.Material.Solidus - 0.01)) / 0.01;
        (potential, highest, isFrozen) = (new float[columns * layers], new float[columns * layers], new bool[columns]);
        (lineHeights, coolingTime, gradient) = (new float[layers], new float[layers], new float[layers]);
        (growthRate, coolingRate) = (new float[layers], new float[layers]);
        float[] Map() => GC.AllocateUninitializedArray<float>(block.Z.Length);
        (PeakTemperature, CoolingTime, Gradient, GrowthRate, CoolingRate) = (Map(), Map(), Map(), Map(), Map());
        for (int j = 0; j < rows; j++)
        {
            Gather(j);
            for (int k = 0; k < layers; k++)
            {
                ReadLine(j, k);
            }

            Scatter(j);
        }
    }

    /// <summary>The highest so far, K.</summary>
    public float[] PeakTemperature { get; }

    /// <summary>t8/5, s.</summary>
    public float[] CoolingTime { get; }

    /// <summary>G on the solid's side of the solidus as the node's metal freezes, K/mm.</summary>
    public float[] Gradient { get; }

    /// <summary>R, the solidus's speed along its normal, mm/s.</summary>
    public float[] GrowthRate { get; }

    /// <summary>−∂T/∂t there, K/s.</summary>
    public float[] CoolingRate { get; }

    /// <summary>A line that is in the air takes the value of the surface under it, from which its metal will come.</summary>
    private void Gather(int j)
    {
        ReadOnlySpan<float> z = block.Z.Span[(j * columns)..], u = block.Potential.Span[(j * columns)..];
        int stride = rows * columns;
        Array.Fill(isFrozen, true);
        for (int k = 0; k < layers; k++)
        {
            lineHeights[k] = z[k * stride];
            u.Slice(k * stride, columns).CopyTo(potential.AsSpan(k * columns));
            for (int i = 0; i < columns; i++)
            {
                isFrozen[i] &= z[k * stride + i] == z[k * stride];
            }
        }

        for (int i = 0; i < columns; i++)
        {
            for (int k = 0, below = 0; k < layers && !isFrozen[i]; k++)
            {
                while (below < layers - 2 && z[(below + 1) * stride + i] < lineHeights[k])
                {
                    below++;
                }

                int n = below * stride + i;
                potential[k * columns + i] = Blend(u[n], u[n + stride], Share(lineHeights[k], z[n], z[n + stride]));
            }
        }
    }

    private void ReadLine(int j, int k)
    {
        var line = potential.AsSpan(k * columns, columns);
        float most = float.MinValue;
        for (int i = columns - 1; i >= 0; i--)
        {
            highest[k * columns + i] = most = line[i] > most ? line[i] : most;
        }

        coolingTime[k] = most < upper ? float.NaN : (float)((Fall(line, upper) - Fall(line, lower)) / speed);
        (gradient[k], growthRate[k], coolingRate[k]) = most < solidus ? (float.NaN, float.NaN, float.NaN) : Front(Fall(line, solidus), j, k);
    }

    /// <summary>The x at which a line last falls through a level; NaN if it is still above at the outlet.</summary>
    private double Fall(ReadOnlySpan<float> line, double level)
    {
        int i = 0;
        while (line[i] < level)
        {
            i++;
        }

        var x = block.X.Span;
        return i == 0 ? double.NaN : double.Lerp(x[i - 1], x[i], (level - line[i - 1]) / (line[i] - line[i - 1]));
    }

    /// <summary>
    /// The derivatives follow the surface, where one side of a point is air: with w(x, y) = u(x, y, s(x, y) − depth),
    /// ∂u/∂y = ∂w/∂y − ∂u/∂z · ∂s/∂y, and likewise in x.
    /// </summary>
    private (float Gradient, float GrowthRate, float CoolingRate) Front(double x, int j, int k)
    {
        if (double.IsNaN(x))
        {
            return (float.NaN, float.NaN, float.NaN);
        }

        var across = block.Y.Span;
        double y = across[j], h = Math.Min(field.Detail, (across[Math.Min(j + 1, rows - 1)] - across[Math.Max(j - 1, 0)]) / 2) / 2;
        double Surface(double atX, double atY) => block.IsTop ? field.SurfaceAt(atX, atY) : field.Section.Fork!.Floor.At(atY);
        double top = Surface(x, y), z = Math.Min(lineHeights[k], top), above = Math.Min(z + h, top), below = Math.Max(z - h, lineHeights[0]);
        double alongZ = (field.PotentialAt(x, y, above) - field.PotentialAt(x, y, below)) / (above - below);
        double Derivative(double dx, double dy)
        {
            double ahead = Surface(x + dx, y + dy) - top, behind = Surface(x - dx, y - dy) - top;
            double change = field.PotentialAt(x + dx, y + dy, z + ahead) - field.PotentialAt(x - dx, y - dy, z + behind);
            return (change - alongZ * (ahead - behind)) / (2 * h);
        }

        double alongX = Math.Max(Derivative(h, 0), 0), alongY = Derivative(0, h);
        double steepness = Math.Sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
        return ((float)(steepness / conductivity / 1e3), (float)(speed * alongX / steepness * 1e3), (float)(speed * alongX / conductivity));
    }

    private void Scatter(int j)
    {
        ReadOnlySpan<float> z = block.Z.Span, u = block.Potential.Span, temperature = block.Temperature.Span;
        for (int k = 0; k < layers; k++)
        {
            var (below, lastPeak, lastTemperature) = (Math.Min(k, layers - 2), float.NaN, 0f);
            for (int i = 0, n = (k * rows + j) * columns; i < columns; i++, n++)
            {
                while (below < layers - 2 && lineHeights[below + 1] < z[n])
                {
                    below++;
                }

                while (below > 0 && lineHeights[below] > z[n])
                {
                    below--;
                }

                // The fall from the peak is interpolated, not the peak: metal that is still heating then keeps its own temperature.
                int line = below * columns + i, next = line + columns;
                float share = Share(z[n], lineHeights[below], lineHeights[below + 1]);
                float fall = Blend(highest[line] - potential[line], highest[next] - potential[next], share);
                float peak = isFrozen[i] ? highest[k * columns + i] : u[n] + fall;
                if (fall > 0 && peak != lastPeak)
                {
                    (lastPeak, lastTemperature) = (peak, (float)field.TemperatureOf(peak));
                }

                PeakTemperature[n] = fall > 0 && lastTemperature > temperature[n] ? lastTemperature : temperature[n];
                CoolingTime[n] = Blend(coolingTime[below], coolingTime[below + 1], share);

                // The nearest line's, so that G times R stays the cooling rate.
                int nearest = share < 0.5f ? below : below + 1;
                (Gradient[n], GrowthRate[n], CoolingRate[n]) = (gradient[nearest], growthRate[nearest], coolingRate[nearest]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Share(float at, float low, float high) => at <= low ? 0 : at >= high ? 1 : (at - low) / (high - low);

    /// <summary>Exact at the ends, whatever is at the other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Blend(float low, float high, float share) => share == 0 ? low : share == 1 ? high : low + share * (high - low);
}
