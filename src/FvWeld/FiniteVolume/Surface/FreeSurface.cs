using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>
/// The surface φ over a given pool: −∂φ/∂x = M (κ − (ρ g·r + P + λ)/γ). Where the mobility M is large the liquid is in equilibrium
/// (Kim, Zhang and DebRoy's equation 14); where it is zero the solid carries its height along. λ makes the frozen section hold the
/// deposit. The curvature's slope factors are lagged, which makes the equation linear.
/// </summary>
internal sealed class FreeSurface
{
    // M only smooths the step from solid to liquid. Its length, m, is far above a pool's; its onset is an excess potential.
    private const double MobilityLength = 35e-3, MobilityOnset = 0.06;

    // About how much the excess potential at the pool's edge rises with the surface, 1/m, and an excess that keeps the feedback finite.
    private const double WarmingPerLift = 150, LeastExcess = 0.005;

    // λ is counted in γ/mm, which makes it about 1.
    private const double MultiplierUnit = 1e3;

    private readonly WeldGrid grid;
    private readonly PoolLoads loads;
    private readonly PoolMap pool;
    private readonly SurfaceRelaxation relaxation;
    private readonly double area;
    private readonly Column[] tops;
    private readonly int across;
    private readonly SurfaceRow[] station;

    // By the pool map's nodes. The faces' values are 1/(step √(1 + |∇φ|²)), to the next station and to the next column.
    private readonly double[] lift, present, faceAlong, faceAcross, excess, meltedAcross;

    public FreeSurface(WeldGrid grid, PoolLoads loads, double depositArea)
    {
        (this.grid, this.loads, tops) = (grid, loads, grid.Section.Tops);
        area = depositArea / grid.Copies;
        pool = new(grid);
        relaxation = new(grid, pool);
        (across, excess, meltedAcross) = (pool.Across, pool.Excess, pool.MeltedAcross);
        station = new SurfaceRow[across];
        double[] Field() => new double[grid.X.Length * across];
        (lift, present, faceAlong, faceAcross) = (Field(), Field(), Field(), Field());
    }

    /// <summary>Takes each surface node's potential above the solidus's, as a share of that. Returns false if none is liquid.</summary>
    public bool SetPool(Func<Column, int, double> excessAt) => pool.Set(excessAt);

    /// <summary>
    /// The lifts in equilibrium, laid out like the grid's, with slope factors renewed <paramref name="passes"/> times from its surface.
    /// </summary>
    public double[] Solve(int passes, double tolerance)
    {
        ReadPresent();
        relaxation.Start();
        for (int pass = 0; pass < passes; pass++)
        {
            RenewSlopeFactors();
            Linearise();
            relaxation.Solve(tolerance, area, lift);
        }

        return LiftsByColumn();
    }

    /// <summary>
    /// The sine of the angle at which the frozen face comes down to its steeper toe. At 1 it is upright, and the true face overhangs.
    /// A grid's slopes stay finite even then, but the sine is straight along an arc, so it is carried on to the toe.
    /// </summary>
    public double SteepestToe()
    {
        int rear = pool.Rear;
        var melted = meltedAcross.AsSpan(rear * across, across - 1);
        double Sine(int link, int side) => -side * Math.Sin(Math.Atan(LinkSlope(rear, Math.Clamp(link, 0, across - 2))));
        double AtToe(int link, int side) =>
            Sine(link, side) + Math.Max(0, meltedAcross[rear * across + link] - 0.5) * (Sine(link, side) - Sine(link - side, side));
        int right = melted.IndexOfAnyExcept(PoolMap.ShortestLink), left = melted.LastIndexOfAnyExcept(PoolMap.ShortestLink);
        return right < 0 ? 0 : Math.Max(AtToe(left, 1), grid.IsHalf ? 0 : AtToe(right, -1));
    }

    // M. Its slope is continuous at the solidus, or the coupling stalls.
    [MethodImpl(Jit.Inline)]
    private static double Mobility(double excess) => excess > 0 ? MobilityLength * excess * excess / (excess + MobilityOnset) : 0;

    private void ReadPresent()
    {
        for (int j = 0; j < across; j++)
        {
            var own = grid.Lift(tops[j]);
            for (int i = 0; i < own.Length; i++)
            {
                present[i * across + j] = lift[i * across + j] = own[i];
            }
        }
    }

    private double[] LiftsByColumn()
    {
        var lifts = new double[grid.Lifts.Length];
        for (int j = 0, stations = grid.X.Length; j < across; j++)
        {
            for (int i = 0; i < stations; i++)
            {
                lifts[tops[j].Index * stations + i] = lift[i * across + j];
            }
        }

        return lifts;
    }

    [MethodImpl(Jit.Inline)]
    private double Rest(int j) => grid.Section.Z[tops[j].TopNode];

    // dφ/dy from a node to the next, over the part that has melted.
    [MethodImpl(Jit.Inline)]
    private double LinkSlope(int i, int j) =>
        (Rest(j + 1) - Rest(j) + (lift[i * across + j + 1] - lift[i * across + j]) / meltedAcross[i * across + j])
        / (tops[j + 1].Y - tops[j].Y);

    // dφ/dy and dφ/dx at a node; a side of the domain is a mirror.
    [MethodImpl(Jit.Inline)]
    private double SlopeAcross(int i, int j) => j == 0 || j == across - 1 ? 0
        : (Rest(j + 1) + lift[i * across + j + 1] - Rest(j - 1) - lift[i * across + j - 1]) / (tops[j + 1].Y - tops[j - 1].Y);

    [MethodImpl(Jit.Inline)]
    private double SlopeAlong(int i, int j) => (lift[(i + 1) * across + j] - lift[(i - 1) * across + j]) / (grid.X[i + 1] - grid.X[i - 1]);

    [MethodImpl(Jit.Inline)]
    private double SlopeFactor(double normal, double tangential) =>
        1 / Math.Sqrt(1 + Math.Min(normal * normal + tangential * tangential, loads.SteepestSlope * loads.SteepestSlope));

    // κ = ∇·(∇φ/√(1 + |∇φ|²)), on every face of a liquid node.
    private void RenewSlopeFactors()
    {
        double[] x = grid.X;
        for (int i = pool.Rear - 1; i <= pool.Front; i++)
        {
            int here = Math.Max(i, pool.Rear), next = Math.Min(i + 1, pool.Front);
            int first = Math.Max(Math.Min(pool.FirstLiquid[here], pool.FirstLiquid[next]) - 1, 0);
            int end = Math.Max(pool.EndLiquid[here], pool.EndLiquid[next]);
            for (int j = first, n = i * across + j; j < end; j++, n++)
            {
                double step = (x[i + 1] - x[i]) * (excess[n] > 0 ? PoolMap.Melted(excess[n], excess[n + across]) : 1);
                faceAlong[n] = SlopeFactor((lift[n + across] - lift[n]) / step, (SlopeAcross(i, j) + SlopeAcross(i + 1, j)) / 2) / step;
                if (i >= pool.Rear && j + 1 < across)
                {
                    step = (tops[j + 1].Y - tops[j].Y) * meltedAcross[n];
                    faceAcross[n] = SlopeFactor(LinkSlope(i, j), (SlopeAlong(i, j) + SlopeAlong(i, j + 1)) / 2) / step;
                }
            }
        }
    }

    private void Linearise()
    {
        for (int i = pool.Rear; i <= pool.Front; i++)
        {
            int first = pool.FirstLiquid[i], count = Math.Max(pool.EndLiquid[i] - first, 0);
            double head = loads.HeadAlong(grid.X[i]);
            for (int k = 0; k < count; k++)
            {
                station[k] = Equation(i, first + k, head);
            }

            relaxation.SetStation(i, station.AsSpan(0, count));
        }
    }

    // The equation times the step to the next station.
    private SurfaceRow Equation(int i, int j, double head)
    {
        int n = i * across + j;
        bool hasRight = j > 0, hasLeft = j + 1 < across;
        double mobility = Mobility(excess[n]) * (grid.X[i + 1] - grid.X[i]), perLength = mobility / grid.Length(i);
        double behind = perLength * faceAlong[n - across], ahead = 1 + perLength * faceAlong[n];
        double right = hasRight ? mobility * faceAcross[n - 1] / tops[j].Width : 0;
        double left = hasLeft ? mobility * faceAcross[n] / tops[j].Width : 0;
        double meltedRight = hasRight ? meltedAcross[n - 1] : 1, meltedLeft = hasLeft ? meltedAcross[n] : 1;

        // The curvature that the joint's own shape has.
        double bend = (hasRight ? right * meltedRight * (Rest(j - 1) - Rest(j)) : 0)
            + (hasLeft ? left * meltedLeft * (Rest(j + 1) - Rest(j)) : 0);

        // Gravity that steadies the surface is implicit; overhead it is lagged with the pressure.
        double y = tops[j].Y, z = Rest(j) + lift[n], steadying = Math.Max(loads.WeightZ, 0), perPressure = mobility / loads.SurfaceTension;
        double pressure = loads.ArcPressure(grid.X[i], y, z) + head + loads.WeightY * y + loads.WeightZ * z - steadying * lift[n];
        double inertia = excess[n] > 0 ? Inertia(n, ahead - 1, right * (1 - meltedRight) + left * (1 - meltedLeft)) : 0;
        return new(
            Own: behind + ahead + perPressure * steadying + inertia, behind, ahead, right, left,
            Source: new(bend - perPressure * pressure + inertia * present[n], -mobility * MultiplierUnit));
    }

    // Where the crater's wall hovers at the solidus, sinking a node cools it, which stiffens it and lifts it again: a feedback with a gain
    // of ten. Its linear part is taken here as a pull towards the present surface, which leaves the fixed point where it is.
    [MethodImpl(Jit.Inline)]
    private double Inertia(int n, double tensionAhead, double shortenedAcross)
    {
        double s = excess[n], drop = Math.Max(present[n + across] - present[n], 0);
        double shortenedAhead = tensionAhead * (1 - PoolMap.Melted(s, excess[n + across]));
        double perExcess =
            drop * ((s + 2 * MobilityOnset) / (s + MobilityOnset) + shortenedAhead) + Math.Max(-present[n], 0) * shortenedAcross;
        return WarmingPerLift * perExcess / (s + LeastExcess);
    }
}
