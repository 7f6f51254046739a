using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// A grid's lengths and its surface's lift as lines for the vector kernels. Heights enter only as differences of the section's and of
/// the lift, so single precision loses nothing however far the grid is from the origin.
/// </summary>
internal sealed unsafe class GridMetrics
{
    private readonly bool[] lifted;
    private bool fitted;

    public GridMetrics(Arena arena, WeldGrid grid)
    {
        Grid = grid;
        int columns = grid.Section.Columns.Length, last = grid.X.Length - 1;
        Length = arena.Line(grid.Length);
        InverseStep = arena.Line(i => i < last ? 1 / (grid.X[i + 1] - grid.X[i]) : 0);
        Lift = arena.Lines<float>(columns);
        FaceLift = arena.Lines<float>(columns);
        Slope = arena.Lines<float>(columns);
        SlopeEnergy = arena.Lines<float>(columns);
        Sinking = arena.Lines<float>(columns);
        lifted = new bool[columns];
        Changed = new bool[columns];
    }

    public WeldGrid Grid { get; }

    /// <summary>Of each control volume along x.</summary>
    public float* Length { get; }

    /// <summary>1/(x[i + 1] − x[i]).</summary>
    public float* InverseStep { get; }

    public Lines<float> Lift { get; }

    /// <summary>At each control volume's front face.</summary>
    public Lines<float> FaceLift { get; }

    /// <summary>dφ/dx to the next station.</summary>
    public Lines<float> Slope { get; }

    /// <summary>(dφ/dx)² dx summed over the steps to both neighbouring stations.</summary>
    public Lines<float> SlopeEnergy { get; }

    /// <summary>How far the surface falls as the metal passes from a control volume's front face to its rear face.</summary>
    public Lines<float> Sinking { get; }

    /// <summary>The columns whose coefficients the last update outdated.</summary>
    public bool[] Changed { get; }

    public bool IsLifted(Column column) => lifted[column.Index];

    /// <summary>Follows the grid's surface.</summary>
    public void Update()
    {
        foreach (var column in Grid.Section.Columns)
        {
            int c = column.Index;
            var lift = Grid.Lift(column);
            bool wasLifted = lifted[c];
            lifted[c] = lift.ContainsAnyExcept(0);
            Changed[c] = !fitted || wasLifted || lifted[c];
            double energyBehind = 0;
            for (int i = 0; Changed[c] && i < lift.Length; i++)
            {
                double ahead = lift[Math.Min(i + 1, lift.Length - 1)], slope = (ahead - lift[i]) * InverseStep[i];
                Lift[c][i] = (float)lift[i];
                FaceLift[c][i] = (float)((lift[i] + ahead) / 2);
                Slope[c][i] = (float)slope;
                SlopeEnergy[c][i] = (float)(energyBehind + (energyBehind = slope * (ahead - lift[i])));
                Sinking[c][i] = i == 0 ? 0 : (float)((ahead - lift[i - 1]) / 2);
            }
        }

        fitted = true;
    }
}
