using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>The unknown of the energy equation on its grid, and all that a term needs to know of them.</summary>
internal sealed class EnergyState : GridLines
{
    public EnergyState(WeldGrid grid, MetalTable metal, Workers workers)
        : base(grid, workers)
    {
        Metal = metal;
        Potential = NewField<double>();
        Enthalpy = NewField<double>();
        EnthalpySlope = NewField<float>();
    }

    /// <summary>With flow, the liquid's conductivity changes as the solve goes on; the solid's part stays.</summary>
    public MetalTable Metal { get; set; }

    /// <summary>The unknown: Kirchhoff's potential u = ∫k dT, W/m.</summary>
    public Lines<double> Potential { get; }

    /// <summary>H(u), J/kg. Whoever changes u keeps it, and its slope, in step.</summary>
    public Lines<double> Enthalpy { get; }

    /// <summary>dH/du.</summary>
    public Lines<float> EnthalpySlope { get; }

    /// <summary>The potential, in memory that outlives the solve.</summary>
    public NodalField Snapshot()
    {
        int stations = Grid.X.Length;
        float[] values = GC.AllocateUninitializedArray<float>(Mesh.Nodes * stations);
        ForColumns((_, column) =>
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                var source = Potential[node];
                var target = values.AsSpan(node * stations, stations);
                for (int i = 0; i < target.Length; i++)
                {
                    target[i] = (float)source[i];
                }
            }
        });
        return new(Grid, values);
    }
}
