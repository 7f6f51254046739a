using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>Newton's method on the energy equation, each step solved roughly by conjugate residuals over multigrid.</summary>
internal sealed class EnergySolver(EnergyEquation equation)
{
    // The share of its residual that a Newton step's linear solve may leave. A linear equation's goes as far as single precision does.
    private const double Forcing = 0.03, LinearForcing = 1e-4;

    // A forcing that one cycle nearly always meets. Between the steps of a flow, more cycles save no steps.
    private const double OneCycle = 0.9;

    // A step aims at this share of the goal, since the linear solve lowers the sum of squares and the goal is a sum of magnitudes.
    private const double Aim = 0.8;

    // A steady weld keeps its preconditioner until the steps have moved this share of the arc's power, or one needs this many cycles.
    private const double TolerableShift = 0.2;
    private const int TooManyCycles = 4;
    private readonly EnergyPreconditioner preconditioner = new(equation);
    private readonly ConjugateResidual krylov = new(equation.State.Arena, equation.State.Workers, equation.State.Mesh.Nodes);
    private readonly StateUpdate update = new(equation);

    // The residuals that have been solved since the preconditioner was made, W.
    private double shifted = double.PositiveInfinity;

    public int NewtonSteps { get; private set; }

    public int Cycles { get; private set; }

    private bool IsPreconditionerStale =>
        equation.Storage is not null || shifted > TolerableShift * equation.Arc.Power * equation.Arc.Total;

    /// <summary>Brings H in step with a potential that was set from outside.</summary>
    public void Refresh() => update.Refresh();

    /// <summary>Returns the summed residual that is left, W.</summary>
    public double Solve(Effort effort, CancellationToken cancellation)
    {
        double imbalance = equation.Evaluate(), goal = Math.Max(effort.Tolerance, effort.Reduction * imbalance);
        bool linear = equation.IsLinear;
        for (int step = 0; step < effort.MostSteps && imbalance > goal; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Step(imbalance, Math.Max(Aim * goal / imbalance, linear ? LinearForcing : Forcing), mayUpdate: step == 0 || !linear);
            imbalance = equation.Evaluate();
        }

        return imbalance;
    }

    /// <summary>Takes one rough step, and returns the summed residual before it, W.</summary>
    public double Improve()
    {
        double imbalance = equation.Evaluate();
        Step(imbalance, OneCycle, mayUpdate: true);
        return imbalance;
    }

    private void Step(double imbalance, double reduction, bool mayUpdate)
    {
        shifted += imbalance;
        if (mayUpdate && IsPreconditionerStale)
        {
            preconditioner.Update();
            shifted = 0;
        }

        int cycles = krylov.Solve(equation.Derivative, preconditioner.Apply, equation.Residual, update.Step, reduction);
        shifted = cycles < TooManyCycles ? shifted : double.PositiveInfinity;
        Cycles += cycles;
        NewtonSteps++;
        update.TakeStep();
    }
}
