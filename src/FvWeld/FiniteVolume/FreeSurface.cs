using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The surface φ over a given pool: −∂φ/∂x = M (κ − (ρ g·r + P + λ)/γ). Where the mobility M is large the liquid is in equilibrium
/// (Kim, Zhang and DebRoy's equation 14); where it is zero the solid carries its height along. λ makes the frozen section hold the
/// deposit. With the slope factors lagged φ = a + λ b, so both parts are relaxed together, by Gauss–Seidel on lines across the weld.
/// </summary>
internal sealed class FreeSurface
{
    private const double MobilityLength = 35e-3, MobilityOnset = 0.06, ShortestLink = 0.02;

    // About how much the excess potential at the pool's edge rises with the surface, 1/m.
    private const double WarmingPerLift = 150;

    private readonly WeldGrid grid;
    private readonly PoolLoads loads;
    private readonly double area;
    private readonly Column[] tops;
    private readonly int stations, across;

    // All by station, then column. `parts` holds (a, b) as lifts, with λ in units of γ/mm.
    private readonly Vector128<double>[] parts, source, scratch;
    private readonly double[] lift, present, excess, meltedAcross, behind, ahead, fromRight, toLeft, inversePivot, overRelaxation,
        faceAlong, faceAcross;
    private readonly int[] firstLiquid, endLiquid;
    private int rear, front, firstMelted, endMelted;
    private double multiplier;

    public FreeSurface(WeldGrid grid, PoolLoads loads, double depositArea)
    {
        (this.grid, this.loads, area, tops) = (grid, loads, depositArea / grid.Copies, grid.Section.Tops);
        (stations, across) = (grid.X.Length, tops.Length);
        double[] Field() => new double[stations * across];
        (parts, source, scratch) =
            (new Vector128<double>[stations * across], new Vector128<double>[stations * across], new Vector128<double>[across]);
        (lift, excess, meltedAcross, behind, ahead, fromRight, toLeft) = (Field(), Field(), Field(), Field(), Field(), Field(), Field());
        (present, inversePivot, overRelaxation, faceAlong, faceAcross) = (Field(), Field(), Field(), Field(), Field());
        (firstLiquid, endLiquid) = (new int[stations], new int[stations]);
    }

    /// <summary>Takes each surface node's potential above the solidus's, as a share of that. Returns false if none is liquid.</summary>
    public bool SetPool(Func<Column, int, double> excessAt)
    {
        (rear, front, firstMelted, endMelted) = (stations, -1, across, 0);
        Array.Fill(excess, -1, (stations - 1) * across, across);
        for (int i = stations - 2; i > 0; i--)
        {
            (firstLiquid[i], endLiquid[i]) = (across, 0);
            for (int j = 0, n = i * across; j < across; j++, n++)
            {
                if ((excess[n] = excessAt(tops[j], i)) > 0)
                {
                    (firstLiquid[i], endLiquid[i], rear, front) = (Math.Min(firstLiquid[i], j), j + 1, i, Math.Max(front, i));
                    (firstMelted, endMelted) = (Math.Min(firstMelted, j), Math.Max(endMelted, j + 1));
                }

                if (j > 0)
                {
                    meltedAcross[n - 1] = Math.Max(meltedAcross[n - 1 + across], Melted(excess[n - 1], excess[n]));
                }
            }
        }

        return front >= 0;
    }

    /// <summary>
    /// The lifts in equilibrium, laid out like the grid's, with slope factors renewed <paramref name="passes"/> times from its surface.
    /// </summary>
    public double[] Solve(int passes, double tolerance)
    {
        for (int j = 0; j < across; j++)
        {
            var own = grid.Lift(tops[j]);
            for (int i = 0; i < stations; i++)
            {
                present[i * across + j] = lift[i * across + j] = own[i];
            }
        }

        // The last solution is the start, but metal that has never melted lies where it was.
        for (int i = 0; i < stations; i++)
        {
            Array.Clear(parts, i * across, i > front ? across : firstMelted);
            Array.Clear(parts, i * across + endMelted, across - endMelted);
        }

        for (int pass = 0; pass < passes; pass++)
        {
            Linearise();
            Relax(tolerance);
            MeetDeposit();
        }

        var result = new double[grid.Lifts.Length];
        for (int j = 0; j < across; j++)
        {
            for (int i = 0; i < stations; i++)
            {
                result[tops[j].Index * stations + i] = lift[i * across + j];
            }
        }

        return result;
    }

    /// <summary>
    /// The sine of the angle at which the frozen face comes down to its steeper toe. At 1 it is upright, and the true face overhangs.
    /// A grid's slopes stay finite even then, but the sine is straight along an arc, so it is carried on to the toe.
    /// </summary>
    public double SteepestToe()
    {
        var melted = meltedAcross.AsSpan(rear * across, across - 1);
        double Sine(int link, int side) => -side * Math.Sin(Math.Atan(LinkSlope(rear, Math.Clamp(link, 0, across - 2))));
        double AtToe(int link, int side) =>
            Sine(link, side) + Math.Max(0, meltedAcross[rear * across + link] - 0.5) * (Sine(link, side) - Sine(link - side, side));
        int right = melted.IndexOfAnyExcept(ShortestLink), left = melted.LastIndexOfAnyExcept(ShortestLink);
        return right < 0 ? 0 : Math.Max(AtToe(left, 1), grid.IsHalf ? 0 : AtToe(right, -1));
    }

    // M. Its slope is continuous at the solidus, or the coupling stalls.
    [MethodImpl(Simd.Inline)]
    private static double Mobility(double excess) => excess > 0 ? MobilityLength * excess * excess / (excess + MobilityOnset) : 0;

    // The molten share of the way between two nodes. The surface leaves the unmelted plate there, not at the solid node: pinning it to
    // nodes would make the bead first order, and jump from cell to cell.
    [MethodImpl(Simd.Inline)]
    private static double Melted(double one, double other) =>
        one > 0 == other > 0 ? one > 0 ? 1 : ShortestLink : Math.Max(Math.Max(one, other) / Math.Abs(one - other), ShortestLink);

    [MethodImpl(Simd.Inline)]
    private double Rest(int j) => grid.Section.Z[tops[j].TopNode];

    // dφ/dy from a node to the next, over the part that has melted.
    [MethodImpl(Simd.Inline)]
    private double LinkSlope(int i, int j) =>
        (Rest(j + 1) - Rest(j) + (lift[i * across + j + 1] - lift[i * across + j]) / meltedAcross[i * across + j])
        / (tops[j + 1].Y - tops[j].Y);

    // dφ/dy and dφ/dx at a node; a side of the domain is a mirror.
    [MethodImpl(Simd.Inline)]
    private double SlopeAcross(int i, int j) => j == 0 || j == across - 1 ? 0
        : (Rest(j + 1) + lift[i * across + j + 1] - Rest(j - 1) - lift[i * across + j - 1]) / (tops[j + 1].Y - tops[j - 1].Y);

    [MethodImpl(Simd.Inline)]
    private double SlopeAlong(int i, int j) => (lift[(i + 1) * across + j] - lift[(i - 1) * across + j]) / (grid.X[i + 1] - grid.X[i - 1]);

    [MethodImpl(Simd.Inline)]
    private double SlopeFactor(double normal, double tangential) =>
        1 / Math.Sqrt(1 + Math.Min(normal * normal + tangential * tangential, loads.SteepestSlope * loads.SteepestSlope));

    // κ = ∇·(∇φ/√(1 + |∇φ|²)) over each node's cell, and each line's factors.
    private void Linearise()
    {
        double[] x = grid.X;
        for (int i = rear - 1; i <= front; i++)
        {
            int first = Math.Max(Math.Min(i < rear ? across : firstLiquid[i], i < front ? firstLiquid[i + 1] : across) - 1, 0);
            for (int j = first, end = Math.Max(i < rear ? 0 : endLiquid[i], i < front ? endLiquid[i + 1] : 0); j < end; j++)
            {
                int n = i * across + j;
                double step = (x[i + 1] - x[i]) * (excess[n] > 0 ? Melted(excess[n], excess[n + across]) : 1);
                faceAlong[n] = SlopeFactor((lift[n + across] - lift[n]) / step, (SlopeAcross(i, j) + SlopeAcross(i + 1, j)) / 2) / step;
                if (i >= rear && j + 1 < across)
                {
                    step = (tops[j + 1].Y - tops[j].Y) * meltedAcross[n];
                    faceAcross[n] = SlopeFactor(LinkSlope(i, j), (SlopeAlong(i, j) + SlopeAlong(i, j + 1)) / 2) / step;
                }
            }
        }

        for (int i = rear; i <= front; i++)
        {
            LineariseLine(i);
        }
    }

    private void LineariseLine(int i)
    {
        int first = firstLiquid[i], end = endLiquid[i];
        double x = grid.X[i], carried = 0, perLength = 1 / grid.Length(i), perTension = 1 / loads.SurfaceTension;
        double smoothest = Math.Pow(Math.PI / ((end - first) * grid.Copies + 1), 2) / 2;
        for (int j = first, n = i * across + j; j < end; j++, n++)
        {
            double m = Mobility(excess[n]) * (grid.X[i + 1] - x), y = tops[j].Y, rest = Rest(j);
            double right = j > 0 ? m * faceAcross[n - 1] / tops[j].Width : 0, left = j + 1 < across ? m * faceAcross[n] / tops[j].Width : 0;
            (behind[n], ahead[n]) = (m * faceAlong[n - across] * perLength, 1 + m * faceAlong[n] * perLength);

            // Gravity that steadies the surface is implicit; overhead it is lagged with the pressure.
            double steadying = Math.Max(loads.WeightZ, 0), height = rest + lift[n];
            double pressure =
                loads.ArcPressure(x, y, height) + loads.WeightX * x + loads.WeightY * y + loads.WeightZ * height - steadying * lift[n];
            double bend = (j > 0 ? right * meltedAcross[n - 1] * (Rest(j - 1) - rest) : 0)
                + (j + 1 < across ? left * meltedAcross[n] * (Rest(j + 1) - rest) : 0);
            double inertia = excess[n] > 0
                ? Inertia(n, j > 0 ? right * (1 - meltedAcross[n - 1]) : 0, j + 1 < across ? left * (1 - meltedAcross[n]) : 0) : 0;
            source[n] = Vector128.Create(bend - m * pressure * perTension + inertia * present[n], -m * 1e3);

            double alongWeld = behind[n] + ahead[n] + m * steadying * perTension + inertia;
            inversePivot[n] = 1 / (alongWeld + right + left - right * carried);
            (fromRight[n], toLeft[n]) = (right * inversePivot[n], carried = left * inversePivot[n]);

            // Young's best factor for the smoothest error, from this node's own coefficients.
            double jacobi = 2 * Math.Sqrt(behind[n] * ahead[n]) / (alongWeld + smoothest * (right + left));
            overRelaxation[n] = Math.Min(2 / (1 + Math.Sqrt(Math.Max(1 - jacobi * jacobi, 0))), 1.9);
        }
    }

    // Where the crater's wall hovers at the solidus, sinking a node cools it, which stiffens it and lifts it again: a feedback with a gain
    // of ten. Its linear part is taken here as a pull towards the present surface, which leaves the fixed point where it is.
    [MethodImpl(Simd.Inline)]
    private double Inertia(int n, double shortenedRight, double shortenedLeft)
    {
        double s = excess[n], drop = Math.Max(present[n + across] - present[n], 0),
            shortenedAhead = (ahead[n] - 1) * (1 - Melted(s, excess[n + across]));
        double perExcess = drop * ((s + 2 * MobilityOnset) / (s + MobilityOnset) + shortenedAhead)
            + Math.Max(-present[n], 0) * (shortenedRight + shortenedLeft);
        return WarmingPerLift * perExcess / (s + 0.005);
    }

    private void Relax(double tolerance)
    {
        for (int sweep = 0; sweep < 400; sweep++)
        {
            if (!(Sweep() > tolerance))
            {
                return;
            }
        }
    }

    // From the front to the rear, as the metal moves. Returns the greatest change.
    private double Sweep()
    {
        var greatest = Vector128<double>.Zero;
        for (int i = front; i >= rear; i--)
        {
            int first = Math.Min(firstLiquid[i], endLiquid[i]), end = endLiquid[i], row = i * across;
            for (int j = firstMelted; j < first; j++)
            {
                parts[row + j] = parts[row + across + j];
            }

            for (int j = Math.Max(end, firstMelted); j < endMelted; j++)
            {
                parts[row + j] = parts[row + across + j];
            }

            var carried = first > 0 ? parts[row + first - 1] : default;
            for (int j = first, n = row + j; j < end; j++, n++)
            {
                scratch[j] = carried =
                    (source[n] + behind[n] * parts[n - across] + ahead[n] * parts[n + across]) * inversePivot[n] + fromRight[n] * carried;
            }

            carried = end < across ? parts[row + end] : default;
            for (int j = end - 1, n = row + j; j >= first; j--, n--)
            {
                carried = scratch[j] + toLeft[n] * carried;
                var change = overRelaxation[n] * (carried - parts[n]);
                parts[n] += change;
                greatest =
                    Vector128.ConditionalSelect(Vector128.LessThan(Vector128.Abs(change), greatest), greatest, Vector128.Abs(change));
            }
        }

        Array.Copy(parts, rear * across, parts, (rear - 1) * across, across);
        return greatest[0] + greatest[1] * Math.Max(Math.Abs(multiplier), 0.1);
    }

    private void MeetDeposit()
    {
        var frozen = Vector128<double>.Zero;
        for (int j = 0; j < across; j++)
        {
            frozen += tops[j].Width * parts[rear * across + j];
        }

        multiplier = (area - frozen[0]) / frozen[1];
        for (int i = 0; i < stations; i++)
        {
            for (int j = 0, from = Math.Max(i, rear) * across; j < across; j++)
            {
                lift[i * across + j] = parts[from + j][0] + multiplier * parts[from + j][1];
            }
        }
    }
}
