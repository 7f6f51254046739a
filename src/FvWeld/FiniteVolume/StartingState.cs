using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>First guesses of the surface and the potential. Each holds the deposit's area exactly, as every later surface does.</summary>
internal static class StartingState
{
    // The first bead's half-width over the root of its area, about a usual one's.
    private const double Flatness = 1.5;

    // In half-widths: how far the dome falls over the first, and a crown that holds more than any deposit.
    private const double Fall = 1.0 / 3, HighestCrown = 4;

    // Enough to find the crown to rounding.
    private const int Bisections = 60;

    /// <summary>Behind the arc, fills the joint under a shallow dome.</summary>
    public static void FillGroove(WeldGrid grid, double area, double offset)
    {
        var tops = grid.Section.Tops;
        double halfWidth = Flatness * Math.Sqrt(area), low = -halfWidth, high = HighestCrown * halfWidth;
        double Fill(Column column, double crown)
        {
            double aside = (column.Y - offset) / halfWidth;
            return Math.Max(crown - Fall * halfWidth * aside * aside * (1 + aside * aside / 2) - grid.Section.Z[column.TopNode], 0);
        }

        for (int step = 0; step < Bisections; step++)
        {
            double crown = (low + high) / 2;
            (low, high) = grid.Copies * tops.Total(column => column.Width * Fill(column, crown)) < area ? (crown, high) : (low, crown);
        }

        foreach (var column in tops)
        {
            for (int i = 0; i < grid.X.Length; i++)
            {
                double behind = i < 2 ? 1 : Math.Clamp(-grid.X[i] / halfWidth, 0, 1);
                grid.Lift(column)[i] = Fill(column, high) * behind * (2 - behind);
            }
        }
    }

    /// <summary>Interpolates a solution on another grid.</summary>
    public static void Transfer(NodalField from, EnergyState to, double area)
    {
        var grid = to.Grid;
        var along = from.StationsOf(grid);
        if (area > 0)
        {
            Array.ForEach(grid.Section.Tops, column => from.LiftsAt(column.Y, along, grid.Lift(column)));
            double scale = area / grid.DepositArea();
            for (int n = 0; n < grid.Lifts.Length; n++)
            {
                grid.Lifts[n] *= scale;
            }
        }

        to.ForColumns((_, column) => from.Resample(grid.Section, column, along, (node, values) =>
        {
            var potential = to.Potential[node];
            for (int i = 0; i < values.Length; i++)
            {
                potential[i] = values[i];
            }
        }));
    }
}
