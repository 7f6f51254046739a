using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>−m ∂H/∂t on a fixed grid, with ∂H/∂t = <see cref="Rate"/> (H − <see cref="PastEnthalpy"/>).</summary>
internal sealed class Storage(EnergyState state, double density) : EnergyTerm
{
    /// <summary>1/s.</summary>
    public double Rate { get; set; }

    public Lines<double> PastEnthalpy { get; } = state.NewField<double>();

    /// <summary>The mass of a node's control volume for each unit of length along x.</summary>
    public double MassPerLength(Column column, int node) => density * column.Width * SectionMesh.HalfSpan(state.Mesh.Z, column, node);

    public override void AddHeat(Column column, Lines<double> gain)
    {
        var length = state.Metrics.Length.As<double>();
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<double> heat = gain[node], enthalpy = state.Enthalpy[node], pastEnthalpy = PastEnthalpy[node];
            Wide<double> massRate = Rate * MassPerLength(column, node);
            foreach (var i in heat.Packs)
            {
                heat[i] -= massRate * length[i] * (enthalpy[i] - pastEnthalpy[i]);
            }
        }
    }

    public override void AddChange(Column column, Change change, Lines<float> gain) => Add(column, -Rate, change.Enthalpy, gain);

    public override void AddSlopes(Column column, RoughJacobian jacobian) => Add(column, Rate, state.EnthalpySlope, jacobian.Own);

    // sums += rate × mass × values
    private void Add(Column column, double rate, Lines<float> values, Lines<float> sums)
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<float> sum = sums[node], value = values[node], length = state.Metrics.Length;
            Wide<float> massRate = rate * MassPerLength(column, node);
            foreach (var i in sum.Packs)
            {
                sum[i] += massRate * length[i] * value[i];
            }
        }
    }
}
