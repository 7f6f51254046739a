using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// A section repeated at stations along the weld. Only heights change from station to station: node p of column c is at
/// z = Z[p] + Follow[p] · Lift(c)[i]. Each node owns the control volume that reaches halfway to its neighbours.
/// </summary>
internal sealed class WeldGrid(double[] x, SectionMesh section, bool isHalf)
{
    public double[] X { get; } = x;

    public SectionMesh Section { get; } = section;

    /// <summary>Whether the grid covers only y ≥ 0 of a symmetric weld.</summary>
    public bool IsHalf { get; } = isHalf;

    /// <summary>The whole weld's power or area for each unit on this grid.</summary>
    public int Copies => IsHalf ? 2 : 1;

    /// <summary>The surface's height above the joint's own top, column by column.</summary>
    public double[] Lifts { get; } = new double[section.Columns.Length * x.Length];

    /// <summary>Over the full width.</summary>
    public int Cells => Copies * (X.Length - 1) * (int)Section.Strips.Total(strip => strip.Layers - 1);

    /// <summary>The same section, at rest, on other stations.</summary>
    public WeldGrid WithStations(double[] stations) => new(stations, Section, IsHalf);

    public Span<double> Lift(Column column) => Lifts.AsSpan(column.Index * X.Length, X.Length);

    public double Z(Column column, int node, int station) =>
        Section.Z[node] + Section.Follow[node] * Lifts[column.Index * X.Length + station];

    public double Surface(Column column, int station) => Section.Z[column.TopNode] + Lifts[column.Index * X.Length + station];

    /// <summary>The x of a control volume's rear face; one past the last station gives the inlet.</summary>
    public double RearFace(int station) => (X[Math.Max(station - 1, 0)] + X[Math.Min(station, X.Length - 1)]) / 2;

    public double Length(int station) => RearFace(station + 1) - RearFace(station);

    /// <summary>The area added to the joint at the outlet, over the full width.</summary>
    public double DepositArea() => Copies * Section.Tops.Total(column => column.Width * Lift(column)[0]);
}
