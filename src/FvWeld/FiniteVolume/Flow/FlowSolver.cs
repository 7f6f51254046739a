using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>How far a flow is from steady: each equation's summed residual over the sum of its largest terms.</summary>
internal readonly record struct FlowResiduals(double Momentum, double Mass)
{
    public double Greater => Math.Max(Momentum, Mass);
}

/// <summary>Steps of a projection method towards the steady, incompressible flow under a state's loads.</summary>
internal sealed class FlowSolver
{
    // Of the momentum's relaxation. More save few steps on the default grid.
    private const int Sweeps = 4;
    private readonly FlowState state;
    private readonly Momentum momentum;
    private readonly ColumnRelaxation relaxation;
    private readonly PressureCorrection correction;
    private readonly Lines3 change;

    /// <summary>For a state that has been fitted to its grid.</summary>
    public FlowSolver(FlowState state)
    {
        this.state = state;
        Continuity = new(state);
        (momentum, relaxation, correction) = (new(state, Continuity), new(state), new(state, Continuity));
        change = state.Faces.NewVectors();
    }

    public Continuity Continuity { get; }

    /// <summary>Brings the fluxes in step with the velocity and the pressure, and returns the residuals.</summary>
    public FlowResiduals Evaluate()
    {
        momentum.Constrain();
        Continuity.Update();
        return new(momentum.Evaluate(), Continuity.Evaluate());
    }

    /// <summary>After <see cref="Evaluate"/>, takes a step of 1/<paramref name="rate"/> seconds in pseudo-time.</summary>
    public void Step(double rate)
    {
        relaxation.Factor(rate);
        relaxation.Solve(momentum.Residual, change, Sweeps);
        state.ForRuns(nodes => state.Velocity[nodes].Add(change[nodes]));
        Continuity.UpdateFluxes();
        Continuity.Evaluate();
        correction.Correct(rate);
    }
}
