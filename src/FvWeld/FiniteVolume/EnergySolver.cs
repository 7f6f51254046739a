using System.Numerics;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>Newton's method on the energy equation, each step solved roughly by conjugate residuals over multigrid.</summary>
internal sealed unsafe class EnergySolver
{
    // The share of its residual that a Newton step's linear solve may leave.
    private const double Forcing = 0.1;

    // A node's neighbours melt with it, so only about a third of its conductances resist a change.
    private const double Inertia = 3;
    private readonly EnergyEquation equation;
    private readonly MetalTable metal;
    private readonly EnergyPreconditioner preconditioner;
    private readonly ConjugateResidual krylov;
    private readonly Lines<float> change;

    /// <summary>For an equation that has been fitted to its grid.</summary>
    public EnergySolver(EnergyEquation equation)
    {
        (this.equation, metal) = (equation, equation.Metal);
        int nodes = equation.Grid.Section.Nodes;
        preconditioner = new(equation);
        krylov = new(equation.Arena, equation.Workers, nodes);
        change = equation.Arena.Lines<float>(nodes);
    }

    public int NewtonSteps { get; private set; }

    public int Cycles { get; private set; }

    /// <summary>Brings H in step with a potential that was set from outside.</summary>
    public void Refresh() => equation.ForColumns((_, column) => Advance(column, moved: false));

    /// <summary>
    /// Steps until the summed residual is under <paramref name="tolerance"/> (W) or has shrunk by <paramref name="reduction"/>,
    /// and returns it.
    /// </summary>
    public double Solve(double tolerance, double reduction, int mostSteps, CancellationToken cancellation)
    {
        double imbalance = equation.Evaluate(), goal = Math.Max(tolerance, reduction * imbalance);
        bool linear = metal.IsLinear && equation.Losses.Insulated;
        for (int step = 0; step < mostSteps && imbalance > goal; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step == 0 || !linear)
            {
                preconditioner.Update();
            }

            double wanted = Math.Max(0.5 * goal / imbalance, linear ? 1e-4 : Forcing);
            int cycles = krylov.Solve(equation.Derivative, preconditioner.Apply, equation.Residual, change, wanted);
            Cycles += cycles;
            NewtonSteps++;
            equation.ForColumns((_, column) => Advance(column, moved: true));
            imbalance = equation.Evaluate();
        }

        return imbalance;
    }

    private void Advance(Column column, bool moved)
    {
        int lanes = Vector<float>.Count, half = Vector<double>.Count;
        Vector<double> linearBelow = new(metal.IsLinear ? double.MaxValue : metal.HasConstantSolid ? metal.Solidus : double.MinValue);
        for (int p = column.FirstNode; p <= column.TopNode; p++)
        {
            double* u = equation.Potential[p], h = equation.Enthalpy[p];
            float* step = change[p], slope = equation.EnthalpySlope[p];
            for (int i = 0; i < change.Stride; i += lanes)
            {
                Widen(moved ? Load(step + i) : default, out var low, out var high);
                Vector<double> oldLow = Load(u + i), oldHigh = Load(u + i + half);
                (low, high) = (low + oldLow, high + oldHigh);
                var wasLinear = LessThan(oldLow, linearBelow) & LessThan(oldHigh, linearBelow);
                if (AllWhereAllBitsSet(wasLinear & LessThan(low, linearBelow) & LessThan(high, linearBelow)))
                {
                    low.Store(u + i);
                    high.Store(u + i + half);
                    (metal.SolidSlope * low).Store(h + i);
                    (metal.SolidSlope * high).Store(h + i + half);
                    new Vector<float>((float)metal.SolidSlope).Store(slope + i);
                    continue;
                }

                for (int n = i; n < i + lanes; n++)
                {
                    double next = u[n] + (moved ? step[n] : 0), enthalpy = metal.Enthalpy(next, out double newSlope);
                    if (moved
                        && (newSlope > 1.5 * slope[n] || slope[n] > 1.5 * newSlope || (next < metal.Solidus) != (u[n] < metal.Solidus)))
                    {
                        next = AcrossKink(u[n], next, h[n] + slope[n] * (next - u[n]), Stiffness(column, p, n));
                        enthalpy = metal.Enthalpy(next, out newSlope);
                    }

                    (u[n], h[n], slope[n]) = (next, enthalpy, (float)newSlope);
                }
            }
        }
    }

    // What a unit of enthalpy weighs in a node's balance beside a unit of potential.
    private double Stiffness(Column column, int p, int i)
    {
        double carried = equation.Advection?.Fluxes.Rearward[p][i]
            ?? equation.StorageRate * equation.MassPerLength(column, p) * equation.Metrics.Length[i];
        return Inertia * carried / (equation.Conduction.DiagonalInSection[p][i] + 2 * equation.Conduction.Forward[p][i] + 1e-30);
    }

    // Where H(u) bends, Newton's step is kept in w = u + β H rather than in u: a node that starts to melt stops just past the
    // solidus, and one that freezes gives up its latent heat.
    private double AcrossKink(double from, double to, double predictedEnthalpy, double beta)
    {
        double target = to + beta * predictedEnthalpy;
        double excess = to + beta * metal.Enthalpy(to, out _) - target;
        var (low, high) = excess < 0 ? (to, to - excess) : to > from ? (from, to) : (to - excess, to);
        for (int step = 0; step < 40; step++)
        {
            excess = to + beta * metal.Enthalpy(to, out double slope) - target;
            if (Math.Abs(excess) < 1e-9 * metal.Solidus)
            {
                break;
            }

            (low, high) = excess < 0 ? (to, high) : (low, to);
            to -= excess / (1 + beta * slope);
            to = to > low && to < high ? to : (low + high) / 2;
        }

        return to;
    }
}
