using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// One multigrid cycle on the equation's rough Jacobian. Between updates its sideways links follow the grid while the rest is kept. The
/// mismatch costs only cycles, since the residual is always that of the true equation.
/// </summary>
internal sealed class EnergyPreconditioner(EnergyEquation equation)
{
    // The coarse levels keep their links until the surface or the fused face has moved this far, m.
    private const double TolerableDrift = 3e-4;
    private readonly RoughJacobian jacobian = new(equation.State, equation.Conduction);
    private Multigrid? multigrid;
    private double driftWhenCoarsened = double.NegativeInfinity;

    public LineMatrix Matrix => jacobian.Matrix;

    /// <summary>Follows the equation's present state.</summary>
    public void Update()
    {
        var state = equation.State;
        state.ForColumns((_, column) => jacobian.Fill(column, equation.Terms));
        multigrid ??= new(state.Arena, state.Workers, jacobian.Matrix);
        bool outdated = equation.Drift - driftWhenCoarsened >= TolerableDrift;
        multigrid.Update(acrossChanged: outdated);
        if (outdated)
        {
            driftWhenCoarsened = equation.Drift;
        }
    }

    /// <summary>After an <see cref="Update"/>.</summary>
    public void Apply(Lines<float> residual, Lines<float> change) => multigrid!.Cycle(residual, change);
}
