using FvWeld.FiniteVolume.Flow;

namespace FvWeld.FiniteVolume;

/// <summary>When a quasi-steady weld has settled.</summary>
/// <param name="Energy">The summed energy residual over the power. It bounds the energy balance.</param>
/// <param name="Surface">The surface's distance from equilibrium, m.</param>
/// <param name="MostSteps">The steps of the coupling after which it is given up.</param>
/// <param name="Flow">See <see cref="StirredPool.Error"/>.</param>
/// <param name="MostFlowSteps">The steps of the flow, in all, after which it is given up.</param>
internal sealed record Tolerances(double Energy, double Surface, int MostSteps, double Flow, int MostFlowSteps)
{
    /// <summary>All far below the grid's error.</summary>
    public static Tolerances Result { get; } = new(Energy: 1e-5, Surface: 2e-6, MostSteps: 300, Flow: 1e-4, MostFlowSteps: 2000);

    /// <summary>For a coarse grid, which only lends a start: all below its difference from the next grid.</summary>
    public static Tolerances Start { get; } = new(Energy: 1e-2, Surface: 2e-5, MostSteps: 40, Flow: 2e-2, MostFlowSteps: 150);

    /// <summary>A coarse grid that ends further off than this is a worse start than cold metal.</summary>
    public static Tolerances UsableStart { get; } = Start with { Energy = 0.1, Surface = 1e-3, Flow = 0.5 };
}
