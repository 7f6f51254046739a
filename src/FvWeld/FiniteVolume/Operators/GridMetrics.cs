using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>
/// A grid's lengths and its surface's lift as lines for the vector kernels. Heights enter only as differences of the section's and of
/// the lift, so single precision loses nothing however far the grid is from the origin.
/// </summary>
internal sealed class GridMetrics
{
    private readonly bool[] lifted, changed;
    private bool fitted;

    public GridMetrics(Arena arena, WeldGrid grid)
    {
        Grid = grid;
        int columns = grid.Section.Columns.Length, last = grid.X.Length - 1;
        Length = arena.Line(grid.Length);
        InverseStep = arena.Line(i => i < last ? 1 / (grid.X[i + 1] - grid.X[i]) : 0);
        HasNext = arena.Line(i => i < last ? 1 : 0);
        Lift = arena.Lines<float>(columns);
        FaceLift = arena.Lines<float>(columns);
        Slope = arena.Lines<float>(columns);
        SlopeEnergy = arena.Lines<float>(columns);
        Sinking = arena.Lines<float>(columns);
        lifted = new bool[columns];
        changed = new bool[columns];
    }

    public WeldGrid Grid { get; }

    /// <summary>Of each control volume along x.</summary>
    public Line<float> Length { get; }

    /// <summary>1/(x[i + 1] − x[i]).</summary>
    public Line<float> InverseStep { get; }

    /// <summary>1 at every station but the inlet.</summary>
    public Line<float> HasNext { get; }

    /// <summary>The surface's height above the joint's own top, φ. This and the following have a line for each column.</summary>
    public Lines<float> Lift { get; }

    /// <summary>At each control volume's front face.</summary>
    public Lines<float> FaceLift { get; }

    /// <summary>dφ/dx to the next station.</summary>
    public Lines<float> Slope { get; }

    /// <summary>(dφ/dx)² dx summed over the steps to both neighbouring stations.</summary>
    public Lines<float> SlopeEnergy { get; }

    /// <summary>How far the surface falls as the metal passes from a control volume's front face to its rear face.</summary>
    public Lines<float> Sinking { get; }

    public bool IsLifted(Column column) => lifted[column.Index];

    /// <summary>Whether the last update outdated a column's coefficients.</summary>
    public bool HasChanged(Column column) => changed[column.Index];

    /// <summary>Follows the grid's surface.</summary>
    public void Update()
    {
        foreach (var column in Grid.Section.Columns)
        {
            int c = column.Index;
            bool wasLifted = lifted[c];
            lifted[c] = Grid.Lift(column).ContainsAnyExcept(0);
            changed[c] = !fitted || wasLifted || lifted[c];
            if (changed[c])
            {
                Update(c, Grid.Lift(column));
            }
        }

        fitted = true;
    }

    private void Update(int column, ReadOnlySpan<double> phi)
    {
        Line<float> lift = Lift[column], faceLift = FaceLift[column], slope = Slope[column];
        Line<float> slopeEnergy = SlopeEnergy[column], sinking = Sinking[column];
        double energyBehind = 0;
        for (int i = 0; i < phi.Length; i++)
        {
            double ahead = phi[Math.Min(i + 1, phi.Length - 1)], rise = ahead - phi[i], energyAhead = rise * InverseStep[i] * rise;
            lift[i] = (float)phi[i];
            faceLift[i] = (float)((phi[i] + ahead) / 2);
            slope[i] = (float)(rise * InverseStep[i]);
            slopeEnergy[i] = (float)(energyBehind + energyAhead);
            sinking[i] = i == 0 ? 0 : (float)((ahead - phi[i - 1]) / 2);
            energyBehind = energyAhead;
        }
    }
}
