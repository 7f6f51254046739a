using FvWeld.FiniteVolume.Diagnosis;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Surface;

/// <summary>Brings a grid's surface, step by step, to the one that the pool holds.</summary>
internal sealed class MovingSurface(WeldCase weld, EnergyState state)
{
    // The surface never sinks by more than this share of the metal under it. If it stops there when already well on its way, the arc
    // has pierced the plate.
    private const double DeepestCrater = 0.9, WellOnItsWay = 0.7;

    // Nor does it rise higher than any bead: this many roots of the deposit's area, and a margin in m.
    private const double HighestBead = 4, HighestMargin = 5e-3;

    // The most that the surface moves in a step, m: the pool that shaped it says little about one further away.
    private const double LongestMove = 1.5e-3;

    // The sines of 84° and 72°. Past the second, a toe that will not settle in many steps is at the edge of rolling over.
    private const double Upright = 0.995, NearlyUpright = 0.95;

    // A pool that has not settled in this many steps is restless. With a process type it is then held at its mean outline.
    private const int Restless = 100;

    // An equilibrium is relaxed until a sweep changes it by this share of the surface's distance from it, which at first is taken as
    // 0.1 mm. Sweeps converge slowly, so the error that is left is many times the change.
    private const double RelaxationShare = 0.003, FirstDistance = 1e-4;

    // Renewals of the slope factors in a step, and for the one equilibrium that is reported, with its tolerance in m.
    private const int Passes = 3, ExactPasses = 4;
    private const double ExactTolerance = 1e-8;

    // The mobility counts u from this temperature, K, so that it does not change with the preheat.
    private const double RoomTemperature = 298;

    // The earlier steps that Anderson's method blends.
    private const int MixingDepth = 8;

    private readonly WeldGrid grid = state.Grid;
    private readonly FreeSurface equation = new(state.Grid, PoolLoads.Of(weld), weld.AddedArea);
    private readonly bool isCarried = weld.Joint.Section().IsCarried;
    private readonly PoolOutline outline = new(state.Grid);
    private readonly AndersonMixer mixer = new(MixingDepth);
    private readonly double highestLift = HighestBead * Math.Sqrt(weld.DepositArea) + HighestMargin;
    private readonly double meltingPotential =
        state.Metal.Solidus - state.Metal.PotentialOf(Math.Min(RoomTemperature, weld.Material.Solidus / 2));

    // The equilibrium less the present surface.
    private double[] residual = [];

    /// <summary>Whether any of the surface is liquid, as the filler needs.</summary>
    public bool HasPool { get; private set; } = true;

    public Symptoms Symptoms { get; } = new();

    /// <summary>
    /// Finds the surface that the present pool would hold, and returns its distance from the present one, m.
    /// <paramref name="expected"/> is about that distance.
    /// </summary>
    public double FindEquilibrium(int step, double expected)
    {
        bool typed = weld.Process.Type is not null;
        if (typed && step > Restless)
        {
            outline.Slow();
        }

        HasPool = equation.SetPool((column, i) => outline.Follow(column, i, Excess(column, i)));
        if (!HasPool)
        {
            return 0;
        }

        double[] lifts = equation.Solve(Passes, RelaxationShare * (step == 1 ? FirstDistance : expected));
        bool overhangs = !typed && equation.SteepestToe() > (step < Restless ? Upright : NearlyUpright);
        Symptoms.Record(overhangs, pierces: Bound(lifts) && !isCarried);
        residual = LessPresent(lifts);
        return GreatestMagnitude(residual);
    }

    /// <summary>Moves the grid's surface towards the last equilibrium, and returns the greatest move.</summary>
    public double Move()
    {
        double[] lifts = mixer.Next(grid.Lifts, residual);
        Bound(lifts);
        double[] moves = LessPresent(lifts);
        double wanted = GreatestMagnitude(moves), share = Math.Min(1, LongestMove / wanted);
        for (int n = 0; n < moves.Length; n++)
        {
            grid.Lifts[n] += share * moves[n];
        }

        return share * wanted;
    }

    /// <summary>
    /// Of a surface that has settled on a mean outline: how far its frozen face is from the one that the field's own pool would hold, m.
    /// Null if the outline is the field's.
    /// </summary>
    public double? FaceDoubt()
    {
        if (!outline.IsAveraged)
        {
            return null;
        }

        if (!equation.SetPool(Excess))
        {
            return double.PositiveInfinity;
        }

        double[] moves = LessPresent(equation.Solve(ExactPasses, ExactTolerance));
        return grid.Section.Tops.Greatest(column => Math.Abs(moves[column.Index * grid.X.Length]));
    }

    private static double GreatestMagnitude(double[] values)
    {
        double greatest = 0;
        foreach (double value in values)
        {
            greatest = Math.Max(greatest, Math.Abs(value));
        }

        return greatest;
    }

    private double Excess(Column column, int station) =>
        (state.Potential[column.TopNode][station] - state.Metal.Solidus) / meltingPotential;

    private double[] LessPresent(double[] lifts)
    {
        for (int n = 0; n < lifts.Length; n++)
        {
            lifts[n] -= grid.Lifts[n];
        }

        return lifts;
    }

    // Keeps every cell's volume positive. Returns whether the plate is pierced.
    private bool Bound(double[] lifts)
    {
        bool pierced = false;
        foreach (var column in grid.Section.Tops)
        {
            double lowest = -DeepestCrater * grid.Section.Room(column);
            for (int n = column.Index * grid.X.Length; n < (column.Index + 1) * grid.X.Length; n++)
            {
                pierced |= lifts[n] < lowest && grid.Lifts[n] < WellOnItsWay * lowest;
                lifts[n] = Math.Clamp(lifts[n], lowest, highestLift);
            }
        }

        return pierced;
    }
}
