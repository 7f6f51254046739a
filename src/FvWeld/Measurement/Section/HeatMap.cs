using FvWeld.Numerics;

namespace FvWeld.Measurement;

/// <summary>A rectangle of the section's lattice, whose point (j, k) is at y = j h and z = k h. The ends are inclusive.</summary>
internal readonly record struct Rectangle(int FirstColumn, int LastColumn, int FirstRow, int LastRow)
{
    public static Rectangle None { get; } = new(0, -1, 0, -1);

    public int Columns => LastColumn - FirstColumn + 1;

    public int Rows => LastRow - FirstRow + 1;

    public int Count => Columns * Rows;

    public bool Holds(int column, int row) => column >= FirstColumn && column <= LastColumn && row >= FirstRow && row <= LastRow;

    /// <summary>Of a point in an array of them, row after row.</summary>
    public int Index(int column, int row) => (row - FirstRow) * Columns + column - FirstColumn;

    public Rectangle Union(Rectangle other) => Count == 0 ? other : other.Count == 0 ? this : new(
        Math.Min(FirstColumn, other.FirstColumn), Math.Max(LastColumn, other.LastColumn),
        Math.Min(FirstRow, other.FirstRow), Math.Max(LastRow, other.LastRow));
}

/// <summary>
/// What one pass did to the lattice's points, as far as it heated them enough to matter. A point in the air has the values of the nearest
/// metal above or below it, so that the values can be interpolated up to the surface.
/// </summary>
internal sealed class HeatMap(Rectangle extent, double spacing)
{
    public Rectangle Extent => extent;

    /// <summary>In the pass's own potential, which unlike the temperature is smooth across the fusion line.</summary>
    public float[] PeakPotential { get; } = new float[extent.Count];

    /// <summary>K.</summary>
    public float[] PeakTemperature { get; } = new float[extent.Count];

    /// <summary>t8/5, s; NaN where there is none.</summary>
    public float[] CoolingTime { get; } = new float[extent.Count];

    public void Copy(int from, int to) =>
        (PeakPotential[to], PeakTemperature[to], CoolingTime[to]) = (PeakPotential[from], PeakTemperature[from], CoolingTime[from]);

    /// <summary>One of the arrays at any place; NaN outside the map.</summary>
    public double At(float[] values, double y, double z)
    {
        double across = y / spacing, up = z / spacing;
        if (!(across >= extent.FirstColumn && across < extent.LastColumn && up >= extent.FirstRow && up < extent.LastRow))
        {
            return double.NaN;
        }

        int column = (int)Math.Floor(across), row = (int)Math.Floor(up), low = extent.Index(column, row), high = low + extent.Columns;
        return Simd.Between(
            Simd.Between(values[low], values[low + 1], across - column), Simd.Between(values[high], values[high + 1], across - column), up - row);
    }
}
