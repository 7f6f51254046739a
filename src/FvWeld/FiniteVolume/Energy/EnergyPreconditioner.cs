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
    private readonly RoughJacobian jacobian = new(equation.State, equation.Conductances, stirred: equation.Stirring is not null);
    private Multigrid? multigrid;
    private double driftWhenCoarsened = double.NegativeInfinity;

    public LineMatrix Matrix => jacobian.Matrix;

    /// <summary>Follows the equation's present state.</summary>
    public void Update()
    {
        var state = equation.State;
        jacobian.Fill(equation.Terms);
        multigrid ??= new(state.Arena, state.Workers, jacobian.Matrix, station: state.Arena.Length - 1);
        bool outdated = equation.Stirring is not null || equation.Drift - driftWhenCoarsened >= TolerableDrift;
        multigrid.Update(acrossChanged: outdated);
        if (outdated)
        {
            driftWhenCoarsened = equation.Drift;
        }
    }

    /// <summary>After an <see cref="Update"/>.</summary>
    public void Apply(Lines<float> residual, Lines<float> change) => multigrid!.Cycle(residual, change);
}
