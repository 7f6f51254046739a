using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>Where the surface is liquid, and where it has been. Node n = i Across + j is at station i in top column j.</summary>
internal sealed class PoolMap(WeldGrid grid)
{
    /// <summary>The least molten share of a link, which keeps its coefficient finite.</summary>
    public const double ShortestLink = 0.02;

    public int Across { get; } = grid.Section.Tops.Length;

    /// <summary>Each node's potential above the solidus's, as a share of that.</summary>
    public double[] Excess { get; } = new double[grid.X.Length * grid.Section.Tops.Length];

    /// <summary>The share of the link to the next column that has melted, here or upstream.</summary>
    public double[] MeltedAcross { get; } = new double[grid.X.Length * grid.Section.Tops.Length];

    /// <summary>At each station, the first liquid column and the one past the last.</summary>
    public int[] FirstLiquid { get; } = new int[grid.X.Length];

    public int[] EndLiquid { get; } = new int[grid.X.Length];

    /// <summary>The same over all stations.</summary>
    public int FirstMelted { get; private set; }

    public int EndMelted { get; private set; }

    /// <summary>The pool's last and first stations.</summary>
    public int Rear { get; private set; }

    public int Front { get; private set; }

    /// <summary>
    /// The molten share of the way between two nodes. The surface leaves the unmelted plate there, not at the solid node: pinning it to
    /// nodes would make the bead first order, and jump from cell to cell.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static double Melted(double excess, double otherExcess) =>
        excess > 0 && otherExcess > 0 ? 1
        : excess > 0 || otherExcess > 0 ? Math.Max(Math.Max(excess, otherExcess) / Math.Abs(excess - otherExcess), ShortestLink)
        : ShortestLink;

    /// <summary>Returns false if no node is liquid. The inlet and the outlet are taken to be solid.</summary>
    public bool Set(Func<Column, int, double> excessAt)
    {
        int stations = grid.X.Length;
        (Rear, Front) = (stations, -1);
        (FirstMelted, EndMelted) = (Across, 0);
        Array.Fill(Excess, -1, (stations - 1) * Across, Across);
        for (int i = stations - 2; i > 0; i--)
        {
            SetStation(i, excessAt);
            if (EndLiquid[i] > 0)
            {
                (Rear, Front) = (i, Math.Max(Front, i));
                (FirstMelted, EndMelted) = (Math.Min(FirstMelted, FirstLiquid[i]), Math.Max(EndMelted, EndLiquid[i]));
            }
        }

        return Front >= 0;
    }

    private void SetStation(int i, Func<Column, int, double> excessAt)
    {
        (FirstLiquid[i], EndLiquid[i]) = (Across, 0);
        for (int j = 0, n = i * Across; j < Across; j++, n++)
        {
            Excess[n] = excessAt(grid.Section.Tops[j], i);
            if (Excess[n] > 0)
            {
                (FirstLiquid[i], EndLiquid[i]) = (Math.Min(FirstLiquid[i], j), j + 1);
            }

            if (j > 0)
            {
                MeltedAcross[n - 1] = Math.Max(MeltedAcross[n - 1 + Across], Melted(Excess[n - 1], Excess[n]));
            }
        }
    }
}
