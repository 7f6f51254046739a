using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>
/// A liquid node's linear equation: (Own + Right + Left) φ = Behind φ[i − 1] + Ahead φ[i + 1] + Right φ[j − 1] + Left φ[j + 1] + Source.
/// The source is a pair: its part without λ, and its part for each unit of λ.
/// </summary>
internal readonly record struct SurfaceRow(double Own, double Behind, double Ahead, double Right, double Left, Pair Source);

/// <summary>
/// Solves the linearised surface for φ = a + λ b. Both parts are relaxed together, by over-relaxed Gauss–Seidel on lines across the weld,
/// and then λ is chosen so that the frozen section holds the deposit.
/// </summary>
internal sealed class SurfaceRelaxation(WeldGrid grid, PoolMap pool)
{
    // The coupling's next step goes on from wherever these stop.
    private const int MostSweeps = 400;

    // Over-relaxation diverges at 2.
    private const double MostOverRelaxation = 1.9;

    // A change in b counts as if λ were at least this, so that b converges before λ is known.
    private const double LeastMultiplier = 0.1;
    private readonly int across = pool.Across;
    private readonly Pair[] parts = new Pair[pool.Excess.Length], eliminated = new Pair[pool.Across];
    private readonly FactoredRow[] rows = new FactoredRow[pool.Excess.Length];
    private double multiplier;

    /// <summary>The last solution is the start, but metal that has never melted lies where it was.</summary>
    public void Start()
    {
        for (int i = 0; i < grid.X.Length; i++)
        {
            Array.Clear(parts, i * across, i > pool.Front ? across : pool.FirstMelted);
            Array.Clear(parts, i * across + pool.EndMelted, across - pool.EndMelted);
        }
    }

    /// <summary>Takes and factors the equations of a station's liquid nodes.</summary>
    public void SetStation(int i, ReadOnlySpan<SurfaceRow> equations)
    {
        double toLeft = 0, smoothest = Math.Pow(Math.PI / (equations.Length * grid.Copies + 1), 2) / 2;
        int n = i * across + pool.FirstLiquid[i];
        foreach (var row in equations)
        {
            double inversePivot = 1 / (row.Own + row.Right + row.Left - row.Right * toLeft);
            toLeft = row.Left * inversePivot;

            // Young's best factor for the smoothest error, from this node's own coefficients.
            double jacobi = 2 * Math.Sqrt(row.Behind * row.Ahead) / (row.Own + smoothest * (row.Right + row.Left));
            double factor = Math.Min(2 / (1 + Math.Sqrt(Math.Max(1 - jacobi * jacobi, 0))), MostOverRelaxation);
            rows[n++] = new(row.Source, row.Behind, row.Ahead, inversePivot, row.Right * inversePivot, toLeft, factor);
        }
    }

    /// <summary>Fills the lifts of all nodes, for a frozen section of the given area.</summary>
    public void Solve(double tolerance, double area, double[] lift)
    {
        int sweeps = 1;
        while (Sweep() > tolerance && sweeps < MostSweeps)
        {
            sweeps++;
        }

        Pair frozen = default;
        for (int j = 0; j < across; j++)
        {
            frozen += grid.Section.Tops[j].Width * parts[pool.Rear * across + j];
        }

        multiplier = (area - frozen.First) / frozen.Second;
        for (int i = 0; i < grid.X.Length; i++)
        {
            for (int j = 0, from = Math.Max(i, pool.Rear) * across; j < across; j++)
            {
                lift[i * across + j] = parts[from + j].First + multiplier * parts[from + j].Second;
            }
        }
    }

    // From the front to the rear, as the metal moves. Returns the greatest change.
    private double Sweep()
    {
        Pair greatest = default;
        for (int i = pool.Front; i >= pool.Rear; i--)
        {
            int end = pool.EndLiquid[i], first = Math.Min(pool.FirstLiquid[i], end);
            CarryAlong(i, pool.FirstMelted, first);
            CarryAlong(i, Math.Max(end, pool.FirstMelted), pool.EndMelted);
            greatest = greatest.OrMagnitudeOf(Relax(i, first, end));
        }

        Array.Copy(parts, pool.Rear * across, parts, (pool.Rear - 1) * across, across);
        return greatest.First + greatest.Second * Math.Max(Math.Abs(multiplier), LeastMultiplier);
    }

    // Solid metal keeps the height that it had at the station ahead.
    private void CarryAlong(int i, int first, int end)
    {
        for (int n = i * across + first; n < i * across + end; n++)
        {
            parts[n] = parts[n + across];
        }
    }

    // Thomas's algorithm across the weld. Returns the greatest change.
    private Pair Relax(int i, int first, int end)
    {
        Pair greatest = default, carried = first > 0 ? parts[i * across + first - 1] : default;
        for (int j = first, n = i * across + j; j < end; j++, n++)
        {
            ref var row = ref rows[n];
            var known = row.Source + row.Behind * parts[n - across] + row.Ahead * parts[n + across];
            eliminated[j] = carried = row.InversePivot * known + row.FromRight * carried;
        }

        carried = end < across ? parts[i * across + end] : default;
        for (int j = end - 1, n = i * across + j; j >= first; j--, n--)
        {
            carried = eliminated[j] + rows[n].ToLeft * carried;
            var change = rows[n].OverRelaxation * (carried - parts[n]);
            parts[n] += change;
            greatest = greatest.OrMagnitudeOf(change);
        }

        return greatest;
    }

    private readonly record struct FactoredRow(
        Pair Source, double Behind, double Ahead, double InversePivot, double FromRight, double ToLeft, double OverRelaxation);
}
